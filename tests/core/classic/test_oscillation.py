from itertools import pairwise

import numpy as np
import pytest

from difon.core.audio.sound import Sound
from difon.core.classic.oscillation import FRAME, length_bin, local_maxima, oscillation_features
from difon.core.segmentation.eight_bit import RATE, eight_bit


def pulses(period, length, height=1.0):
    samples = np.zeros(length, np.float32)
    samples[1::period] = height
    return samples


def test_the_peak_is_brought_to_127():
    assert eight_bit(Sound(np.float32([0, 0.01, -0.04]), RATE)).tolist() == [0, 32, -127]


def test_a_flat_top_counts_at_its_first_sample_and_a_terrace_not_at_all():
    assert local_maxima(np.float32([5, 0, 3, 3, 3, 1, 2, 2, 4, 0, 7])).tolist() == [2, 8]


@pytest.mark.parametrize(
    ("length", "bin"),
    [
        (2, 2),
        (19, 19),
        (20, 20),
        (25, 20),
        (26, 21),
        (49, 24),
        (50, 25),
        (59, 25),
        (89, 28),
        (90, 29),
        (300, 29),
    ],
)
def test_length_bins(length, bin):
    assert length_bin(np.array([length])) == [bin]


def test_shares_and_amplitude_of_two_frames():
    mixed = np.zeros(FRAME, np.float32)
    mixed[[10, 14, 18, 22, 122]] = 0.5
    first, second = oscillation_features(Sound(np.concatenate([pulses(30, FRAME), mixed, [0] * 100]), RATE))
    assert {index: share for index, share in enumerate(first) if share} == {21 - 2: 1, 28: 1}
    assert {index: share for index, share in enumerate(second) if share} == pytest.approx(
        {4 - 2: 0.75, 29 - 2: 0.25, 28: 64 / 127}
    )


def test_overlapping_frames_equal_a_plain_count():
    noise = np.convolve(np.random.default_rng(0).normal(size=3000), np.hanning(12)).astype(np.float32)
    sound = Sound(noise, RATE)
    maxima = local_maxima(eight_bit(sound))
    features = oscillation_features(sound, hop_s=0.01)
    assert len(features) == 12
    for index, frame in enumerate(features):
        start = round(index * 220.5)
        lengths = np.array([b - a for a, b in pairwise(maxima) if start <= a and b < start + FRAME])
        counts = np.bincount(length_bin(lengths), minlength=30)[2:]
        assert frame[:28] == pytest.approx(counts / counts.sum())


@pytest.mark.parametrize(("length", "frames"), [(0, 0), (100, 0), (800, 2)])
def test_silence_has_zero_features(length, frames):
    features = oscillation_features(Sound(np.zeros(length, np.float32), RATE))
    assert features.shape == (frames, 29)
    assert not features.any()
