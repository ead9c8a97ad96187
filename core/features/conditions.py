"""Conditions that enrolment did not meet, simulated on its takes; and which one a word was said in."""

import zlib
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache
from typing import Self

import numpy as np

from difon.core.audio.excerpt import speech_level
from difon.core.audio.sound import Sound
from difon.core.audio.spectra import BAND_CENTRES_HZ, RATE, band_powers, smoothed
from difon.core.audio.suppression import suppressed
from difon.core.features.cepstra import cepstra
from difon.core.support.arrays import Floats
from difon.core.support.cancellation import checkpoint

Random = np.random.Generator
_CONDITION_CEPSTRA = 6


class Condition:
    """By itself, the takes as they were recorded."""

    def augment(self, powers: Floats, noise: Floats, draw: int = 0) -> tuple[Floats, Floats]:
        """An excerpt's band powers and noise as they would have been; each `draw` is always the same."""
        checkpoint()
        random = np.random.default_rng([zlib.crc32(powers.tobytes()), draw])
        added, gain = self._noise(random), self._gain(random)
        flicker = _white()[1].take(random.integers(1000) + np.arange(len(powers)), axis=0, mode="wrap")
        swell_db = smoothed(smoothed(random.normal(0, random.choice([0, 0, 3]), (len(powers), 1))))
        copy = (powers + flicker * 10 ** (swell_db / 10) * added) * gain
        scale = speech_level(powers) / speech_level(copy)
        return (copy * scale).astype(np.float32), ((noise + added) * gain * scale).astype(np.float32)

    def cleaned(self, powers: Floats, noise: Floats) -> Floats:
        """What is done to a copy, and to a word said in this condition, before either is matched."""
        return powers

    def _noise(self, random: Random) -> Floats:
        return np.zeros_like(BAND_CENTRES_HZ)

    def _gain(self, random: Random) -> Floats:
        return np.ones_like(BAND_CENTRES_HZ)


@dataclass(frozen=True)
class Noise(Condition):
    """Steady noise of any colour. Suppressing it down to one level makes all colours look alike."""

    below_speech_db: tuple[float, float]
    ceiling_db: float  # in each band

    def cleaned(self, powers: Floats, noise: Floats) -> Floats:
        return suppressed(powers, noise, 10 ** (self.ceiling_db / 10) * np.where(BAND_CENTRES_HZ < 250, 3, 1))

    def _noise(self, random: Random) -> Floats:
        ripple_db = np.interp(np.linspace(0, 6, len(BAND_CENTRES_HZ)), np.arange(7), random.normal(0, 3, 7))
        colour = _white()[0] * BAND_CENTRES_HZ ** -random.uniform(-0.2, 2) * 10 ** (ripple_db / 10)
        return np.asarray(colour / colour.sum() * 10 ** (-random.uniform(*self.below_speech_db) / 10))


@dataclass(frozen=True)
class NarrowBand(Condition):
    """A microphone or a file without bass or treble."""

    top_hz: tuple[float, float]

    def _gain(self, random: Random) -> Floats:
        bass = 1 + (random.choice([30, random.uniform(150, 350)]) / BAND_CENTRES_HZ) ** 8
        treble = 1 + (BAND_CENTRES_HZ / random.uniform(*self.top_hz)) ** random.choice([12, 60])
        return np.asarray(1 / (bass * treble))


@dataclass(frozen=True, eq=False)
class Room(Condition):
    """The very noise that the microphone hears now, as a multiple of the speech level."""

    noise: Floats

    def _noise(self, random: Random) -> Floats:
        return np.asarray(self.noise * 10 ** (random.normal(0, 2) / 10))


READY = (
    Condition(),
    Noise((26, 36), -50),
    Noise((18, 27), -43),
    Noise((10, 19), -37),
    NarrowBand((3600, 5200)),
)


def condition_features(powers: Floats, noise: Floats) -> Floats:
    """What tells conditions apart: the broad shapes of the noise, the weakest frames and the word."""
    spectra = np.vstack([noise, np.sort(powers, axis=0)[len(powers) // 8], powers.mean(axis=0)])
    return cepstra(spectra)[:, :_CONDITION_CEPSTRA].ravel()


@dataclass(frozen=True, eq=False)
class ConditionGaussian:
    """How `condition_features` are spread in one condition."""

    mean: Floats
    whitening: Floats

    @classmethod
    def of(cls, observations: Sequence[Floats]) -> Self:
        size = 3 * _CONDITION_CEPSTRA
        rows = np.array(observations).reshape(-1, size)
        if not len(rows):  # with no takes, every sound is as near as any other
            return cls(np.zeros(size), 1e-6 * np.eye(size))
        mean = rows.mean(axis=0)
        # Ten imagined takes of a wide spread keep a few real ones from seeming to be all there is.
        spread = ((rows - mean).T @ (rows - mean) + 10 * 4.0 * np.eye(size)) / (len(rows) + 10) + np.eye(size)
        return cls(mean, np.linalg.inv(np.linalg.cholesky(spread)))

    def distance(self, condition_features: Floats) -> float:
        whitened = self.whitening @ (condition_features - self.mean)
        return float(whitened @ whitened)

    def log_likelihood(self, condition_features: Floats) -> float:
        return float(np.log(self.whitening.diagonal()).sum()) - self.distance(condition_features) / 2


@cache
def _white() -> tuple[Floats, Floats]:
    """White noise's mean power in each band, and its frames as multiples of that."""
    powers = band_powers(Sound(np.random.default_rng(0).standard_normal(10 * RATE, np.float32), RATE))
    return powers.mean(axis=0), powers / powers.mean(axis=0)
