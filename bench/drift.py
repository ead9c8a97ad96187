"""Implicit pronunciation variation: each phone may sound a little like the one it drifts towards."""

from collections.abc import Sequence

import numpy as np

from difon.core.model.base import SKIP_COST
from difon.core.model.features import Features
from difon.core.search.dtw import FRAMES_PER_DIPHONE, align, squared_distances
from difon.core.search.hypothesis import Phones
from difon.core.support.arrays import Floats

_IN_STEM = 0.06
_IN_ENDING = 0.25  # also all through a word as short as a preposition
_ENDING_PHONES = 2
_SHORT_WORD_PHONES = 3


class Drift:
    def costs(self, features: Features, words: Sequence[Phones]) -> Floats:
        """The distance to templates blended, phone by phone, with the speaker's nearest other phone."""
        quarters = features.base.phone_quarters.reshape(
            len(features.base.language.phones), FRAMES_PER_DIPHONE, -1
        )
        middles = quarters[:, 1:3].reshape(len(quarters), -1)
        gaps = squared_distances(middles, middles)
        np.fill_diagonal(gaps, np.inf)
        towards = quarters[1 + gaps[:, 1:].argmin(axis=1)] - quarters
        costs = []
        for phones in words:
            weights = np.full(len(phones), _IN_ENDING if len(phones) <= _SHORT_WORD_PHONES else _IN_STEM)
            weights[-_ENDING_PHONES:] = _IN_ENDING
            template = features.base.template(phones)
            template[2:-2] += (weights[:, None, None] * towards[list(phones)]).reshape(-1, template.shape[1])
            costs.append(align(features.frames.against(template), SKIP_COST)[0])
        return np.array(costs)
