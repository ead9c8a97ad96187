"""The standard profile."""
