"""Pictures of the windows, taken on the demo recordings: `python -m tools.screenshots`."""
