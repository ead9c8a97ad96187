"""Where a language puts spaces and capitals."""

import re
from dataclasses import dataclass
from enum import StrEnum, auto

from difon.core.dictation.files import read_table
from difon.core.errors import TextError
from difon.core.language.language import Language

# Not an address, a code or a name such as iPhone, which a capital would spoil.
_PLAIN_WORD = re.compile(r"[^\W\d_]+(?:-[^\W\d_]+)*(?=[^\w\s]*(?:\s|$))")
_FIRST_LETTER = re.compile(r"[^\W\d_]")


class Case(StrEnum):
    CAPITAL = auto()
    LOWER = auto()
    UPPER = auto()

    def of(self, text: str) -> str:
        if self is Case.CAPITAL:
            return _FIRST_LETTER.sub(lambda letter: letter[0].upper(), text, count=1)
        return text.lower() if self is Case.LOWER else text.upper()


@dataclass(frozen=True)
class Typography:
    no_space_before: str
    no_space_after: str
    sentence_start: re.Pattern[str]

    def clings_left(self, text: str) -> bool:
        return text[:1] in self.no_space_before + "\n"

    def clings_right(self, text: str) -> bool:
        return text[-1:] in self.no_space_after + "\n"

    def gap(self, left: str, right: str) -> str:
        """The space, or nothing, that must be added between two pieces of text."""
        spaced = left[-1:].isspace() or right[:1].isspace()
        return "" if spaced or self.clings_right(left) or self.clings_left(right) else " "

    def starts_sentence(self, before: str) -> bool:
        return self.sentence_start.search(before) is not None


NO_TYPOGRAPHY = Typography("", "", re.compile("(?!)"))  # bare words: a space between each, and no capitals


def with_sentence_capital(text: str) -> str:
    word = _PLAIN_WORD.match(text)
    return Case.CAPITAL.of(text) if word and word[0].split("-")[0].islower() else text


def load_typography(language: Language) -> Typography:
    path = language.folder / "dictation" / "typography.toml"
    table = read_table(path)
    try:
        ending = "|".join(table["sentence_starts_after"])
        return Typography(table["no_space_before"], table["no_space_after"], re.compile(rf"(?:{ending})\Z"))
    except KeyError as error:
        raise TextError(f"{path}: {error} is missing; add it") from None
    except re.error as error:
        raise TextError(f"{path}: sentence_starts_after: {error}; mend the pattern") from None
