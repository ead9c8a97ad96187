"""Mel cepstra and their slopes."""

import numpy as np

from difon.core.audio.spectra import BANDS
from difon.core.support.arrays import Floats

CEPSTRA = 16

# Relative to the word's level. It hides how quiet the room was, and is the same on every run, unlike dither.
_FLOOR = 2e-7
_COSINES = np.cos(np.pi / BANDS * np.outer(np.arange(BANDS) + 0.5, np.arange(CEPSTRA))).astype(np.float32)
_COSINES *= np.sqrt(2 / BANDS)
_COSINES[:, 0] /= np.sqrt(2)


def cepstra(powers: Floats) -> Floats:
    """Frames × CEPSTRA, from band powers already divided by the speech level."""
    return np.asarray(np.log(powers + np.float32(_FLOOR)) @ _COSINES, np.float32)


def slopes(frames: Floats) -> Floats:
    """The least-squares slope of each column over five frames."""
    padded = np.concatenate([frames[:1], frames[:1], frames, frames[-1:], frames[-1:]])
    return np.asarray((padded[3:-1] - padded[1:-3] + 2 * (padded[4:] - padded[:-4])) / 10, np.float32)
