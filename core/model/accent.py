"""How real speech in a language differs from the starter voice that it borrows."""

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Self

import numpy as np

from difon.core.language.language import Language
from difon.core.language.phones import Phone
from difon.core.model.shrinkage import SufficientStatistics
from difon.core.support.arrays import Arrays, Floats, Ints
from difon.core.support.cache import read_arrays
from difon.core.support.folders import STARTERS

_PRIOR_FRAMES = 20.0
_SPREAD_SHARE = 0.3


@dataclass(frozen=True, eq=False)
class Accent:
    """It has the pretrained front end's features, of which the built-in ones are the first."""

    residuals: SufficientStatistics  # how far the frames lay from the starter's templates
    spread: Floats  # the covariance that is left once the templates have moved

    @classmethod
    def fit(cls, units: Ints, residuals: Floats, unit_count: int, phones: tuple[Phone, ...]) -> Self:
        statistics = SufficientStatistics.of(units, residuals, unit_count)
        errors = residuals - statistics.shrunk_means(phones, _PRIOR_FRAMES)[units]
        return cls(statistics, errors.T @ errors / len(errors))

    def applied(self, templates: Floats, within: Floats, phones: tuple[Phone, ...]) -> tuple[Floats, Floats]:
        size = len(within)
        residuals = SufficientStatistics(self.residuals.counts, self.residuals.sums[:, :size])
        return (
            templates + residuals.shrunk_means(phones, _PRIOR_FRAMES),
            within + _SPREAD_SHARE * (self.spread[:size, :size] - within),
        )

    def arrays(self, phones: Sequence[Phone]) -> Arrays:
        counts, sums = self.residuals.counts, self.residuals.sums
        return {
            "layout": np.array(_layout(phones)),
            "counts": counts,
            "sums": sums[counts != 0].astype(np.float16),
            "spread": self.spread,
        }


def accent_path(language: Language) -> Path:
    return STARTERS / f"{language.code}-accent.arrays"


def load_accent(language: Language) -> Accent | None:
    """None if the language has none, or if its phones have been edited since."""
    arrays = read_arrays(accent_path(language))
    if arrays is None or arrays["layout"].tolist() != _layout(language.phones):
        return None
    sums = np.zeros((len(arrays["counts"]), len(arrays["spread"])), np.float32)
    sums[arrays["counts"] != 0] = arrays["sums"]
    return Accent(SufficientStatistics(arrays["counts"], sums), arrays["spread"])


def _layout(phones: Sequence[Phone]) -> list[str]:
    return [f"{phone.name}={phone.starter}" for phone in phones]
