"""DTW as published: L1 distances, steps to the three neighbours, and averaging along the best path."""

import math

import numpy as np

from difon.core.support.arrays import Floats
from difon.core.support.compiled import compiled


def l1_distances(template: Floats, frames: Floats) -> Floats:
    """Template frames × input frames."""
    if 0 in (len(template), len(frames)) or template.shape[1] != frames.shape[1]:
        raise ValueError(f"frames of {template.shape} and {frames.shape} cannot be compared")
    table = np.zeros((len(template), len(frames)), np.float32)
    _add_distances(
        np.array(template, np.float32, order="C"), np.array(frames.T, np.float32, order="C"), table
    )
    return table


def cumulative_costs(template: Floats, frames: Floats) -> Floats:
    """C[i, j] = D[i, j] + min(C[i − 1, j], C[i, j − 1], C[i − 1, j − 1])."""
    costs = l1_distances(template, frames)
    _accumulate(costs)
    return costs


def distance(template: Floats, frames: Floats) -> float:
    """The best path's cost over the length of the table's diagonal."""
    return float(cumulative_costs(template, frames)[-1, -1]) / math.hypot(len(template), len(frames))


def best_path(costs: Floats) -> list[tuple[int, int]]:
    """Pairs of template frame and input frame, from the first to the last. A tie goes to the diagonal."""
    i, j = len(costs) - 1, costs.shape[1] - 1
    path = [(i, j)]
    while i or j:
        neighbours = [cell for cell in ((i - 1, j - 1), (i - 1, j), (i, j - 1)) if min(cell) >= 0]
        i, j = min(neighbours, key=costs.item)
        path.append((i, j))
    return path[::-1]


def warped(frames: Floats, template: Floats) -> Floats:
    """For each template frame, the mean of the input frames aligned with it."""
    aligned = np.zeros((len(template), len(frames)), np.float32)
    aligned[tuple(zip(*best_path(cumulative_costs(template, frames)), strict=True))] = 1
    means: Floats = aligned @ frames / aligned.sum(axis=1, keepdims=True)
    return means


def averaged(template: Floats, takes: float, frames: Floats) -> Floats:
    """A template made from `takes` takes, after one more."""
    return (takes * template + warped(frames, template)) / (takes + 1)


@compiled
def _add_distances(template: Floats, by_feature: Floats, table: Floats) -> None:
    for i in range(len(template)):
        for feature in range(len(by_feature)):
            value = template[i, feature]
            for j in range(table.shape[1]):
                table[i, j] += abs(value - by_feature[feature, j])


@compiled
def _accumulate(costs: Floats) -> None:
    for i in range(costs.shape[0]):
        for j in range(costs.shape[1]):
            if i and j:
                costs[i, j] += min(costs[i - 1, j], costs[i, j - 1], costs[i - 1, j - 1])
            elif i:
                costs[i, j] += costs[i - 1, j]
            elif j:
                costs[i, j] += costs[i, j - 1]
