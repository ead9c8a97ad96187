import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from difon.core.classic.dtw import distance
from difon.core.classic.walk import LONGEST_UNIT, NO_FRAME, UnitTable, best_matches, heights
from difon.core.search.tree import build_tree
from tests.support.trees import leaves_of

PHONES = 4


def tree_of(words, log_frequency):
    return build_tree(leaves_of(words, np.float32(log_frequency)), PHONES)


def test_heights_count_the_phones_still_to_come():
    # The nodes are: root; 1, 2; 1-2, 1-3; 1-3-1.
    assert heights(tree_of([(1, 2), (1, 3, 1), (2,)], [0, 0, 0])).tolist() == [3, 2, 0, 0, 1, 0]


@settings(max_examples=60, deadline=None)
@given(
    words=st.lists(st.lists(st.integers(1, PHONES - 1), min_size=1, max_size=6).map(tuple), max_size=40),
    length=st.integers(1, 40),
    count=st.integers(1, 6),
    weight=st.sampled_from([0, 0.02, 1]),
    seed=st.integers(0, 1000),
)
def test_the_walk_equals_dtw_against_every_word(words, length, count, weight, seed):
    rng = np.random.default_rng(seed)
    steps = rng.integers(0, 30, (2, PHONES, PHONES, LONGEST_UNIT), dtype=np.int32)
    steps[:, 0, :, 3:] = steps[:, :, 0, 3:] = NO_FRAME
    steps[0, 0, 1] = NO_FRAME  # an opening stop
    unit_table = UnitTable(rng.random((30, 3), np.float32), steps)
    frames, log_frequency = rng.random((length, 3), np.float32), -5 * rng.random(len(words))
    tree = tree_of(words, log_frequency)
    in_pairs = tree._replace(word=tree.word // 2)  # each word has two pronunciations

    matches = best_matches(in_pairs, heights(tree), unit_table, frames, count, weight)

    plain = np.array([distance(unit_table.template(word), frames) for word in words])
    ranks = plain - weight * log_frequency
    found = [tree.word[match.leaf] for match in matches]
    assert ranks[found] == pytest.approx(
        sorted(ranks[i : i + 2].min() for i in range(0, len(words), 2))[:count], rel=1e-4
    )
    assert [match.distance for match in matches] == pytest.approx(plain[found], rel=1e-4)
    assert [tree.phones_to(match.node) for match in matches] == [words[index] for index in found]
