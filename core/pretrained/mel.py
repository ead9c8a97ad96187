"""Whisper's input: log powers in Slaney's mel bands."""

from functools import cache

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from difon.core.audio.spectra import RATE, WINDOW_SAMPLES
from difon.core.support.arrays import Floats

# Mel powers as Whisper's training speech had them, for a speech level of 1; and 80 dB below its peaks.
_GAIN = 0.02
_FLOOR = 2e-7


def log_mel(spectra: Floats, bands: int) -> Floats:
    """1 × bands × frames, from power spectra (frames × frequencies) as multiples of the speech level."""
    powers = spectra @ _filters(bands, 2 * (spectra.shape[1] - 1))
    return np.asarray((np.log10(np.maximum(_GAIN * powers, _FLOOR)).T[None] + 4) / 4)


@cache
def _filters(bands: int, fft_size: int) -> Floats:
    """Scaled to give what Whisper's own transform, which has no zero padding, does."""
    mels = np.linspace(0, 15 + 27 * np.log(8) / np.log(6.4), bands + 2)
    edges_hz = np.where(mels < 15, mels * 200 / 3, 1000 * 6.4 ** ((mels - 15) / 27))
    frequencies_hz = np.fft.rfftfreq(fft_size, 1 / RATE)
    triangles = [
        np.interp(frequencies_hz, corners, [0, 1, 0]) for corners in sliding_window_view(edges_hz, 3)
    ]
    areas = 2 / (edges_hz[2:] - edges_hz[:-2])
    return np.asarray(
        np.stack(triangles, axis=1, dtype=np.float32) * areas * WINDOW_SAMPLES / fft_size, np.float32
    )
