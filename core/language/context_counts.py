"""How often each word followed each history of up to two words, in 16 bytes an n-gram."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple, Self

import numpy as np

from difon.core.arrays import Ints

_BITS = 21  # a trigram is three word numbers in one int64; 0 stands for no word
_LAST_NUMBER = 2**_BITS - 1


class Seen(NamedTuple):
    times: int  # of the word after the history
    total: int  # of any word after it
    kinds: int  # how many different words came after it


@dataclass(frozen=True, eq=False)
class NGramCounts:
    """Sorted `keys` put all that followed one history side by side; `sums` are their running counts."""

    numbers: Mapping[str, int] = field(default_factory=dict)
    keys: Ints = field(default_factory=lambda: np.zeros(0, np.int64))
    sums: Ints = field(default_factory=lambda: np.zeros(1, np.int64))

    def __bool__(self) -> bool:
        return len(self.keys) > 0

    def with_run(self, history: Sequence[str], words: Sequence[str]) -> Self:
        """Also count a run of text, in which `history[i]` stands just before `words[i]`."""
        numbers = dict(self.numbers)
        for word in dict.fromkeys([*history, *words]):
            numbers.setdefault(word, min(len(numbers) + 1, _LAST_NUMBER))
        last = np.array([numbers[word] for word in history[: len(words)]], np.int64)
        unigrams = np.array([numbers[word] for word in words], np.int64)
        bigrams = last << _BITS | unigrams
        trigrams = last[:-1] << 2 * _BITS | bigrams[1:]
        new = np.concatenate([unigrams, bigrams, trigrams])
        keys, places = np.unique(np.concatenate([self.keys, new]), return_inverse=True)
        counts = np.bincount(places, np.concatenate([np.diff(self.sums), np.ones(len(new))]))
        return type(self)(numbers, keys, np.concatenate([[0], counts.cumsum()]).astype(np.int64))

    def after(self, history: Sequence[str], word: str) -> Seen:
        prefix = 0
        for earlier in history:
            if earlier not in self.numbers:
                return Seen(0, 0, 0)
            prefix = (prefix | self.numbers[earlier]) << _BITS
        key = prefix | self.numbers.get(word, 0)
        first, start = self.keys.searchsorted([prefix, key]).tolist()
        end, last = self.keys.searchsorted([key, prefix | _LAST_NUMBER], "right").tolist()
        return Seen(
            int(self.sums[end] - self.sums[start]), int(self.sums[last] - self.sums[first]), last - first
        )
