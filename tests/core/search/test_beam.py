from itertools import pairwise, product

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from difon.core.language.language import load_language
from difon.core.search.beam import WORD_END, Beam, word_ends
from difon.core.search.dtw import UNREACHABLE, align
from difon.core.search.junctions import junctions_of
from difon.core.search.lattice import best_paths, build_lattice
from difon.core.search.tree import build_tree
from tests.support.diphones import plain_junctions, spoken
from tests.support.trees import leaves_of

PHONES, SKIP, WEIGHT, WORD_COST = 4, 1.5, 0.7, 0.5
PLAIN = plain_junctions(PHONES)


def read_only_tree(words, log_frequency):
    tree = build_tree(leaves_of(words, np.array(log_frequency, np.float32)), PHONES)
    for array in tree:
        array.flags.writeable = False
    return tree


def decoded(
    distances, words, log_frequency, junctions=PLAIN, language_model=lambda _, words: np.zeros(len(words))
):
    tree = read_only_tree(words, log_frequency)
    trees = (
        tree,
        *[read_only_tree([], [])] * 5,
    )  # as many as the recogniser gives, so as to compile only once
    beam = Beam(WEIGHT, WORD_COST, np.zeros(1), SKIP)
    ends = word_ends(distances, junctions, trees, beam, np.zeros(0, WORD_END))
    lattice = build_lattice(ends, distances, junctions, SKIP, 30.0)
    return best_paths(lattice, [str(tree.word[leaf]) for leaf in lattice.words["leaf"]], language_model)


def plain_cost(distances, phones):
    slots = [first * PHONES + second for first, second in pairwise((0, *phones, 0))]
    return align(distances[:, slots].reshape(len(distances), -1).T, SKIP)[0]


pronunciations = st.lists(st.integers(1, PHONES - 1), min_size=1, max_size=3).map(tuple)


@settings(deadline=None, max_examples=40)
@given(st.lists(pronunciations, min_size=1, max_size=3, unique=True), st.integers(8, 11), st.integers(0, 999))
def test_the_best_path_equals_plain_dtw_against_every_sentence(words, frame_count, seed):
    random = np.random.default_rng(seed)
    distances = random.uniform(0, 6, (frame_count, PHONES**2, 4)).astype(np.float32)
    distances[:, 0] = 100  # silence beside silence only lengthens a pause
    log_frequency, costs = -random.uniform(0, 2, len(words)), {}
    for count in range(1, 5):
        for sentence, pauses in product(
            product(range(len(words)), repeat=count), product(((), (0,)), repeat=count - 1)
        ):
            phones = sum(
                (words[word] + pause for word, pause in zip(sentence, (*pauses, ()), strict=True)), ()
            )
            cost = plain_cost(distances, phones) + sum(
                WORD_COST - WEIGHT * log_frequency[word] for word in sentence
            )
            costs[sentence] = min(cost, costs.get(sentence, np.inf))

    paths = decoded(distances, words, log_frequency)

    assert paths[0].cost == pytest.approx(min(costs.values()), abs=1e-3)
    assert all(path.cost >= costs[tuple(map(int, path.texts))] - 1e-3 for path in paths)


def test_the_language_model_chooses_between_homophones():
    def after_the_first(before, words):
        return np.array([-5.0 * (before == ["0"] and word == "2") for word in words])

    words, log_frequency = [(1, 2), (3, 1), (3, 1)], [-1, -1, -2]
    assert decoded(spoken([1, 2, 3, 1], PHONES), words, log_frequency)[0].texts == ("0", "1")
    assert decoded(spoken([1, 2, 3, 1], PHONES), words, log_frequency, PLAIN, after_the_first)[0].texts == (
        "0",
        "2",
    )


def test_a_phone_may_end_one_word_and_begin_the_next():
    merging = PLAIN._replace(merging_cost=np.where(np.eye(PHONES), 1, UNREACHABLE).astype(np.float32))
    best = decoded(spoken([1, 2, 3], PHONES), [(1, 2), (2, 3)], [0, 0], merging)[0]
    assert (best.texts, best.cost) == (("0", "1"), pytest.approx(1 + 2 * WORD_COST))


def test_a_sound_too_short_for_any_word_has_no_path():
    assert decoded(spoken([1], PHONES)[:3], [(1, 2)], [0]) == []


@pytest.mark.parametrize(
    ("code", "pair", "changed"), [("ru", "ш д", "ж д"), ("ru", "т и", "т ы"), ("kk", "н б", "м б")]
)
def test_sounds_change_between_words(code, pair, changed):
    names = [phone.name for phone in load_language(code).phones]
    slot = junctions_of(load_language(code)).changed[tuple(map(names.index, pair.split()))]
    assert [names[phone] for phone in divmod(slot, len(names))] == changed.split()
