"""What a person's takes in one language say about their voice in another.

All languages lay out the same starter voice. So the map from it to the person holds in any of them, and what
the map leaves unexplained goes to the phones that sound nearest.
"""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Self

import numpy as np

from difon.core.features.network import affine
from difon.core.model.aligner import Supervision, fit_and_align, frames_and_units
from difon.core.model.base import ridge_map
from difon.core.model.shrinkage import SufficientStatistics, anatomy, sums_by_group
from difon.core.model.starter import Starter
from difon.core.search.dtw import FRAMES_PER_DIPHONE
from difon.core.support.arrays import Floats, Ints
from difon.core.support.cache import fingerprint

# How many frames weigh as much as the starter does: more than of the language's own, since sounds differ.
_MAP_PRIOR_FRAMES = {"built-in": 200.0, "pretrained": 5000.0}
_UNIT_PRIOR_FRAMES = 80.0
_SPREAD_PRIOR_FRAMES = 1500.0


@dataclass(frozen=True, eq=False)
class Transfer:
    mean_cepstrum: Floats
    voice_map: Floats  # (features + 1) × features
    units: Ints  # those of the receiving language that have had frames
    counts: Floats
    sums: Floats  # of their residuals
    within: Floats

    @classmethod
    def fit(cls, source: Starter, takes: Sequence[Supervision], target: Starter) -> Self | None:
        """From takes in the language of `source`. None if none of them can be aligned."""
        base, paths = fit_and_align(source, takes)
        features = (base.cepstral.frames(take.excerpt.powers, take.excerpt.embedding) for take in takes)
        heard, aligned = frames_and_units(source.language, takes, features, paths)
        if not heard:
            return None
        frames, units = np.concatenate(heard), np.concatenate(aligned)
        expected = source.templates[units]
        voice_map = ridge_map(expected, frames, source.within, _MAP_PRIOR_FRAMES[source.front_end.name])
        residuals, units = frames - affine(expected, voice_map), nearest_units(source, target)[units]
        totals = SufficientStatistics.of(units, residuals, len(target.templates))
        errors = residuals - totals.shrunk_means(target.language.phones, _UNIT_PRIOR_FRAMES)[units]
        scatter = errors.T @ errors + _SPREAD_PRIOR_FRAMES * target.within
        within, used = scatter / (len(errors) + _SPREAD_PRIOR_FRAMES), np.unique(units)
        return cls(base.cepstral.mean, voice_map, used, totals.counts[used], totals.sums[used], within)

    def applied(self, starter: Starter) -> Starter:
        """The starter, sounding like the person. Their own takes adapt it as they would any other."""
        totals = SufficientStatistics(np.zeros_like(starter.use), np.zeros_like(starter.templates))
        totals.counts[self.units], totals.sums[self.units] = self.counts, self.sums
        shifts = totals.shrunk_means(starter.language.phones, _UNIT_PRIOR_FRAMES)
        return replace(
            starter,
            key=fingerprint(starter.key, self.within.tobytes()),
            mean_cepstrum=self.mean_cepstrum,
            templates=affine(starter.templates, self.voice_map) + shifts,
            within=self.within,
        )


def nearest_units(source: Starter, target: Starter) -> Ints:
    """For each unit of one language, that of the other whose phones sound most like its own."""
    gaps = (_phone_means(source)[:, None] - _phone_means(target)) ** 2 / target.within.diagonal()
    nearest, size = gaps.sum(axis=2).argmin(axis=1), len(target.language.phones)
    diphones = nearest[:, None] * size + nearest
    return np.asarray(diphones[..., None] * FRAMES_PER_DIPHONE + np.arange(FRAMES_PER_DIPHONE)).ravel()


def _phone_means(starter: Starter) -> Floats:
    size, weights = len(starter.language.phones), starter.use + np.float32(1e-9)
    phone, _, _ = anatomy(size)
    sums = sums_by_group(phone, starter.templates * weights[:, None], size)
    return np.asarray(sums / np.bincount(phone, weights)[:, None])
