"""From a model's ranking to what is written, how sure that is, and whether anything is written at all."""

from collections.abc import Callable, Sequence

import numpy as np

from difon.core.arrays import Floats
from difon.core.model.profile import Ranking
from difon.core.results import Alternative, Recognition

_CONTEXT_REACH_NATS = 10.0  # context cannot lift a word from further behind, so it is not asked


def verdict(
    ranking: Ranking,
    top: int,
    strictness: float,
    spelled: Callable[[str], str],
    context_log_odds: Callable[[Sequence[str]], Floats],
) -> Recognition:
    """`strictness` runs from 0, which writes nearly anything unmarked, to 1."""
    if not ranking.hypotheses:
        return Recognition(None, 0.0, True, (), ranking.capped, 0.0)
    scores: Floats = np.array([hypothesis.score for hypothesis in ranking.hypotheses])
    near = np.flatnonzero(scores > scores.max() - _CONTEXT_REACH_NATS)
    if len(near) > 1:
        scores[near] += context_log_odds([ranking.hypotheses[index].text for index in near.tolist()])
    probabilities = np.exp(scores - np.logaddexp.reduce(scores)) * ranking.word_probability

    merged: dict[str, Alternative] = {}
    for index in np.argsort(-scores, kind="stable"):
        word, distance = spelled(ranking.hypotheses[index].text), ranking.hypotheses[index].distance
        same = merged.get(word, Alternative(word, distance, 0.0))
        merged[word] = Alternative(
            word, same.distance, min(1.0, same.probability + float(probabilities[index]))
        )
    alternatives = sorted(merged.values(), key=lambda alternative: -alternative.probability)

    best = alternatives[0]
    is_word = ranking.word_probability >= np.interp(strictness, [0, 0.5, 1], [0.0, 0.35, 0.9])
    is_unsure = best.probability < np.interp(strictness, [0, 0.5, 1], [0.5, 0.8, 0.98])
    return Recognition(
        best.word if is_word else None,
        best.probability,
        bool(is_unsure),
        tuple(alternatives[:top]),
        ranking.capped,
        0.0,
    )
