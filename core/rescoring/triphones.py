"""The starter's context-dependent HMMs, adapted to the speaker."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Self

import numpy as np

from difon.core.features.network import affine
from difon.core.model.base import SKIP_COST, DiphoneBase
from difon.core.model.features import Features
from difon.core.model.shrinkage import sums_by_group
from difon.core.model.starter import Starter, load_starter
from difon.core.model.utterances import AlignedUtterance
from difon.core.rescoring.mixtures import Mixtures
from difon.core.search.dtw import align
from difon.core.search.hypothesis import Phones
from difon.core.support.arrays import Floats, Ints, section

_PRIOR_FRAMES = 15.0
_VARIANCE_PRIOR_FRAMES = 300.0


@dataclass(frozen=True, eq=False)
class Triphones:
    starter: Starter
    to_starter: Floats  # the affine map from the base's frames to the space of the Gaussians
    mixtures: Mixtures

    @classmethod
    def adapted(
        cls, base: DiphoneBase, utterances: Sequence[AlignedUtterance], frames: Sequence[Floats]
    ) -> Self:
        """Map the speaker's frames onto the starter's, then move each state by what is left (MAP)."""
        starter = load_starter(base.language)
        hmm = section("triphones", starter.arrays)
        log_weights, means, variances = (hmm[name].astype(np.float32) for name in Mixtures._fields)
        to_starter = _map_back(starter.templates @ hmm["projection"], base.templates, starter.use)

        states = [
            _states(starter, utterance.phones)[utterance.steps[utterance.kept]] for utterance in utterances
        ]
        heard = np.concatenate([np.zeros(0, np.int64), *states])
        weights = np.exp(log_weights)[..., None]
        centres = (weights * means).sum(axis=1)
        errors = affine(np.concatenate([base.templates[:0], *frames]), to_starter) - centres[heard]
        family = np.zeros(len(means), np.int64)  # the states of one quarter of one phone
        family[hmm["states"]] = np.arange(hmm["states"][..., 0].size).reshape(*hmm["states"].shape[:2], 1)
        family[0] = 0
        for group in (family, np.arange(len(means))):
            sizes = np.bincount(group[heard], minlength=len(means))[:, None]
            shift = (sums_by_group(group[heard], errors, len(means)) / (sizes + _PRIOR_FRAMES))[group]
            errors, means = errors - shift[heard], means + shift[:, None]

        expected = (weights * (variances + (hmm["means"] - centres[:, None]) ** 2)).sum(axis=1)[heard]
        ratio = ((errors**2).sum(axis=0) + _VARIANCE_PRIOR_FRAMES) / (
            expected.sum(axis=0) + _VARIANCE_PRIOR_FRAMES
        )
        mixtures = Mixtures(log_weights, means.astype(np.float32), (variances * ratio).astype(np.float32))
        return cls(starter, to_starter, mixtures)

    def costs(self, features: Features, words: Sequence[Phones]) -> Floats:
        """Twice the negative log likelihood of the best path: the scale of a squared distance."""
        chains = [_states(self.starter, phones) for phones in words]
        needed = np.unique(np.concatenate(chains))
        mixtures = Mixtures(*(array[needed] for array in self.mixtures))
        table = -2 * mixtures.log_likelihoods(affine(features.frames.values, self.to_starter))
        stray_cost = table.min(axis=0) + features.frames.stray_cost - features.match(words[0])[0].min(axis=0)
        costs = []
        for chain in chains:
            rows = table[needed.searchsorted(chain)]
            rows[[0, -1]] = np.minimum(rows[[0, -1]], stray_cost)
            costs.append(align(rows, SKIP_COST)[0])
        return np.array(costs)


def _states(starter: Starter, phones: Phones) -> Ints:
    """The tied state of each template frame."""
    framed = starter.nearest[[0, 0, *phones, 0, 0]]
    left, phone, right = framed[:-2], framed[1:-1], framed[2:]
    choices = starter.arrays["triphones/choices"][left, phone, right]
    states = np.take_along_axis(starter.arrays["triphones/states"][phone], choices[..., None], axis=2)
    return states.ravel()[2:-2].astype(np.int64)


def _map_back(source: Floats, target: Floats, weights: Floats) -> Floats:
    """Fit target rows from source rows, and invert that. Fitting the other way would shrink every frame."""
    used = np.flatnonzero(weights)
    inputs = np.hstack([source[used], np.ones((len(used), 1), np.float32)])
    weighted = inputs.T * weights[used]
    forward = np.linalg.solve((weighted @ inputs).astype(np.float64), weighted @ target[used])
    back = np.linalg.pinv(forward[:-1])
    return np.vstack([back, -forward[-1] @ back]).astype(np.float32)
