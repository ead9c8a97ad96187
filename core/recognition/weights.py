"""The weights of every decision after the search, in nats. `python -m bench weights` fits and writes them."""

import json
from collections.abc import Mapping
from functools import cache

import numpy as np

from difon.core.support.arrays import Floats
from difon.core.support.folders import STARTERS

WEIGHTS_PATH = STARTERS / "weights.json"
HABIT_WEIGHTS_PATH = STARTERS / "habits.json"  # by `bench habit_weights`, from simulated disorders
DECODER = "decoder"  # beside the two front ends' names: for a speaker whom the sentence model understands

Measures = Mapping[str, Floats]  # by name, for each of several candidates
Weights = Mapping[str, Mapping[str, float]]  # by front end, and then by measure


@cache
def load_weights() -> dict[str, Weights]:
    """By decision: "word", "phrase", "confidence" and "speech"."""
    return with_habit_weights(json.loads(WEIGHTS_PATH.read_bytes()))


def with_habit_weights(weights: Mapping[str, Weights]) -> dict[str, Weights]:
    """Their measures are 0 for a speaker with no habits."""
    added = json.loads(HABIT_WEIGHTS_PATH.read_bytes())
    return {
        decision: {name: {**each, **added.get(decision, {}).get(name, {})} for name, each in own.items()}
        for decision, own in weights.items()
    }


def weighted(measures: Measures, weights: Weights, front_end: str, trust: Floats | float = 0.0) -> Floats:
    """The weighted sum. `trust` moves the weights from the front end's to the decoder's."""

    def total(chosen: Mapping[str, float]) -> Floats:
        return np.asarray(sum(chosen.get(name, 0.0) * values for name, values in measures.items()))

    return np.asarray((1 - trust) * total(weights[front_end]) + trust * total(weights.get(DECODER, {})))


def logistic(log_odds: Floats) -> Floats:
    return np.asarray(np.exp(-np.logaddexp(0, -log_odds)))
