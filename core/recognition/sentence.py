"""Words in a row on the frames of a phrase, and how the speaker's diphone base judges a change to them."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple

from difon.core.model.base import SKIP_COST
from difon.core.recognition.phrase_search import NAT, PhraseSearch
from difon.core.search.dtw import EDGE_FRAMES
from difon.core.search.forced import ForcedAlignment, align_words
from difon.core.search.hypothesis import Hypothesis
from difon.core.search.junctions import junctions_of

Span = tuple[int, int]  # of frames
_NEIGHBOURS = 2  # words on each side that are aligned again with a change
_MASKED_DISTANCE = 200.0


@dataclass(frozen=True, eq=False)
class Sentence:
    """Each word's distance is that of its frames, beyond the free loop's."""

    words: tuple[Hypothesis, ...]
    spans: tuple[Span, ...]

    @cached_property
    def texts(self) -> list[str]:
        return [word.text for word in self.words]


@dataclass(frozen=True, eq=False)
class Change:
    """Other words in place of a sentence's from `start` up to `end`."""

    start: int
    end: int
    words: tuple[Hypothesis, ...]
    spans: tuple[Span, ...]
    nearer: float  # by how much it lowers the sentence's distance

    @property
    def texts(self) -> list[str]:
        return [word.text for word in self.words]


class _Aligned(NamedTuple):
    words: list[Hypothesis]
    path: ForcedAlignment
    distance: float  # with what the words' realisations cost


class SentenceAligner:
    """The best path's bound sounds have no phones. They are set aside, and their frames count as a pause."""

    def __init__(self, search: PhraseSearch) -> None:
        decoding, language = search.decoding, search.features.base.language
        self._junctions, self._distances = junctions_of(language), search.distances
        self._free_costs, self._habits = search.features.free_costs, search.habits
        self._unchanged: dict[tuple[Sentence, int, int], _Aligned | None] = {}
        words, spans = decoding.words, decoding.ends[["start", "end"]].tolist()
        spoken = ([node for node in path.nodes if words[node].phones] for path in decoding.paths)
        self.paths = [
            Sentence(tuple(words[n] for n in nodes), tuple(spans[n] for n in nodes)) for nodes in spoken
        ]
        self.bound = [
            (words[node], spans[node]) for node in decoding.paths[0].nodes if not words[node].phones
        ]
        if self.bound:
            self._distances, size = self._distances.copy(), len(language.phones)
        for _, (start, end) in self.bound:
            frames = self._distances[start:end]
            frames[:] = _MASKED_DISTANCE
            frames[:, :size, 0] = frames[:, ::size, -1] = 0

    def sentence(self, words: Sequence[Sequence[Hypothesis]]) -> Sentence | None:
        """Each word in the way that fits best. None if the sound is too short for them."""
        found = self._aligned(
            [[said for way in word for said in self._realised(way)] for word in words],
            slice(None),
            priors=True,
        )
        return found and self._placed(found, slice(None), 0)

    def change(self, sentence: Sentence, start: int, end: int, words: Sequence[Hypothesis]) -> Change | None:
        first, last = max(start - _NEIGHBOURS, 0), min(end + _NEIGHBOURS, len(sentence.words))
        frames = slice(
            max(sentence.spans[first][0] - EDGE_FRAMES, 0) if start >= _NEIGHBOURS else 0,
            sentence.spans[last - 1][1] + EDGE_FRAMES if last == end + _NEIGHBOURS else None,
        )

        def aligned(middle: Sequence[Hypothesis]) -> _Aligned | None:
            row = [
                *zip(sentence.words[first:start]),
                *map(self._realised, middle),
                *zip(sentence.words[end:last]),
            ]
            return self._aligned(row, frames)

        if (key := (sentence, start, end)) not in self._unchanged:
            self._unchanged[key] = aligned(sentence.words[start:end])
        if (before := self._unchanged[key]) is None or (after := aligned(words)) is None:
            return None
        placed = self._placed(after, slice(start - first, start - first + len(words)), frames.start)
        return Change(start, end, placed.words, placed.spans, before.distance - after.distance)

    def _realised(self, word: Hypothesis) -> list[Hypothesis]:
        return [replace(word, realisation=each) for each in self._habits.realisations(word.phones)]

    def _aligned(
        self, row: Sequence[Sequence[Hypothesis]], frames: slice, *, priors: bool = False
    ) -> _Aligned | None:
        """One of each word's ways is chosen; with `priors`, by its frequency too."""
        ways = [
            [(each.way, NAT * (each.way.nats - priors * each.log_prior)) for each in word] for word in row
        ]
        if (found := align_words(self._distances[frames], self._junctions, ways, SKIP_COST)) is None:
            return None
        words = [word[way] for word, way in zip(row, found.ways, strict=True)]
        return _Aligned(words, found, found.distance + NAT * sum(word.way.nats for word in words))

    def _placed(self, aligned: _Aligned, chosen: slice, frame: int) -> Sentence:
        """Some of the words of an alignment that begins at that frame."""
        spans, along = aligned.path.spans[chosen], aligned.path.frame_distances
        surplus = along - self._free_costs[frame:][: len(along)]
        return Sentence(
            tuple(
                replace(word, distance=float(surplus[slice(*span)].sum()))
                for word, span in zip(aligned.words[chosen], spans, strict=True)
            ),
            tuple((frame + start, frame + end) for start, end in spans),
        )
