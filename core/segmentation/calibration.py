"""What calibrated segmentation has learned: how each manner looks, how long it lasts, and what follows it."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cache
from typing import NamedTuple, Self

import numpy as np

from difon.core.audio.sound import Sound
from difon.core.audio.spans import Span
from difon.core.segmentation.decoding import PARTS, part_edges
from difon.core.segmentation.eight_bit import PEAK, RATE, amplitude
from difon.core.segmentation.manners import Manner
from difon.core.segmentation.measures import WINDOW_S, smooth, variation, voice_band
from difon.core.segmentation.perceptron import Perceptron
from difon.core.support.arrays import Arrays, Floats, Ints
from difon.core.support.cache import read_arrays
from difon.core.support.errors import DifonError
from difon.core.support.folders import STARTERS

STARTER_CALIBRATION = STARTERS / "segmentation.arrays"
MEASURES = ("variation", "smoothed_variation", "residual_variation", "band_variation")
CONTEXT = np.array([-12, -9, -7, -5, -4, -3, -2, -1, 0, 1, 2, 3, 4, 5, 7, 9, 12])  # windows looked at
OUTPUTS = len(Manner) * PARTS

_CORPUS_RATE = 16_000  # the starter's corpora hold no higher frequencies, so neither may its input
_ADAPTATION_RATES = (2e-3, 1.4e-3, 7e-4, 2e-4)
_ADAPTATION_WINDOWS = 35_000
_STARTER_PHONES = 10  # how many of the speaker's phones the starter's figures are worth, per manner


def measure(sound: Sound) -> Floats:
    """Windows × MEASURES, on the 8-bit scale but without its rounding, which would erase weak consonants."""
    signal = sound.resampled(min(sound.rate, _CORPUS_RATE)).resampled(RATE).samples
    signal = signal / (amplitude(signal) or 1) * PEAK
    smoothed = smooth(signal, 5)
    return np.stack(
        [variation(copy) for copy in (signal, smoothed, signal - smoothed, voice_band(signal))], axis=1
    )


def in_context(measures: Floats) -> Floats:
    """Per window, the logarithms of its own and its neighbours' measures in one row."""
    neighbours = np.clip(np.arange(len(measures))[:, None] + CONTEXT, 0, len(measures) - 1)
    seen: Floats = np.log1p(measures)[neighbours]
    return seen.reshape(len(measures), len(CONTEXT) * measures.shape[1])


class LabelledUtterance(NamedTuple):
    """Measured speech, the manner of each of its phones, and the windows between them (one more)."""

    measures: Floats
    manners: Ints
    edges: Ints

    @classmethod
    def of(cls, sound: Sound, phones: Sequence[Span], manners: Sequence[Manner], within: Span) -> Self:
        """From a stretch of a sound that holds these aligned phones, and otherwise silence."""
        start_s = max(within.start_s, 0)
        measures = measure(sound.cut(start_s, within.end_s))
        times_s = np.array([*(phone.start_s for phone in phones), phones[-1].end_s]) - start_s
        edges = np.clip([0, *np.rint(times_s / WINDOW_S).astype(int), len(measures)], 0, len(measures))
        filled = np.diff(edges) > 0
        all_manners = np.array([Manner.SILENCE, *manners, Manner.SILENCE])
        return cls(measures, all_manners[filled], np.append(edges[:-1][filled], len(measures)))

    def targets(self) -> Ints:
        """Per window, the output that stands for its manner and its part of the phone."""
        lengths = np.diff(self.edges)
        parts = np.diff([0 * lengths, *part_edges(lengths), lengths], axis=0).T
        return np.repeat(self.manners[:, None] * PARTS + np.arange(PARTS), parts.ravel())


class DurationStatistics(NamedTuple):
    """Sums over a speaker's phones, so that two speakers' can be mixed.

    `lengths` is manners × 3: the count, and the sums of the logarithm of the length and of its square.
    `pairs` counts each manner before each other one; its last row and column are the start and the finish.
    """

    lengths: Floats
    pairs: Floats

    @classmethod
    def of(cls, utterances: Sequence[LabelledUtterance]) -> Self:
        lengths, pairs = np.zeros((len(Manner), 3)), np.zeros((len(Manner) + 1,) * 2)
        for utterance in utterances:
            logarithms = np.log(np.diff(utterance.edges))
            np.add.at(lengths, utterance.manners, logarithms[:, None] ** np.arange(3))
            np.add.at(pairs, (np.append(-1, utterance.manners), np.append(utterance.manners, -1)), 1)
        return cls(lengths, pairs)

    def backed_by(self, starter: "DurationStatistics") -> Self:
        lengths = _STARTER_PHONES * starter.lengths / starter.lengths[:, :1]
        pairs = _STARTER_PHONES * len(Manner) * starter.pairs / starter.pairs.sum(axis=1, keepdims=True)
        return type(self)(self.lengths + lengths, self.pairs + pairs)

    def log_durations(self, longest: int) -> Floats:
        """Lengths (1 to `longest`) × manners: a log-normal distribution each."""
        mean, square = (self.lengths[:, 1:] / self.lengths[:, :1]).T
        variance = square - mean**2
        length = np.log(np.arange(1, longest + 1))[:, None]
        log_density = -((length - mean) ** 2) / (2 * variance) - length - np.log(2 * np.pi * variance) / 2
        return np.asarray(log_density, np.float32)

    def log_steps(self) -> Floats:
        pairs = self.pairs + 1e-4 * self.pairs.sum(axis=1, keepdims=True)  # nothing is impossible
        return np.asarray(np.log(pairs / pairs.sum(axis=1, keepdims=True)), np.float32)


@dataclass(frozen=True, eq=False)
class Calibration:
    """`centre` and `whitening` turn rows of `in_context` into the inputs of `network`."""

    centre: Floats
    whitening: Floats
    network: Perceptron
    durations: DurationStatistics

    def inputs(self, measures: Floats) -> Floats:
        return (in_context(measures) - self.centre) @ self.whitening

    def log_posteriors(self, measures: Floats) -> Floats:
        """Windows × manners × PARTS."""
        return self.network.log_posteriors(self.inputs(measures)).reshape(-1, len(Manner), PARTS)

    def adapted(self, utterances: Sequence[LabelledUtterance]) -> Self:
        """This calibration trained on with one speaker's takes. The same takes give the same result."""
        if not utterances:
            return self
        inputs = np.vstack([self.inputs(utterance.measures) for utterance in utterances])[
            -_ADAPTATION_WINDOWS:
        ]
        targets = np.concatenate([utterance.targets() for utterance in utterances])[-_ADAPTATION_WINDOWS:]
        network, rng = self.network, np.random.default_rng(0)
        for rate in _ADAPTATION_RATES:
            network = network.trained(inputs, targets, rate, rng)
        return replace(
            self, network=network, durations=DurationStatistics.of(utterances).backed_by(self.durations)
        )

    def arrays(self) -> Arrays:
        layers = {f"layer{index}": layer for index, layer in enumerate(self.network.layers)}
        return {"centre": self.centre, "whitening": self.whitening, **self.durations._asdict(), **layers}

    @classmethod
    def from_arrays(cls, arrays: Arrays) -> Self:
        network = Perceptron(tuple(arrays[name] for name in sorted(arrays) if name.startswith("layer")))
        return cls(
            arrays["centre"],
            arrays["whitening"],
            network,
            DurationStatistics(arrays["lengths"], arrays["pairs"]),
        )


@cache
def starter_calibration() -> Calibration:
    arrays = read_arrays(STARTER_CALIBRATION, mapped=False)
    if arrays is None:
        raise DifonError(f"{STARTER_CALIBRATION}: missing or damaged; install Difon again")
    return Calibration.from_arrays(arrays)
