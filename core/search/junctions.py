"""The diphones between words: from the middle of one's last phone to that of the next one's first."""

from functools import cache
from typing import NamedTuple

import numpy as np

from difon.core.language.language import Language
from difon.core.language.sandhi import read_sandhi
from difon.core.search.dtw import UNREACHABLE
from difon.core.support.arrays import Floats, Ints
from difon.core.support.compiled import compiled

_MERGING_COST = 10.0


class Junctions(NamedTuple):
    """Phones × phones, silence among them. A diphone's slot is first phone × phones + second phone."""

    changed: Ints  # the slot of the diphone as connected speech changes it; either may be heard
    merging_cost: Floats  # of saying the two as one long phone; unreachable unless they are alike


@cache
def junctions_of(language: Language) -> Junctions:
    size = len(language.phones)
    changed = np.arange(size * size).reshape(size, size)
    for (left, right), (new_left, new_right) in read_sandhi(language).items():
        changed[left, right] = new_left * size + new_right
    is_alike = np.eye(size, dtype=bool) | (changed // size == changed % size)
    is_alike[0, 0] = False
    return Junctions(changed, np.where(is_alike, _MERGING_COST, UNREACHABLE).astype(np.float32))


@compiled
def cross_forwards(
    distances: Floats, changed: Ints, skip: float, left: int, entry: float, states: Floats, exits: Floats
) -> None:
    """One frame (slots × 4) of every junction that leaves phone `left`.

    Lowers `exits`, one for each phone.
    """
    for right in range(len(exits)):
        plain, other = distances[left * len(exits) + right], distances[changed[left, right]]
        a, b, c, d = states[right, 0], states[right, 1], states[right, 2], states[right, 3]
        states[right, 3] = min(plain[3], other[3]) + min(d, c, b + skip)
        states[right, 2] = min(plain[2], other[2]) + min(c, b)
        states[right, 1] = min(plain[1], other[1]) + min(b, a, entry + skip)
        states[right, 0] = min(plain[0], other[0]) + min(a, entry)
        exits[right] = min(exits[right], states[right, 3])


@compiled
def cross_backwards(
    distances: Floats, changed: Ints, skip: float, left: int, onwards: Floats, states: Floats
) -> float:
    """The mirror image: the least cost of finishing, for a path that leaves `left` at this frame."""
    least = UNREACHABLE
    for right in range(len(onwards)):
        plain, other = distances[left * len(onwards) + right], distances[changed[left, right]]
        a, b, c, d = states[right, 0], states[right, 1], states[right, 2], states[right, 3]
        states[right, 0] = min(plain[0], other[0]) + min(a, b)
        states[right, 1] = min(plain[1], other[1]) + min(b, c, d + skip)
        states[right, 2] = min(plain[2], other[2]) + min(c, d)
        states[right, 3] = min(plain[3], other[3]) + min(d, onwards[right])
        least = min(least, states[right, 0], states[right, 1] + skip)
    return least
