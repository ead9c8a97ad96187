"""Following the microphone: the filter that would make the latest words sound like the enrolled ones.

A word's long-term spectrum varies much with its sounds, so the filter is a Bayesian estimate over the last
few words, and there is none unless a changed channel explains them far better than chance does.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Self

import numpy as np

from difon.core.audio.spectra import BAND_CENTRES_HZ, BANDS, FREQUENCIES_HZ
from difon.core.support.arrays import Floats

REMEMBERED_WORDS = 12
_ORDERS = np.arange(1, 9)  # of the cepstra that a microphone changes; the level is no matter
_COSINES = np.sqrt(2 / BANDS) * np.cos(np.pi / BANDS * np.outer(np.arange(BANDS) + 0.5, _ORDERS))
_LOUD = 0.003  # of the speech level
_BETWEEN_WORDS = np.diag(9.0 / _ORDERS**1.2)  # before any take
_BETWEEN_CHANNELS = np.diag(120.0 / _ORDERS**2)
_PRIOR_WORDS = 6
_LEAST_LOG_ODDS = 6.0
_MOST_GAIN_NATS = 13.0  # between the weakest band and the strongest


def colour_of(powers: Floats) -> Floats:
    """The broad shape of a word's long-term spectrum."""
    totals = powers.sum(axis=1)
    return np.asarray(np.log(powers[totals >= _LOUD * min(totals.max(), 1)] + 1e-10).mean(axis=0) @ _COSINES)


@dataclass(frozen=True, eq=False)
class UsualChannel:
    mean: Floats
    spread: Floats  # the covariance of one word's colour
    words: int

    @classmethod
    def of(cls, colours: Sequence[Floats]) -> Self:
        rows = np.array(colours)
        centred = rows - rows.mean(axis=0)
        spread = (centred.T @ centred + _PRIOR_WORDS * _BETWEEN_WORDS) / (len(rows) + _PRIOR_WORDS)
        return cls(rows.mean(axis=0), spread, len(rows))

    def equaliser(self, latest: Sequence[Floats]) -> Floats | None:
        """Power gains at FREQUENCIES_HZ, from as many of the latest colours as best tell of one change."""
        best_odds, shift = _LEAST_LOG_ODDS, None
        for count in range(1, len(latest) + 1):
            gap = np.mean(latest[-count:], axis=0) - self.mean
            by_chance = self.spread * (1 / count + 1 / self.words)
            changed = by_chance + _BETWEEN_CHANNELS
            if (log_odds := _log_density(gap, changed) - _log_density(gap, by_chance)) > best_odds:
                best_odds, shift = log_odds, _BETWEEN_CHANNELS @ np.linalg.solve(changed, gap)
        if shift is None:
            return None
        gains = -_COSINES @ shift
        gains = np.minimum(gains - gains.min(), _MOST_GAIN_NATS)
        return np.asarray(np.exp(np.interp(FREQUENCIES_HZ, BAND_CENTRES_HZ, gains)), np.float32)


def _log_density(gap: Floats, covariance: Floats) -> float:
    return -float(np.linalg.slogdet(covariance)[1] + gap @ np.linalg.solve(covariance, gap)) / 2
