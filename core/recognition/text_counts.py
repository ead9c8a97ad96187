"""The n-gram counts of a speaker's texts, cached beside the model so that a start need not count again."""

from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from typing import Self

import numpy as np

from difon.core.language.context import WordContext
from difon.core.language.context_counts import NGramCounts
from difon.core.language.language import Language
from difon.core.store.store import Store
from difon.core.store.store_folder import counts_folder, wipe_counts
from difon.core.support.cache import fingerprint, read_arrays, write_arrays

_VERSION = "1"  # raise it whenever the same text would give other counts
_MOST_UNCACHED_LETTERS = 200_000  # counting so many takes about a tenth of a second


@dataclass(frozen=True, eq=False)
class TextCounts:
    store: Store
    language: Language
    context: WordContext
    keys: frozenset[str] = frozenset()  # of the texts counted
    uncached_letters: int = 0

    @classmethod
    def load(cls, store: Store, language: Language) -> Self:
        """The counts of all the stored texts, from the cache as far as it goes."""
        stored = store.text_keys()
        for path in sorted(counts_folder(store.path).glob("*.arrays"), key=_size, reverse=True):
            arrays = read_arrays(path)
            if arrays is None or arrays["stamp"][0] != _stamp(language):
                continue
            if (keys := frozenset(arrays["texts"].tolist())) <= stored.keys():
                context = WordContext(language, counts=NGramCounts.restore(arrays))
                return cls(store, language, context, keys).caught_up()
        return cls(store, language, WordContext(language)).caught_up()

    def caught_up(self) -> Self:
        stored = self.store.text_keys()
        if self.context.counts.is_wiped or not self.keys <= stored.keys():  # a text was removed
            return self.load(self.store, self.language)
        context, letters = self.context, self.uncached_letters
        # Dictation leaves thousands of short texts, and each merge of counts has its cost.
        waiting: list[str] = []
        for key, text_id in stored.items():
            if key not in self.keys:
                waiting.append(self.store.text(text_id))
                letters += len(waiting[-1])
                if len(waiting[-1]) > _MOST_UNCACHED_LETTERS:
                    context, waiting = context.with_text("\n".join(waiting)), []
        context = context.with_text("\n".join(waiting))
        counts = type(self)(self.store, self.language, context, frozenset(stored), letters)
        return counts._cached() if letters > _MOST_UNCACHED_LETTERS else counts

    def _cached(self) -> Self:
        counts = self.context.counts.merged()
        # A file that is mapped cannot be replaced on Windows, so each state has a name of its own.
        path = counts_folder(self.store.path) / f"{fingerprint(*sorted(self.keys))}.arrays"
        labels = {"stamp": np.array([_stamp(self.language)]), "texts": np.array(sorted(self.keys))}
        with suppress(OSError):  # a full or read-only disk costs only the counting next time
            for folder in (path.parent.parent, path.parent):
                folder.mkdir(mode=0o700, exist_ok=True)
            write_arrays(path, labels | counts.arrays())
            if arrays := read_arrays(path):
                counts = NGramCounts.restore(arrays)
            for earlier in set(path.parent.iterdir()) - {path}:
                with suppress(OSError):  # Windows keeps one that is still mapped, until the next time
                    earlier.unlink()
        if not self.keys <= self.store.text_keys().keys():  # removed by another program meanwhile
            wipe_counts(self.store.path)
        return type(self)(self.store, self.language, WordContext(self.language, counts=counts), self.keys)


def _size(path: Path) -> int:
    """The fullest cache is the latest."""
    try:
        return path.stat().st_size
    except OSError:
        return 0


def _stamp(language: Language) -> str:
    return fingerprint(_VERSION, language.fold(language.alphabet.letters))
