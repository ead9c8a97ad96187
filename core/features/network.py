"""A small time-delay network that hears phones through echo and noise. tools/ trains it."""

from dataclasses import dataclass
from typing import Self

import numpy as np

from difon.core.support.arrays import Arrays, Floats
from difon.core.support.cancellation import checkpoint

# Each layer looks at these frames of the one below, relative to its own.
LAYER_OFFSETS = ((-2, -1, 0, 1, 2), (-2, 0, 2), (-4, 0, 4), (-4, 0, 4))
CONTEXT_FRAMES = sum(offsets[-1] for offsets in LAYER_OFFSETS)
# Cepstra shrink with their order, and the network wants inputs of one size.
INPUT_SCALE = (np.sqrt(1 + np.arange(16)) / 8).astype(np.float32)
INPUT_SCALE[0] /= 2


@dataclass(frozen=True, eq=False)
class Network:
    """Each matrix is inputs × outputs, with the bias as a last row."""

    layers: tuple[Floats, ...]
    bottleneck: Floats
    output: Floats

    @classmethod
    def restore(cls, arrays: Arrays) -> Self:
        layers = tuple(arrays[f"layer{i}"].astype(np.float32) for i in range(len(LAYER_OFFSETS)))
        return cls(layers, arrays["bottleneck"].astype(np.float32), arrays["output"].astype(np.float32))

    def arrays(self) -> Arrays:
        layers = {f"layer{i}": weights for i, weights in enumerate(self.layers)}
        return {**layers, "bottleneck": self.bottleneck, "output": self.output}

    def hidden(self, cepstra: Floats) -> Floats:
        """The last hidden layer, one row a frame, for cepstra less the speaker's mean."""
        checkpoint()
        frames = np.clip(np.arange(-CONTEXT_FRAMES, len(cepstra) + CONTEXT_FRAMES), 0, len(cepstra) - 1)
        values = cepstra[frames] * INPUT_SCALE
        for depth, (weights, offsets) in enumerate(zip(self.layers, LAYER_OFFSETS, strict=True)):
            reach = offsets[-1]
            taps = [values[reach + offset : len(values) - reach + offset] for offset in offsets]
            activated = np.maximum(affine(np.hstack(taps), weights), 0)
            values = activated + values[reach:-reach] if depth else activated
        return values

    def features(self, hidden: Floats) -> Floats:
        return affine(hidden, self.bottleneck)

    def log_posteriors(self, features: Floats) -> Floats:
        """Frames × phone states, four states to a phone."""
        return log_softmax(affine(features, self.output))


def affine(values: Floats, weights: Floats) -> Floats:
    product = values @ weights[:-1]
    product += weights[-1]
    return product


def log_softmax(scores: Floats) -> Floats:
    shifted = scores - scores.max(axis=-1, keepdims=True)
    return np.asarray(shifted - np.log(np.exp(shifted).sum(axis=-1, keepdims=True)))
