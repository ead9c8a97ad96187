"""Where a language puts spaces and capitals."""

import re
from dataclasses import dataclass
from enum import StrEnum, auto

from difon.core.language.language import Language
from difon.core.support.errors import TextError
from difon.core.support.textfiles import read_toml

# Not an address, a code or a name such as iPhone, which a capital would spoil.
_PLAIN_WORD = re.compile(r"[^\W\d_]+(?:-[^\W\d_]+)*(?=[^\w\s]*(?:\s|$))")
_FIRST_LETTER = re.compile(r"[^\W\d_]")
_NOTHING = re.compile("(?!)")
_STRAIGHT_QUOTE = '"'
_SHORT = 20  # characters, more than any abbreviation has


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
    abbreviation: re.Pattern[str] = _NOTHING  # ends a text, with its full stop
    loose_sign: re.Pattern[str] = _NOTHING  # ends a text, and takes a space although it usually does not
    after_hanging_hyphen: re.Pattern[str] = _NOTHING  # starts a text

    def clings_left(self, before: str, text: str) -> bool:
        if text[:1] == _STRAIGHT_QUOTE:
            return _is_quoted(before)
        return text[:1] in self.no_space_before + "\n"

    def clings_right(self, text: str) -> bool:
        """`text` reaches back far enough to hold an opening quote."""
        if text[-1:] == _STRAIGHT_QUOTE:
            return _is_quoted(text)
        return text[-1:] in self.no_space_after + "\n" and not self.loose_sign.search(text[-_SHORT:])

    def gap(self, left: str, right: str) -> str:
        """The space, or nothing, that must be added between two pieces of text."""
        if left[-1:].isspace() or right[:1].isspace():
            return ""
        hanging = left[-1:] == "-" and self.after_hanging_hyphen.match(right)
        return "" if (self.clings_right(left) and not hanging) or self.clings_left(left, right) else " "

    def starts_sentence(self, before: str) -> bool:
        ending = self.sentence_start.search(before)
        return ending is not None and not self.ends_in_abbreviation(before[: ending.start() + 1])

    def ends_in_abbreviation(self, text: str) -> bool:
        return self.abbreviation.search(text[-_SHORT:]) is not None


NO_TYPOGRAPHY = Typography("", "", _NOTHING)  # bare words: a space between each, and no capitals


def _is_quoted(before: str) -> bool:
    """A straight quote looks the same at both ends, so it is counted within its paragraph."""
    return before.rpartition("\n")[2].count(_STRAIGHT_QUOTE) % 2 == 1


def with_sentence_capital(text: str) -> str:
    word = _PLAIN_WORD.match(text)
    return Case.CAPITAL.of(text) if word and word[0].split("-")[0].islower() else text


def load_typography(language: Language) -> Typography:
    path = language.folder / "dictation" / "typography.toml"
    table = read_toml(path)

    def any_of(patterns: list[str], shape: str) -> re.Pattern[str]:
        return re.compile(shape.format("|".join(patterns))) if patterns else _NOTHING

    # A single capital with a full stop is more often a name or a label.
    short = table.get("abbreviations", "").split()
    short += [word.capitalize() for word in short if len(word) > 1]
    capital = f"[{language.alphabet.letters.upper()}]"  # two are initials
    try:
        return Typography(
            table["no_space_before"],
            table["no_space_after"],
            any_of(table["sentence_starts_after"], r"(?:{})\Z"),
            any_of([*short, f"{capital}\\. {capital}"], r"(?<![\w-])(?:{})\.\Z"),
            any_of(table.get("space_after", []), r"(?:{})\Z"),
            any_of(table.get("after_hanging_hyphen", "").split(), r"(?:{})(?![\w-])"),
        )
    except KeyError as error:
        raise TextError(f"{path}: {error} is missing; add it") from None
    except re.error as error:
        raise TextError(f"{path}: {error}; mend the pattern") from None


def has_case(text: str) -> bool:
    return text.lower() != text.upper()


def in_case_of(old: str, new: str) -> str:
    """A replacement keeps the capitals of what it replaces."""
    if len(old) > 1 and old.isupper():
        return new.upper()
    return new[:1].upper() + new[1:] if old[:1].isupper() else new
