"""Copies of a passage as other people, in other rooms, through other microphones might have said it."""

import numpy as np
import soxr
from scipy import signal

from difon.core.audio.excerpt import speech_level
from difon.core.audio.sound import Sound
from difon.core.audio.spectra import BAND_CENTRES_HZ, BANDS, RATE, band_powers
from difon.core.features.cepstra import CEPSTRA, cepstra
from difon.core.support.arrays import Bools, Floats, Ints
from tools.starter.passages import Passage

Random = np.random.Generator


def resampled(passage: Passage, speed: float) -> tuple[Floats, Ints]:
    """The samples played at another speed, and for each new frame the old one."""
    samples = soxr.resample(passage.sound.samples, RATE * speed, RATE, quality="LQ")
    frames = ((np.arange(len(samples) // 160) + 0.5) * speed).astype(int)
    return samples, np.minimum(frames, len(passage.position) - 1)


def distorted(passage: Passage, speed: float, random: Random) -> tuple[Floats, Ints]:
    """The network's input (cepstra less their mean) for a random copy, and its phone states."""
    samples, frames = resampled(passage, speed)
    states = passage.states[frames]
    if random.random() < 0.5:
        samples = signal.oaconvolve(samples, room_response(random))[: len(samples)]
    powers = _other_vocal_tract(band_powers(Sound(samples, RATE)), random)
    powers *= wander(len(powers), 60, 3.0, random)[:, None] / speech_level(powers[states > 0])
    clearness_db = random.uniform(6, 32) if random.random() < 0.55 else random.uniform(32, 65)
    powers += _noise(len(powers), random) * 10 ** (-clearness_db / 10)
    powers += _stray_sounds(states == 0, random)
    powers *= _microphone(random)
    powers /= speech_level(powers[states > 0])

    # Words said alone are slower than sentences, and nobody's pace is even.
    pace = np.exp(random.uniform(np.log(0.55), np.log(1.25))) / speed
    moments = np.cumsum(pace * wander(3 * len(powers), 20, 0.9, random))
    moments = moments[moments < len(powers) - 1]
    earlier, share = moments.astype(int), (moments % 1)[:, None]
    original = cepstra(powers)
    features = original[earlier] * (1 - share) + original[earlier + 1] * share
    states = states[np.rint(moments).astype(int)]

    features -= features[states > 0].mean(axis=0)
    spread = features.std(axis=0)
    mixing = np.eye(CEPSTRA) + random.normal(0, 0.05, (CEPSTRA, CEPSTRA)) * spread / spread[:, None]
    return (features @ mixing + random.normal(0, 0.15, CEPSTRA) * spread).astype(np.float32), states


def wander(length: int, spacing: float, spread_db: float, random: Random) -> Floats:
    """A random gain that changes about every `spacing` steps."""
    knots = random.normal(0, spread_db, int(length / spacing) + 2)
    return 10 ** (np.interp(np.arange(length) / spacing, np.arange(len(knots)), knots) / 10)


def room_response(random: Random) -> Floats:
    """The direct sound, a few reflections, and a tail whose treble dies first."""
    decay_s = random.uniform(0.15, 1.0)
    times_s = np.arange(int(decay_s * RATE)) / RATE
    white = random.normal(size=len(times_s))
    bass = signal.lfilter([0.4], [1, -0.6], white)
    tail = bass * 1e-3 ** (times_s / decay_s) + (white - bass) * 1e-3 ** (
        times_s / decay_s * random.uniform(1, 2)
    )
    tail[: random.integers(30, 250)] = 0
    tail[random.integers(30, 600, 6)] += random.normal(0, 6, 6)
    tail *= 10 ** (-random.uniform(-6, 12) / 20) / np.linalg.norm(tail)
    tail[0] = 1
    return np.asarray(tail, np.float32)


def _other_vocal_tract(powers: Floats, random: Random) -> Floats:
    """Move the formants, each its own way."""
    bands = np.arange(BANDS)
    source = np.clip(bands + np.interp(bands, [0, 5, 11, 17, 25], random.normal(0, 0.45, 5)), 0, BANDS - 1)
    blend = np.maximum(0, 1 - np.abs(bands[:, None] - source))
    return np.asarray(np.exp(np.log(powers + 1e-20) @ blend), np.float32)


def _noise(frame_count: int, random: Random) -> Floats:
    """Band powers of noise with a random colour, adding up to about one."""
    white = band_powers(Sound(random.standard_normal(frame_count * 160, np.float32), RATE))
    powers = white * (BAND_CENTRES_HZ / 1000) ** random.uniform(-2.2, 0.2) * wander(BANDS, 3, 4.0, random)
    if random.random() < 0.35:
        powers *= wander(frame_count, random.uniform(2, 40), random.uniform(0, 3), random)[:, None]
    return np.asarray(powers / powers.sum(axis=1).mean())


def _stray_sounds(is_silent: Bools, random: Random) -> Floats:
    """Band powers of lip smacks, knocks on the desk and breaths, in the pauses."""
    powers = np.zeros((len(is_silent), BANDS))
    pauses = np.flatnonzero(is_silent)
    for start in random.choice(pauses, random.poisson(len(pauses) / 50)):
        kinds = [
            (random.integers(2, 5), 0.0, -20),
            (random.integers(3, 30), -4.0, -14),
            (random.integers(12, 35), 0.0, -32),
        ]
        length, slope, loudest_db = kinds[random.integers(len(kinds))]
        colour = BAND_CENTRES_HZ**slope * wander(BANDS, 3, 5.0, random)
        envelope = np.hanning(length + 2)[1:-1] * wander(length, 2, 3.0 if slope else 1.0, random)
        sound = np.outer(envelope, colour / colour.sum()) * random.gamma(6, 1 / 6, (length, BANDS))
        powers[start : start + length] += sound[: len(powers) - start] * 10 ** (
            random.uniform(loudest_db - 20, loudest_db) / 10
        )
    return powers * is_silent[:, None]


def _microphone(random: Random) -> Floats:
    gain = wander(BANDS, 6, 3.0, random)
    if random.random() < 0.3:
        gain /= 1 + (random.uniform(100, 400) / BAND_CENTRES_HZ) ** random.choice([4, 8])
    if random.random() < 0.3:
        gain /= 1 + (BAND_CENTRES_HZ / random.uniform(3400, 6500)) ** random.choice([8, 16, 60])
    return gain
