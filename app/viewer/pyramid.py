"""Values over time at several resolutions, so that drawing costs the same for a word as for an hour."""

from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

_FACTOR = 8


@dataclass(frozen=True, eq=False)
class Stretch:
    """Consecutive `values`, time first. Value i covers `step_s` from `start_s` + i·`step_s`."""

    values: NDArray[Any]
    start_s: float
    step_s: float

    @property
    def duration_s(self) -> float:
        return len(self.values) * self.step_s

    @property
    def centres_s(self) -> NDArray[Any]:
        return self.start_s + (np.arange(len(self.values)) + 0.5) * self.step_s


class Pyramid:
    """Coarser levels keep the `extreme` of what they merge, so that a click stays visible at any zoom."""

    def __init__(self, values: NDArray[Any], step_s: float, extreme: np.ufunc = np.maximum) -> None:
        self._step_s = step_s
        self._extreme = extreme
        self._levels = [values]
        while len(self._levels[-1]) > _FACTOR:
            self._levels.append(self._merged(self._levels[-1], _FACTOR))

    def between(self, start_s: float, end_s: float, columns: int) -> Stretch:
        """What covers these moments, in about one to two values a column, or fewer if there are no more."""
        per_column = max(1, int((end_s - start_s) / self._step_s / max(1, columns)))
        level = 0
        while per_column >= _FACTOR and level + 1 < len(self._levels):
            level, per_column = level + 1, per_column // _FACTOR
        step_s = self._step_s * _FACTOR**level * per_column
        # Groups start at fixed moments, or the picture would shimmer as it scrolls.
        first, last = max(0, int(start_s / step_s) - 1), int(end_s / step_s) + 2
        values = self._levels[level][first * per_column : last * per_column]
        return Stretch(self._merged(values, per_column), first * step_s, step_s)

    def _merged(self, values: NDArray[Any], count: int) -> NDArray[Any]:
        merged = values[::count].copy()
        for offset in range(1, count):
            part = values[offset::count]
            self._extreme(merged[: len(part)], part, out=merged[: len(part)])
        return merged
