"""Calibrated segmentation: the published measures, with the decisions and the durations learned."""

import math
from collections.abc import Sequence
from functools import cached_property

import numpy as np

from difon.core.audio.sound import Sound
from difon.core.segmentation.calibration import MEASURES, Calibration, measure
from difon.core.segmentation.decoding import Cutting, PhoneGrammar, best_cutting, phone_scores
from difon.core.segmentation.manners import Manner
from difon.core.segmentation.marking import Run
from difon.core.segmentation.record import CLASSES, Segmentation
from difon.core.support.arrays import Arrays, Floats

MARGIN_S = 0.06
_LONGEST_PHONE = 80  # windows, unless the known word needs more
_LONGEST_DRAWL = 260
_KINDS = np.array([manner.kind for manner in Manner])


class MannerScores:
    """What a calibration makes of one stretch of speech with a little silence around it."""

    def __init__(self, sound: Sound, calibration: Calibration) -> None:
        self.measures = measure(sound)
        self._habits = calibration.durations
        self._log_posteriors = calibration.log_posteriors(self.measures)

    def class_probabilities(self) -> Floats:
        """Windows × 5: W, C, F, P and silence."""
        manners = np.exp(self._log_posteriors).sum(axis=2)
        return np.stack([manners[:, kind == _KINDS].sum(axis=1) for kind in (*CLASSES, "")], axis=1)

    @cached_property
    def free_cutting(self) -> Cutting | None:
        """The likeliest phones when any may occur; its nodes are manners. None without a whole window."""
        return best_cutting(self._scores, PhoneGrammar(np.arange(len(Manner)), self._habits.log_steps()))

    def forced_cutting(self, manners: Sequence[Manner]) -> Cutting | None:
        """The likeliest places of a word's phones; None if it cannot fit.

        Nodes 1 to n are the phones. Nodes 0 and n + 1 are the silences around them, which may be missing.
        """
        nodes = np.array([Manner.SILENCE, *manners, Manner.SILENCE])
        last, outside = len(manners), len(nodes)
        allowed = np.eye(outside + 1, k=1, dtype=bool)
        allowed[outside, [0, 1]] = allowed[last, outside] = allowed[0, 0] = allowed[last + 1, last + 1] = True
        numbers = np.append(nodes, len(Manner))
        steps = np.where(allowed, self._habits.log_steps()[np.ix_(numbers, numbers)], -np.inf)
        drawl = min(2 * len(self.measures) // len(manners), _LONGEST_DRAWL)
        scores = self._scores if drawl <= _LONGEST_PHONE else self._phone_scores(drawl)
        return best_cutting(scores, PhoneGrammar(nodes, steps))

    def misfit(self, manners: Sequence[Manner]) -> float:
        """The log score per window that is lost by insisting on these phones."""
        free, forced = self.free_cutting, self.forced_cutting(manners)
        return (free.score - forced.score) / len(self.measures) if free and forced else math.inf

    def segmentation(self) -> Segmentation:
        """Segment without knowing the word. As in the paper, vowels in a row stay together."""
        segments: list[Run] = []
        if cutting := self.free_cutting:
            for node, start, end in zip(cutting.nodes, cutting.edges, cutting.edges[1:], strict=False):
                kind = Manner(node).kind
                if kind == "W" and segments and segments[-1].mark == kind:
                    start = segments.pop().start
                segments.append(Run(kind, start, end))
        labels = np.array([run.mark for run in segments for _ in range(run.length)], dtype="U1")
        return Segmentation.of_windows(segments, {**self._steps(), "label": labels})

    def _steps(self) -> Arrays:
        probabilities = [f"probability_{name}" for name in (*CLASSES, "silence")]
        columns = [*self.measures.T, *self.class_probabilities().T]
        return dict(zip([*MEASURES, *probabilities], columns, strict=True))

    @cached_property
    def _scores(self) -> Floats:
        return self._phone_scores(_LONGEST_PHONE)

    def _phone_scores(self, longest: int) -> Floats:
        durations = self._habits.log_durations(max(min(longest, len(self.measures)), 1))
        return phone_scores(self._log_posteriors, durations)
