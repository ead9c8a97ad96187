"""The lines of a table as cells, however it was quoted."""

import csv
import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from difon.core.audio.formats import SOUND_SUFFIXES

SPACES = " "
DELIMITERS = ("\t", ";", ",", "|", SPACES)

_SOUND_SUFFIX = re.compile(rf"\.(?:{'|'.join(SOUND_SUFFIXES)})\b", re.IGNORECASE)
_MAX_LINES_IN_A_RECORD = 20


class Record(NamedTuple):
    line: int
    cells: list[str]

    def cell(self, column: int) -> str:
        return self.cells[column] if column < len(self.cells) else ""


def names_a_sound(cell: str) -> bool:
    return bool(_SOUND_SUFFIX.fullmatch(cell, max(0, cell.rfind("."))))


def split_records(lines: Sequence[str], delimiter: str) -> Iterator[Record]:
    """The records that hold anything, their cells stripped."""
    start = 0
    while start < len(lines):
        cells, length = _record_at(lines, start, delimiter)
        cells = [cell.strip() for cell in cells]
        if any(cells):
            yield Record(start + 1, cells)
        start += length


def _record_at(lines: Sequence[str], start: int, delimiter: str) -> tuple[list[str], int]:
    """The cells of the record that starts at a line, and how many lines it takes."""
    line = lines[start]
    if delimiter == SPACES:
        return _split_at_spaces(line.strip()), 1
    if '"' not in line:
        return line.split(delimiter), 1
    window = lines[start : start + _MAX_LINES_IN_A_RECORD]
    reader = csv.reader(
        (text + "\n" for text in window), delimiter=delimiter, skipinitialspace=True, strict=True
    )
    try:
        cells = next(reader)
    except csv.Error:
        pass
    else:
        # A quoted cell may hold line breaks, but two stray quotes must not swallow the rows between them.
        if sum(bool(_SOUND_SUFFIX.search(text)) for text in window[: reader.line_num]) <= 1:
            return cells, reader.line_num
    return [cell.strip().strip('"') for cell in line.split(delimiter)], 1


def _split_at_spaces(line: str) -> list[str]:
    """Two cells, as when an editor has turned the tabs into spaces."""
    suffix = _SOUND_SUFFIX.search(line)
    if suffix and line[suffix.end() : suffix.end() + 1].isspace():
        return [line[: suffix.end()], line[suffix.end() :]]
    return line.split("  ", 1) if "  " in line else line.split(maxsplit=1)
