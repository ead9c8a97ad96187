"""One sound, as everything after the tree search sees it."""

from dataclasses import dataclass, field
from functools import cached_property

from difon.core.model.base import SKIP_COST, DiphoneBase, common_diphones
from difon.core.search.cost_matrix import Codebook, CostMatrix, Frames
from difon.core.search.dtw import EDGE_FRAMES, align
from difon.core.search.hypothesis import Phones
from difon.core.support.arrays import Floats, Ints
from difon.core.support.memo import remembered


@dataclass(frozen=True, eq=False)
class Features:
    base: DiphoneBase
    powers: Floats
    unprojected: Floats
    frames: Frames
    oddness: float  # how far its overall spectrum lies from those of the speaker's words
    _matched: dict[Phones, tuple[Floats, float, Ints]] = field(default_factory=dict)

    @property
    def front_end(self) -> str:
        return self.base.starter.front_end.name

    def match(self, phones: Phones) -> tuple[Floats, float, Ints]:
        """The word's table of distances, its distance, and its path."""
        if phones not in self._matched:
            distances = self.frames.against(self.base.template(phones))
            self._matched[phones] = distances, *align(distances, SKIP_COST)
        return self._matched[phones]

    def between(self, start: int, end: int) -> "Features":
        """A stretch of a phrase, with a little more on each side for the silence that a template ends in."""
        if start <= 0 and end >= len(self.powers):
            return self
        rows = slice(max(start - EDGE_FRAMES, 0), end + EDGE_FRAMES)
        frames = Frames(*(each[rows] for each in self.frames))
        return Features(self.base, self.powers[rows], self.unprojected[rows], frames, self.oddness)

    @cached_property
    def free_costs(self) -> Floats:
        """What each frame adds to the best string of diphones and pauses, words or not."""
        return CostMatrix.of(_filler_codebook(self.base), self.frames, SKIP_COST, pauses=True).free_costs


@remembered
def _filler_codebook(base: DiphoneBase) -> Codebook:
    return base.codebook(common_diphones(base.language))
