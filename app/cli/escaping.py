"""Words and file names may come from anyone, and a terminal obeys the control characters in them."""

import re
from typing import Any, TextIO

# All controls but the tab and the line break, and the marks that make text run backwards.
_UNSAFE = re.compile("[\x00-\x08\x0b-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069]")


def escaped(text: str) -> str:
    """In a notation that is also JSON's, so that a line of JSON keeps its meaning."""
    return _UNSAFE.sub(lambda found: f"\\u{ord(found[0]):04x}", text)


def masked(text: str) -> str:
    """Safe and of the same length, for text with places marked in it."""
    return _UNSAFE.sub("\N{REPLACEMENT CHARACTER}", text)


class EscapingStream:
    """Stands in for standard output, so that no command can forget to escape."""

    def __init__(self, stream: TextIO) -> None:
        self.unescaped = stream

    def write(self, text: str) -> int:
        self.unescaped.write(escaped(text))
        return len(text)

    def __getattr__(self, name: str) -> Any:
        return getattr(self.unescaped, name)
