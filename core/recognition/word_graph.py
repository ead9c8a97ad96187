"""A sentence and its changes as a graph: the best path, and each arc's posterior by forward–backward.

The nodes lie between the sentence's words. The first arcs keep one word each, at a score of 0.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Self

import numpy as np

from difon.core.recognition.sentence import Change, Sentence
from difon.core.support.arrays import Floats, Ints
from difon.core.support.compiled import compiled


@dataclass(frozen=True, eq=False)
class WordGraph:
    arcs: Sequence[Change]
    scores: Floats

    @classmethod
    def of(cls, sentence: Sentence, changes: Sequence[Change], scores: Floats) -> Self:
        kept = [
            Change(index, index + 1, (word,), (span,), 0.0)
            for index, (word, span) in enumerate(zip(sentence.words, sentence.spans, strict=True))
        ]
        return cls([*kept, *changes], np.concatenate([np.zeros(len(kept)), scores]))

    @property
    def nodes(self) -> Ints:
        """Arcs × the one that it leaves and the one that it enters."""
        return np.array([(arc.start, arc.end) for arc in self.arcs])

    def best_path(self) -> list[Change]:
        best: dict[int, tuple[float, list[Change]]] = {0: (0.0, [])}
        for arc, score in sorted(
            zip(self.arcs, self.scores.tolist(), strict=True), key=lambda each: each[0].start
        ):
            total = best[arc.start][0] + score
            if arc.end not in best or total > best[arc.end][0]:
                best[arc.end] = total, [*best[arc.start][1], arc]
        return best[max(best)][1]

    def posteriors(self) -> Floats:
        return forward_backward(self.nodes, self.scores)[1]


@compiled
def forward_backward(nodes: Ints, scores: Floats) -> tuple[float, Floats]:
    """The log of the sum over all paths, and each arc's share of it."""
    starts, ends = nodes[:, 0], nodes[:, 1]
    forward, backward = np.full(ends.max() + 1, -1e30), np.full(ends.max() + 1, -1e30)
    forward[0] = backward[-1] = 0.0
    order = np.argsort(starts)
    for arc in order:
        forward[ends[arc]] = np.logaddexp(forward[ends[arc]], forward[starts[arc]] + scores[arc])
    for arc in order[::-1]:
        backward[starts[arc]] = np.logaddexp(backward[starts[arc]], backward[ends[arc]] + scores[arc])
    return forward[-1], np.exp(forward[starts] + scores + backward[ends] - forward[-1])
