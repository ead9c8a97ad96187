"""How often each word followed each history of up to two words, in 12 bytes an n-gram."""

import hashlib
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from functools import lru_cache
from typing import NamedTuple, Self

import numpy as np

from difon.core.support.arrays import Arrays, Bools, Ints, nested, section

_BITS = 21  # a trigram is three word numbers in one int64; 0 stands for no word
_LAST_NUMBER = 2**_BITS - 1


def _no_integers() -> Ints:
    return np.zeros(0, np.int64)


class Seen(NamedTuple):
    times: int  # of the word after the history
    total: int  # of any word after it
    kinds: int  # how many different words came after it


@dataclass(frozen=True, eq=False)
class _Table:
    """Sorted `keys` put all that followed one history side by side; `sums` are their running counts."""

    keys: Ints = field(default_factory=_no_integers)
    sums: Ints = field(default_factory=lambda: np.zeros(1, np.uint32))

    def plus(self, keys: Ints, counts: Ints) -> Self:
        """`keys` are sorted and distinct."""
        places, known = _located(self.keys, keys)
        merged = np.diff(self.sums, prepend=np.uint32(0))  # a leading 0, then each key's count
        merged[places[known] + 1] += counts[known].astype(np.uint32)
        merged = np.insert(merged, places[~known] + 1, counts[~known])
        return type(self)(np.insert(self.keys, places[~known], keys[~known]), merged.cumsum(dtype=np.uint32))

    def seen(self, prefix: int, key: int) -> Seen:
        first, start, end, last = self.keys.searchsorted([prefix, key, key + 1, prefix + 2**_BITS]).tolist()
        running = self.sums.item
        return Seen(running(end) - running(start), running(last) - running(first), last - first)


@dataclass(frozen=True, eq=False)
class _Numbering:
    """Words by their sorted hashes: unlike a dict, this needs no loading."""

    hashes: Ints = field(default_factory=_no_integers)
    numbers: Ints = field(default_factory=_no_integers)

    def with_words(self, words: Sequence[str]) -> Self:
        hashes = np.unique(np.array(list(map(_hash, words)), np.int64))
        places, known = _located(self.hashes, hashes)
        places, hashes = places[~known], hashes[~known]
        numbers = np.minimum(len(self.hashes) + 1 + np.arange(len(hashes)), _LAST_NUMBER - 1)
        return type(self)(np.insert(self.hashes, places, hashes), np.insert(self.numbers, places, numbers))

    def of(self, word: str) -> int:
        wanted = _hash(word)
        place = int(self.hashes.searchsorted(wanted))
        return int(self.numbers[place]) if place < len(self.hashes) and self.hashes[place] == wanted else 0


@dataclass(frozen=True, eq=False)
class NGramCounts:
    """A large `main` table, which may be memory-mapped, and a small one of what was counted since."""

    words: _Numbering = field(default_factory=_Numbering)
    main: _Table = field(default_factory=_Table)
    recent: _Table = field(default_factory=_Table)
    novel: Ints = field(default_factory=_no_integers)  # the keys of `recent` that `main` lacks

    def __bool__(self) -> bool:
        return len(self.words.hashes) > 0

    def with_run(self, history: Sequence[str], words: Sequence[str]) -> Self:
        """Also count a run of text, in which `history[i]` stands just before `words[i]`."""
        distinct = list({*history, *words})
        numbering = self.words.with_words(distinct)
        numbers = {word: numbering.of(word) for word in distinct}
        last = np.array([numbers[word] for word in history[: len(words)]], np.int64)
        unigrams = np.array([numbers[word] for word in words], np.int64)
        bigrams = last << _BITS | unigrams
        trigrams = last[:-1] << 2 * _BITS | bigrams[1:]
        recent = self.recent.plus(
            *np.unique(np.concatenate([unigrams, bigrams, trigrams]), return_counts=True)
        )
        novel = recent.keys[~_located(self.main.keys, recent.keys)[1]]
        return replace(self, words=numbering, recent=recent, novel=novel)

    def after(self, history: Sequence[str], word: str) -> Seen:
        prefix = 0
        for earlier in history:
            if not (number := self.words.of(earlier)):
                return Seen(0, 0, 0)
            prefix = (prefix | number) << _BITS
        key = prefix | self.words.of(word)
        if not len(self.recent.keys):
            return self.main.seen(prefix, key)
        if not len(self.main.keys):
            return self.recent.seen(prefix, key)
        old, new = self.main.seen(prefix, key), self.recent.seen(prefix, key)
        first, last = self.novel.searchsorted([prefix, prefix + 2**_BITS]).tolist()
        return Seen(old.times + new.times, old.total + new.total, old.kinds + last - first)

    def merged(self) -> Self:
        """The same counts, all in the main table."""
        return type(self)(self.words, self.main.plus(self.recent.keys, np.diff(self.recent.sums)))

    @property
    def is_wiped(self) -> bool:
        """Whether the file under the main table has been overwritten with zeros, as no key is 0."""
        return len(self.main.keys) > 0 and not self.main.keys[0]

    def arrays(self) -> Arrays:
        main = self.merged().main if len(self.recent.keys) else self.main
        return nested("words", vars(self.words)) | nested("main", vars(main))

    @classmethod
    def restore(cls, arrays: Arrays) -> Self:
        return cls(_Numbering(**section("words", arrays)), _Table(**section("main", arrays)))


def _located(keys: Ints, wanted: Ints) -> tuple[Ints, Bools]:
    """Where each wanted key belongs among the sorted `keys`, and whether it is there."""
    places = keys.searchsorted(wanted)
    return places, keys.take(places, mode="clip") == wanted if len(keys) else np.zeros(len(wanted), bool)


@lru_cache(maxsize=4096)
def _hash(word: str) -> int:
    return int.from_bytes(hashlib.blake2b(word.encode(), digest_size=8).digest(), signed=True)
