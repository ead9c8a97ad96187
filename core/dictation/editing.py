"""Editing by lines, paragraphs, counts and named words."""


def in_case_of(old: str, new: str) -> str:
    """A replacement keeps the capitals of what it replaces."""
    if len(old) > 1 and old.isupper():
        return new.upper()
    return new[:1].upper() + new[1:] if old[:1].isupper() else new
