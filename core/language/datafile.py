"""The line format that all of a language's files share."""

import unicodedata
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path

from difon.core.support.errors import TextError
from difon.core.support.textfiles import read_text

STRESS = "\\"  # stands before a stressed vowel
ACUTE = "\u0301"  # stands after one, in print


@dataclass(frozen=True)
class Line:
    """A line that holds something, without its comment."""

    source: str
    number: int
    text: str

    @contextmanager
    def blamed(self) -> Iterator[None]:
        """Put the file and line number before any TextError raised inside."""
        try:
            yield
        except TextError as error:
            raise TextError(f"{self.source}, line {self.number}: {error}") from None

    def columns(self, *names: str) -> list[str]:
        """The line's cells, which `|` separates, one for each name."""
        cells = [cell.strip() for cell in self.text.split("|")]
        if len(cells) != len(names):
            raise TextError(f"found {len(cells)} columns; write {' | '.join(names)}")
        return cells


def data_lines(text: str, source: str) -> list[Line]:
    """The lines of `text`; `#` starts a comment."""
    lines = (line.partition("#")[0].strip() for line in unicodedata.normalize("NFC", text).split("\n"))
    return [Line(source, number, line) for number, line in enumerate(lines, 1) if line]


def read_lines(path: Path) -> list[Line]:
    return data_lines(read_text(path), str(path))
