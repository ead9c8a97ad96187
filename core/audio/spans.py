"""Labelled stretches of a recording."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Span:
    """A class, phone, diphone or word, and where it lies in its recording."""

    label: str
    start_s: float
    end_s: float

    @property
    def duration_s(self) -> float:
        return self.end_s - self.start_s
