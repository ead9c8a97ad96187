import math
from dataclasses import replace
from itertools import product

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from difon.core.search.astar import Affixes, Priors, diphones_of, search
from difon.core.search.cost_matrix import Codebook, CostMatrix, Frames
from difon.core.search.dtw import align, best_stretches, squared_distances
from difon.core.search.tree import Leaves, build_tree
from tests.support.trees import leaves_of

PHONES = 6
SKIP = 1.5
STRAY = 4.0
AFFIX_REACH = 9.0
WEIGHT = 0.7
VARIANT_COST = np.array([0.0, 0.9])


def plain_dtw(template, frames, skip):
    """The slow and obvious version that the fast ones must equal."""
    cost, edges = {-1: 0.0}, (0, len(template) - 1)
    for frame in frames:
        cost = {
            state: min(((template[state] - frame) ** 2).sum(), STRAY if state in edges else math.inf)
            + min(
                cost.get(state, math.inf),
                cost.get(state - 1, math.inf),
                cost.get(state - 2, math.inf) + skip if state % 4 in (1, 3) else math.inf,
            )
            for state in range(len(template))
        }
    return cost[len(template) - 1]


def glued(templates, phones):
    return np.concatenate([templates[pair] for pair in zip((0, *phones), (*phones, 0), strict=True)])


def problem(pronunciations, before, after, frame_count, seed):
    random = np.random.default_rng(seed)
    templates = random.normal(size=(PHONES, PHONES, 4, 3)).astype(np.float32)
    frames = random.normal(size=(frame_count, 3)).astype(np.float32)
    word = random.integers(len(pronunciations), size=len(pronunciations))
    log_frequency = -random.uniform(0, 8, len(pronunciations)).astype(np.float32)[word]
    plain = leaves_of(pronunciations, log_frequency)
    leaves = Leaves(plain.phones, plain.offsets, word, random.integers(2, size=len(word)), log_frequency)
    tree = build_tree(leaves, PHONES)
    for array in tree:
        array.flags.writeable = False
    priors = Priors(WEIGHT, VARIANT_COST, Affixes.of(before, PHONES), Affixes.of(after, PHONES), AFFIX_REACH)
    table = CostMatrix.of(
        Codebook.of(templates, diphones_of(tree, priors.before, priors.after)),
        Frames(frames, np.full(frame_count, STRAY), np.ones(frame_count, np.float32)),
        SKIP,
    )
    return templates, frames, leaves, tree, priors, table


phone = st.integers(1, PHONES - 1)
spoken = st.lists(phone, min_size=1, max_size=4).map(tuple)
affixes = st.lists(
    st.tuples(st.lists(phone, min_size=1, max_size=2).map(tuple), st.floats(0, 3), st.frozensets(phone)),
    max_size=2,
)


@settings(deadline=None, max_examples=60)
@given(st.lists(spoken, min_size=1, max_size=14), affixes, affixes, st.integers(3, 18), st.integers(0, 999))
def test_the_tree_search_equals_plain_dtw_against_every_word(
    pronunciations, before, after, frame_count, seed
):
    templates, frames, leaves, tree, priors, table = problem(pronunciations, before, after, frame_count, seed)
    nothing = ((), 0.0, range(PHONES))
    expected = {}
    for i, phones in enumerate(pronunciations):
        for b, (head, head_cost, head_touches) in enumerate([nothing, *before]):
            for a, (tail, tail_cost, tail_touches) in enumerate([nothing, *after]):
                if phones[0] in head_touches and phones[-1] in tail_touches:
                    cost = plain_dtw(glued(templates, head + phones + tail), frames, SKIP)
                    cost += head_cost + tail_cost + VARIANT_COST[leaves.variant[i]]
                    cost -= WEIGHT * leaves.log_frequency[i]
                    if cost < expected.get((leaves.word[i], b, a), math.inf):
                        expected[leaves.word[i], b, a] = cost

    best = min(expected.values(), default=0)
    expected = {key: cost for key, cost in expected.items() if key[1:] == (0, 0) or cost < best + AFFIX_REACH}

    found = search(table, tree, priors, 6)

    assert not found.capped
    assert [match.cost for match in found.best] == pytest.approx(sorted(expected.values())[:6], abs=1e-2)
    for match in found.best:
        assert match.cost == pytest.approx(
            expected[tree.word[match.leaf], match.before, match.after], abs=1e-2
        )
        assert match.distance == pytest.approx(
            plain_dtw(glued(templates, match.phones), frames, SKIP), abs=1e-2
        )
        assert table.free_cost <= match.distance + 1e-2


def test_a_search_that_hits_its_cap_returns_its_best_and_says_so():
    random = np.random.default_rng(0)
    pronunciations = [tuple(random.integers(1, PHONES, 7).tolist()) for _ in range(3000)]
    templates, frames, _, tree, priors, table = problem(pronunciations, [], [], 40, seed=1)

    exact = search(table, tree, priors, 300)
    capped = search(table, tree, priors, 3, max_expansions=40)

    assert (exact.capped, capped.capped) == (False, True)
    assert len(capped.best) == 3
    assert capped.best[0].cost < exact.best[-1].cost
    best = capped.best[0]
    assert best.distance == pytest.approx(plain_dtw(glued(templates, best.phones), frames, SKIP), abs=1e-2)


def test_a_ceiling_leaves_out_dearer_words():
    _, _, _, tree, priors, table = problem([(1, 2), (2, 3), (3, 4, 5), (1,), (5, 1)], [], [], 12, seed=3)
    first, second, *_ = search(table, tree, priors, 5).best
    assert search(table, tree, priors, 5, ceiling=(first.cost + second.cost) / 2).best == [first]


def test_alignment_worked_out_on_paper():
    template = np.array([[0.0], [10], [20], [30]])
    frames = np.array([[0.0], [1], [10], [29]])
    cost, path = align(squared_distances(template, frames), skip_cost=5)
    assert (cost, path.tolist()) == (1 + 5 + 1, [0, 0, 1, 3])


def test_an_input_too_short_for_its_template_costs_infinity():
    assert align(np.zeros((8, 3)), skip_cost=5)[0] == math.inf
    assert align(np.zeros((8, 4)), skip_cost=5)[0] == 20


@settings(deadline=None, max_examples=30)
@given(st.integers(2, 7), st.integers(0, 999))
def test_the_free_loop_equals_the_best_of_all_phone_strings(frame_count, seed):
    strings = [phones for length in (1, 2) for phones in product(range(1, PHONES), repeat=length)]
    templates, frames, _, _, _, table = problem(strings, [], [], frame_count, seed)
    best = min(plain_dtw(glued(templates, phones), frames, SKIP) for phones in strings)
    assert min(table.free_cost, 1e9) == pytest.approx(min(best, 1e9), abs=1e-2)


@settings(deadline=None, max_examples=30)
@given(st.integers(0, 999))
def test_subsequence_dtw_equals_aligning_every_stretch(seed):
    distances = np.random.default_rng(seed).uniform(0, 5, (12, 14))
    found = best_stretches(distances, SKIP, 1000)
    assert [end for _, _, end in found] == list(range(4, 15))
    for left, start, end in found:
        costs = [align(distances[2:-2, first:end], SKIP)[0] for first in range(end)]
        assert (1000 - left, start) == (pytest.approx(min(costs), abs=1e-3), np.argmin(costs))


@settings(deadline=None, max_examples=40)
@given(
    st.lists(st.tuples(spoken, st.integers(1, 2)), min_size=1, max_size=6),
    st.lists(
        st.lists(st.lists(phone, max_size=3).map(tuple), min_size=1, max_size=4), min_size=2, max_size=2
    ),
    st.integers(8, 20),
    st.integers(0, 999),
)
def test_stems_with_endings_equal_plain_dtw_against_every_form(stems, classes, frame_count, seed):
    random, ceiling = np.random.default_rng(seed), -3.0
    endings = [(phones, root) for root, members in enumerate(classes, start=1) for phones in members]
    log_frequency = -random.uniform(0, 4, len(stems) + len(endings)).astype(np.float32)
    leaves = replace(
        leaves_of([phones for phones, _ in stems + endings], log_frequency),
        root=np.array([0] * len(stems) + [root for _, root in endings]),
        onward=np.array([root for _, root in stems] + [0] * len(endings)),
    )
    tree = build_tree(leaves, PHONES)
    tree.best_log_frequency[0] = ceiling
    for array in tree:
        array.flags.writeable = False
    templates = random.normal(size=(PHONES, PHONES, 4, 3)).astype(np.float32)
    frames = random.normal(size=(frame_count, 3)).astype(np.float32)
    heard = Frames(frames, np.full(frame_count, STRAY), np.ones(frame_count, np.float32))
    table = CostMatrix.of(Codebook.of(templates, tree.diphones), heard, SKIP)
    priors = Priors(WEIGHT, VARIANT_COST, Affixes.of([], PHONES), Affixes.of([], PHONES), AFFIX_REACH)

    expected = {
        (s, e): (head + tail, cost - WEIGHT * min(log_frequency[s] + log_frequency[e], ceiling))
        for s, (head, onward) in enumerate(stems)
        for e, (tail, root) in enumerate(endings, start=len(stems))
        if root == onward and (cost := plain_dtw(glued(templates, head + tail), frames, SKIP)) < math.inf
    }
    found = search(table, tree, priors, 5).best
    assert [match.cost for match in found] == pytest.approx(
        sorted(cost for _, cost in expected.values())[:5], rel=1e-4
    )
    for match in found:
        assert match.phones == expected[tree.word[match.stem], tree.word[match.leaf]][0]
