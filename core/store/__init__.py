"""The speaker's file: what a person gave, and nothing derived from it."""
