import numpy as np
import pytest

from difon.core.language.habits import Realisation
from difon.core.search.forced import align_words
from tests.support.diphones import plain_junctions, spoken

PHONES = 5
PLAIN = plain_junctions(PHONES)


def without(phones, cut):
    """Distances of an input that is these phones exactly, less the four frames of the one at `cut`."""
    return np.delete(spoken(phones, PHONES), np.arange(4 * cut + 2, 4 * cut + 6), axis=0)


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
