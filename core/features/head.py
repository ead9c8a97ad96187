"""The small network that turns the pretrained encoder's layers into phonetic features. tools/ trains it."""

from dataclasses import dataclass, fields
from typing import Self

import numpy as np

from difon.core.features.network import affine, log_softmax
from difon.core.support.arrays import Arrays, Floats


@dataclass(frozen=True, eq=False)
class Head:
    """Each matrix is inputs × outputs, with the bias as a last row."""

    reduction: Floats
    convolution: Floats  # residual, over three frames
    bottleneck: Floats  # two 10 ms frames for each of the encoder's
    output: Floats  # phone states, from the bottleneck
    linear: Floats  # discriminants of the reduction itself: they keep what the states have no use for

    @classmethod
    def restore(cls, arrays: Arrays) -> Self:
        return cls(*(arrays[field.name].astype(np.float32) for field in fields(cls)))

    def features(self, layers: Floats, frame_count: int) -> Floats:
        """Frames × the bottleneck and the linear features."""
        sums = affine(layers, self.reduction)
        reduced = np.maximum(sums, 0)
        before, after = _neighbours(reduced)
        mixed = np.maximum(affine(np.hstack([before, reduced, after]), self.convolution), 0)
        phonetic = affine(reduced + mixed, self.bottleneck).reshape(2 * len(layers), -1)
        return np.hstack([phonetic, upsampled(affine(sums, self.linear))])[:frame_count]

    def log_posteriors(self, features: Floats) -> Floats:
        """Frames × phone states, four states to a phone."""
        return log_softmax(affine(features[:, : len(self.output) - 1], self.output))


def upsampled(rows: Floats) -> Floats:
    """Two rows for each, by linear interpolation."""
    return np.asarray(0.75 * rows[:, None] + 0.25 * np.stack(_neighbours(rows), axis=1)).reshape(
        2 * len(rows), -1
    )


def _neighbours(rows: Floats) -> tuple[Floats, Floats]:
    return np.concatenate([rows[:1], rows[:-1]]), np.concatenate([rows[1:], rows[-1:]])
