"""One entry of an n-best list."""

from collections import Counter
from dataclasses import dataclass

from difon.core.language.habits import Realisation

FREQUENCY_WEIGHT = 30.0  # units of distance for one nat of prior

Phones = tuple[int, ...]


@dataclass(frozen=True)
class Hypothesis:
    text: str
    phones: Phones  # none for a bound sound
    distance: float
    log_prior: float
    is_correction: bool = False  # the speaker has put it in place of another word of the same list
    score: float = 0.0  # once the list is ranked: a log probability, up to a constant that the list shares
    realisation: Realisation | None = None  # of those phones, once it has been matched with the sound

    @property
    def way(self) -> Realisation:
        return self.realisation or Realisation(self.phones, 0.0)

    @property
    def said(self) -> Phones:
        return self.way.phones

    @property
    def departures(self) -> int:
        """How many phones the speaker has dropped, swapped or added."""
        if self.said == self.phones:
            return 0
        shared = (Counter(self.phones) & Counter(self.said)).total()
        return max(len(self.phones), len(self.said)) - shared

    @property
    def cost(self) -> float:
        """What the tree search minimises."""
        return self.distance - FREQUENCY_WEIGHT * self.log_prior
