"""Carrying out words and commands in one document."""
