"""Words in a row on the frames of a phrase, and how the speaker's diphone base judges a change to them."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property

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


class SentenceAligner:
    """The best path's bound sounds have no phones. They are set aside, and their frames count as a pause."""

    def __init__(self, search: PhraseSearch) -> None:
        decoding, language = search.decoding, search.features.base.language
        self._junctions, self._distances = junctions_of(language), search.distances
        self._free_costs = search.features.free_costs
        self._unchanged: dict[tuple[Sentence, int, int], ForcedAlignment | None] = {}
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
        ways = [[(way.phones, -NAT * way.log_prior) for way in word] for word in words]
        if (found := align_words(self._distances, self._junctions, ways, SKIP_COST)) is None:
            return None
        return self._placed([word[way] for word, way in zip(words, found.ways, strict=True)], found, 0, 0)

    def change(self, sentence: Sentence, start: int, end: int, words: Sequence[Hypothesis]) -> Change | None:
        first, last = max(start - _NEIGHBOURS, 0), min(end + _NEIGHBOURS, len(sentence.words))
        frames = slice(
            max(sentence.spans[first][0] - EDGE_FRAMES, 0) if start >= _NEIGHBOURS else 0,
            sentence.spans[last - 1][1] + EDGE_FRAMES if last == end + _NEIGHBOURS else None,
        )

        def aligned(middle: Sequence[Hypothesis]) -> ForcedAlignment | None:
            row = [*sentence.words[first:start], *middle, *sentence.words[end:last]]
            return align_words(
                self._distances[frames], self._junctions, [[(w.phones, 0.0)] for w in row], SKIP_COST
            )

        if (key := (sentence, start, end)) not in self._unchanged:
            self._unchanged[key] = aligned(sentence.words[start:end])
        if (before := self._unchanged[key]) is None or (after := aligned(words)) is None:
            return None
        placed = self._placed(words, after, start - first, frames.start)
        return Change(start, end, placed.words, placed.spans, before.distance - after.distance)

    def _placed(
        self, words: Sequence[Hypothesis], found: ForcedAlignment, skipped: int, frame: int
    ) -> Sentence:
        """The alignment begins at that frame, with so many other words."""
        spans = found.spans[skipped:][: len(words)]
        surplus = found.frame_distances - self._free_costs[frame:][: len(found.frame_distances)]
        return Sentence(
            tuple(
                replace(word, distance=float(surplus[slice(*span)].sum()))
                for word, span in zip(words, spans, strict=True)
            ),
            tuple((frame + start, frame + end) for start, end in spans),
        )
