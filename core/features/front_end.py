"""The standard profile's frame, before it is projected for a speaker."""

from dataclasses import dataclass

import numpy as np

from difon.core.arrays import Floats
from difon.core.features.cepstra import cepstra, slopes
from difon.core.features.network import Network

_KEPT_CEPSTRA = 13
_LOUD = 0.003  # of the speech level: frames that count towards the mean


@dataclass(frozen=True, eq=False)
class FrontEnd:
    """`mean` is the speaker's mean cepstrum: their voice's colour and their microphone's."""

    network: Network
    mean: Floats

    def frames(self, powers: Floats) -> Floats:
        """From band powers: cepstra, their slopes, the slopes of those, and the network's bottleneck."""
        centred = cepstra(powers) - self.mean
        static = centred[:, :_KEPT_CEPSTRA]
        slope = slopes(static)
        return np.hstack([static, slope, slopes(slope), self.network.features(self.network.hidden(centred))])

    def speech_nats(self, frames: Floats) -> Floats:
        """For each of those frames, −ln of the chance that it is not speech."""
        return -self.network.log_posteriors(frames[:, 3 * _KEPT_CEPSTRA :])[:, 0]


def cepstral_sum(powers: Floats) -> tuple[Floats, int]:
    """The sum of the cepstra of the frames that are speech, and their number."""
    loud = powers[powers.sum(axis=1) > _LOUD]
    return cepstra(loud).sum(axis=0), len(loud)
