from itertools import pairwise

import numpy as np
import pytest

from difon.core.language.habits import Realisation
from difon.core.search.dtw import UNREACHABLE
from difon.core.search.forced import align_words
from difon.core.search.junctions import Junctions

PHONES = 5
PLAIN = Junctions(
    np.arange(PHONES**2).reshape(PHONES, PHONES), np.full((PHONES, PHONES), UNREACHABLE, np.float32)
)


def without(phones, cut):
    """Distances of an input that is these phones exactly, less the four frames of the one at `cut`."""
    distances = np.full((4 * len(phones) + 4, PHONES**2, 4), 9, np.float32)
    for place, (first, second) in enumerate(pairwise((0, *phones, 0))):
        distances[4 * place + np.arange(4), first * PHONES + second, np.arange(4)] = 0
    return np.delete(distances, np.arange(4 * cut + 2, 4 * cut + 6), axis=0)


@pytest.mark.parametrize(
    ("cut", "words"),
    [
        (1, [Realisation((1, 3), 0, [(1, 0), (2, 2), (0, 3)]), Realisation((4,), 0)]),
        (1, [Realisation((1,), 0, [(1, 0), (2, 2)]), Realisation((3, 4), 0)]),
        (1, [Realisation((1,), 0), Realisation((3, 4), 0, [(2, 2), (4, 3), (0, 4)])]),
        (3, [Realisation((1, 2), 0), Realisation((3,), 0, [(3, 0), (4, 4)])]),
    ],
    ids=["inside a word", "at its end", "at the next one's start", "before silence"],
)
def test_a_dropped_phone_still_shapes_its_neighbours(cut, words):
    distances, plain = without((1, 2, 3, 4), cut), [each._replace(meant=()) for each in words]
    traced, untraced = (
        align_words(distances, PLAIN, [[(way, 0)] for way in row], 1.5) for row in (words, plain)
    )
    assert (traced.distance, traced.frame_distances.sum()) == (0, 0)
    assert untraced.distance == untraced.frame_distances.sum() == 4 * 9
