"""Short-time power in mel bands: what endpoints, cepstra and noise are all read from."""

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from difon.core.audio.sound import Sound
from difon.core.support.arrays import Floats

RATE = 16_000
HOP_S = 0.01
BANDS = 26
WINDOW_SAMPLES = 400

_HOP = round(HOP_S * RATE)
_WINDOW = np.hanning(WINDOW_SAMPLES).astype(np.float32)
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


def filtered(sound: Sound, gains: Floats) -> Sound:
    """With its power multiplied at each of FREQUENCIES_HZ, and its peak as it was."""
    size = len(sound.samples) + _FFT_SIZE
    response = np.interp(np.fft.rfftfreq(size, 1 / sound.rate), FREQUENCIES_HZ, np.sqrt(gains))
    samples = np.fft.irfft(np.fft.rfft(sound.samples, size) * response, size)[: len(sound.samples)]
    return Sound(
        (samples * np.abs(sound.samples).max() / np.abs(samples).max()).astype(np.float32), sound.rate
    )


def power_spectra(sound: Sound, fft_size: int = _FFT_SIZE) -> Floats:
    """Frames × frequencies, by default FREQUENCIES_HZ. Frame i is centred on (i + ½)·HOP_S."""
    samples = sound.resampled(RATE).samples.astype(np.float32)
    frame_count = len(samples) // _HOP
    if frame_count == 0:
        return np.zeros((0, fft_size // 2 + 1), np.float32)
    padded = np.pad(samples - samples.mean(), len(_WINDOW) // 2, mode="reflect")
    frames = sliding_window_view(padded[_HOP // 2 :], len(_WINDOW))[::_HOP][:frame_count]
    spectrum = np.fft.rfft(frames * _WINDOW, fft_size)
    return np.asarray(np.square(spectrum.real) + np.square(spectrum.imag), np.float32)


def in_bands(spectra: Floats) -> Floats:
    """Frames × BANDS; a row adds up to the frame's mean square."""
    return spectra @ _FILTERS


def band_powers(sound: Sound) -> Floats:
    return in_bands(power_spectra(sound))


def decibels(power: Floats) -> Floats:
    return 10 * np.log10(np.maximum(power, 1e-20))


def smoothed(values: Floats) -> Floats:
    """The mean of each frame and its two neighbours."""
    padded: Floats = np.concatenate([values[:1], values, values[-1:]])
    return (padded[:-2] + padded[1:-1] + padded[2:]) / 3
