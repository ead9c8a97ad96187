"""Word lists: one entry a line, in whatever shape people save them."""

from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

from difon.core.errors import TextError
from difon.core.language.alphabet import Entry
from difon.core.textfiles import read_text

if TYPE_CHECKING:
    from difon.core.language.language import Language


class WordList(NamedTuple):
    entries: list[Entry]
    problems: list[str]  # one message for each line that was left out


def read_word_list(path: Path, language: "Language") -> WordList:
    """The list's distinct entries; TextError only if the file as a whole cannot be used."""
    entries, problems = [], []
    for number, line in enumerate(read_text(path).split("\n"), 1):
        if line.strip():
            try:
                entries.append(language.parse_entry(line))
            except TextError as error:
                problems.append(f"{path}, line {number}: {error}")
    return WordList(list(dict.fromkeys(entries)), problems)
