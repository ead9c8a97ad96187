"""A mono recording in memory."""

from dataclasses import dataclass
from typing import Self

import soxr

from difon.core.arrays import Floats


@dataclass(frozen=True, eq=False)
class Sound:
    """Mono float32 `samples`, nominally within ±1, at `rate` samples a second."""

    samples: Floats
    rate: int

    @property
    def duration_s(self) -> float:
        return len(self.samples) / self.rate

    def resampled(self, rate: int) -> Self:
        if rate == self.rate:
            return self
        return type(self)(soxr.resample(self.samples, self.rate, rate), rate)

    def cut(self, start_s: float, end_s: float) -> Self:
        """The part between two moments, clipped to the recording."""
        start, end = (max(0, round(moment * self.rate)) for moment in (start_s, end_s))
        return type(self)(self.samples[start:end], self.rate)
