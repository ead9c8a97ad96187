"""The published search: a depth-first walk, each node adding one diphone to its parent's DTW table."""

import math
from typing import NamedTuple

import numpy as np

from difon.core.classic.dtw import l1_distances
from difon.core.search.tree import ROOT, SILENCE, Tree
from difon.core.support.arrays import Floats, Ints
from difon.core.support.compiled import compiled

LONGEST_UNIT = 6
NO_FRAME = -1


class UnitTable(NamedTuple):
    """All the units' `frames`, and which of them each step through the tree adds to a template.

    `steps[second, before, after]` lists up to LONGEST_UNIT frames, padded with NO_FRAME. `second` is 1 for
    the step away from a word's first phone, which differs where that phone has joined the next.
    """

    frames: Floats
    steps: Ints

    def template(self, phones: tuple[int, ...]) -> Floats:
        path = np.array([SILENCE, *phones, SILENCE])
        rows = self.steps[(np.arange(len(phones) + 1) == 1).astype(int), path[:-1], path[1:]]
        template: Floats = self.frames[rows[rows != NO_FRAME]]
        return template


class FoundLeaf(NamedTuple):
    leaf: int
    node: int
    distance: float


def heights(tree: Tree) -> Ints:
    """Per node, how many more phones the longest word under it has."""
    level_starts = [ROOT]
    while level_starts[-1] < len(tree.phone):
        level_starts.append(int(tree.first_child[level_starts[-1]]))
    height = np.zeros(len(tree.phone), np.int16)
    for start, end in zip(level_starts[-2::-1], level_starts[:0:-1], strict=True):
        parents = start + np.flatnonzero(np.diff(tree.first_child[start : end + 1]))
        if len(parents):
            height[parents] = 1 + np.maximum.reduceat(
                height[: tree.first_child[end]], tree.first_child[parents]
            )
    return height


def best_matches(
    tree: Tree, height: Ints, unit_table: UnitTable, frames: Floats, count: int, frequency_weight: float
) -> list[FoundLeaf]:
    """The best leaf of each of the `count` words with the least distance − weight · log frequency.

    The list is exact: a branch is left only when even its longest and commonest word could not enter it.
    """
    table = l1_distances(unit_table.frames, frames)
    # Every input frame still to come will cost at least its distance to the nearest frame of any unit.
    still_to_pay = np.append(table.min(axis=0)[:0:-1].cumsum()[::-1], np.float32(0))
    costs = np.full((int(height[ROOT]) + 2, len(frames) + 1), np.inf, np.float32)
    costs[0, 0] = 0
    best = np.full((count, 4), np.inf)
    _walk(tree, height, unit_table.steps, table, still_to_pay, float(frequency_weight), costs, best)
    return [
        FoundLeaf(int(leaf), int(node), found) for rank, found, leaf, node in best.tolist() if rank < math.inf
    ]


@compiled
def _walk(
    tree: Tree,
    height: Ints,
    steps: Ints,
    table: Floats,
    to_pay: Floats,
    weight: float,
    costs: Floats,
    best: Floats,
) -> None:
    """Fill `best` with rows of rank, distance, leaf and node.

    Row d of `costs` is the last row of the DTW table at depth d; its first cell stands before the input.
    """
    frame_count = table.shape[1]
    path = np.zeros(len(costs), np.int64)
    next_child = np.zeros(len(costs), np.int64)
    length = np.zeros(len(costs), np.int64)  # of the template so far
    left = np.zeros(LONGEST_UNIT, np.float32)
    depth = 0
    next_child[0] = tree.first_child[ROOT]
    while depth >= 0:
        node = next_child[depth]
        if node == tree.first_child[path[depth] + 1]:
            depth -= 1
            continue
        next_child[depth] += 1
        phone = tree.phone[node]
        unit = steps[int(depth == 1), tree.phone[path[depth]], phone]
        grown = length[depth] + _extend(costs[depth], costs[depth + 1], unit, table, left)

        least = costs[depth + 1, 0] + to_pay[0]
        for j in range(frame_count):
            least = min(least, costs[depth + 1, j + 1] + to_pay[j])
        longest = grown + LONGEST_UNIT * (height[node] + 1)
        if (
            least / math.sqrt(longest**2 + frame_count**2) - weight * tree.best_log_frequency[node]
            > best[-1, 0]
        ):
            continue
        depth += 1
        path[depth], next_child[depth], length[depth] = node, tree.first_child[node], grown

        if tree.first_leaf[node] < tree.first_leaf[node + 1]:
            closing = steps[int(depth == 1), phone, SILENCE]
            whole = grown + _extend(costs[depth], costs[depth + 1], closing, table, left)
            distance = costs[depth + 1, -1] / math.sqrt(whole**2 + frame_count**2)
            for leaf in range(tree.first_leaf[node], tree.first_leaf[node + 1]):
                _enter(best, tree.word, distance - weight * tree.log_frequency[leaf], distance, leaf, node)


@compiled
def _extend(above: Floats, below: Floats, unit: Ints, table: Floats, left: Floats) -> int:
    """Add a unit's rows to a DTW table whose last row is `above`, and return how many they were."""
    rows = 0
    while rows < LONGEST_UNIT and unit[rows] != NO_FRAME:
        left[rows] = np.inf
        rows += 1
    below[0] = np.inf if rows else above[0]
    for j in range(table.shape[1]):
        diagonal, upper = above[j], above[j + 1]
        for row in range(rows):
            upper = table[unit[row], j] + min(upper, left[row], diagonal)
            diagonal, left[row] = left[row], upper
        below[j + 1] = upper
    return rows


@compiled
def _enter(best: Floats, word: Ints, rank: float, distance: float, leaf: int, node: int) -> None:
    """Put a leaf in its place on the list, pushing off the last one or a worse leaf of the same word."""
    place = 0
    while place < len(best) - 1 and best[place, 0] < np.inf and word[int(best[place, 2])] != word[leaf]:
        place += 1
    if rank >= best[place, 0]:
        return
    while place > 0 and rank < best[place - 1, 0]:
        for column in range(best.shape[1]):
            best[place, column] = best[place - 1, column]
        place -= 1
    best[place, 0], best[place, 1], best[place, 2], best[place, 3] = rank, distance, leaf, node
