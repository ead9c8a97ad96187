"""A spoken word as the classic profile hears it, and the frames that are cut from it."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Self

import numpy as np

from difon.core.audio.endpoints import find_word
from difon.core.audio.sound import Sound
from difon.core.audio.spans import Span
from difon.core.classic.interphoneme import HALF_DIPHONE, transitions
from difon.core.classic.oscillation import FEATURES, FRAME, FRAME_S, frame_features
from difon.core.segmentation.eight_bit import RATE, eight_bit
from difon.core.segmentation.record import labels_at
from difon.core.support.arrays import Floats

# Fainter edges are a few steps of the 8-bit scale high, so their oscillations are mostly rounding.
_FAINTEST_EDGE = 8
_EDGE_BLOCK, _EDGE_BLOCKS = 92, 4


@dataclass(frozen=True, eq=False)
class SpokenWord:
    """The 8-bit `signal` between the word's ends, at least a frame long, and its start in the recording."""

    signal: Floats
    start_s: float

    @classmethod
    def find(cls, sound: Sound) -> Self | None:
        if (span := find_word(sound)) is None:
            return None
        signal = eight_bit(sound.cut(span.start_s, span.end_s))
        peaks = np.maximum.reduceat(np.abs(signal), np.arange(0, len(signal), _EDGE_BLOCK))
        loud = np.flatnonzero(
            np.convolve(peaks, np.ones(_EDGE_BLOCKS), "same") >= _EDGE_BLOCKS * _FAINTEST_EDGE
        )
        if not len(loud):
            return None
        first, last = int(loud[0]) * _EDGE_BLOCK, int(loud[-1] + 1) * _EDGE_BLOCK
        signal = signal[first:last]
        return cls(signal, span.start_s + first / RATE) if len(signal) >= FRAME else None

    def sound(self) -> Sound:
        return Sound(self.signal, RATE)

    def frames(self) -> Floats:
        return frame_features(self.signal, np.arange(len(self.signal) // FRAME) * FRAME)

    def transition_frames(self, segments: Sequence[Span]) -> Floats:
        """Only the frames that diphones would hold, given segments on the timeline of `sound()`."""
        frames = self.frames()
        kept = [Span("kept", span.start_s, span.end_s) for span in transitions(segments)]
        is_kept = labels_at((np.arange(len(frames)) + 0.5) * FRAME_S, kept) != ""
        is_kept[:HALF_DIPHONE] = is_kept[-HALF_DIPHONE:] = True
        return frames.compress(is_kept, axis=0)

    def halves(self, phones: Sequence[Span]) -> tuple[Floats, Floats]:
        """The three frames after each phone's start, and the three before its end: phones × 3 × 29 each."""
        inner = [round((phone.start_s - self.start_s) * RATE) for phone in phones[1:]]
        boundaries = np.array([0, *inner, len(self.signal)])[:, None]
        offsets = np.arange(HALF_DIPHONE) * FRAME
        starts = np.clip(
            [boundaries[:-1] + offsets, boundaries[1:] - FRAME - offsets[::-1]], 0, len(self.signal) - FRAME
        )
        heads, tails = frame_features(self.signal, starts.ravel()).reshape(2, -1, HALF_DIPHONE, FEATURES)
        return heads, tails
