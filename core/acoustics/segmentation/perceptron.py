"""A classifier small enough to be retrained for each speaker in a second."""

from dataclasses import dataclass
from itertools import pairwise
from typing import Self

import numpy as np

from difon.core.arrays import Floats, Ints

_BATCH = 256
_MOMENTUM, _SQUARES_MOMENTUM = 0.9, 0.99


@dataclass(frozen=True, eq=False)
class Perceptron:
    """Rectified linear layers and a softmax. A layer is (inputs + 1) × outputs, with the bias last."""

    layers: tuple[Floats, ...]

    @classmethod
    def random(cls, sizes: tuple[int, ...], rng: np.random.Generator) -> Self:
        return cls(tuple(rng.normal(0, n**-0.5, (n + 1, m)).astype(np.float32) for n, m in pairwise(sizes)))

    def log_posteriors(self, inputs: Floats) -> Floats:
        """Rows × outputs, for rows × inputs."""
        return self._activations(inputs)[-1]

    def trained(self, inputs: Floats, targets: Ints, rate: float, rng: np.random.Generator) -> Self:
        """A copy after one pass of Adam over the rows in random order, lowering the cross-entropy."""
        trained = type(self)(tuple(layer.copy() for layer in self.layers))
        moments = [np.zeros((2, *layer.shape), np.float32) for layer in self.layers]
        batches = np.array_split(rng.permutation(len(targets)), -(-len(targets) // _BATCH))
        for step, batch in enumerate(batches, 1):
            gradients = trained.gradients(inputs[batch], targets[batch])
            stride = rate * (1 - _SQUARES_MOMENTUM**step) ** 0.5
            for layer, gradient, (mean, square) in zip(trained.layers, gradients, moments, strict=True):
                mean += (1 - _MOMENTUM) * (gradient - mean)
                square += (1 - _SQUARES_MOMENTUM) * (gradient * gradient + 1e-12 - square)
                layer -= stride * mean / np.sqrt(square)
        return trained

    def gradients(self, inputs: Floats, targets: Ints) -> list[Floats]:
        """Of the mean cross-entropy, by each layer."""
        *activations, log_posteriors = self._activations(inputs)
        error = np.exp(np.maximum(log_posteriors, -30))  # smaller numbers would be denormal, and slow
        error[np.arange(len(targets)), targets] -= 1
        error /= len(targets)
        gradients = []
        for layer, below in zip(self.layers[::-1], activations[::-1], strict=True):
            gradients.append(np.vstack([below.T @ error, error.sum(axis=0)]))
            if below is not inputs:
                error = error @ layer[:-1].T * (below > 0)
        return gradients[::-1]

    def _activations(self, inputs: Floats) -> list[Floats]:
        *hidden, last = self.layers
        activations = [inputs]
        for layer in hidden:
            activations.append(np.maximum(activations[-1] @ layer[:-1] + layer[-1], 0))
        logits = activations[-1] @ last[:-1] + last[-1]
        logits -= logits.max(axis=1, keepdims=True)
        return [*activations, logits - np.log(np.exp(logits).sum(axis=1, keepdims=True))]
