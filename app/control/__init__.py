"""Working the windows by voice."""
