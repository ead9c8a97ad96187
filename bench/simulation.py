"""Real recordings made worse on purpose: noise, poor microphones, slow and halting speech."""

from collections.abc import Callable, Sequence
from dataclasses import replace

import numpy as np
from scipy import signal

from bench.speech import everyday_sounds
from bench.streams import RATE, coloured_noise, loud_part_s
from difon.core import Recording, Sound
from difon.core.arrays import Floats

Random = np.random.Generator
Change = Callable[[Sound, Random], Sound]


def changed(recordings: Sequence[Recording], change: Change, seed: int = 0) -> list[Recording]:
    random = np.random.default_rng(seed)
    return [replace(recording, sound=change(recording.sound, random)) for recording in recordings]


def steady_noise(kind: str) -> Floats:
    """A few seconds at RATE. The pink noise and the fan are synthetic; the rain is recorded."""
    if kind == "pink":
        return coloured_noise(20, slope=1)
    if kind == "fan":  # rushing air, and the blades' hum with its overtones
        times_s = np.arange(20 * RATE) / RATE
        air = signal.sosfilt(
            signal.butter(1, 500, fs=RATE, output="sos"), coloured_noise(20, slope=0.5, seed=1)
        )
        hum = sum(np.sin(2 * np.pi * 95 * overtone * times_s) / overtone for overtone in range(1, 7))
        return np.asarray(air / air.std() + 0.5 * hum, np.float32)
    return next(iter(everyday_sounds(kind).values())).resampled(RATE).samples


def with_noise(noise: Floats, below_speech_db: float) -> Change:
    """Noise over the whole file, so far below the mean power of the word itself."""

    def change(sound: Sound, random: Random) -> Sound:
        sound = sound.resampled(RATE)
        stretch = np.resize(np.roll(noise, random.integers(len(noise))), len(sound.samples))
        gain = sound.cut(*loud_part_s(sound)).samples.std() / stretch.std() * 10 ** (-below_speech_db / 20)
        return Sound((sound.samples + gain * stretch).astype(np.float32), RATE)

    return change


def through_band(low_hz: float, high_hz: float) -> Change:
    def change(sound: Sound, _: Random) -> Sound:
        band = signal.butter(4, [low_hz, high_hz], "bandpass", fs=sound.rate, output="sos")
        return Sound(signal.sosfilt(band, sound.samples).astype(np.float32), sound.rate)

    return change


def at_rate(rate: int) -> Change:
    return lambda sound, _: sound.resampled(rate)


def quieter(decibels: float) -> Change:
    """Rounded to 16 bits afterwards, as a sound card would."""
    return lambda sound, _: Sound(
        np.round(sound.samples * 10 ** (-decibels / 20) * 32768) / 32768, sound.rate
    )


def at_tempo(slowest: float, fastest: float, *, uneven: bool = False) -> Change:
    """The pitch is kept (overlap-add of the best-matching pieces). An uneven tempo changes every 0.2 s."""
    hop, reach = RATE // 80, RATE // 160
    window = np.hanning(2 * hop + 1)[:-1]

    def change(sound: Sound, random: Random) -> Sound:
        samples = np.pad(sound.resampled(RATE).samples, (reach, 3 * hop + reach))
        knots = np.arange(0, len(samples), RATE // 5 if uneven else len(samples))
        tempi = random.uniform(slowest, fastest, len(knots))
        pieces, at, follows = [], float(reach), reach
        while at < len(samples) - 3 * hop - reach:
            nearby = samples[int(at) - reach : int(at) + reach + 2 * hop]
            start = int(at) - reach + int(np.correlate(nearby, samples[follows : follows + 2 * hop]).argmax())
            pieces.append(samples[start : start + 2 * hop] * window)
            at, follows = at + hop * float(np.interp(at, knots, tempi)), start + hop
        halves = np.array(pieces)
        return Sound((halves[1:, :hop] + halves[:-1, hop:]).ravel().astype(np.float32), RATE)

    return change


def in_turn(*changes: Change) -> Change:
    def change(sound: Sound, random: Random) -> Sound:
        for each in changes:
            sound = each(sound, random)
        return sound

    return change
