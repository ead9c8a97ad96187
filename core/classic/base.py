"""The diphone base: running averages of what was heard, and templates for what was not."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple, Self

import numpy as np

from difon.core.classic.interphoneme import HALF_DIPHONE
from difon.core.classic.oscillation import FEATURES
from difon.core.classic.units import is_unsegmented, word_units
from difon.core.classic.walk import LONGEST_UNIT, NO_FRAME, UnitTable
from difon.core.language.language import Language
from difon.core.language.phones import SILENCE
from difon.core.support.arrays import Floats

# A diphone is the tail of one phone and the head of the next. Each half is filed under its own phone and
# then the neighbour. An opening unit that holds a stop is filed under the stop and then the next phone.
HEAD, TAIL, OPENING_STOP = range(3)
_BACKING_TAKES = 3.0  # what the mean of a half's relatives weighs against its own takes


class Cut(NamedTuple):
    """A take's phones, and the three frames at the start and the end of each (phones × 3 × 29)."""

    phones: Sequence[int]
    heads: Floats
    tails: Floats


@dataclass(frozen=True, eq=False)
class ClassicBase:
    """`means` is [kind of half, phone, neighbour] × 3 × 29, and `takes` says how many each averages."""

    language: Language
    means: Floats
    takes: Floats

    @classmethod
    def empty(cls, language: Language) -> Self:
        shape = (3, len(language.phones), len(language.phones))
        return cls(
            language, np.zeros((*shape, HALF_DIPHONE, FEATURES), np.float32), np.zeros(shape, np.float32)
        )

    def plus(self, cuts: Iterable[Cut]) -> Self:
        means, takes = self.means.copy(), self.takes.copy()
        for cut in cuts:
            for place, frames in self._halves(cut):
                means[place] = (takes[place] * means[place] + frames) / (takes[place] + 1)
                takes[place] += 1
        return type(self)(self.language, means, takes)

    def _halves(self, cut: Cut) -> Iterable[tuple[tuple[int, int, int], Floats]]:
        units = word_units(cut.phones, self.language)
        for after, unit in enumerate(units, len(cut.phones) + 1 - len(units)):
            if unit.stop != SILENCE:
                yield (OPENING_STOP, unit.stop, unit.after), cut.heads[0]
                continue
            if unit.before != SILENCE:
                yield (TAIL, unit.before, unit.after), cut.tails[after - 1]
            if unit.after != SILENCE:
                yield (HEAD, unit.after, unit.before), cut.heads[after]

    @cached_property
    def unit_table(self) -> UnitTable:
        frames = self._templates().reshape(-1, FEATURES)
        heads, tails, openings = np.arange(len(frames), dtype=np.int32).reshape(self.means.shape[:-1])
        diphones = np.concatenate([tails, heads.swapaxes(0, 1)], axis=-1)
        diphones[SILENCE, :, :HALF_DIPHONE] = heads[:, SILENCE]
        diphones[SILENCE, :, HALF_DIPHONE:] = diphones[:, SILENCE, HALF_DIPHONE:] = NO_FRAME

        steps = np.stack([diphones, diphones])
        for stop in np.flatnonzero([is_unsegmented(phone) for phone in self.language.phones]):
            steps[0, SILENCE, stop] = steps[1, stop] = NO_FRAME
            steps[1, stop, :, :HALF_DIPHONE] = openings[stop]
            steps[1, stop, SILENCE] = [
                *heads[stop, SILENCE],
                *tails[stop, SILENCE],
            ]  # the stop is the whole word
        used, renumbered = np.unique(steps, return_inverse=True)  # NO_FRAME comes first
        return UnitTable(
            frames[used[1:]], (renumbered - 1).astype(np.int32).reshape(*steps.shape[:-1], LONGEST_UNIT)
        )

    def _templates(self) -> Floats:
        """Each half's average, backed by those of ever wider circles of relatives.

        Most diphones are heard once or never. One never heard is thus the mean halves of its two phones.
        """
        phones = self.language.phones
        itself, anything = np.eye(len(phones), dtype=np.float32), np.ones((len(phones),) * 2, np.float32)
        same_class, same_name = (
            np.array([[one == other for other in labels] for one in labels], np.float32)
            for labels in ([phone.kind for phone in phones], [phone.classic for phone in phones])
        )
        # The count rides along as a last column, so that one product pools both.
        weighed = np.concatenate(
            [self.means.reshape(*self.takes.shape, -1), np.ones_like(self.takes)[..., None]], axis=-1
        )
        weighed *= self.takes[..., None]
        totals = weighed.sum(axis=(0, 1, 2))
        estimate = totals[:-1] / max(totals[-1], 1)
        for own, neighbour, backing in (
            (same_class, anything, 1.0),
            (same_name, anything, 0.5),
            (itself, anything, 1.0),
            (itself, same_class, _BACKING_TAKES),
            (itself, itself, _BACKING_TAKES),
        ):
            pooled = neighbour @ (own @ weighed.reshape(3, len(phones), -1)).reshape(weighed.shape)
            estimate = (pooled[..., :-1] + backing * estimate) / (pooled[..., -1:] + backing)
        templates: Floats = estimate.reshape(self.means.shape)
        return templates
