"""Words and spoken commands, turned into edits of a text."""
