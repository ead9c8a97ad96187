"""Working out a manifest's delimiter, where its rows start, and which columns hold the file and the text."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from pathlib import Path

from difon.core.corpus.manifest_records import DELIMITERS, SPACES, Record, names_a_sound, split_records
from difon.core.language.datafile import read_lines
from difon.core.language.language import Language
from difon.core.support.errors import TextError

HEADINGS_FILE = "headings.txt"  # in a language's folder: what its speakers call the two columns

_SAMPLE_LINES = 200
# Likeliest first: a table with both `text` and `label` means `text`.
_HEADINGS = {
    "file": ["file", "path", "filename", "file name", "file path", "audio", "wav", "recording"],
    "text": ["text", "word", "transcript", "transcription", "sentence", "label"],
}


@dataclass(frozen=True)
class Layout:
    delimiter: str
    first_line: int  # of the rows
    file: int  # columns, from 0
    text: int
    width: int
    header: Record | None = None


def find_layout(lines: Sequence[str], language: Language, path: Path) -> Layout:
    """By the header if there is one, else by what the cells hold. TextError where that leaves a doubt."""
    samples = {mark: list(split_records(lines[:_SAMPLE_LINES], mark)) for mark in DELIMITERS}
    headings = _headings(language)
    for delimiter, records in samples.items():
        for record in records:
            if _rows([record]) and delimiter != SPACES:
                break
            cells = [language.fold(cell[:40].replace("_", " ").strip(" #:*")) for cell in record.cells]
            file, text = (_headed_columns(cells, names) for names in headings.values())
            if file and text:
                if len(file) > 1 or len(text) > 1:
                    twice = record.cells[max(file, text, key=len)[0]]
                    raise TextError(
                        f"{path}, line {record.line}: two columns are named “{twice}”; rename one"
                    )
                return Layout(delimiter, record.line + 1, file[0], text[0], _width(record), record)

    for delimiter in sorted(DELIMITERS, key=lambda mark: (mark == SPACES, -len(_rows(samples[mark])))):
        if _rows(samples[delimiter]):
            return _layout_by_content(delimiter, samples[delimiter], language, path)
    if not samples[SPACES]:
        raise TextError(f"{path}: the manifest is empty; write a recording's file and its text on each line")
    raise TextError(
        f"{path}, line {samples[SPACES][0].line}: found no columns of sound files and their texts; "
        "start with the header file,text and give a recording and its word on each line"
    )


def _headings(language: Language) -> dict[str, list[str]]:
    headings = {column: list(names) for column, names in _HEADINGS.items()}
    path = language.folder / HEADINGS_FILE
    for line in read_lines(path) if path.exists() else []:
        with line.blamed():
            column, names = line.columns("column", "headings")
            if column not in headings:
                raise TextError(f"“{column}” is not a manifest's column; write file or text")
            headings[column] += [language.fold(name.strip()) for name in names.split(",")]
    return headings


def _headed_columns(cells: Sequence[str], names: Sequence[str]) -> list[int]:
    """The columns that bear the likeliest of the names."""
    name = next((name for name in names if name in cells), None)
    return [column for column, cell in enumerate(cells) if cell == name]


def _width(record: Record) -> int:
    return max(column for column, cell in enumerate(record.cells) if cell) + 1


def _rows(records: Sequence[Record]) -> list[Record]:
    """The records that have a sound file and something beside it."""
    return [row for row in records if any(map(names_a_sound, row.cells)) and sum(map(bool, row.cells)) > 1]


def _layout_by_content(delimiter: str, records: Sequence[Record], language: Language, path: Path) -> Layout:
    rows = _rows(records)
    widths = sorted(map(_width, rows))
    width = widths[(len(widths) - 1) // 2]

    def columns_of(kind: Callable[[str], bool]) -> list[int]:
        return [n for n in range(width) if 2 * sum(kind(row.cell(n)) for row in rows) >= len(rows)]

    def the_only(columns: Sequence[int], what: str) -> int:
        if len(columns) == 1:
            return columns[0]
        numbers = " and ".join(str(column + 1) for column in columns[:5])
        doubt = f"columns {numbers} could each hold" if columns else "no column holds"
        raise TextError(
            f"{path}, line {rows[0].line}: {doubt} {what}; add a header that names the columns file and text"
        )

    file = the_only(columns_of(names_a_sound), "the recordings")
    others = [column for column in columns_of(bool) if column != file]
    words = [column for column in columns_of(lambda cell: _is_speakable(cell, language)) if column != file]
    text = the_only(words or others, "the words")
    # Above the first row stand titles and headers, but a row whose file lacks its suffix is still a row.
    first = next(
        record
        for record in records
        if any(map(names_a_sound, record.cells))
        or (
            record.cell(text)
            and " " not in record.cell(file)
            and set(record.cell(file)) & set("./\\0123456789")
        )
    )
    return Layout(delimiter, first.line, file, text, width)


def _is_speakable(cell: str, language: Language) -> bool:
    try:
        language.alphabet.parse_entry(cell)  # a column of Latin words names a device or a program
    except TextError:
        return False
    return True
