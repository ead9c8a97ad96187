"""Which frames of a sound hold speech, judged against the sound's own background and peak."""

from dataclasses import dataclass
from typing import TypeVar

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from difon.core.support.arrays import Bools, Floats

_Array = TypeVar("_Array", Floats, Bools)

FRAME_S = 0.01
# Whatever stays up in a band for this many frames is background, not speech.
BACKGROUND_FRAMES = 250

_BAND_EDGES_HZ = (130, 600, 1300, 2500, 4000, 8000)
_SILENCE = 1e-12
_FAINTEST_WORD = 10 ** (-85 / 10)

_ABOVE_FLOOR = 10 ** (6.5 / 10)
_WORD_ABOVE_FLOOR = 10 ** (10 / 10)
_BELOW_PEAK = 10 ** (-30 / 10)
_TOWARDS_PEAK = 0.5
_NEVER_ECHO = 10 ** (-10 / 10)
_ECHO_DROP = 10 ** (-4 / 10)
_NEW_RISE = 10 ** (6 / 10)
_ECHO_FRAMES = 15
_DECAY_FRAMES = 6
_WEAK_FRAMES = 12
_CLICK_FRAMES = 7
_SPIKE_FRAMES = 4


@dataclass(frozen=True)
class Burst:
    """Frames [start, end) of unbroken sound. A `strong` one can be a word, a weak one only part of one."""

    start: int
    end: int
    strong: bool

    @property
    def is_click(self) -> bool:
        return self.end - self.start <= _CLICK_FRAMES


class BandMeter:
    """Measures power in a few wide bands, so that a weak hiss shows beside a loud rumble."""

    def __init__(self, rate: int) -> None:
        self.hop = round(FRAME_S * rate)
        size = 2 * self.hop
        window = np.hanning(size)
        self._window = window * np.sqrt(2 / size / (window**2).sum())
        self._edges = [round(edge * size / rate) for edge in _BAND_EDGES_HZ if edge <= rate / 2]
        self.bands = len(self._edges) - 1

    def powers(self, samples: Floats) -> Floats:
        """(frames, bands) mean squares; frame i covers hops i and i + 1."""
        if len(samples) < 2 * self.hop:
            return np.zeros((0, self.bands))
        frames = sliding_window_view(samples, 2 * self.hop)[:: self.hop]
        frames = (frames - frames.mean(axis=1, keepdims=True)) * self._window
        spectra = np.abs(np.fft.rfft(frames)[:, : self._edges[-1]]) ** 2
        return np.add.reduceat(spectra, self._edges[:-1], axis=1) + _SILENCE


def find_bursts(powers: Floats, first: int = 0) -> list[Burst]:
    """The stretches of speech in (frames, bands) `powers`; frames before `first` only give context."""
    if len(powers) <= _CLICK_FRAMES:
        return []
    # Raindrops and crackle go first: a few close together would pass for a syllable.
    powers = _opened(powers, _SPIKE_FRAMES)
    level = _smoothed(powers, 3)
    floor = _opened(_smoothed(powers, 11), BACKGROUND_FRAMES)
    audible = level > _ABOVE_FLOOR * floor
    if not audible[first:].any():
        return []
    # A click, however loud, does not set the scale.
    peak = _running(np.minimum, level.sum(axis=1), _CLICK_FRAMES).max()
    sounding = audible & (level > _BELOW_PEAK * peak)
    fresh = sounding & (~_fading(level) | (level > _NEVER_ECHO * peak))
    # An uneven background rises well above its floor, but seldom this far towards the voice.
    rise = np.maximum(_WORD_ABOVE_FLOOR, (peak / floor) ** _TOWARDS_PEAK)
    strong = (sounding & (level > np.maximum(rise * floor, _FAINTEST_WORD))).any(axis=1)
    # Neither an echo nor a swell of the background may hold a word open for long.
    speech = sounding.any(axis=1) & _latest(np.maximum, fresh.any(axis=1), _DECAY_FRAMES)
    speech &= (
        _latest(np.maximum, strong, _WEAK_FRAMES) | _latest(np.maximum, strong[::-1], _WEAK_FRAMES)[::-1]
    )
    edges = first + np.flatnonzero(np.diff(speech[first:], prepend=False, append=False))
    return [
        Burst(start, end, 2 * int(strong[start:end].sum()) > _CLICK_FRAMES)
        for start, end in edges.reshape(-1, 2).tolist()
    ]


def _fading(level: Floats) -> Bools:
    """Where a band is well below what it just was and has not risen again, as in an echo."""
    fallen = level < _ECHO_DROP * _latest(np.maximum, level, _ECHO_FRAMES)
    return fallen & (level < _NEW_RISE * _latest(np.minimum, level, _ECHO_FRAMES))


def _latest(extreme: np.ufunc, values: _Array, width: int) -> _Array:
    """The minimum or maximum of each row and the rows before it, `width` in all."""
    return _running(extreme, np.concatenate([values[:1].repeat(width - 1, axis=0), values]), width)


def _opened(values: Floats, width: int) -> Floats:
    """Morphological opening: humps narrower than `width` go, steps up or down stay where they are."""
    width = min(width, len(values))
    lows = _running(np.minimum, values, width)
    border = np.zeros((width - 1, values.shape[1]))
    return _running(np.maximum, np.concatenate([border, lows, border]), width)


def _running(extreme: np.ufunc, values: _Array, width: int) -> _Array:
    """The minimum or maximum of every `width` consecutive rows, in log(width) passes."""
    covered = 1
    while covered < width:
        step = min(covered, width - covered)
        values = extreme(values[:-step], values[step:])
        covered += step
    return values


def _smoothed(values: Floats, width: int) -> Floats:
    """The centred mean of `width` rows, mirrored at the ends."""
    half = width // 2
    padded = np.concatenate([values[half:0:-1], values, values[-2 : -half - 2 : -1]])
    total = padded[: len(values)].copy()
    for shift in range(1, width):
        total += padded[shift : shift + len(values)]
    return total / width
