"""A speaker's diphone base: the starter's templates, moved to this voice and projected for it."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple, Self

import numpy as np

from difon.core.features.cepstral import SIZE, CepstralFeatures, cepstral_sum
from difon.core.features.network import affine
from difon.core.language.language import Language
from difon.core.language.phones import SILENCE
from difon.core.model.shrinkage import SufficientStatistics, units_of
from difon.core.model.starter import Starter, load_starter
from difon.core.search.cost_matrix import Codebook, Frames
from difon.core.search.dtw import FRAMES_PER_DIPHONE, squared_distances
from difon.core.support.arrays import Arrays, Bools, Floats, Ints

SKIP_COST = 25.0
_COMMON_SHARE = 3e-5
_USUAL_DISTANCE = 40.0
_STRAY_DISCOUNT = 4.0
_STRAY_COST_PER_NAT = 6.0
# How many of the speaker's frames weigh as much as the starter does, in each estimate.
_MEAN_PRIOR_FRAMES = 50
_UNIT_PRIOR_FRAMES = 20.0
_MISMATCH_SHARE = 0.5
_ROUGHNESS = 5.0  # how many times the takes' weight the starter has in a rough fit


class _Adaptation(NamedTuple):
    dimensions: int
    map_prior_frames: float
    spread_prior_frames: float


_BUILT_IN = _Adaptation(44, 200.0, 500.0)
_PRETRAINED = _Adaptation(60, 1000.0, 1500.0)  # its features differ less between voices


@dataclass(frozen=True, eq=False)
class DiphoneBase:
    """Frames are projected so that their spread about the right template frame is 1 in every direction."""

    starter: Starter
    cepstral: CepstralFeatures
    projection: Floats  # features × dimensions
    starter_map: Floats  # (features + 1) × dimensions: where the starter's templates land
    residuals: SufficientStatistics  # how far the speaker's frames lay from there

    @classmethod
    def fit(
        cls,
        starter: Starter,
        cepstral: CepstralFeatures,
        takes: Sequence[Floats],
        aligned: Sequence[Ints],
        weights: Sequence[float] = (),
    ) -> Self:
        """From each take's features and the unit that each frame was aligned with. There may be no takes."""
        dimensions, map_prior, spread_prior = _PRETRAINED if starter.model else _BUILT_IN
        frames = np.concatenate([starter.templates[:0], *takes])
        units = np.concatenate([np.zeros(0, np.int64), *aligned])
        counts = np.repeat(np.array(weights or [1] * len(takes), np.float32), list(map(len, takes)))
        voice_map = ridge_map(starter.templates[units], frames, starter.within, map_prior, counts)
        moved = affine(starter.templates, voice_map)
        residuals = SufficientStatistics.of(units, frames - moved[units], len(moved), counts)
        templates = moved + residuals.shrunk_means(starter.language.phones, _UNIT_PRIOR_FRAMES)

        errors = (frames - templates[units]) * np.sqrt(counts)[:, None]
        within = errors.T @ errors + spread_prior * starter.within
        within = within / (counts.sum() + spread_prior) + _MISMATCH_SHARE * starter.mismatch
        centred = templates - starter.use @ templates
        projection = discriminants((centred.T * starter.use) @ centred, within)[:, :dimensions].copy()
        projected = SufficientStatistics(residuals.counts, residuals.sums @ projection)
        return cls(starter, cepstral, projection, voice_map @ projection, projected)

    @property
    def language(self) -> Language:
        return self.starter.language

    def frames(self, powers: Floats, embedding: Floats | None = None) -> Frames:
        """An excerpt's frames in this base's space."""
        return self.projected(self.cepstral.frames(powers, embedding))

    def projected(self, features: Floats) -> Frames:
        """A frame far from every phone says little, so it weighs less, as under a Student's t.

        As a stray sound it costs about what the nearest phone does, and more the more it is like speech.
        """
        head = self.starter.head
        speech_nats = (
            -head.log_posteriors(features[:, SIZE:])[:, 0] if head else self.cepstral.speech_nats(features)
        )
        values = features @ self.projection
        nearest = self.nearest_phone_distances(values)
        weights = _USUAL_DISTANCE / np.maximum(nearest, _USUAL_DISTANCE)
        return Frames(
            values, weights * nearest + _STRAY_COST_PER_NAT * speech_nats - _STRAY_DISCOUNT, weights
        )

    def nearest_phone_distances(self, values: Floats) -> Floats:
        return np.asarray(squared_distances(self.phone_quarters, values).min(axis=0))

    def template(self, phones: tuple[int, ...]) -> Floats:
        """A word's frames, glued from its diphones."""
        return self.templates[units_of(phones, len(self.language.phones))]

    def codebook(self, diphones: Bools) -> Codebook:
        return Codebook.of(self.templates.reshape(*diphones.shape, FRAMES_PER_DIPHONE, -1), diphones)

    def plus(self, frames: Floats, units: Ints) -> Self:
        """The base with these projected frames averaged in, leaving the projection as it is."""
        expected = affine(self.starter.templates[units], self.starter_map)
        return replace(self, residuals=self.residuals.plus(units, frames - expected))

    def roughly_fitted(self, takes: Sequence[Floats], aligned: Sequence[Ints]) -> Self:
        """In the same space, with the voice's colour alone and nothing that is true of one phone only."""
        starter, frames, units = self.starter, np.concatenate(takes), np.concatenate(aligned)
        voice_map = ridge_map(starter.templates[units], frames, starter.within, _ROUGHNESS * len(frames))
        nothing = SufficientStatistics(*map(np.zeros_like, vars(self.residuals).values()))
        return replace(self, starter_map=voice_map @ self.projection, residuals=nothing)

    @cached_property
    def templates(self) -> Floats:
        """Units × dimensions."""
        moved = affine(self.starter.templates, self.starter_map)
        return moved + self.residuals.shrunk_means(self.language.phones, _UNIT_PRIOR_FRAMES)

    @cached_property
    def all_diphones(self) -> Codebook:
        return self.codebook(np.ones((len(self.language.phones),) * 2, bool))

    @cached_property
    def phone_quarters(self) -> Floats:
        """(Phones × 4) × dimensions: the templates, averaged over their neighbours."""
        size = len(self.language.phones)
        weights = self.starter.use.reshape(size, size, FRAMES_PER_DIPHONE) + np.float32(1e-9)
        templates = self.templates.reshape(*weights.shape, -1)
        opening = np.einsum(
            "abq,abqd->bqd", weights[..., 2:] / weights[..., 2:].sum(axis=0), templates[:, :, 2:]
        )
        closing = np.einsum(
            "abq,abqd->aqd", weights[..., :2] / weights[..., :2].sum(axis=1)[:, None], templates[:, :, :2]
        )
        return np.concatenate([opening, closing], axis=1).reshape(size * FRAMES_PER_DIPHONE, -1)

    def arrays(self) -> Arrays:
        heard = np.flatnonzero(self.residuals.counts)
        return {
            "mean": self.cepstral.mean,
            "projection": self.projection,
            "starter_map": self.starter_map,
            "counts": self.residuals.counts,
            "sums": self.residuals.sums[heard],
        }

    @classmethod
    def restore(cls, arrays: Arrays, starter: Starter) -> Self:
        sums = np.zeros((len(arrays["counts"]), arrays["sums"].shape[1]), np.float32)
        sums[arrays["counts"] != 0] = arrays["sums"]
        cepstral = CepstralFeatures(starter.network, arrays["mean"])
        residuals = SufficientStatistics(arrays["counts"], sums)
        return cls(starter, cepstral, arrays["projection"], arrays["starter_map"], residuals)


def common_diphones(language: Language) -> Bools:
    """Phones × phones: enough to say anything in the language."""
    size = len(language.phones)
    is_used: Bools = load_starter(language).use.reshape(size, size, -1).sum(axis=2) > _COMMON_SHARE
    is_used[SILENCE] = is_used[:, SILENCE] = True
    return is_used


def centred_on(starter: Starter, excerpts: Sequence[Floats]) -> CepstralFeatures:
    """Features that are centred on the band powers of these takes."""
    sums = [(_MEAN_PRIOR_FRAMES * starter.mean_cepstrum, _MEAN_PRIOR_FRAMES), *map(cepstral_sum, excerpts)]
    mean = np.sum([total for total, _ in sums], axis=0) / sum(count for _, count in sums)
    return CepstralFeatures(starter.network, mean.astype(np.float32))


def ridge_map(
    source: Floats, target: Floats, spread: Floats, prior_frames: float, weights: Floats | None = None
) -> Floats:
    """The affine map from `source` rows to `target` rows, pulled towards leaving them as they are."""
    size = source.shape[1]
    inputs = np.hstack([source, np.ones((len(source), 1), np.float32)])
    pull = np.eye(size + 1)
    pull[:size, :size] = spread
    weighted = inputs.T if weights is None else inputs.T * weights
    change = np.linalg.solve(weighted @ inputs + prior_frames * pull, weighted @ (target - source))
    return np.asarray(np.eye(size + 1, size) + change, np.float32)


def discriminants(between: Floats, within: Floats) -> Floats:
    """Directions, the most telling first, along which `within` is 1."""
    whitening = np.linalg.inv(np.linalg.cholesky(within.astype(np.float64))).T
    _, directions = np.linalg.eigh(whitening.T @ between @ whitening)
    return np.asarray(whitening @ directions[:, ::-1], np.float32)
