"""Conditions that enrolment did not meet, simulated on its takes; and which one a word was said in."""

import zlib
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache
from typing import Protocol, Self

import numpy as np

from difon.core.acoustics.cepstra import cepstra
from difon.core.arrays import Floats
from difon.core.audio.excerpt import Excerpt, speech_level
from difon.core.audio.sound import Sound
from difon.core.audio.spectra import BAND_CENTRES_HZ, RATE, band_powers

Random = np.random.Generator
_PORTRAIT_CEPSTRA = 6


class Condition(Protocol):
    def draw(self, random: Random) -> tuple[Floats, Floats]:
        """For one take: the band powers of the noise to add, and the microphone's gain in each band."""


class AsRecorded:
    def draw(self, random: Random) -> tuple[Floats, Floats]:
        return np.zeros_like(BAND_CENTRES_HZ), np.ones_like(BAND_CENTRES_HZ)


@dataclass(frozen=True)
class Noise:
    """Steady noise below the speech, whose power falls as 1 / f ** slope. Both fields are ranges."""

    below_db: tuple[float, float]
    slopes: tuple[float, float]

    def draw(self, random: Random) -> tuple[Floats, Floats]:
        ripple_db = np.interp(np.linspace(0, 6, len(BAND_CENTRES_HZ)), np.arange(7), random.normal(0, 2, 7))
        colour = _white()[0] * BAND_CENTRES_HZ ** -random.uniform(*self.slopes) * 10 ** (ripple_db / 10)
        return colour / colour.sum() * 10 ** (-random.uniform(*self.below_db) / 10), np.ones_like(colour)


@dataclass(frozen=True)
class NarrowBand:
    """A microphone or a file without bass or treble. The treble's edge is a range."""

    top_hz: tuple[float, float]

    def draw(self, random: Random) -> tuple[Floats, Floats]:
        bass = 1 + (random.choice([30, random.uniform(150, 350)]) / BAND_CENTRES_HZ) ** 8
        treble = 1 + (BAND_CENTRES_HZ / random.uniform(*self.top_hz)) ** random.choice([12, 60])
        return np.zeros_like(bass), 1 / (bass * treble)


@dataclass(frozen=True, eq=False)
class Room:
    """The very noise that the microphone hears now, as a multiple of the speech level."""

    noise: Floats

    def draw(self, random: Random) -> tuple[Floats, Floats]:
        return self.noise * 10 ** (random.normal(0, 2) / 10), np.ones_like(self.noise)


READY: tuple[Condition, ...] = (
    AsRecorded(),
    Noise((27, 36), (0, 1.8)),
    Noise((18, 26), (0, 1.8)),
    Noise((9, 17), (0, 1.8)),
    NarrowBand((3600, 5200)),
)


def copy_in(condition: Condition, powers: Floats, noise: Floats, draw: int = 0) -> tuple[Floats, Floats]:
    """An excerpt's band powers and noise as they would have been; each `draw` is always the same."""
    random = np.random.default_rng([zlib.crc32(powers.tobytes()), draw])
    added, gain = condition.draw(random)
    flicker = _white()[1].take(random.integers(1000) + np.arange(len(powers)), axis=0, mode="wrap")
    copy = (powers + flicker * added) * gain
    scale = speech_level(powers) / speech_level(copy)
    return (copy * scale).astype(np.float32), ((noise + added) * gain * scale).astype(np.float32)


def portrait(powers: Floats, noise: Floats) -> Floats:
    """What tells conditions apart: the broad shapes of the noise, the weakest frames and the word."""
    spectra = np.vstack([noise, np.sort(powers, axis=0)[len(powers) // 8], powers.mean(axis=0)])
    return cepstra(spectra)[:, :_PORTRAIT_CEPSTRA].ravel()


@dataclass(frozen=True, eq=False)
class Look:
    """How portraits are spread in one condition."""

    mean: Floats
    whitening: Floats

    @classmethod
    def of(cls, portraits: Sequence[Floats]) -> Self:
        size = 3 * _PORTRAIT_CEPSTRA
        rows = np.array(portraits).reshape(-1, size)
        mean = rows.sum(axis=0) / max(len(rows), 1)
        # Ten imagined takes of a wide spread keep a few real ones from seeming to be all there is.
        spread = ((rows - mean).T @ (rows - mean) + 10 * 4.0 * np.eye(size)) / (len(rows) + 10) + np.eye(size)
        return cls(mean, np.linalg.inv(np.linalg.cholesky(spread)))

    def log_likelihood(self, excerpt: Excerpt) -> float:
        whitened = self.whitening @ (portrait(excerpt.powers, excerpt.noise) - self.mean)
        return float(np.log(self.whitening.diagonal()).sum() - whitened @ whitened / 2)


@cache
def _white() -> tuple[Floats, Floats]:
    """White noise's mean power in each band, and its frames as multiples of that."""
    powers = band_powers(Sound(np.random.default_rng(0).standard_normal(10 * RATE, np.float32), RATE))
    return powers.mean(axis=0), powers / powers.mean(axis=0)
