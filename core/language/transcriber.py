"""Stressed spellings to phones: the exceptions first, then the rules."""

import re
from collections import defaultdict
from collections.abc import Iterable, Sequence
from typing import NamedTuple

import numpy as np

from difon.core.errors import TextError
from difon.core.language.exceptions import Exceptions
from difon.core.language.phones import Phone
from difon.core.language.rules import Rules


class Transcription(NamedTuple):
    word: int  # its place among the words given
    variant: int  # index into Transcriber.variants
    phones: bytes  # indices into the language's phones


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

    def transcribe(self, words: Iterable[Iterable[str]], *, varied: bool = True) -> list[Transcription]:
        """The distinct pronunciations of words, each word given as its possible readings.

        The result is ordered by word, ordinary pronunciations first. Unless `varied`, only the
        exceptions add other kinds. Thousands of words in one call cost about 10 µs each.
        """
        jobs: dict[str, list[tuple[int, str]]] = defaultdict(list)
        for word, readings in enumerate(words):
            for reading in readings:
                for variant, spoken in self._exceptions.respell(reading):
                    jobs[variant].append((word, spoken))
        if varied:
            for variant in self._rules.variants:
                jobs[variant] += jobs[""]
        found: dict[tuple[int, bytes], int] = {}
        for index, variant in enumerate(self.variants):
            if jobs[variant]:
                owners, spellings = zip(*jobs[variant], strict=True)
                for key in zip(owners, self._phones(spellings, variant), strict=True):
                    found.setdefault(key, index)
        results = [Transcription(word, index, phones) for (word, phones), index in found.items() if phones]
        return sorted(results, key=lambda result: result.word)

    def phones_named(self, text: str) -> bytes:
        """The indices of the phones that `text` lists, by name or by a class of the rules."""
        codes = self._rules.members(text)
        if stray := self._stray.search(codes):
            raise TextError(f"«{self._rules.symbols.names(stray[0])[0]}» is not a phone; see the phones file")
        return self._index(codes)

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
        return self._indices[np.frombuffer(codes.encode("utf-16-le"), "<u2")].tobytes()
