"""Mending what faulty recorders and converters leave in samples."""

import numpy as np

from difon.core.support.arrays import Bools, Floats

# Some programs store 32-bit integers as floats unscaled; nothing real is larger.
_LARGEST_SAMPLE = 2.0**31


def are_numbers(samples: Floats) -> Bools:
    """False for NaNs, infinities and other values that no recorder gives."""
    return np.abs(samples) <= _LARGEST_SAMPLE


def without_holes(samples: Floats) -> Floats:
    """Samples, (n,) or (n, channels), with each value that is no number replaced by the one before."""
    good = are_numbers(samples)
    if good.all():
        return samples
    places = np.arange(len(samples)).reshape(-1, *[1] * (samples.ndim - 1))
    latest_good = np.maximum.accumulate(np.where(good, places, good.argmax(axis=0)), axis=0)
    return np.take_along_axis(np.where(good, samples, 0), latest_good, axis=0)


def centred(samples: Floats) -> Floats:
    """Mono samples without a constant offset and within ±1. Healthy ones come back unchanged."""
    if not len(samples):
        return samples
    offset = samples.mean()
    if abs(offset) > 0.1 * samples.std():
        samples = samples - offset
    peak = max(samples.max(), -samples.min())
    return samples / peak if peak > 1 else samples
