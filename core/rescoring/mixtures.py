"""Mixtures of Gaussians with diagonal covariances."""

from typing import NamedTuple

import numpy as np

from difon.core.support.arrays import Floats


class Mixtures(NamedTuple):
    log_weights: Floats  # states × components
    means: Floats  # states × components × dimensions
    variances: Floats

    def component_log_likelihoods(self, frames: Floats) -> Floats:
        """States × components × frames, weights included, up to a constant."""
        precision = 1 / self.variances
        constant = self.log_weights - 0.5 * (np.log(self.variances) + self.means**2 * precision).sum(axis=2)
        rows = np.concatenate([self.means * precision, -0.5 * precision], axis=2)
        products = rows.reshape(-1, rows.shape[2]) @ np.hstack([frames, frames**2]).T
        return np.asarray(products.reshape(*constant.shape, -1) + constant[..., None])

    def log_likelihoods(self, frames: Floats) -> Floats:
        """States × frames."""
        components = self.component_log_likelihoods(frames)
        best = components.max(axis=1)
        return np.asarray(best + np.log(np.exp(components - best[:, None]).sum(axis=1)))
