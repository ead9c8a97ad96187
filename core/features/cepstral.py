"""The built-in features of a frame, before they are projected for a speaker."""

from dataclasses import dataclass

import numpy as np

from difon.core.features.cepstra import cepstra, slopes
from difon.core.features.network import Network
from difon.core.support.arrays import Floats

_KEPT_CEPSTRA = 13
SIZE = 79
_SLOPES = slice(_KEPT_CEPSTRA + 1, 2 * _KEPT_CEPSTRA)
_BOTTLENECK = slice(3 * _KEPT_CEPSTRA, SIZE)
_STATES_PER_PHONE = 4
_LOUD = 0.003  # of the speech level: frames that count towards the mean


@dataclass(frozen=True, eq=False)
class CepstralFeatures:
    """`mean` is the speaker's mean cepstrum: their voice's colour and their microphone's."""

    network: Network
    mean: Floats

    def frames(self, powers: Floats, embedding: Floats | None = None) -> Floats:
        """Cepstra, their slopes, the slopes of those, the network's bottleneck, and then any embedding."""
        centred = cepstra(powers) - self.mean
        static = centred[:, :_KEPT_CEPSTRA]
        slope = slopes(static)
        built_in = [static, slope, slopes(slope), self.network.features(self.network.hidden(centred))]
        return np.hstack(built_in if embedding is None else [*built_in, embedding])

    def speech_nats(self, frames: Floats) -> Floats:
        """For each of those frames, −ln of the chance that it is not speech."""
        return -self.network.log_posteriors(frames[:, _BOTTLENECK])[:, 0]

    def articulation(self, frames: Floats) -> Floats:
        """Of those frames: the log of how fast their spectrum moves, and of how surely each is some phone."""
        states = np.exp(self.network.log_posteriors(frames[:, _BOTTLENECK]))
        phones = states.reshape(len(frames), -1, _STATES_PER_PHONE).sum(axis=2)
        return np.array([np.log(np.abs(frames[:, _SLOPES]).mean() + 1e-3), np.log(phones.max(axis=1)).mean()])


def cepstral_sum(powers: Floats) -> tuple[Floats, int]:
    """The sum of the cepstra of the frames that are speech, and their number."""
    loud = powers[powers.sum(axis=1) > _LOUD]
    return cepstra(loud).sum(axis=0), len(loud)
