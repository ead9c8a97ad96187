"""Sounds that were rejected. Each leaves a mark between two characters, from which it can be rescued."""

from collections.abc import Iterator
from dataclasses import replace

from difon.core.dictation.text.word import DictatedWord

_KEPT = 50


class Misses:
    """Words with no text, at most one in a place. `chosen` is the one that corrections apply to."""

    def __init__(self) -> None:
        self._words: list[DictatedWord] = []
        self.chosen: DictatedWord | None = None

    def __iter__(self) -> Iterator[DictatedWord]:
        return iter(sorted(self._words, key=lambda word: word.start))

    def add(self, word: DictatedWord, offset: int) -> None:
        self.chosen = replace(word, start=offset, end=offset, doubtful=True)
        self._words = [*(other for other in self._words if other.start != offset), self.chosen][-_KEPT:]

    def choose_at(self, offset: int) -> None:
        self.chosen = next((word for word in self._words if word.start == offset), None)

    def take(self, word: DictatedWord) -> DictatedWord | None:
        """Remove a word's mark, and return it as it stood last."""
        found = next((other for other in self._words if other.sound is word.sound), None)
        self._words = [other for other in self._words if other is not found]
        if found is self.chosen:
            self.chosen = None
        return found

    def follow(self, start: int, end: int, length: int) -> None:
        """So many characters have taken a stretch's place. What is written at a mark comes after it."""
        self.chosen, growth = None, length - (end - start)
        self._words = [
            word.shifted(growth) if word.start > start else word
            for word in self._words
            if not (growth and start < word.start < end + (not length))
        ]
