"""Builds each language's dictionary, resources/CODE/words.txt.xz."""
