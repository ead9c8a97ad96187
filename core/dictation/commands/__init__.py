"""What can be said besides text, and how it is told from text."""
