"""Weigh what the search and each scorer say about the n-best list."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Protocol

import numpy as np

from difon.core.model.features import Features
from difon.core.search.hypothesis import Hypothesis, Phones
from difon.core.support.arrays import Floats

# Nats for each unit of cost, with the built-in and with the pretrained front end, from
# `python -m bench weights`. A scorer of weight 0 is not run.
WEIGHTS = {
    "prior": (0.62, 0.8),
    "distance": (0.0113, 0.0096),
    "triphones": (0.0022, 0.0025),
    "hybrid": (0.028, 0.018),
    "durations": (0.12, 0.0),
    "mistakes": (0.05, 0.05),  # not fitted: enrolment has no corrections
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
    weights = {name: both[features.is_pretrained] for name, both in WEIGHTS.items()}
    used = {name: scorer for name, scorer in scorers.items() if weights[name] and len(near) > 1}
    costs = sum(weights[name] * cost for name, cost in evidence(features, near, used).items())
    scores = dict(zip(near, (-np.asarray(costs)).tolist(), strict=True))
    leader = min(near, key=lambda candidate: candidate.cost)
    for candidate in candidates:
        further, commoner = candidate.distance - leader.distance, candidate.log_prior - leader.log_prior
        scores.setdefault(
            candidate, scores[leader] - weights["distance"] * further + weights["prior"] * commoner
        )
    return [replace(each, score=scores[each]) for each in sorted(scores, key=lambda each: -scores[each])]
