"""The network's phone-state posteriors over their priors, as the scores of an HMM's states."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Self

import numpy as np

from difon.core.features.adaptation import adapted
from difon.core.features.cepstra import cepstra
from difon.core.features.conditions import READY
from difon.core.features.network import Network
from difon.core.language.language import Language
from difon.core.model.base import centred_on
from difon.core.model.features import Features
from difon.core.model.starter import Starter, load_starter
from difon.core.model.utterances import AlignedUtterance
from difon.core.search.dtw import FRAMES_PER_DIPHONE, align
from difon.core.search.hypothesis import Phones
from difon.core.support.arrays import Floats, Ints

_MOST_TAKES_HEARD = 640
_MOST_PASSES = 4  # each hears every take once: as recorded, or in one of the other conditions
_LATEST_TAKES = 600
_TAKES_FOR_MEAN = 60
_SKIP_NATS = 1.5
_PRIOR_POWER = 0.5


@dataclass(frozen=True, eq=False)
class Hybrid:
    starter: Starter
    network: Network
    log_prior: Floats

    @classmethod
    def adapted(cls, utterances: Sequence[AlignedUtterance], language: Language) -> Self:
        starter, utterances = load_starter(language), utterances[-_LATEST_TAKES:]
        labels = [_states(starter, utterance.phones)[utterance.steps] for utterance in utterances]
        random = np.random.default_rng(0)
        means = [
            centred_on(
                starter,
                [each.powers_in(condition) for each in utterances[-_TAKES_FOR_MEAN:]],
            ).mean
            for condition in READY
        ]
        takes = []
        for turn in range(min(_MOST_PASSES, _MOST_TAKES_HEARD // max(len(utterances), 1))):
            for index in random.permutation(len(utterances)).tolist():
                choice = 0 if (turn + index) % 2 else random.integers(1, len(READY))
                powers = utterances[index].powers_in(READY[choice], turn)
                takes.append((cepstra(powers) - means[choice], labels[index]))

        size = starter.network.output.shape[1]
        counts = starter.arrays["counts"]
        prior = np.hstack([counts[..., 2:].sum(axis=0), counts[..., :2].sum(axis=1)]).ravel()
        prior[0] = prior.sum() / 4  # the counts leave out the middles of pauses
        heard = np.bincount(np.concatenate([np.zeros(0, np.int64), *labels]), minlength=size)
        prior = heard + 5000 * (prior + 1) / prior.sum()
        return cls(starter, adapted(starter.network, takes), np.log(prior / prior.sum()).astype(np.float32))

    def log_posteriors(self, features: Features) -> Floats:
        centred = cepstra(features.powers) - features.base.cepstral.mean
        return self.network.log_posteriors(self.network.features(self.network.hidden(centred)))

    def costs(self, features: Features, words: Sequence[Phones]) -> Floats:
        table = (_PRIOR_POWER * self.log_prior - self.log_posteriors(features)).T
        return np.array([align(table[_states(self.starter, phones)], _SKIP_NATS)[0] for phones in words])


def _states(starter: Starter, phones: Phones) -> Ints:
    """The network's output for each template frame. Silence has only one."""
    quarters = starter.nearest[list(phones), None] * FRAMES_PER_DIPHONE + np.arange(FRAMES_PER_DIPHONE)
    return np.concatenate([[0, 0], quarters.ravel(), [0, 0]])
