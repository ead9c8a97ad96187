"""A correction pulls the right word's template towards the take and pushes the wrong word's away.

Only those two words change, and only where they differ. Their diphones serve thousands of others, which the
mistake says nothing about.
"""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from difon.core.arrays import Floats
from difon.core.matching.dtw import align
from difon.core.voice.base import SKIP_COST
from difon.core.voice.memo import remembered
from difon.core.voice.shrinkage import sums_by_group, units_of
from difon.core.voice.standard.fit import Fit
from difon.core.voice.standard.hearing import Hearing
from difon.core.voice.standard.lessons import Lesson, Phones

_PULL = 0.5
_PUSH = 0.25
_LATEST = 3  # corrections that count, for one word


@dataclass(frozen=True, eq=False)
class Mistakes:
    fit: Fit
    corrections: Sequence[Lesson]

    def costs(self, hearing: Hearing, words: Sequence[Phones]) -> Floats:
        """How much further (or nearer) the corrections have put each word; nothing for all other words."""
        costs = np.zeros(len(words))
        for index, phones in enumerate(words):
            about = [
                each for each in self.corrections if phones == each.phones or phones in each.mistaken_for
            ]
            if about:
                moves = [_move(self.fit, lesson, phones) for lesson in about[-_LATEST:]]
                template = self.fit.base.template(phones) + np.mean(moves, axis=0)
                costs[index] = (
                    align(hearing.frames.against(template), SKIP_COST)[0] - hearing.match(phones)[1]
                )
        return costs


def is_acoustic_mistake(lesson: Lesson) -> bool:
    """Between homophones there is nothing for the ear to learn."""
    return bool(lesson.phones and lesson.mistaken_for) and lesson.phones not in lesson.mistaken_for


@remembered
def _move(fit: Fit, lesson: Lesson, phones: Phones) -> Floats:
    """What one correction adds to one word's template."""
    frames, template = fit.frames_of(lesson), fit.base.template(phones)
    distance, steps = align(frames.against(template), SKIP_COST)
    if not np.isfinite(distance):
        return np.zeros_like(template)
    counts = np.bincount(steps, minlength=len(template))[:, None]
    towards = sums_by_group(steps, frames.values - template[steps], len(template)) / np.maximum(counts, 1)
    towards[[0, -1]] = 0
    size, is_right = len(fit.base.language.phones), phones == lesson.phones
    rival = units_of(lesson.mistaken_for[0] if is_right else lesson.phones, size)
    is_different = ~np.isin(units_of(phones, size), rival)
    return np.asarray((_PULL if is_right else -_PUSH) * towards * is_different[:, None])
