"""What segmentation looks at: how much a signal, and its smoothed and filtered copies, vary per window."""

from functools import reduce

import numpy as np

from difon.core.segmentation.eight_bit import RATE
from difon.core.support.arrays import Floats

WINDOW = 256
WINDOW_S = WINDOW / RATE
VOICE_BAND_HZ = (100, 200)
_RINGING = 2048  # samples in which the band filter's response dies away


def windows(values: Floats) -> Floats:
    """One row per whole window."""
    return values[: len(values) // WINDOW * WINDOW].reshape(-1, WINDOW)


def variation(signal: Floats) -> Floats:
    """Per window, the sum of its 255 absolute differences."""
    total: Floats = np.abs(np.diff(windows(signal))).sum(axis=1)
    return total


def smooth(signal: Floats, times: int = 1) -> Floats:
    """The three-point moving average, applied `times` times. The signal's ends are held level."""
    if not len(signal):
        return signal
    kernel = reduce(np.convolve, [np.full(3, 1 / 3, signal.dtype)] * times)
    return np.correlate(np.pad(signal, times, mode="edge"), kernel)


def voice_band(signal: Floats) -> Floats:
    """The signal through a second-order Butterworth band-pass of 100–200 Hz, run both ways.

    Running a filter both ways squares its gain and cancels its delay, so it is one product of spectra.
    """
    size = _quick_size(len(signal) + _RINGING)
    low, high = VOICE_BAND_HZ
    hertz = np.fft.rfftfreq(size, 1 / RATE).astype(signal.dtype)
    passing = np.square(np.square(hertz * (high - low)))
    stopping = np.square(np.square(hertz**2 - low * high))
    return np.fft.irfft(np.fft.rfft(signal, size) * (passing / (passing + stopping)), size)[: len(signal)]


def _quick_size(least: int) -> int:
    """A length of small prime factors, which the FFT is fast at."""
    return min(odd << (-(-least // odd) - 1).bit_length() for odd in (1, 3, 5, 9, 15))
