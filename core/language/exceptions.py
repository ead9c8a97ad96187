"""Words that the rules would get wrong, respelled so that the rules get them right."""

import re
from collections import defaultdict
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from difon.core.language.alphabet import Alphabet
from difon.core.language.datafile import STRESS, Line
from difon.core.support.errors import TextError

_LINE = re.compile(r"(?:([a-z]{2,})\s*:)?\s*([^=*\s]+)(\*?)\s*=\s*([^=*]+)(\*?)")
_MIN_STEM_LENGTH = 3


class Respelling(NamedTuple):
    variant: str
    spoken: str


class _Exception(NamedTuple):
    spelling: str
    variant: str
    spoken: str


def _lacks_ordinary(respellings: list[Respelling]) -> bool:
    return all(respelling.variant for respelling in respellings)


class Exceptions:
    """A parsed exceptions file; TextError names the line of the first fault."""

    def __init__(self, lines: Iterable[Line], alphabet: Alphabet) -> None:
        self._alphabet = alphabet
        self._words: dict[str, list[_Exception]] = defaultdict(list)
        self._stems: dict[str, list[_Exception]] = defaultdict(list)
        variants = []
        for line in lines:
            with line.blamed():
                variants.append(self._add(line.text))
        self.variants = tuple(dict.fromkeys(filter(None, variants)))
        self._stems_by_start: dict[str, tuple[str, ...]] = {}
        for stem in self._stems:
            start = stem[:_MIN_STEM_LENGTH]
            self._stems_by_start[start] = (*self._stems_by_start.get(start, ()), stem)

    def __contains__(self, word: str) -> bool:
        return word in self._words

    def candidates(self, spellings: Sequence[str]) -> list[int]:
        """The places of the few spellings that `respell` might change."""
        words, stems = self._words, self._stems_by_start.get
        return [
            place
            for place, plain in enumerate("\n".join(spellings).replace(STRESS, "").split("\n"))
            if plain.startswith(stems(plain[:_MIN_STEM_LENGTH], ())) or plain in words or not plain.isalpha()
        ]

    def respell(self, spoken: str) -> list[Respelling]:
        """The ways to say a word or phrase, at least one of them ordinary."""
        plain = spoken.replace(STRESS, "")
        found = [
            Respelling(variant, self._stressed(spoken, respelled))
            for spelling, variant, respelled in self._words.get(plain, ())
            if spelling in (plain, spoken)
        ]
        if _lacks_ordinary(found):
            is_compound = " " in plain or "-" in plain
            found += (
                [Respelling("", self._respell_parts(spoken))]
                if is_compound
                else self._respell_stem(spoken, plain)
            )
        return [Respelling("", spoken), *found] if _lacks_ordinary(found) else found

    def _respell_stem(self, spoken: str, plain: str) -> list[Respelling]:
        for length in range(len(plain), _MIN_STEM_LENGTH - 1, -1):
            if plain[:length] in self._stems:
                return [
                    Respelling(variant, self._stressed(spoken, respelled + plain[length:]))
                    for _, variant, respelled in self._stems[plain[:length]]
                ]
        return []

    def _respell_parts(self, spoken: str) -> str:
        def ordinary(part: str) -> str:
            return next(respelled for variant, respelled in self.respell(part) if not variant)

        if " " in spoken:
            return " ".join(map(ordinary, spoken.split(" ")))
        # A consonant joined to a word is not said as it is when alone.
        return "-".join(
            ordinary(part) if self._alphabet.vowel_places(part) else part for part in spoken.split("-")
        )

    def _stressed(self, spoken: str, respelled: str) -> str:
        return respelled if STRESS in respelled else self._alphabet.with_stress_of(spoken, respelled)

    def _add(self, text: str) -> str:
        match = _LINE.fullmatch(text)
        if not match:
            raise TextError(f"cannot read «{text}»; write spelling=pronunciation")
        variant, left, is_stem, right, keeps_ending = match.groups("")
        spelling, spoken = (self._alphabet.parse_entry(side).spoken for side in (left, right))
        if is_stem != keeps_ending:
            raise TextError("only one side ends in *; write stem*=pronunciation*")
        if is_stem and (STRESS in spelling or len(spelling) < _MIN_STEM_LENGTH):
            raise TextError(f"a stem needs {_MIN_STEM_LENGTH} letters and no stress; list the words instead")
        table = self._stems if is_stem else self._words
        table[spelling.replace(STRESS, "")].append(_Exception(spelling, variant, spoken))
        return variant
