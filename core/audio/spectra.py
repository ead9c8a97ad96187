"""Short-time power in mel bands: what endpoints, cepstra and noise are all read from."""

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from difon.core.audio.sound import Sound
from difon.core.support.arrays import Floats

RATE = 16_000
HOP_S = 0.01
BANDS = 26
MEL_BANDS = 80

_HOP = round(HOP_S * RATE)
_WINDOW = np.hanning(400).astype(np.float32)
_FFT_SIZE = 512
FREQUENCIES_HZ = np.fft.rfftfreq(_FFT_SIZE, 1 / RATE)


def _mel_edges_hz(low_hz: float, high_hz: float) -> Floats:
    mels = np.linspace(np.log1p(low_hz / 700), np.log1p(high_hz / 700), BANDS + 2)
    return np.asarray(700 * np.expm1(mels))


def _triangles(edges_hz: Floats) -> Floats:
    corners = sliding_window_view(edges_hz, 3)
    return np.stack(
        [np.interp(FREQUENCIES_HZ, each, [0, 1, 0]) for each in corners], axis=1, dtype=np.float32
    )


_EDGES_HZ = _mel_edges_hz(60, 7600)
BAND_CENTRES_HZ = _EDGES_HZ[1:-1]
_FILTERS = _triangles(_EDGES_HZ)
_FILTERS *= 2 / (_FFT_SIZE * np.square(_WINDOW).sum())


def _slaney_filters() -> Floats:
    """Whisper's 80 filters, scaled to give what its own transform of 400 points does."""
    mels = np.linspace(0, 15 + 27 * np.log(8) / np.log(6.4), MEL_BANDS + 2)
    edges_hz = np.where(mels < 15, mels * 200 / 3, 1000 * 6.4 ** ((mels - 15) / 27))
    areas = 2 / (edges_hz[2:] - edges_hz[:-2])
    return np.asarray(_triangles(edges_hz) * areas * len(_WINDOW) / _FFT_SIZE, np.float32)


_MEL_FILTERS = _slaney_filters()


def power_spectra(sound: Sound) -> Floats:
    """Frames × FREQUENCIES_HZ. Frame i is centred on (i + ½)·HOP_S."""
    samples = sound.resampled(RATE).samples.astype(np.float32)
    frame_count = len(samples) // _HOP
    if frame_count == 0:
        return np.zeros((0, len(FREQUENCIES_HZ)), np.float32)
    padded = np.pad(samples - samples.mean(), len(_WINDOW) // 2, mode="reflect")
    frames = sliding_window_view(padded[_HOP // 2 :], len(_WINDOW))[::_HOP][:frame_count]
    spectrum = np.fft.rfft(frames * _WINDOW, _FFT_SIZE)
    return np.asarray(np.square(spectrum.real) + np.square(spectrum.imag), np.float32)


def in_bands(spectra: Floats) -> Floats:
    """Frames × BANDS; a row adds up to the frame's mean square."""
    return spectra @ _FILTERS


def in_mel_bands(spectra: Floats) -> Floats:
    """Frames × MEL_BANDS, for the pretrained encoder."""
    return spectra @ _MEL_FILTERS


def band_powers(sound: Sound) -> Floats:
    return in_bands(power_spectra(sound))


def decibels(power: Floats) -> Floats:
    return 10 * np.log10(np.maximum(power, 1e-20))


def smoothed(values: Floats) -> Floats:
    """The mean of each frame and its two neighbours."""
    padded: Floats = np.concatenate([values[:1], values, values[-1:]])
    return (padded[:-2] + padded[1:-1] + padded[2:]) / 3
