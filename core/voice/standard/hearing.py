"""One sound, as everything after the tree search sees it."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Protocol

from difon.core.arrays import Floats, Ints
from difon.core.matching.dtw import align
from difon.core.matching.table import Frames
from difon.core.voice.base import SKIP_COST, DiphoneBase
from difon.core.voice.standard.lessons import Phones


@dataclass(frozen=True, eq=False)
class Hearing:
    base: DiphoneBase
    powers: Floats
    frames: Frames
    oddness: float  # how far its overall spectrum lies from those of the speaker's words
    _matched: dict[Phones, tuple[Floats, float, Ints]] = field(default_factory=dict)

    def match(self, phones: Phones) -> tuple[Floats, float, Ints]:
        """The word's table of distances, its distance, and its path."""
        if phones not in self._matched:
            distances = self.frames.against(self.base.template(phones))
            self._matched[phones] = distances, *align(distances, SKIP_COST)
        return self._matched[phones]


class Scorer(Protocol):
    def costs(self, hearing: Hearing, words: Sequence[Phones]) -> Floats:
        """For each word, how badly it fits. Only differences between the words mean anything."""
