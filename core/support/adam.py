"""Adam (Kingma and Ba, 2015), for the small networks that are trained on a speaker's takes."""

from collections.abc import Sequence

import numpy as np

from difon.core.support.arrays import Floats

_MOMENTUM, _SQUARES_MOMENTUM = 0.9, 0.99


class Adam:
    def __init__(self, weights: Sequence[Floats]) -> None:
        self.weights = [matrix.copy() for matrix in weights]
        self._moments = [np.zeros((2, *matrix.shape), np.float32) for matrix in weights]
        self._steps = 0

    def step(self, gradients: Sequence[Floats], rate: float) -> None:
        self._steps += 1
        rate *= (1 - _SQUARES_MOMENTUM**self._steps) ** 0.5 / (1 - _MOMENTUM**self._steps)
        for matrix, gradient, (mean, square) in zip(self.weights, gradients, self._moments, strict=True):
            mean += (1 - _MOMENTUM) * (gradient - mean)
            square += (1 - _SQUARES_MOMENTUM) * (gradient * gradient + 1e-12 - square)  # no slow denormals
            matrix -= rate * mean / (np.sqrt(square) + 1e-5)
