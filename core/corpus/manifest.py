"""Lists of recordings and their words: a table as people make it, or a folder of named files."""

import os
import re
import unicodedata
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import islice
from pathlib import Path

from difon.core.corpus.manifest_layout import Layout, find_layout
from difon.core.corpus.manifest_records import Record, names_a_sound, split_records
from difon.core.documents.reading import read_document
from difon.core.language.language import Language
from difon.core.support.errors import Code, TextError

MAX_MANIFEST_BYTES = 16 * 2**20
MAX_ROWS = 50_000
MAX_LINE_LETTERS = 20_000
MAX_COLUMNS = 1000

_NUMBERING = re.compile(r"^[\d\s._-]+|[\s._-]*\(?\d+\)?$")


@dataclass(frozen=True)
class Row:
    file: Path  # may be missing or broken: reading it says so
    text: str  # as in a word list, so it may carry stress or be written=spoken
    line: int  # 0 for a file found in a folder


@dataclass(frozen=True)
class Manifest:
    rows: list[Row] = field(default_factory=list)
    problems: list[str] = field(default_factory=list)  # one message for each row that was left out


def read_manifest(
    path: Path,
    language: Language,
    *,
    first: int | None = None,
    any_text: bool = False,
    encoding: str | None = None,
) -> Manifest:
    """The table's rows, or its `first` so many; TextError only if it cannot be used as a whole.

    A text that cannot be spoken in the language is a problem, unless `any_text` is set.
    """
    if names_a_sound(path.name):
        raise TextError(f"{path}: this is a recording; give a table of recordings and words, or their folder")
    lines = _read_lines(path, encoding)
    layout = find_layout(lines, language, path)
    manifest, finder = Manifest(), _FileFinder(path.parent)
    for record in islice(_row_records(lines, layout), first):
        try:
            file, text = _file_and_text(record, layout)
            if not any_text:
                language.parse_entry(text)
            manifest.rows.append(Row(finder.find(file), text, record.line))
        except TextError as error:
            manifest.problems.append(f"{path}, line {record.line}: {error}")
    if not manifest.rows and not manifest.problems and first != 0:
        raise TextError(
            f"{path}: there is nothing under the header; give a recording and its word on each line"
        )
    return manifest


def read_folder(path: Path, language: Language, *, first: int | None = None) -> Manifest:
    """Recordings named by their words, numbered or not; or numbered, in subfolders named by their words."""
    try:
        files = sorted(islice(_sound_files(path), MAX_ROWS + 1), key=_in_counting_order)
    except OSError as error:
        raise TextError(
            f"{path}: cannot be read ({error.strerror}); give a folder of recordings", Code.UNREADABLE, path
        ) from None
    if not files:
        raise TextError(
            f"{path}: there are no recordings in this folder; give one that has them, or a manifest"
        )
    if len(files) > MAX_ROWS:
        raise TextError(f"{path}: holds more than the limit of {MAX_ROWS} recordings; split it")
    manifest = Manifest()
    for file in files[:first]:
        text = _word_in(file.stem) or (_word_in(file.parent.name) if file.parent != path else "")
        try:
            language.alphabet.parse_entry(text)  # ZOOM0001 is a recorder's name for any take
        except TextError:
            manifest.problems.append(f"{file}: its name is not a word; rename it, or list it in a manifest")
        else:
            manifest.rows.append(Row(file, text, 0))
    return manifest


def read_recordings(
    path: Path,
    language: Language,
    *,
    first: int | None = None,
    any_text: bool = False,
    encoding: str | None = None,
) -> Manifest:
    """`read_folder` or `read_manifest`, whichever `path` calls for."""
    if os.path.isdir(path):  # noqa: PTH112 (Path.is_dir raises on an impossible name)
        return read_folder(path, language, first=first)
    return read_manifest(path, language, first=first, any_text=any_text, encoding=encoding)


def _read_lines(path: Path, encoding: str | None) -> list[str]:
    text = read_document(path, MAX_MANIFEST_BYTES, encoding).rstrip()
    if text.count("\n") > MAX_ROWS:
        raise TextError(f"{path}: longer than the limit of {MAX_ROWS} lines; split it", Code.TOO_LONG, path)
    lines = text.split("\n")
    for number, line in enumerate(lines, 1):
        if len(line) > MAX_LINE_LETTERS or max(map(line.count, "\t;,|")) > MAX_COLUMNS:
            raise TextError(
                f"{path}, line {number}: over the limit of {MAX_LINE_LETTERS} letters or {MAX_COLUMNS} "
                "columns; give one recording a line"
            )
    return lines


def _row_records(lines: list[str], layout: Layout) -> Iterator[Record]:
    """The records that are meant as rows: no title, comment, ruled line or repeated header."""
    for record in split_records(lines, layout.delimiter):
        is_header = layout.header is not None and record.cells == layout.header.cells
        is_comment = record.cells[0].startswith("#") and not names_a_sound(record.cell(layout.file))
        is_rule = not any(map(str.isalnum, "".join(record.cells)))
        if record.line >= layout.first_line and not (is_header or is_comment or is_rule):
            yield record


def _file_and_text(record: Record, layout: Layout) -> tuple[str, str]:
    filled = [cell for cell in record.cells if cell]
    if layout.width == len(filled) == 2:
        record = Record(record.line, filled)  # lined up with several tabs
    # Tabs part only columns, but other delimiters may also be meant as a part of the text.
    if layout.delimiter != "\t" and any(record.cells[layout.width :]):
        raise TextError(
            f"has more than {layout.width} columns; put a text that holds “{layout.delimiter}” in quotes"
        )
    file, text = record.cell(layout.file), record.cell(layout.text)
    if not file or not text:
        lacking = "text" if file or names_a_sound(filled[0]) else "file"
        raise TextError(f"“{filled[0][:60]}” has no {lacking}; add it, or remove the line")
    return file, unicodedata.normalize("NFC", " ".join(text.split()))


class _FileFinder:
    """Finds files as Windows or a Mac would: with either slash, in any letter case and Unicode form."""

    def __init__(self, folder: Path) -> None:
        self._folder = folder
        self._listings: dict[Path, dict[str, list[str]]] = {}

    def find(self, name: str) -> Path:
        path = self._folder / name.replace("\\", "/")
        for literal in (path, self._folder / name):
            if os.path.exists(literal):  # noqa: PTH110 (Path.exists raises on an impossible name)
                return literal
        found = Path()
        for part in path.parts:
            if not os.path.exists(found / part):  # noqa: PTH110
                alike = self._listing(found).get(_loosely(part), [])
                if len(alike) > 1:
                    raise TextError(
                        f"“{name}” could be {' or '.join(alike)}; write it in the right letter case"
                    )
                if not alike:
                    return path
                part = alike[0]
            found /= part
        return found

    def _listing(self, folder: Path) -> dict[str, list[str]]:
        if folder not in self._listings:
            listing = self._listings[folder] = {}
            try:
                for entry in sorted(folder.iterdir()):
                    listing.setdefault(_loosely(entry.name), []).append(entry.name)
            except OSError:
                pass
        return self._listings[folder]


def _loosely(name: str) -> str:
    return unicodedata.normalize("NFC", name).casefold()


def _sound_files(folder: Path, depth: int = 1) -> Iterator[Path]:
    for path in folder.iterdir():
        if path.name.startswith("."):
            continue
        if not path.is_dir():
            if names_a_sound(path.name):
                yield path
        elif depth:
            yield from _sound_files(path, depth - 1)


def _in_counting_order(path: Path) -> list[str]:
    return [part.zfill(20) if part.isdigit() else part for part in re.split(r"(\d+)", _loosely(str(path)))]


def _word_in(name: str) -> str:
    return unicodedata.normalize("NFC", " ".join(_NUMBERING.sub("", name).replace("_", " ").split()))
