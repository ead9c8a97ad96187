"""Word lists: one entry a line, in whatever shape people save them."""

import re
from pathlib import Path
from typing import NamedTuple, Protocol

from difon.core.documents.reading import read_document
from difon.core.language.alphabet import Entry
from difon.core.language.dictionary import Headword
from difon.core.support.errors import TextError

MAX_LIST_BYTES = 16 * 2**20
MAX_LIST_ENTRIES = 600_000

_MAX_PROBLEMS = 100
_SEPARATORS = ",;\t"
_BLANK = _SEPARATORS + " \u00a0\u200b"
_COMMENT = re.compile(r"#[^=]*|sep=.?")  # the second is a spreadsheet's note of its separator
_NUMBERING = re.compile(r"(?:\d+[.)]|[-–—•*])\s+")
_CASE_SAMPLE = 200


class ListLanguage(Protocol):
    """What a list needs of its language."""

    def parse_entry(self, line: str) -> Entry: ...
    def fold(self, word: str) -> str: ...
    def look_up(self, word: str) -> list[Headword]: ...


class WordList(NamedTuple):
    entries: list[Entry]
    problems: list[str]  # a message for each line that was left out


def read_word_list(path: Path, language: ListLanguage, encoding: str | None = None) -> WordList:
    """The list's distinct entries; TextError only if the file as a whole cannot be used."""
    text = read_document(path, MAX_LIST_BYTES, encoding)
    if text.count("\n") > 2 * MAX_LIST_ENTRIES:
        raise _too_long(path)
    lines = [(number, line) for number, raw in enumerate(text.split("\n"), 1) if (line := _bare(raw))]
    if len(lines) > MAX_LIST_ENTRIES:
        raise _too_long(path)
    entries: list[Entry] = []
    problems: list[str] = []
    for number, line in lines:
        if (number, line) == (1, "word"):  # a column's heading, not the program
            continue
        try:
            entries.append(_parse_line(line, language))
        except TextError as error:
            problems.append(f"{path}, line {number}: {error}" if len(problems) < _MAX_PROBLEMS else "")
    if len(problems) > _MAX_PROBLEMS:
        problems[_MAX_PROBLEMS:] = [f"{path}: {len(problems) - _MAX_PROBLEMS} more lines were left out"]
    return WordList(list(dict.fromkeys(_in_usual_case(entries, language))), problems)


def _too_long(path: Path) -> TextError:
    return TextError(f"{path}: more than the limit of {MAX_LIST_ENTRIES} entries; shorten the list")


def _bare(line: str) -> str:
    """The line without what a spreadsheet or a word processor puts around it; "" for a comment."""
    line = line.strip()
    # In written=spoken the written side may itself be a comma or a semicolon.
    line = line.rstrip(_BLANK) if "=" in line else line.strip(_BLANK)
    if len(line) > 1 and line[0] == line[-1] == '"':
        line = line[1:-1].replace('""', '"').strip()
    if numbering := _NUMBERING.match(line):
        rest = line[numbering.end() :]
        line = line if rest.startswith("=") else rest
    return "" if _COMMENT.fullmatch(line) else line


def _parse_line(line: str, language: ListLanguage) -> Entry:
    if "=" not in line and any(separator in line for separator in _SEPARATORS):
        raise TextError(
            f"«{line[:60]}» may be several entries or columns; give one entry a line, "
            "and a phrase that has a comma as written=spoken"
        )
    return language.parse_entry(line)


def _in_usual_case(entries: list[Entry], language: ListLanguage) -> list[Entry]:
    """Undo capitals that tell nothing: those of a whole word, and those that begin every line of a list.

    A list of names keeps its capitals, as does an abbreviation among words in small letters.
    """
    sample = [_usual_form(entry.written, language) for entry in entries[:_CASE_SAMPLE]]
    are_common_words = 2 * sum(map(str.islower, sample)) > len(sample)
    all_capitalised = are_common_words and not any(entry.written[0].islower() for entry in entries)

    def recased(entry: Entry) -> Entry:
        written = entry.written
        if language.fold(written) != language.fold(entry.spoken):
            return entry
        if all_capitalised or (written.isupper() and written not in _known_forms(written, language)):
            written = " ".join(_usual_form(word, language) for word in written.split(" "))
        return Entry(written, entry.spoken)

    return [entry if entry.written.islower() else recased(entry) for entry in entries]


def _known_forms(written: str, language: ListLanguage) -> list[str]:
    return [word.written for word in language.look_up(written)]


def _usual_form(written: str, language: ListLanguage) -> str:
    """The same letters, in the capitals of the dictionary's commonest word spelled so."""
    known = _known_forms(written, language)
    if not known or len(known[0]) != len(written):
        return written
    letters = zip(written, known[0], strict=True)
    return "".join(letter.upper() if model.isupper() else letter.lower() for letter, model in letters)
