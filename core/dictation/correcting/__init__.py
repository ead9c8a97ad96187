"""Putting a word right, and learning from that."""
