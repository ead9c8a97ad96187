"""Words and phrases cut from the training speech, as other people in other rooms might have said them.

Whisper hears fine detail, so these are changed as sound, where `distortion` changes only band powers.
"""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
import soxr
from scipy import signal

from difon.core.audio.excerpt import speech_level
from difon.core.audio.sound import Sound
from difon.core.audio.spectra import FREQUENCIES_HZ, HOP_S, RATE, in_bands, power_spectra
from difon.core.support.arrays import Floats, Ints
from tools.starter.distortion import Random, room_response, wander
from tools.starter.passages import STATES_PER_PHONE, Passage

_HOP = round(HOP_S * RATE)
_ROOM_FRAMES = 40  # of silence at each end, before the margins are cut


class Piece(NamedTuple):
    """Powers are relative to the speech level. Phones and positions are as in a Passage."""

    powers: Floats
    spectra: Floats
    phones: Ints
    position: Ints
    harshness: float  # 0 for a clean copy; about 1 for each strong distortion


def random_piece(passage: Passage, speed: float, others: Sequence[Passage], random: Random) -> Piece:
    """`others` may be heard talking in the background."""
    samples, phones, position = _cut(passage, random)
    samples = soxr.resample(samples, RATE * speed, RATE)
    samples, clearness_db, harshness = _recorded(samples / _level(samples), others, random)
    spectra = _other_vocal_tract(power_spectra(Sound(samples, RATE)), random)

    # Words said alone are slower than sentences, and nobody's pace is even.
    pace = np.exp(random.uniform(np.log(0.55 if len(phones) < 14 else 0.75), np.log(1.25))) / speed
    moments = np.cumsum(pace * wander(4 * len(spectra), 20, 0.9, random))
    frames = np.rint(moments[moments < len(spectra) - 1]).astype(int)
    position = position[np.minimum(((frames + 0.5) * speed).astype(int), len(position) - 1)]
    speech = np.flatnonzero(phones[position // STATES_PER_PHONE])
    before, after = random.integers(3, 10 if clearness_db > 35 else 28, 2)
    kept = slice(max(speech[0] - before, 0), speech[-1] + after + random.integers(6))
    spectra = spectra[frames[kept]] / speech_level(in_bands(spectra[frames[speech]]))
    return Piece(in_bands(spectra), spectra, phones, position[kept], harshness)


def _cut(passage: Passage, random: Random) -> tuple[Floats, Ints, Ints]:
    """A word's or a phrase's worth of phones between two silences: at real pauses, where any are near."""
    is_speech = np.pad(passage.phones > 0, 1)
    openings = np.flatnonzero(is_speech[1:-1] & ~is_speech[:-2])
    closings = np.flatnonzero(is_speech[1:-1] & ~is_speech[2:]) + 1
    count = random.integers(3, 13) if random.random() < 0.7 else random.integers(13, 40)
    anchor = random.random()
    first = random.choice(openings if anchor < 0.35 else np.flatnonzero(passage.phones))
    first = max(random.choice(closings) - count, openings[0]) if anchor > 0.65 else first
    last = min(first + count, closings[-1])
    first, last = _snapped(first, openings), _snapped(last, closings)
    spoken = first + np.flatnonzero(passage.phones[first:last])
    if len(spoken) < 2:
        return _cut(passage, random)
    first, last = spoken[0], spoken[-1] + 1
    start, end = passage.position.searchsorted(STATES_PER_PHONE * np.array([first, last]))
    lead, tail = min(start, 5) * (first in openings), 8 * (last in closings)
    samples = passage.sound.samples[(start - lead) * _HOP : (end + tail) * _HOP].copy()
    for edge, fade in ((samples, random.integers(80, 400)), (samples[::-1], random.integers(200, 900))):
        edge[:fade] *= np.linspace(0, 1, fade, dtype=np.float32)[: len(edge)]
    samples = np.pad(samples, ((_ROOM_FRAMES - lead) * _HOP, _ROOM_FRAMES * _HOP))
    inside = passage.position[start:end] - STATES_PER_PHONE * (first - 1)
    position = np.pad(inside, _ROOM_FRAMES, constant_values=(0, STATES_PER_PHONE * (last - first + 1)))
    return samples, np.pad(passage.phones[first:last], 1), position


def _snapped(place: int, edges: Ints) -> int:
    nearest = edges[np.abs(edges - place).argmin()]
    return int(nearest if abs(nearest - place) <= 3 else place)


def _recorded(samples: Floats, others: Sequence[Passage], random: Random) -> tuple[Floats, float, float]:
    """The sound, how many dB its noise lies below it, and how harsh all that is."""
    is_clean, harshness = random.random() < 0.12, 0.0

    def happens(chance: float) -> bool:
        nonlocal harshness
        harshness += (chosen := not is_clean and random.random() < chance)
        return bool(chosen)

    samples = samples * wander(len(samples), 6000, 1.5, random)
    if happens(0.45):
        samples = signal.oaconvolve(samples, room_response(random))[: len(samples)]
    clearness_db = random.uniform(9, 32) if happens(0.45) else random.uniform(32, 75)
    noise = _babble(len(samples), others, random) if random.random() < 0.3 else _noise(len(samples), random)
    samples = samples / _level(samples) + noise / noise.std() * 10 ** (-clearness_db / 20)
    for _ in range(random.poisson(0.4)):  # a lip smack, a knock or a breath
        length = random.choice([150, 600, 4000])
        stray = _noise(length, random) * np.hanning(length)
        start = random.integers(len(samples) - length)
        samples[start : start + length] += stray / stray.std() * 10 ** (random.uniform(-45, -22) / 20)

    hz = np.fft.rfftfreq(len(samples), 1 / RATE) + 1
    gain = np.interp(
        np.log1p(hz / 500), np.linspace(0, 3, 9), 10 ** (random.normal(0, 1 if is_clean else 4, 9) / 10)
    )
    if happens(0.25):
        gain /= 1 + (random.uniform(100, 450) / hz) ** random.choice([4, 8])
    if happens(0.25):
        gain /= 1 + (hz / random.choice([3700, random.uniform(3300, 7000)])) ** random.choice([16, 100])
    elif happens(0.15):
        gain /= 1 + (hz / random.uniform(800, 3500)) ** random.choice([2, 4])
    samples = np.fft.irfft(np.fft.rfft(samples) * np.sqrt(gain), len(samples))
    if happens(0.18):
        overdriven = samples / np.abs(samples).max() * np.exp(random.uniform(0.4, 2.6))
        samples = np.clip(overdriven, -1, 1) if random.random() < 0.7 else np.tanh(overdriven)
    return samples.astype(np.float32), clearness_db, harshness


def _level(samples: Floats) -> float:
    return speech_level(np.square(samples[: len(samples) // _HOP * _HOP]).reshape(-1, _HOP) / _HOP) ** 0.5


def _noise(length: int, random: Random) -> Floats:
    """Of a random colour, and sometimes swelling or pattering."""
    hz = np.maximum(np.fft.rfftfreq(length, 1 / RATE), 80)
    ripple = np.interp(np.log1p(hz / 500), np.linspace(0, 3, 9), 10 ** (random.normal(0, 5, 9) / 20))
    colour = hz ** random.uniform(-1.1, 0.1) * ripple
    noise = np.fft.irfft(np.fft.rfft(random.standard_normal(length)) * colour, length)
    spacing = np.exp(random.uniform(np.log(100), np.log(6000)))
    return np.asarray(noise * wander(length, spacing, random.choice([0, 0.7, 2]), random))


def _babble(length: int, others: Sequence[Passage], random: Random) -> Floats:
    total = np.zeros(length)
    for _ in range(random.integers(4, 12)):
        talk = others[random.integers(len(others))].sound.samples
        moments = random.integers(len(talk)) + np.arange(length) * random.uniform(0.8, 1.3)
        total += talk.take(moments.astype(int), mode="wrap") / talk.std()
    return np.asarray(signal.oaconvolve(total, room_response(random))[:length])


def _other_vocal_tract(spectra: Floats, random: Random) -> Floats:
    """Move the formants, each its own way."""
    shift = np.interp(FREQUENCIES_HZ, [0, 600, 1500, 2800, 5000, 8000], [*random.normal(0, 0.04, 5), 0])
    source = np.clip(np.arange(len(shift)) * (1 + shift), 0, len(shift) - 1.001)
    lower, share = source.astype(int), (source % 1).astype(np.float32)
    return np.asarray(spectra[:, lower] * (1 - share) + spectra[:, lower + 1] * share)
