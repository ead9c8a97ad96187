"""Stressed spellings to phones: the exceptions first, then the rules."""

import re
from collections.abc import Iterable, Sequence
from itertools import islice
from operator import itemgetter
from typing import NamedTuple

import numpy as np

from difon.core.language.exceptions import Exceptions
from difon.core.language.phones import Phone
from difon.core.language.rules import Rules
from difon.core.support.arrays import Ints
from difon.core.support.errors import TextError

BATCH_WORDS = 10_000  # more at once would only take memory


class PronunciationTable(NamedTuple):
    """n pronunciations, ordered by word, and a word's ordinary ones first."""

    phones: Ints  # all joined, uint8
    offsets: Ints  # (n + 1,) where each starts in `phones`
    word: Ints  # (n,)
    variant: Ints  # (n,) index into Language.variants

    def phones_of(self, row: int) -> tuple[int, ...]:
        return tuple(self.phones[self.offsets[row] : self.offsets[row + 1]].tolist())


class Transcriber:
    def __init__(self, phones: Sequence[Phone], rules: Rules, exceptions: Exceptions) -> None:
        self.variants = tuple(dict.fromkeys(("", *rules.variants, *exceptions.variants)))
        self._rules = rules
        self._exceptions = exceptions
        codes = "".join(rules.symbols.code(phone.name) for phone in phones)
        self._stray = re.compile(f"[^{re.escape(codes[1:])}\n]")
        self._ends = np.array([len(phones)], np.uint8).tobytes()
        self._indices = np.full(2**16, len(phones), np.uint8)
        self._indices[[ord(code) for code in codes]] = np.arange(len(phones))

    def transcribe(
        self, readings: Sequence[str], words: Sequence[int], *, varied: bool
    ) -> PronunciationTable:
        """The distinct pronunciations of `readings`, each of which belongs to the word numbered beside it.

        Unless `varied`, only the exceptions add other kinds than the ordinary one.
        """
        jobs = self._respelled(readings, words)
        if varied:
            for variant in self._rules.variants:
                jobs[variant] = (jobs[variant][0] + jobs[""][0], jobs[variant][1] + jobs[""][1])
        found: dict[tuple[int, bytes], int] = {}  # the variant of each word's pronunciation
        for index, variant in enumerate(self.variants):
            spellings, owners = jobs[variant]
            if spellings:
                for key in zip(owners, self._phones(spellings, variant), strict=True):
                    found.setdefault(key, index)
        rows = sorted(filter(itemgetter(1), found), key=itemgetter(0))
        phones = list(map(itemgetter(1), rows))
        return PronunciationTable(
            np.frombuffer(b"".join(phones), np.uint8),
            np.cumsum([0, *map(len, phones)], dtype=np.int32),
            np.array(list(map(itemgetter(0), rows)), np.int32),
            np.array(list(map(found.__getitem__, rows)), np.uint8),
        )

    def ordinary_phones(self, readings: Iterable[str]) -> list[bytes]:
        """The first pronunciation of each reading, a phone a byte."""
        phones: list[bytes] = []
        readings = iter(readings)
        while batch := list(islice(readings, BATCH_WORDS)):
            spellings, _ = self._respelled(batch, range(len(batch)))[""]
            phones += self._phones(spellings[: len(batch)], "")
        return phones

    def phones_named(self, text: str) -> bytes:
        """The indices of the phones that `text` lists, by name or by a class of the rules."""
        codes = self._rules.members(text)
        if stray := self._stray.search(codes):
            raise TextError(f"«{self._rules.symbols.names(stray[0])[0]}» is not a phone; see the phones file")
        return self._index(codes)

    def _respelled(
        self, readings: Sequence[str], words: Sequence[int]
    ) -> dict[str, tuple[list[str], list[int]]]:
        """For each variant, the spellings that its rules start from, and their words."""
        jobs: dict[str, tuple[list[str], list[int]]] = {variant: ([], []) for variant in self.variants}
        jobs[""] = (list(readings), list(words))
        for place in self._exceptions.candidates(readings) if readings else ():
            first, *others = sorted(
                self._exceptions.respell(readings[place]), key=lambda way: bool(way.variant)
            )
            jobs[""][0][place] = first.spoken
            for variant, spoken in others:
                jobs[variant][0].append(spoken)
                jobs[variant][1].append(words[place])
        return jobs

    def _phones(self, spellings: Sequence[str], variant: str) -> list[bytes]:
        text = "\n".join(self._rules.apply(spellings, variant)).replace(" ", "").replace("-", "")
        if stray := self._stray.search(text):
            spelling = spellings[text.count("\n", 0, stray.start())]
            raise TextError(
                f"the rules leave «{self._rules.symbols.names(stray[0])[0]}» in «{spelling}», and that is "
                "not a phone; add a rule for it, or the phone"
            )
        return self._index(text).split(self._ends)

    def _index(self, codes: str) -> bytes:
        return bytes(self._indices[np.frombuffer(codes.encode("utf-16-le"), "<u2")])
