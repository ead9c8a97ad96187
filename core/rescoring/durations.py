"""How long each phone lasts for this speaker, relative to the tempo of the word it is in."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache
from typing import Self

import numpy as np

from difon.core.language.language import Language
from difon.core.model.features import Features
from difon.core.model.utterances import AlignedUtterance
from difon.core.search.dtw import FRAMES_PER_DIPHONE
from difon.core.search.hypothesis import Phones
from difon.core.support.arrays import Floats, Ints

_PRIOR_PHONES = 4.0
_USUAL_VARIANCE = 0.16  # of a log duration, until the takes say otherwise
_DEGREES = 5  # of a Student's t: a drawn-out phone is odd, not impossible


@dataclass(frozen=True, eq=False)
class Durations:
    """A linear model of log duration over the phone, its features, and its place in the word."""

    language: Language
    weights: Floats
    variance: float

    @classmethod
    def train(cls, utterances: Sequence[AlignedUtterance], language: Language) -> Self:
        traits = np.vstack(
            [_traits((), language), *(_traits(utterance.phones, language) for utterance in utterances)]
        )
        lengths = np.concatenate(
            [[], *(_log_lengths(utterance.steps, utterance.phones) for utterance in utterances)]
        )
        weights = np.linalg.solve(
            traits.T @ traits + _PRIOR_PHONES * np.eye(traits.shape[1]), traits.T @ lengths
        )
        errors = lengths - traits @ weights
        return cls(language, weights, float((errors @ errors + 100 * _USUAL_VARIANCE) / (len(errors) + 100)))

    def costs(self, features: Features, words: Sequence[Phones]) -> Floats:
        costs = []
        for phones in words:
            errors = (
                _log_lengths(features.match(phones)[2], phones)
                - _traits(phones, self.language) @ self.weights
            )
            costs.append((_DEGREES + 1) / 2 * np.log1p(errors**2 / (_DEGREES * self.variance)).sum())
        return np.array(costs)


def _log_lengths(steps: Ints, phones: Phones) -> Floats:
    """Less their mean, which is the tempo."""
    edges = steps.searchsorted(2 + FRAMES_PER_DIPHONE * np.arange(len(phones) + 1))
    lengths = np.log(np.maximum(np.diff(edges), 1))
    return np.asarray(lengths - lengths.mean())


def _traits(phones: Phones, language: Language) -> Floats:
    """Phones × traits, less their mean over the word."""
    own = _phone_traits(language)[list(phones)]
    traits = np.zeros((len(phones), 4, own.shape[1]))  # anywhere, first, last, last but one
    traits[:, 0], traits[:1, 1], traits[-1:, 2], traits[-2:-1, 3] = own, own[:1], own[-1:], own[-2:-1]
    return np.asarray(traits - traits.sum(axis=0) / max(len(phones), 1)).reshape(
        len(phones), 4 * own.shape[1]
    )


@cache
def _phone_traits(language: Language) -> Floats:
    features = sorted({feature for phone in language.phones for feature in phone.features})
    has = [[True, *(feature in phone.features for feature in features)] for phone in language.phones]
    return np.hstack([np.eye(len(language.phones)), has])
