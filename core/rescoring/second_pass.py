"""Weigh what the search and each scorer say about the n-best list."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Protocol

import numpy as np

from difon.core.arrays import Floats
from difon.core.model.features import Features
from difon.core.search.hypothesis import FREQUENCY_WEIGHT, Hypothesis, Phones

# Nats for each unit of cost, from `python -m bench.weights`. A scorer of weight 0 is not run.
WEIGHTS = {
    "prior": 0.6,
    "distance": 0.0105,
    "triphones": 0.0036,
    "hybrid": 0.029,
    "durations": 0.1,
    "mistakes": 0.05,  # not fitted: enrolment has no corrections
}
_REACH = 450.0


class Rescorer(Protocol):
    def costs(self, features: Features, words: Sequence[Phones]) -> Floats:
        """For each word, how badly it fits. Only differences between the words mean anything."""


def evidence(
    features: Features, candidates: Sequence[Hypothesis], scorers: Mapping[str, Rescorer]
) -> dict[str, Floats]:
    """Each kind of cost, for every candidate."""
    distance = np.array([candidate.distance for candidate in candidates])
    costs = {
        "prior": -np.array([candidate.log_prior for candidate in candidates]),
        "distance": distance,
    }
    spelled = np.flatnonzero([bool(candidate.phones) for candidate in candidates])
    if len(spelled):
        nearest = spelled[distance[spelled].argmin()]
        for name, scorer in scorers.items():
            costs[name] = np.zeros(len(candidates))
            costs[name][spelled] = scorer.costs(
                features, [candidates[index].phones for index in spelled.tolist()]
            )
            # A bound sound has no phones to score, so it ties with the nearest word.
            costs[name][[not candidate.phones for candidate in candidates]] = costs[name][nearest]
    return costs


def contenders(candidates: Sequence[Hypothesis]) -> list[Hypothesis]:
    """Those near enough to the search's best for the scorers to lift, and the speaker's corrections."""
    best = min((candidate.cost for candidate in candidates), default=0.0)
    return [
        candidate for candidate in candidates if candidate.cost < best + _REACH or candidate.is_correction
    ]


def rescored(
    features: Features, candidates: Sequence[Hypothesis], scorers: Mapping[str, Rescorer]
) -> list[Hypothesis]:
    """Best first. Most words have no contender, and then no scorer is run."""
    if not candidates:
        return []
    near = contenders(candidates)
    used = {name: scorer for name, scorer in scorers.items() if WEIGHTS[name] and len(near) > 1}
    costs = sum(WEIGHTS[name] * cost for name, cost in evidence(features, near, used).items())
    scores = dict(zip(near, (-np.asarray(costs)).tolist(), strict=True))
    leader = min(near, key=lambda candidate: candidate.cost)
    for candidate in candidates:
        behind_nats = (candidate.cost - leader.cost) * WEIGHTS["prior"] / FREQUENCY_WEIGHT
        scores.setdefault(candidate, scores[leader] - behind_nats)
    return [replace(each, score=scores[each]) for each in sorted(scores, key=lambda each: -scores[each])]
