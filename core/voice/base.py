"""A speaker's diphone base: the starter's templates, moved to this voice, in the space that best tells them apart."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Self

import numpy as np

from difon.core.acoustics.features import FrontEnd, cepstral_sum
from difon.core.acoustics.network import affine
from difon.core.arrays import Arrays, Floats, Ints
from difon.core.language.language import Language
from difon.core.voice.shrinkage import Tally
from difon.core.voice.starter import load_starter

DIMENSIONS = 50
SKIP_COST = 12.0
# How many of the speaker's frames weigh as much as the starter does, in each estimate.
_MEAN_PRIOR_FRAMES = 50
_MAP_PRIOR_FRAMES = 200.0
_UNIT_PRIOR_FRAMES = 20.0
_SPREAD_PRIOR_FRAMES = 500


@dataclass(frozen=True, eq=False)
class DiphoneBase:
    """Frames are projected so that their spread about the right template frame is 1 in every direction."""

    language: Language
    front_end: FrontEnd
    projection: Floats  # features × DIMENSIONS
    starter_map: Floats  # (features + 1) × DIMENSIONS: where the starter's templates land
    residuals: Tally  # how far the speaker's frames lay from there

    @classmethod
    def fit(
        cls, language: Language, front_end: FrontEnd, takes: Sequence[Floats], aligned: Sequence[Ints]
    ) -> Self:
        """From each take's features and the unit that each frame was aligned with. There may be no takes."""
        starter = load_starter(language)
        frames = np.concatenate([starter.templates[:0], *takes])
        units = np.concatenate([np.zeros(0, np.int64), *aligned])
        voice_map = _ridge_map(starter.templates[units], frames, starter.within)
        moved = affine(starter.templates, voice_map)
        residuals = Tally.of(units, frames - moved[units], len(moved))
        templates = moved + residuals.shrunk_means(language.phones, _UNIT_PRIOR_FRAMES)

        errors = frames - templates[units]
        within = errors.T @ errors + _SPREAD_PRIOR_FRAMES * starter.within
        within /= len(frames) + _SPREAD_PRIOR_FRAMES
        centred = templates - starter.use @ templates
        projection = _discriminants((centred.T * starter.use) @ centred, within)[:, :DIMENSIONS].copy()
        projected = Tally(residuals.counts, residuals.sums @ projection)
        return cls(language, front_end, projection, voice_map @ projection, projected)

    def frames(self, powers: Floats) -> Floats:
        """An excerpt's frames in this base's space."""
        return self.front_end.frames(powers) @ self.projection

    def plus(self, frames: Floats, units: Ints, weight: float = 1.0) -> Self:
        """The base with these projected frames averaged in, leaving the projection as it is."""
        expected = affine(load_starter(self.language).templates[units], self.starter_map)
        return replace(self, residuals=self.residuals.plus(units, frames - expected, weight))

    @cached_property
    def templates(self) -> Floats:
        """Units × DIMENSIONS."""
        moved = affine(load_starter(self.language).templates, self.starter_map)
        return moved + self.residuals.shrunk_means(self.language.phones, _UNIT_PRIOR_FRAMES)

    def arrays(self) -> Arrays:
        heard = np.flatnonzero(self.residuals.counts)
        return {
            "mean": self.front_end.mean,
            "projection": self.projection,
            "starter_map": self.starter_map,
            "counts": self.residuals.counts,
            "sums": self.residuals.sums[heard],
        }

    @classmethod
    def restore(cls, arrays: Arrays, language: Language) -> Self:
        sums = np.zeros((len(arrays["counts"]), DIMENSIONS), np.float32)
        sums[arrays["counts"] != 0] = arrays["sums"]
        front_end = FrontEnd(load_starter(language).network, arrays["mean"])
        residuals = Tally(arrays["counts"], sums)
        return cls(language, front_end, arrays["projection"], arrays["starter_map"], residuals)


def front_end_for(language: Language, excerpts: Sequence[Floats]) -> FrontEnd:
    """The front end centred on the band powers of these takes."""
    starter = load_starter(language)
    sums = [(_MEAN_PRIOR_FRAMES * starter.mean_cepstrum, _MEAN_PRIOR_FRAMES), *map(cepstral_sum, excerpts)]
    mean = np.sum([total for total, _ in sums], axis=0) / sum(count for _, count in sums)
    return FrontEnd(starter.network, mean.astype(np.float32))


def _ridge_map(source: Floats, target: Floats, spread: Floats) -> Floats:
    """The affine map from `source` rows to `target` rows, pulled towards leaving them as they are."""
    size = source.shape[1]
    inputs = np.hstack([source, np.ones((len(source), 1), np.float32)])
    pull = np.eye(size + 1)
    pull[:size, :size] = spread
    change = np.linalg.solve(inputs.T @ inputs + _MAP_PRIOR_FRAMES * pull, inputs.T @ (target - source))
    return np.asarray(np.eye(size + 1, size) + change, np.float32)


def _discriminants(between: Floats, within: Floats) -> Floats:
    """Directions, the most telling first, along which `within` is 1."""
    whitening = np.linalg.inv(np.linalg.cholesky(within.astype(np.float64))).T
    _, directions = np.linalg.eigh(whitening.T @ between @ whitening)
    return np.asarray(whitening @ directions[:, ::-1], np.float32)
