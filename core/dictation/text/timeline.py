"""When each word of a text was said. Unlike their sounds, this is small enough to keep for all words."""

from bisect import bisect_left, bisect_right, insort
from collections.abc import Iterable
from typing import NamedTuple

from difon.core.dictation.text.word import DictatedWord


class Timing(NamedTuple):
    """The characters from `start` to `end`, and their seconds in the recording or stream."""

    start: int
    end: int
    start_s: float
    end_s: float
    unsure: bool
    utterance_id: int


class Timeline:
    """The timings of the words that a document has let go of, in the text's order."""

    def __init__(self) -> None:
        self._timings: list[Timing] = []

    def add(self, words: Iterable[DictatedWord]) -> None:
        for timing in _timings(words):
            insort(self._timings, timing)

    def along_with(self, words: Iterable[DictatedWord]) -> list[Timing]:
        return sorted({timing.start: timing for timing in (*self._timings, *_timings(words))}.values())

    def follow(self, start: int, end: int, length: int) -> None:
        """So many characters have taken a stretch's place. A word that they cut has no time any more."""
        if growth := length - (end - start):
            first = bisect_right(self._timings, start, key=lambda timing: timing.end)
            later = self._timings[bisect_left(self._timings, end, key=lambda timing: timing.start) :]
            self._timings[first:] = [
                each._replace(start=each.start + growth, end=each.end + growth) for each in later
            ]


def _timings(words: Iterable[DictatedWord]) -> list[Timing]:
    return [Timing(w.start, w.end, *w.said_s, w.doubtful, w.id) for w in words if w.said_s and w.text]
