"""A language's number words, and the words around numbers that have a say in how they are written."""

import re
import tomllib
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from enum import StrEnum, auto
from functools import cache, lru_cache
from typing import Any

from difon.core.language.idioms import Idioms
from difon.core.language.language import Language
from difon.core.language.morphology import analyser
from difon.core.language.settings import SETTINGS_FILE, read_settings
from difon.core.support.errors import TextError
from difon.core.support.textfiles import read_text

NUMERALS_FILE = "numerals.toml"
DIGIT_SIGNS = frozenset(",.:/-—%№")  # signs that can be part of a number

_SECTIONS = {  # the field of a term that each sets, and whether its words are ordinals
    "cardinals": ("value", False),
    "scales": ("scale", False),
    "ordinals": ("value", True),
    "ordinal_scales": ("scale", True),
    "parts": ("part", False),
    "repeated": ("digit", False),
}
_REMEMBERED_WORDS = 20_000
_FAMILY = re.compile(r"(.*)\{(\w+)\}")


class Role(StrEnum):
    """The lists under [roles]; a word may be in several."""

    WHOLE = auto()
    AND = auto()
    WITH = auto()
    HALF = auto()
    ONE_AND_A_HALF = auto()
    OVER = auto()
    MINUS = auto()
    PLUS = auto()
    NUMERATOR = auto()
    NEVER_NUMERATOR = auto()
    DIRECT = auto()
    CASELESS = auto()
    OBLIQUE = auto()  # the other cardinals, where a language lists the direct ones
    SINGULAR = auto()
    UNINFLECTED_ZERO = auto()
    HOMONYM = auto()
    VAGUE = auto()
    AMBIGUOUS = auto()
    QUANTIFIER = auto()
    LINK = auto()
    UNTIL = auto()
    PERCENT = auto()
    CURRENCY = auto()
    MEASURE = auto()
    PERIOD = auto()
    SIZE = auto()
    DECIMAL_UNIT = auto()
    WHOLE_UNIT = auto()
    MONTH = auto()
    MONTH_NAME = auto()
    DAY = auto()
    YEAR = auto()
    CENTURY = auto()
    MONARCH = auto()
    TITLE = auto()
    HOUR = auto()
    MINUTE = auto()
    DAYTIME = auto()
    AT = auto()
    SINCE = auto()
    TELEPHONE = auto()
    CODE = auto()
    OWNER = auto()
    LABEL = auto()
    SECTION = auto()
    SCORE = auto()
    LETTERED = auto()
    LETTER = auto()
    ABOUT_TIME = auto()
    # These come from the language's morphology too, if it has one.
    NOUN = auto()  # or an adjective
    GENITIVE = auto()  # singular, as after two to four, and after a fraction
    COUNTED = auto()  # the genitive plural


_SAID_IN_NUMBER_MODE = (
    *(Role.WHOLE, Role.ONE_AND_A_HALF, Role.PERCENT, Role.CURRENCY),
    *(Role.MONTH, Role.MONTH_NAME, Role.YEAR, Role.HOUR, Role.MINUTE),
)
_ROLES_OF_SIGNS = {"/": Role.OVER, "%": Role.PERCENT}


@dataclass(frozen=True)
class Term:
    """A word or a sign, as the grammar of numbers sees it."""

    text: str = ""
    value: int | None = None  # what it adds
    scale: int | None = None  # what it then multiplies by
    part: int | None = None  # a noun that is a denominator: a quarter is 4
    digit: int | None = None  # a noun that is a digit said so many times: "two zeros"
    ordinal: bool = False
    ending: str = ""  # what is written after the digits and a hyphen
    roles: frozenset[Role] = frozenset()
    after_pause: bool = False
    after_sign: str = ""  # one that was heard in the intonation, not said

    @property
    def numeral(self) -> bool:
        return self.value is not None or self.scale is not None

    @property
    def is_unit(self) -> bool:
        return self.has(Role.MEASURE, Role.CURRENCY, Role.PERCENT, Role.MINUTE)

    def has(self, *roles: Role) -> bool:
        return not self.roles.isdisjoint(roles)


class Numerals:
    def __init__(self, language: Language, table: Mapping[str, Any]) -> None:
        self._fold = language.fold
        self._morphology = read_settings(language.folder / SETTINGS_FILE).morphology
        self.term = lru_cache(_REMEMBERED_WORDS)(self._term)
        self.term_in_prose = lru_cache(_REMEMBERED_WORDS)(self._term_in_prose)
        self._endings: Mapping[str, str] = table.get("endings", {})
        self._terms: dict[str, Term] = {}
        # Word-list lines of what the number mode listens for, with True for each value's plainest word.
        self.vocabulary: dict[str, bool] = {}
        for section, (field, ordinal) in _SECTIONS.items():
            for number, words in table.get(section, {}).items():
                meaning = {field: int(number)} | ({"ordinal": True} if ordinal else {})
                plainest, *others = self._learn(words, meaning)
                if field != "digit":
                    self.vocabulary |= {plainest: not ordinal and field != "part"} | dict.fromkeys(
                        others, False
                    )
        for name, words in table.get("roles", {}).items():
            lines = self._learn(words, {}, Role(name))
            if name in _SAID_IN_NUMBER_MODE:
                self.vocabulary |= {line: False for line in lines if line not in self.vocabulary}
        for word, term in self._terms.items() if Role.DIRECT in table.get("roles", {}) else ():
            if term.value is not None and not (term.ordinal or term.has(Role.DIRECT, Role.CASELESS)):
                self._terms[word] = replace(term, roles=term.roles | {Role.OBLIQUE})
        self.named = frozenset(map(int, table.get("cardinals", {})))  # never a sum of two words

        grammar = table.get("grammar", {})
        self.vocabulary |= {line: False for line, _ in self._forms(grammar.get("compounds", ""))}
        self.denominator_after_one = frozenset(grammar.get("denominator_after_one", "").split())
        self.denominator_after_many = frozenset(grammar.get("denominator_after_many", "").split())
        self.denominator_after_direct = frozenset(grammar.get("denominator_after_direct", "").split())
        self.day_endings = frozenset(grammar.get("day_endings", "").split())
        self.numerator_endings = frozenset(["", *grammar.get("numerator_endings", "").split()])
        self.plural_endings = frozenset(grammar.get("plural_endings", "").split())
        self.denominator_first = frozenset(grammar.get("denominator_first", "").split())
        self.idioms = Idioms(grammar.get("idioms", []), language.fold)
        self._ordinal_scales = {word: t for word, t in self._terms.items() if t.ordinal and t.scale}

    def _term(self, word: str) -> Term:
        if not word[:1].isalpha():
            return Term(word, roles=frozenset([_ROLES_OF_SIGNS[word]] if word in _ROLES_OF_SIGNS else []))
        folded = self._fold(word)
        return replace(self._terms.get(folded) or self._compound(folded) or Term(), text=word)

    def _term_in_prose(self, word: str) -> Term:
        """With what its form says about a number before it. Names and pronouns are never counted."""
        term = self.term(word)
        if not (self._morphology and word.isalpha() and word.islower()):
            return term
        tags = [parse.tag for parse in analyser(self._morphology).parse(word)]
        if tags[0].POS not in ("NOUN", "ADJF") or "Apro" in tags[0]:
            return term
        roles = {Role.NOUN}
        roles |= {Role.COUNTED for tag in tags if {"gent", "plur"} in tag}
        roles |= {Role.GENITIVE for tag in tags if {"NOUN", "gent", "sing"} in tag and "Fixd" not in tag}
        return replace(term, roles=term.roles | roles)

    def _learn(self, words: str, meaning: Mapping[str, Any], *roles: Role) -> list[str]:
        forms = list(self._forms(words))
        for line, ending in forms:
            word = self._fold(line)
            known = self._terms.get(word, Term())
            self._terms[word] = replace(
                known, **meaning, ending=known.ending or ending, roles=known.roles.union(roles)
            )
        return [line for line, _ in forms]

    def _forms(self, words: str) -> Iterator[tuple[str, str]]:
        """Each word of a list, with its written ending."""
        for word in words.split():
            family = _FAMILY.fullmatch(word)
            stem, endings = (family[1], self._endings[family[2]].split()) if family else ("", [word])
            for ending in endings:
                said, _, written = ending.partition("=")
                yield stem + said.strip("-"), written

    def _compound(self, word: str) -> Term | None:
        """An ordinal whose count is joined on in front."""
        for suffix, term in self._ordinal_scales.items():
            if word.endswith(suffix) and (count := self._joined_count(word.removesuffix(suffix), 1000)):
                return replace(term, value=count)
        return None

    def _joined_count(self, letters: str, below: int) -> int | None:
        if not letters:
            return 0
        for length in range(len(letters), 0, -1):
            term = self._terms.get(letters[:length])
            if term and term.value and term.value < below and not term.ordinal:
                rest = self._joined_count(letters[length:], room_in(term.value))
                if rest is not None:
                    return term.value + rest
        return None


def room_in(number: int) -> int:
    """Numbers below this fit into its trailing zeros."""
    digits = str(number)
    return int(10 ** (len(digits) - len(digits.rstrip("0"))))


@cache
def load_numerals(language: Language) -> Numerals:
    """A language without the file has no number words."""
    path = language.folder / NUMERALS_FILE
    try:
        return Numerals(language, tomllib.loads(read_text(path)) if path.exists() else {})
    except KeyError as error:
        raise TextError(f"{path}: there is no list of endings {error}; add it under [endings]") from None
    except (ValueError, re.error) as error:
        raise TextError(f"{path}: {error}; mend that line") from None
