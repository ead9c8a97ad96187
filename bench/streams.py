"""Streams of real words with simulated pauses, noise and echo, and how an endpointer cut them."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from difon.core.audio.endpointer import DEFAULT_PAUSE_S, Endpointer, SpeechSegment
from difon.core.audio.sound import Sound
from difon.core.support.arrays import Floats

RATE = 16_000


@dataclass(frozen=True)
class Stream:
    """Samples at RATE, and for each word the seconds between which it is loud."""

    samples: Floats
    words_s: list[tuple[float, float]]

    def cut(self, pause_s: float = DEFAULT_PAUSE_S) -> list[SpeechSegment]:
        endpointer = Endpointer(RATE, pause_s)
        return endpointer.feed(self.samples) + endpointer.flush()

    def whole_words(self, utterances: Sequence[SpeechSegment]) -> int:
        """How many words lie entirely in one utterance that holds nothing of any other."""
        count = 0
        for utterance in utterances:
            first_s, last_s = utterance.start_s, utterance.start_s + utterance.sound.duration_s
            touched = [(start, end) for start, end in self.words_s if start < last_s and end > first_s]
            count += len(touched) == 1 and first_s - 0.03 <= touched[0][0] and touched[0][1] <= last_s + 0.03
        return count

    def with_noise(self, noise: Floats, snr_db: float) -> "Stream":
        speech = np.concatenate([self.samples[round(a * RATE) : round(b * RATE)] for a, b in self.words_s])
        noise = np.resize(noise, len(self.samples))
        gain = speech.std() / noise.std() * 10 ** (-snr_db / 20)
        return Stream((self.samples + gain * noise).astype(np.float32), self.words_s)

    def with_echo(self, decay_s: float) -> "Stream":
        """As loud an echo as direct sound, falling by 60 dB in `decay_s`."""
        times_s = np.arange(round(decay_s * RATE)) / RATE
        response = np.random.default_rng(0).normal(size=len(times_s)) * 10 ** (-3 * times_s / decay_s)
        response /= np.linalg.norm(response)
        response[0] = 1
        size = 1 << (len(self.samples) + len(response)).bit_length()
        wet = np.fft.irfft(np.fft.rfft(self.samples, size) * np.fft.rfft(response, size))
        return Stream((wet[: len(self.samples)] / 2).astype(np.float32), self.words_s)


def loud_part_s(sound: Sound) -> tuple[float, float]:
    """From the first to the last 50 ms that stay within 25 dB of the peak."""
    hop = sound.rate // 100
    power = sound.samples[: len(sound.samples) // hop * hop].reshape(-1, hop).var(axis=1)
    loud = np.flatnonzero(np.convolve(power > power.max() * 10**-2.5, np.ones(5), "valid") == 5)
    return loud[0] * hop / sound.rate, (loud[-1] + 5) * hop / sound.rate


def trimmed(sound: Sound) -> Sound:
    return sound.cut(*loud_part_s(sound))


def joined(words: Sequence[Sound], pause_s: float = 0.6) -> Stream:
    """The words with digital silence between them, and none before the first or after the last."""
    parts: list[Floats] = []
    words_s = []
    at_s = 0.0
    for word in (word.resampled(RATE) for word in words):
        start_s, end_s = loud_part_s(word)
        words_s.append((at_s + start_s, at_s + end_s))
        parts += [word.samples, np.zeros(round(pause_s * RATE), np.float32)]
        at_s += (len(parts[-2]) + len(parts[-1])) / RATE
    return Stream(np.concatenate(parts[:-1]), words_s)


def with_gaps(words: Sequence[Sound], seed: int) -> list[Sound]:
    """Every third word with 300-800 ms of silence put somewhere inside it."""
    random = np.random.default_rng(seed)
    halting = list(words)
    for index in range(0, len(words), 3):
        word = words[index]
        start_s, end_s = loud_part_s(word)
        place = round((start_s + random.uniform(0.25, 0.75) * (end_s - start_s)) * word.rate)
        gap = np.zeros(round(random.uniform(0.3, 0.8) * word.rate), np.float32)
        halting[index] = Sound(np.insert(word.samples, place, gap), word.rate)
    return halting


def coloured_noise(duration_s: float, slope: float, seed: int = 0) -> Floats:
    """Noise of unit variance whose power above 50 Hz falls as 1 / f ** slope: 0 is white, 1 pink."""
    count = round(duration_s * RATE)
    spectrum = np.fft.rfft(np.random.default_rng(seed).normal(size=count))
    noise = np.fft.irfft(spectrum / np.maximum(np.fft.rfftfreq(count, 1 / RATE), 50) ** (slope / 2), count)
    return (noise / noise.std()).astype(np.float32)
