"""A mono recording in memory."""

from dataclasses import dataclass
from numbers import Real
from typing import Self

import numpy as np
import soxr

from difon.core.audio.repair import without_holes
from difon.core.support.arrays import Floats
from difon.core.support.errors import AudioError

_HIGHEST_RATE = 1_000_000


@dataclass(frozen=True, eq=False)
class Sound:
    """Mono float32 `samples`, nominally within ±1, at `rate` samples a second."""

    samples: Floats
    rate: int

    def __post_init__(self) -> None:
        if not (isinstance(self.rate, Real) and 1 <= self.rate <= _HIGHEST_RATE and self.rate % 1 == 0):
            raise AudioError(f"{self.rate!r} is not a sound's rate; give samples a second, such as 16000")
        try:
            samples = np.asarray(self.samples)
        except ValueError:
            samples = np.asarray(None)
        if samples.ndim == 2 and samples.shape[1] == 1:
            samples = samples[:, 0]
        if samples.ndim != 1 or samples.dtype.kind not in "fiu":
            raise AudioError(
                f"a sound cannot be made of {samples.dtype} samples of shape {samples.shape}; "
                "give the numbers of one channel"
            )
        if samples.dtype not in (np.float32, np.float64):
            samples = samples.astype(np.float32)
        object.__setattr__(self, "samples", without_holes(samples))
        object.__setattr__(self, "rate", int(self.rate))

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
