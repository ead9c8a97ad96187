"""How one person departs from the dictionary's pronunciations: optional rules, each with its probability.

A word is a row of *slots*: each phone, and the gap after it or after the opening silence. A phone's slot may
hold another phone or nothing, and a gap may hold a phone. Slots vary independently, given the neighbours that
the dictionary has. Two sounds run into one are a drop beside a swap.
"""

import json
import math
from collections.abc import Sequence
from dataclasses import astuple, dataclass
from enum import StrEnum
from functools import cache, cached_property
from itertools import pairwise
from operator import itemgetter
from typing import NamedTuple, Self

import numpy as np

from difon.core.language.language import Language
from difon.core.language.phones import SILENCE
from difon.core.support.arrays import Arrays, Bools, Floats, Ints
from difon.core.support.compiled import compiled

EDGE, VOWEL, CONSONANT = range(3)  # what a neighbour is
NOTHING = SILENCE  # in a slot
_OUTCOMES = 4  # of one slot, the likeliest
REACH_NATS = 6.0  # behind the likeliest way to say a word
_MOST_WAYS = 24

Meant = tuple[int, int]  # the dictionary's phone after a diphone's first, and before its second


class Place(StrEnum):
    ANYWHERE = "anywhere"
    START = "at the start"
    END = "at the end"
    BEFORE_CONSONANT = "before a consonant"
    AFTER_CONSONANT = "after a consonant"
    BEFORE_VOWEL = "before a vowel"
    BETWEEN_VOWELS = "between vowels"

    @property
    def neighbours(self) -> Bools:
        """What is before × what is after."""
        before, after = np.indices((3, 3))
        return np.asarray(
            {
                Place.ANYWHERE: before >= 0,
                Place.START: before == EDGE,
                Place.END: after == EDGE,
                Place.BEFORE_CONSONANT: after == CONSONANT,
                Place.AFTER_CONSONANT: before == CONSONANT,
                Place.BEFORE_VOWEL: after == VOWEL,
                Place.BETWEEN_VOWELS: (before == VOWEL) & (after == VOWEL),
            }[self]
        )


@dataclass(frozen=True)
class Rule:
    """Each of `phones` becomes its own of `said`, or with `adds` is followed by it."""

    phones: tuple[int, ...]
    said: tuple[int, ...]
    adds: bool
    place: Place
    probability: float = 0.0
    shown: tuple[int, ...] = ()  # in the takes, for each phone
    chances: tuple[int, ...] = ()


@dataclass(frozen=True)
class Habit:
    """A rule as it touches one phone, by name. `said` is empty for a drop, and two phones for an addition."""

    phone: str
    said: tuple[str, ...]
    place: Place
    shown: int
    chances: int
    probability: float


class Realisation(NamedTuple):
    """One way in which the person says a word."""

    phones: tuple[int, ...]
    nats: float
    meant: Sequence[Meant] = ()  # for each diphone from silence to silence


class Outcomes(NamedTuple):
    """Is a gap × phone × before × after × the slot's outcomes, likeliest first."""

    said: Ints
    nats: Floats
    kinds: Ints  # of each phone as a neighbour


@dataclass(frozen=True, eq=False)
class Habits:
    """An earlier rule has the first chance at a slot."""

    language: Language
    rules: tuple[Rule, ...] = ()

    def __bool__(self) -> bool:
        return bool(self.rules)

    def realisations(self, phones: tuple[int, ...]) -> list[Realisation]:
        """The likely ones, likeliest first. No word is left out whole."""
        if not self.rules:
            return [Realisation(phones, 0.0)]
        ways = ways_of(np.array(phones, np.uint8), EDGE, EDGE, self.outcomes, REACH_NATS)
        found: dict[tuple[int, ...], Realisation] = {}
        for slots, nats in sorted(ways, key=itemgetter(1))[:_MOST_WAYS]:
            said = tuple(phone for phone in slots.tolist() if phone != NOTHING)
            found.setdefault(said, Realisation(said, nats, _meant(phones, slots.tolist())))
        silent = found.pop((), None)
        if not found:
            return [Realisation(phones, 0.0)]
        saved = -math.log1p(-math.exp(-silent.nats)) if silent else 0.0
        return [each._replace(nats=each.nats - saved) for each in found.values()]

    def listed(self) -> list[Habit]:
        """Those that the takes have shown, the most often first."""
        names = [phone.name for phone in self.language.phones]
        found = (
            Habit(
                names[phone],
                tuple(names[each] for each in (phone * rule.adds, said) if each != NOTHING),
                rule.place,
                shown,
                chances,
                rule.probability,
            )
            for rule in self.rules
            for phone, said, shown, chances in zip(
                rule.phones, rule.said, rule.shown, rule.chances, strict=True
            )
            if shown
        )
        return sorted(found, key=lambda habit: -habit.shown)

    @cached_property
    def probabilities(self) -> Floats:
        """Is a gap × phone × before × after × what is said."""
        size = len(self.language.phones)
        table, left = np.zeros((2, size, 3, 3, size)), np.ones((2, size, 3, 3))
        for rule in self.rules:
            for phone, said in zip(rule.phones, rule.said, strict=True):
                share = rule.probability * rule.place.neighbours * left[int(rule.adds), phone]
                table[int(rule.adds), phone, :, :, said] += share
                left[int(rule.adds), phone] -= share
        table[0, range(size), :, :, range(size)] += left[0]
        table[1, ..., NOTHING] += left[1]
        return table

    @cached_property
    def outcomes(self) -> Outcomes:
        said = np.argsort(-self.probabilities, kind="stable")[..., :_OUTCOMES].copy()
        nats = -np.log(np.take_along_axis(self.probabilities, said, -1) + 1e-30)
        return Outcomes(said, nats, neighbour_kinds(self.language))

    def arrays(self) -> Arrays:
        text = json.dumps(list(map(astuple, self.rules)))
        return {"habits": np.frombuffer(text.encode(), np.uint8)}

    @classmethod
    def restore(cls, arrays: Arrays, language: Language) -> Self:
        rows = json.loads(arrays["habits"].tobytes())
        rules = (
            Rule(tuple(phones), tuple(said), adds, Place(place), probability, tuple(shown), tuple(chances))
            for phones, said, adds, place, probability, shown, chances in rows
        )
        return cls(language, tuple(rules))


def _meant(phones: Sequence[int], slots: Sequence[int]) -> list[Meant]:
    """An added phone was not meant, and stands between its neighbours as any other does."""
    spelled = (SILENCE, *phones, SILENCE)
    kept = [(slot, phone) for slot, phone in enumerate(slots, 1) if phone != NOTHING]
    return [
        (right, left) if first % 2 or second % 2 else (spelled[first // 2 + 1], spelled[second // 2 - 1])
        for (first, left), (second, right) in pairwise([(0, SILENCE), *kept, (len(slots) + 1, SILENCE)])
    ]


@cache
def neighbour_kinds(language: Language) -> Ints:
    return np.array([EDGE, *(VOWEL if each.kind == "W" else CONSONANT for each in language.phones[1:])])


@compiled
def slots_of(phones: Ints, before: int, after: int, kinds: Ints) -> Ints:
    """Slots × (is a gap, phone, before, after). `before` and `after` are the neighbours of the whole."""
    slots = np.empty((2 * len(phones) + 1, 4), np.int64)
    slots[0] = 1, SILENCE, before, kinds[phones[0]] if len(phones) else after
    for index, phone in enumerate(phones):
        left = kinds[phones[index - 1]] if index else before
        right = kinds[phones[index + 1]] if index + 1 < len(phones) else after
        slots[2 * index + 1] = 0, np.int64(phone), left, right
        slots[2 * index + 2] = 1, np.int64(phone), left, right
    return slots[int(before != EDGE) :]


def as_spelled(slots: Ints) -> Ints:
    """What each slot holds by the dictionary."""
    return np.where(slots[:, 0], NOTHING, slots[:, 1])


@compiled
def ways_of(
    phones: Ints, before: int, after: int, outcomes: Outcomes, reach: float
) -> list[tuple[Ints, float]]:
    """What the slots hold in each way that costs at most `reach` more than the likeliest, and its nats.

    Their number is capped, so the last slots of a sentence may be left at their likeliest.
    """
    slots = slots_of(phones, before, after, outcomes.kinds)
    chosen, least, behind = np.zeros(len(slots), np.int64), 0.0, 0.0
    ways: list[tuple[Ints, float]] = []
    for gap, phone, left, right in slots:
        least += outcomes.nats[gap, phone, left, right, 0]
    while len(ways) < 8 * _MOST_WAYS:
        said = np.empty(len(slots), np.uint8)
        for index, (gap, phone, left, right) in enumerate(slots):
            said[index] = outcomes.said[gap, phone, left, right, chosen[index]]
        ways.append((said, least + behind))
        for index, (gap, phone, left, right) in enumerate(slots):  # count on, as an odometer does
            nats, now = outcomes.nats[gap, phone, left, right], chosen[index]
            if now + 1 < len(nats) and behind + nats[now + 1] - nats[now] <= reach:
                chosen[index], behind = now + 1, behind + nats[now + 1] - nats[now]
                break
            chosen[index], behind = 0, behind - nats[now] + nats[0]
        else:
            break
    return ways
