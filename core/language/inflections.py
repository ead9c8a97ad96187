"""The millions of forms that are too rare for the dictionary, held as stems and endings.

A class is a list of endings and the stems that take them. Its stems also sound alike where an ending joins
them, so one stem's forms give the phones of every ending, and one form gives the phones of a stem.
"""

import lzma
import os.path
from collections.abc import Sequence
from functools import lru_cache
from pathlib import Path
from typing import NamedTuple, Self

import numpy as np

from difon.core.language.alphabet import Alphabet
from difon.core.language.datafile import STRESS
from difon.core.language.dictionary import Dictionary, Headword, load_packed, log_frequencies, pack_lines
from difon.core.language.transcriber import Transcriber
from difon.core.support.arrays import Arrays, Floats, Ints, nested, section

CLASS_MARK = "+"  # starts the line of a class, and each ending on it


class Parts(NamedTuple):
    stem: int
    ending: int


class Pieces(NamedTuple):
    """The phones of the stems, or of the endings, in their order."""

    phones: list[bytes]
    inflection_class: Ints
    log_frequency: Floats


class Inflections:
    """A form is a stem and an ending of its class. Their log frequencies add up, at most to `ceiling`."""

    def __init__(self, arrays: Arrays, alphabet: Alphabet, key: str, ceiling: float) -> None:
        self.key = key
        self.ceiling = ceiling
        self._alphabet = alphabet
        self._stems = Dictionary(section("stems", arrays), alphabet, key)
        self._endings = Dictionary(section("endings", arrays), alphabet, key)
        # Per class, and one more.
        self._first_stem: Ints = arrays["first_stem"]
        self._first_ending: Ints = arrays["first_ending"]
        self._endings_by_spelling = lru_cache(maxsize=256)(self._spell_endings)

    @classmethod
    def of_file(cls, path: Path, alphabet: Alphabet, ceiling: float) -> Self:
        arrays, key = load_packed(path, alphabet, _unpack)
        return cls(arrays, alphabet, key, ceiling)

    def __len__(self) -> int:
        """How many forms there are. Some are spelled alike, and some are in the dictionary too."""
        return int(np.diff(self._first_stem) @ np.diff(self._first_ending))

    def word(self, stem: int, ending: int) -> Headword:
        start, end = self._stems[stem], self._endings[ending]
        return Headword(
            start.written + end.written, [reading + end.readings[0] for reading in start.readings]
        )

    def log_frequency(self, stem: int, ending: int) -> float:
        return min(self._sum(stem, ending), self.ceiling)

    def find(self, spelling: str) -> list[Parts]:
        """The forms with the same folded spelling, commonest first."""
        folded = self._alphabet.fold(spelling)
        found = [
            Parts(stem, ending)
            for length in range(len(folded), 0, -1)
            for stem in self._stems.find_folded(folded[:length])
            for ending in self._endings_by_spelling(self._class_of(stem)).get(folded[length:], ())
        ]
        return sorted(found, key=lambda parts: -self._sum(*parts))

    def endings_of(self, stem: int) -> range:
        """Commonest first."""
        number = self._class_of(stem)
        return range(*self._first_ending[number : number + 2])

    def pieces(self, transcriber: Transcriber) -> tuple[Pieces, Pieces]:
        """The ordinary phones of every stem and of every ending, which takes seconds."""
        stem_class, ending_class = map(_classes, (self._first_stem, self._first_ending))
        stems, endings = (
            each.readings(0, len(each))[0][: len(each)] for each in (self._stems, self._endings)
        )
        models = transcriber.ordinary_phones(
            stems[stem] + ending
            for stem, ending in zip(self._first_stem[ending_class].tolist(), endings, strict=True)
        )
        bounds = self._first_ending.tolist()
        tails = [tail for span in map(slice, bounds, bounds[1:]) for tail in ending_phones(models[span])]
        first_endings = self._first_ending[stem_class].tolist()
        wholes = transcriber.ordinary_phones(
            stem + endings[first] for stem, first in zip(stems, first_endings, strict=True)
        )
        heads = [
            whole[: max(len(whole) - len(tails[first]), 1)]
            for whole, first in zip(wholes, first_endings, strict=True)
        ]
        return (
            Pieces(heads, stem_class, self._stems.log_frequency),
            Pieces(tails, ending_class, self._endings.log_frequency),
        )

    def _sum(self, stem: int, ending: int) -> float:
        return float(self._stems.log_frequency[stem] + self._endings.log_frequency[ending])

    def _class_of(self, stem: int) -> int:
        return int(self._first_stem.searchsorted(np.int64(stem), side="right")) - 1

    def _spell_endings(self, number: int) -> dict[str, list[int]]:
        readings, endings = self._endings.readings(*self._first_ending[number : number + 2])
        spellings = self._alphabet.without_optional_letters("\n".join(readings).replace(STRESS, ""))
        found: dict[str, list[int]] = {}
        for spelling, ending in zip(spellings.split("\n"), endings, strict=True):
            found.setdefault(spelling, []).append(ending)
        return found


def ending_phones(forms: Sequence[bytes]) -> tuple[bytes, ...]:
    """What is left of one stem's forms without the phones that they all begin with."""
    shared = len(os.path.commonprefix(forms))  # noqa: RUF071 (phones)
    return tuple(form[shared:] for form in forms)


def _classes(firsts: Ints) -> Ints:
    return np.repeat(np.arange(len(firsts) - 1), np.diff(firsts))


def _unpack(packed: bytes, alphabet: Alphabet) -> Arrays:
    """Read classes: a line of endings, each with its centibels, then stems as in the dictionary."""
    stems: list[bytes] = []
    endings: list[bytes] = []
    firsts = [(0, 0)]
    mark = CLASS_MARK.encode()
    for block in (b"\n" + lzma.decompress(packed)).split(b"\n" + mark)[1:]:
        head, _, body = block.partition(b"\n")
        endings += head.replace(b"\t" + mark, b"\t").split(b"\t")
        stems += body.replace(b"\t", b"\n").splitlines()
        firsts.append((len(stems) // 2, len(endings) // 2))
    first_stem, first_ending = np.array(firsts).T.copy()
    return {
        **nested("stems", pack_lines(stems[::2], log_frequencies(stems[1::2]), alphabet)),
        **nested("endings", pack_lines(endings[::2], log_frequencies(endings[1::2]), alphabet)),
        "first_stem": first_stem,
        "first_ending": first_ending,
    }
