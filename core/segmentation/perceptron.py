"""A classifier small enough to be retrained for each speaker in a second."""

from dataclasses import dataclass
from itertools import pairwise
from typing import Self

import numpy as np

from difon.core.support.adam import Adam
from difon.core.support.arrays import Floats, Ints

_BATCH = 256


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
        adam = Adam(self.layers)
        trained = type(self)(tuple(adam.weights))
        for step, batch in enumerate(
            np.array_split(rng.permutation(len(targets)), -(-len(targets) // _BATCH)), 1
        ):
            adam.step(trained.gradients(inputs[batch], targets[batch]), rate * (1 - 0.9**step))  # warming up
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
