"""Everything the viewer draws of a recording. No widgets: it is computed off the interface thread."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Self

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from difon.app.viewer.pyramid import Pyramid
from difon.core.audio.sound import Sound
from difon.core.audio.spans import Span
from difon.core.classic.interphoneme import keep_transitions, transitions
from difon.core.classic.oscillation import FRAME_S, oscillation_features
from difon.core.segmentation.record import Segmentation
from difon.core.support.arrays import Floats, Ints

TOP_HZ = 8000
SHORTEST_PHONE_S = 0.01

_WINDOW = np.hanning(128).astype(np.float32)  # 8 ms: formants show, and harmonics do not
_BINS = 128
_RANGE_DB = 60
_FLOOR_DB = -100
_FRAMES_AT_ONCE = 4096
_FINE_UP_TO_S = 30.0


@dataclass(frozen=True, eq=False)
class Pictures:
    """What depends on the sound alone. The wave is scaled by `peak`; images hold bytes, darkest at 255."""

    sound: Sound
    peak: float
    lows: Pyramid
    highs: Pyramid
    spectrogram: Pyramid
    features: Pyramid

    @classmethod
    def of(cls, sound: Sound) -> Self:
        samples, step_s = sound.samples, 1 / sound.rate
        hop = 16 if sound.duration_s <= _FINE_UP_TO_S else 64
        features = (255 * np.sqrt(oscillation_features(sound).clip(0, 1))).astype(np.uint8)
        return cls(
            sound,
            max(float(samples.max(initial=1e-4)), -float(samples.min(initial=0))),
            Pyramid(samples, step_s, np.minimum),
            Pyramid(samples, step_s),
            Pyramid(spectrogram(sound, hop), hop / (2 * TOP_HZ)),
            Pyramid(features, FRAME_S),
        )


@dataclass(frozen=True, eq=False)
class Analysis:
    pictures: Pictures
    labels: Segmentation
    variation: Pyramid  # scaled to 0..1

    @classmethod
    def of(cls, pictures: Pictures, labels: Segmentation) -> Self:
        curve = np.zeros(int(pictures.sound.duration_s / labels.window_s) + 1, np.float32)
        windows = np.rint(labels.times_s / labels.window_s).astype(np.intp).clip(0, len(curve) - 1)
        curve[windows] = labels.variation / labels.variation.max(initial=1)
        return cls(pictures, labels, Pyramid(curve, labels.window_s))

    @property
    def sound(self) -> Sound:
        return self.pictures.sound

    def with_phones(self, phones: Sequence[Span]) -> Self:
        return replace(self, labels=replace(self.labels, phones=tuple(phones)))

    def transitions_only(self) -> Self:
        """After interphoneme processing, with the labels moved onto the shorter timeline."""
        labels = self.labels
        spans = labels.phones or labels.segments
        kept = transitions(spans)
        before = np.array([(span.start_s, span.end_s) for span in kept]).ravel()
        ends = np.cumsum([span.duration_s for span in kept])
        after = np.stack([np.append(0, ends[:-1]), ends], axis=1).ravel()

        def moved(tier: Sequence[Span]) -> tuple[Span, ...]:
            times = np.interp([(span.start_s, span.end_s) for span in tier], before, after).tolist()
            return tuple(Span(span.label, *ends_s) for span, ends_s in zip(tier, times, strict=True))

        stays = np.searchsorted(before, labels.times_s + labels.window_s / 2) % 2 == 1
        shorter = Segmentation(
            moved(labels.segments),
            np.arange(stays.sum()) * (ends[-1] / max(1, stays.sum())),
            {name: values[stays] for name, values in labels.steps.items()},
            moved(labels.phones),
            moved(labels.diphones),
        )
        return self.of(Pictures.of(keep_transitions(self.sound, spans)), shorter)


def spectrogram(sound: Sound, hop: int) -> Ints:
    """Frames × 128 bytes up to `TOP_HZ`, tilted by +6 dB an octave. Frame i is centred on (i + ½)·`hop`."""
    samples = sound.resampled(2 * TOP_HZ).samples
    padded = np.pad(samples, ((len(_WINDOW) - hop) // 2 + 1, len(_WINDOW)))
    frames = sliding_window_view(padded, len(_WINDOW) + 1)[::hop][: len(samples) // hop]
    half_db = np.empty((len(frames), _BINS), np.uint8)
    for start in range(0, len(frames), _FRAMES_AT_ONCE):
        block = frames[start : start + _FRAMES_AT_ONCE]
        spectrum = np.fft.rfft((block[:, 1:] - 0.97 * block[:, :-1]) * _WINDOW, 2 * _BINS)[:, :_BINS]
        decibels = 20 * np.log10(np.abs(spectrum) + 1e-9)
        half_db[start : start + len(block)] = (2 * (decibels - _FLOOR_DB)).clip(0, 255)
    top = max(int(half_db.max(initial=0)), 2 * _RANGE_DB)
    shades: Ints = np.interp(np.arange(256), (top - 2 * _RANGE_DB, top), (0, 255)).astype(np.uint8)
    for start in range(0, len(frames), _FRAMES_AT_ONCE):
        half_db[start : start + _FRAMES_AT_ONCE] = shades[half_db[start : start + _FRAMES_AT_ONCE]]
    return half_db


def closeness(distances: Floats) -> Ints:
    """DTW distances as bytes, darkest where frames are most alike."""
    near, far = np.percentile(distances, (1, 70))
    shades: Ints = (255 * np.interp(distances, (near, far), (1, 0)) ** 2).astype(np.uint8)
    return shades


def move_boundary(
    phones: Sequence[Span], boundary: int, time_s: float, duration_s: float
) -> tuple[Span, ...]:
    """Boundary i starts phone i; the last ends the word. It stops short of its neighbours and of the ends."""
    edges = [*(phone.start_s for phone in phones), phones[-1].end_s]
    earliest = edges[boundary - 1] + SHORTEST_PHONE_S if boundary else 0.0
    latest = edges[boundary + 1] - SHORTEST_PHONE_S if boundary < len(phones) else duration_s
    if earliest <= latest:
        edges[boundary] = min(max(round(time_s, 4), earliest), latest)
    return tuple(map(Span, (phone.label for phone in phones), edges, edges[1:]))
