"""A vocabulary as a prefix tree of phones, in flat arrays. The edge into a node is a diphone."""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from difon.core.arrays import Bools, Floats, Ints

ROOT = 0
SILENCE = 0  # the phone of the root, and of what follows a word


class Tree(NamedTuple):
    """Nodes are numbered level by level, so a node's children are neighbours, as are its leaves."""

    phone: Ints  # per node
    first_child: Ints  # per node, and one more: node n's children are first_child[n] up to first_child[n + 1]
    first_leaf: Ints  # likewise, into the three arrays below; a leaf is one pronunciation of one word
    best_log_frequency: Floats  # per node, of the commonest word at or under it
    word: Ints
    variant: Ints
    log_frequency: Floats
    diphones: Bools  # phones × phones: the pairs that occur, with silence at both ends

    def phones_to(self, node: int) -> tuple[int, ...]:
        phones = []
        while node != ROOT:
            phones.append(int(self.phone[node]))
            node = int(self.first_child.searchsorted(np.int32(node), side="right")) - 1
        return tuple(reversed(phones))


@dataclass(frozen=True)
class Leaves:
    """Pronunciations to plant: all their `phones` joined, the i-th from offsets[i] up to offsets[i + 1]."""

    phones: Ints
    offsets: Ints
    word: Ints
    variant: Ints
    log_frequency: Floats


def build_tree(leaves: Leaves, phone_count: int) -> Tree:
    """Grow all words together, one phone at a time."""
    lengths = np.diff(leaves.offsets)
    reached = np.zeros(len(lengths), np.int64)  # the node that each pronunciation has come to
    levels = [np.array([SILENCE], np.int64)]  # each node as parent × phone_count + phone
    node_count = 1
    growing = np.flatnonzero(lengths > 0)
    while len(growing):
        depth = len(levels) - 1
        edges = reached[growing] * phone_count + leaves.phones[leaves.offsets[growing] + depth]
        level, places = np.unique(edges, return_inverse=True)
        reached[growing] = node_count + places
        levels.append(level)
        node_count += len(level)
        growing = growing[lengths[growing] > depth + 1]
    parent, phone = np.divmod(np.concatenate(levels), phone_count)

    best = np.full(node_count, -np.inf, np.float32)
    np.maximum.at(best, reached, leaves.log_frequency.astype(np.float32))
    end = node_count
    for level in reversed(levels[1:]):
        nodes = slice(end - len(level), end)
        np.maximum.at(best, parent[nodes], best[nodes].copy())
        end = nodes.start

    diphones = np.zeros((phone_count, phone_count), bool)
    diphones[phone[parent[1:]], phone[1:]] = True
    diphones[phone[reached], SILENCE] = True
    order = np.argsort(reached, kind="stable")
    every_node = np.arange(node_count + 1)
    return Tree(
        phone=phone.astype(np.uint8),
        first_child=(1 + parent[1:].searchsorted(every_node)).astype(np.int32),
        first_leaf=reached[order].searchsorted(every_node).astype(np.int32),
        best_log_frequency=best,
        word=leaves.word[order].astype(np.int32),
        variant=leaves.variant[order].astype(np.uint8),
        log_frequency=leaves.log_frequency[order].astype(np.float32),
        diphones=diphones,
    )
