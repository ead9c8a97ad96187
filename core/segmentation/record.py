"""The result of segmenting a recording."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from typing import Self

import numpy as np
from numpy.typing import NDArray

from difon.core.audio.spans import Span
from difon.core.segmentation.marking import Run
from difon.core.segmentation.measures import WINDOW_S
from difon.core.support.arrays import Arrays, Floats

CLASSES = ("W", "C", "F", "P")


@dataclass(frozen=True, eq=False)
class Segmentation:
    """Labelled stretches, in seconds from the start of the recording, and how they were arrived at.

    `segments` carry the labels W, C, F and P; silence has none. `phones` and `diphones` are there when the
    word was known. `steps` holds, in the order they were computed, arrays with a number or a label for
    every window of speech, and `times_s` the start of each such window.
    """

    segments: tuple[Span, ...]
    times_s: Floats
    steps: Arrays
    phones: tuple[Span, ...] = ()
    diphones: tuple[Span, ...] = ()

    @property
    def window_s(self) -> float:
        return WINDOW_S

    @property
    def variation(self) -> Floats:
        return self.steps["variation"]

    @classmethod
    def of_windows(cls, segments: Iterable[Run], steps: Arrays) -> Self:
        """The segmentation of a sound whose windows start at zero. Runs of no class are left out."""
        labelled = (Span(r.mark, r.start * WINDOW_S, r.end * WINDOW_S) for r in segments if r.mark in CLASSES)
        return cls(tuple(labelled), np.arange(len(steps["variation"])) * WINDOW_S, steps)

    @classmethod
    def joined(cls, parts: Sequence[Self]) -> Self:
        """One or more parts, already on the same timeline and in order, as a whole."""
        return cls(
            tuple(span for part in parts for span in part.segments),
            np.concatenate([part.times_s for part in parts]),
            {name: np.concatenate([part.steps[name] for part in parts]) for name in parts[0].steps},
            tuple(span for part in parts for span in part.phones),
            tuple(span for part in parts for span in part.diphones),
        )

    def corrected(self, segments: Sequence[Span], phones: Sequence[Span], diphones: Sequence[Span]) -> Self:
        """With what knowing the word has made of it, as one more step."""
        steps = {**self.steps, "corrected_label": self.labels(segments), "phone": self.labels(phones)}
        return type(self)(tuple(segments), self.times_s, steps, tuple(phones), tuple(diphones))

    def labels(self, spans: Sequence[Span]) -> NDArray[np.str_]:
        """Per window, the label of the span that holds its centre."""
        return labels_at(self.times_s + WINDOW_S / 2, spans)

    def shifted(self, by_s: float) -> Self:
        segments, phones, diphones = (
            tuple(Span(span.label, span.start_s + by_s, span.end_s + by_s) for span in tier)
            for tier in (self.segments, self.phones, self.diphones)
        )
        return replace(self, segments=segments, times_s=self.times_s + by_s, phones=phones, diphones=diphones)


def labels_at(times_s: Floats, spans: Sequence[Span]) -> NDArray[np.str_]:
    """The label that each moment has, empty between the spans, which must be in order."""
    latest = np.searchsorted([span.start_s for span in spans], times_s, side="right") - 1
    ends_s = np.array([*(span.end_s for span in spans), -np.inf])
    return np.array([*(span.label for span in spans), ""])[np.where(times_s < ends_s[latest], latest, -1)]
