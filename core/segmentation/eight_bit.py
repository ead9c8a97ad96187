"""The signal that the published method works on: 8 bits at 22,050 Hz."""

import numpy as np

from difon.core.audio.sound import Sound
from difon.core.support.arrays import Floats

RATE = 22_050
PEAK = 127


def eight_bit(sound: Sound) -> Floats:
    """The samples at `RATE` as whole numbers, the largest being ±`PEAK`. Silence stays zero."""
    samples = sound.resampled(RATE).samples
    peak = amplitude(samples)
    return np.rint(samples / peak * PEAK) if peak else samples


def amplitude(samples: Floats) -> float:
    return float(np.abs(samples).max(initial=0))
