"""Real recordings made worse on purpose: noise, poor microphones, slow and halting speech."""

from collections.abc import Callable, Sequence
from dataclasses import replace

import numpy as np
from scipy import signal

from bench.speech import everyday_sounds
from bench.streams import RATE, coloured_noise, loud_part_s, with_gaps
from difon.core import Recording, Sound, Speaker
from difon.core.support.arrays import Floats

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


def through_low_pass(corner_hz: float) -> Change:
    """Of the second order: a dull microphone."""
    return lambda sound, _: Sound(
        signal.sosfilt(signal.butter(2, corner_hz, fs=sound.rate, output="sos"), sound.samples).astype(
            np.float32
        ),
        sound.rate,
    )


def through_echo(response: Floats) -> Change:
    def change(sound: Sound, _: Random) -> Sound:
        dry = sound.resampled(RATE).samples
        wet = signal.fftconvolve(dry, response[max(np.abs(response).argmax() - 16, 0) :])[
            : len(dry) + RATE // 2
        ]
        return Sound((wet * np.abs(dry).max() / np.abs(wet).max()).astype(np.float32), RATE)

    return change


def overdriven(times: float) -> Change:
    """The peak is amplified to so many times full scale, and clipped."""
    return lambda sound, _: Sound(
        np.clip(times * sound.samples / np.abs(sound.samples).max(), -1, 1), sound.rate
    )


def one_of(changes: Sequence[Change]) -> Change:
    return lambda sound, random: changes[random.integers(len(changes))](sound, random)


def hesitations(speaker: Speaker, words: Sequence[Recording], count: int, random: Random) -> list[Sound]:
    """The speaker's own э, а and м, drawn out to between 0.45 and 1.3 s, in the room of their recordings."""
    sounds = []
    for word in words:
        for phone in speaker.align(word.sound, word.text).phones:
            if phone.label[0] in "эеам" and phone.duration_s >= 0.08 and len(sounds) < count:
                core = word.sound.cut(phone.start_s + 0.015, phone.end_s - 0.015)
                tempo = core.duration_s / random.uniform(0.45, 1.3)
                held = at_tempo(tempo, tempo)(core, random).samples
                sounds.append(_in_quiet(held * np.hanning(len(held)) ** 0.2, random))
    return sounds


def breaths(count: int, random: Random) -> list[Sound]:
    """Noise through a few resonances, which swells and fades."""
    sounds = []
    for _ in range(count):
        air = random.standard_normal(round(random.uniform(0.3, 1.0) * RATE))
        peaks = (signal.iirpeak(hz * random.uniform(0.7, 1.3), 4, RATE) for hz in (600, 1500, 2600, 4000))
        shaped = sum(random.uniform(0.2, 1) * signal.lfilter(*peak, air) for peak in peaks)
        sounds.append(_in_quiet(shaped * np.hanning(len(air)) ** random.uniform(0.5, 1.5), random))
    return sounds


def _in_quiet(samples: Floats, random: Random) -> Sound:
    padded = np.pad(samples / np.abs(samples).max() / 4, RATE // 3)
    return Sound(
        (padded + random.normal(0, 10 ** random.uniform(-4, -3), len(padded))).astype(np.float32), RATE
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


def laboured(words: Sequence[Recording], seed: int) -> list[Recording]:
    """Slowed unevenly to 0.5–0.8, with a gap of 300–800 ms in a third of the words."""
    slow = changed(words, at_tempo(0.5, 0.8, uneven=True), seed)
    sounds = with_gaps([word.sound for word in slow], seed)
    return [Recording(sound, word.text) for sound, word in zip(sounds, words, strict=True)]
