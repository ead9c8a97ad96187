"""The dictation editor."""
