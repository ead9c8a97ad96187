"""Turn steady noise down, band by band."""

import numpy as np

from difon.core.audio.spectra import smoothed
from difon.core.support.arrays import Floats

_OVERSUBTRACTION = 1.5


def suppressed(powers: Floats, noise: Floats, ceiling: Floats) -> Floats:
    """Band powers (frames × bands) whose noise is no louder than `ceiling`, by a Wiener gain with a floor.

    Taking all the noise away would leave only its flicker. Bringing any noise down to one level leaves
    something that a model can be fitted to in advance.
    """
    floor = np.minimum(1, ceiling / (noise + 1e-20))
    speech_share = np.maximum(1 - _OVERSUBTRACTION * noise / (smoothed(smoothed(powers)) + 1e-20), 0)
    return np.asarray(powers * (floor + (1 - floor) * speech_share), np.float32)
