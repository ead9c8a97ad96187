"""The 29 oscillation-length features: a spectrum of sorts, made by counting."""

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from difon.core.audio.sound import Sound
from difon.core.segmentation.eight_bit import RATE, amplitude, eight_bit
from difon.core.support.arrays import Floats, Ints

FRAME = 368
FRAME_S = FRAME / RATE
FEATURES = 29
_BINS = np.arange(2, 30)


def oscillation_features(sound: Sound, *, hop_s: float | None = None) -> Floats:
    """Frames × 29: the shares of 28 bins of oscillation length, then the frame's relative amplitude.

    `sound` is one word, since amplitudes are relative to its peak. Frame i is the 368 samples (16.7 ms)
    from i·`hop_s` on; by default frames do not overlap. Samples that fill no whole frame are left out.
    """
    signal = eight_bit(sound)
    hop = FRAME if hop_s is None else hop_s * RATE
    starts = np.rint(np.arange(len(signal) // hop + 1) * hop).astype(np.intp)
    return frame_features(signal, starts[starts + FRAME <= len(signal)])


def frame_features(signal: Floats, starts: Ints) -> Floats:
    """The features of the frames of an 8-bit word that begin at the samples `starts`."""
    features = np.zeros((len(starts), FEATURES), np.float32)
    if len(starts) and (peak := amplitude(signal)):
        counts = _count_oscillations(local_maxima(signal), starts)
        features[:, :-1] = counts / np.maximum(counts.sum(axis=1, keepdims=True), 1)
        features[:, -1] = sliding_window_view(np.abs(signal), FRAME)[starts].max(axis=1) / peak
    return features


def local_maxima(signal: Floats) -> Ints:
    """The samples where a rise turns into a fall. A flat top counts at its first sample."""
    slopes = np.diff(signal)
    moves = np.flatnonzero(slopes)
    rising = slopes[moves] > 0
    maxima: Ints = moves[:-1][rising[:-1] & ~rising[1:]] + 1
    return maxima


def length_bin(length: Ints) -> Ints:
    """The bin, 2 to 29, of an oscillation that is `length` samples long."""
    return np.select(
        [length < 20, length < 50, length < 90],
        [length, 20 + (length - 20) // 6, 25 + (length - 50) // 10],
        default=29,
    )


def _count_oscillations(maxima: Ints, starts: Ints) -> Ints:
    """Frames × 28 counts of the oscillations that have both their maxima inside the frame."""
    first = np.searchsorted(maxima, starts)
    last = np.maximum(np.searchsorted(maxima, starts + FRAME) - 1, first)
    # Ordered by bin and then by time, a frame's oscillations of one bin form a run that bisection finds.
    bins = length_bin(np.diff(maxima))
    stride = len(maxima) + 1
    ordered = np.sort(bins * stride + np.arange(len(bins)))
    ends, beginnings = (np.searchsorted(ordered, _BINS * stride + edge[:, None]) for edge in (last, first))
    counts: Ints = ends - beginnings
    return counts
