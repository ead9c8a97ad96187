from itertools import combinations, pairwise, product

import numpy as np
import pytest

from difon.core.segmentation.calibration import DurationStatistics, LabelledUtterance
from difon.core.segmentation.decoding import PhoneGrammar, best_cutting, phone_scores
from difon.core.segmentation.perceptron import Perceptron

PARTS_OF_LENGTH = {1: [1], 2: [0, 2], 3: [0, 1, 2], 4: [0, 1, 1, 2]}


@pytest.mark.parametrize("seed", range(6))
def test_the_search_finds_the_best_of_all_cuttings(seed):
    rng = np.random.default_rng(seed)
    windows, manners = 6, np.array([1, 0, 1])
    evidence, durations, steps = (rng.normal(size=shape) for shape in [(windows, 2, 3), (4, 2), (4, 4)])

    def score(nodes, edges):
        total = sum(steps[pair] for pair in pairwise([-1, *nodes, -1]))
        for manner, (start, end) in zip(manners[list(nodes)], pairwise(edges), strict=True):
            total += evidence[range(start, end), manner, PARTS_OF_LENGTH[end - start]].sum()
            total += durations[end - start - 1, manner]
        return total

    every_edges = [
        [0, *inner, windows] for n in range(windows) for inner in combinations(range(1, windows), n)
    ]
    best = max(
        score(nodes, edges)
        for edges in every_edges
        if np.diff(edges).max() <= 4
        for nodes in product(range(3), repeat=len(edges) - 1)
    )
    cutting = best_cutting(phone_scores(evidence, durations), PhoneGrammar(manners, steps))
    assert cutting.score == pytest.approx(best, abs=1e-4)
    assert score(cutting.nodes, cutting.edges) == pytest.approx(best)


def test_three_phones_do_not_fit_two_windows():
    chain = np.where(np.roll(np.eye(4), 1, axis=1), 0, -np.inf)
    scores = phone_scores(np.zeros((2, 1, 3)), np.zeros((2, 1)))
    assert best_cutting(scores, PhoneGrammar(np.zeros(3, int), chain)) is None


def test_a_lesson_teaches_each_window_its_part_of_its_phone():
    utterance = LabelledUtterance(np.zeros((7, 4)), np.array([0, 5, 1]), np.array([0, 1, 5, 7]))
    assert utterance.targets().tolist() == [1, 15, 16, 16, 17, 3, 5]


def test_durations_are_a_distribution_that_moves_towards_the_speakers():
    def durations(lengths):
        return DurationStatistics.of(
            [LabelledUtterance(np.zeros(0), np.arange(17), np.arange(18) * length) for length in lengths]
        )

    starter = durations([4, 5, 6, 7])
    slow = durations([18, 20, 22] * 100).backed_by(starter)
    assert np.exp(starter.log_durations(80)).sum(axis=0) == pytest.approx(1, abs=0.01)
    assert starter.log_durations(80)[:, 1].argmax() + 1 == 5
    assert slow.log_durations(80)[:, 1].argmax() + 1 == 18


def test_gradients_equal_finite_differences():
    rng = np.random.default_rng(0)
    network = Perceptron(tuple(rng.normal(size=shape) for shape in [(4, 5), (6, 4), (5, 3)]))
    inputs, targets = rng.normal(size=(8, 3)), rng.integers(0, 3, 8)

    def loss():
        return -network.log_posteriors(inputs)[range(8), targets].mean()

    for layer, gradient in zip(network.layers, network.gradients(inputs, targets), strict=True):
        for place in np.ndindex(layer.shape):
            before = loss()
            layer[place] += 1e-7
            assert (loss() - before) / 1e-7 == pytest.approx(gradient[place], abs=1e-4)
