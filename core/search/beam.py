"""Any number of words: a frame-synchronous Viterbi beam search over the same trees and the same DTW steps.

Word frequency is the look-ahead, and there is one copy of each tree. Every word end in the beam is kept, for
`lattice` to join into a graph that the language models search. Time t is the boundary before frame t.
"""

from typing import NamedTuple

import numpy as np

from difon.core.search.dtw import FRAMES_PER_DIPHONE, UNREACHABLE
from difon.core.search.junctions import Junctions, cross_forwards
from difon.core.search.tree import ROOT, SILENCE, Tree
from difon.core.support.arrays import Floats, Ints, Records
from difon.core.support.compiled import compiled

BOUND = -1  # the tree of a bound sound, whose leaf is its number


class Beam(NamedTuple):
    """A word costs its distance − frequency_weight·ln(frequency) + word_cost + its variant's cost."""

    frequency_weight: float
    word_cost: float
    variant_cost: Floats
    skip_cost: float
    width: float = 700.0
    most_tokens: int = 2500  # in each tree
    word_end_width: float = 350.0


WORD_END = np.dtype(
    [
        *((name, np.int32) for name in ("tree", "leaf", "first_phone", "last_phone")),
        ("start", np.int32),  # in the middle of its first phone
        ("end", np.int32),  # in the middle of its last
        ("own_cost", np.float64),  # between those two, with its prior
        ("forward_cost", np.float64),  # of the best path up to its end
    ]
)
_TOKEN = np.dtype(
    [
        ("node", np.int32),
        ("slot", np.int32),
        ("look_ahead", np.float64),
        # Place 0 is the entry from the parent node, and 1 to 4 are the diphone's frames.
        ("cost", np.float64, FRAMES_PER_DIPHONE + 1),
        ("origin", np.int32, FRAMES_PER_DIPHONE + 1),  # the word's start × phones + its first phone
    ]
)
_ROOM_FOR_TOKENS = 6  # times `most_tokens`: children are added before the next pruning
_WORD_ENDS_A_FRAME = 150


def word_ends(
    distances: Floats, junctions: Junctions, trees: tuple[Tree, ...], beam: Beam, bound: Records
) -> Records:
    """`distances` is frames × slots × 4.

    `bound` holds matches of bound sounds, as WORD_ENDs in order of time.
    """
    tokens = np.empty((len(trees), _ROOM_FOR_TOKENS * beam.most_tokens), _TOKEN)
    first_nodes = np.cumsum([0, *(len(tree.phone) for tree in trees)])
    ends = np.empty(_WORD_ENDS_A_FRAME * (len(distances) + 100) + len(bound), WORD_END)
    return ends[: _search(distances, junctions, trees, beam, bound, tokens, first_nodes, ends)]


@compiled
def _search(
    distances: Floats,
    junctions: Junctions,
    trees: tuple[Tree, ...],
    beam: Beam,
    bound: Records,
    tokens: Records,
    first_nodes: Ints,
    ends: Records,
) -> int:
    size, never = len(junctions.changed), UNREACHABLE
    place_of = np.zeros(first_nodes[-1], np.int32)  # each node's token, where the token agrees
    counts, scores = np.zeros(len(trees), np.int64), np.empty(tokens.shape)
    crossing = np.full((size, size, FRAMES_PER_DIPHONE), never)
    arrivals = np.full((len(distances) + 1, size), never)  # in the middle of a word's first phone
    departures = np.full((len(distances) + 1, size), never)  # from the middle of its last
    departures[0, SILENCE], found, next_bound = 0.0, 0, 0
    for t in range(1, len(distances) + 1):
        best, first_found = never, found
        for left in range(size):
            entry = departures[t - 1, left]
            cross_forwards(
                distances[t - 1], junctions.changed, beam.skip_cost, left, entry, crossing[left], arrivals[t]
            )
        departures[t, SILENCE] = arrivals[t, SILENCE]
        for index in range(len(trees)):
            best = min(
                best,
                _advance(distances[t - 1], beam.skip_cost, tokens[index, : counts[index]], scores[index]),
            )
        limit = best + beam.width
        for index, tree in enumerate(trees):
            places = place_of[first_nodes[index] :]
            counts[index], limit_here = _prune(
                tokens[index], scores[index, : counts[index]], places, limit, beam.most_tokens
            )
            if index == 0:
                limit = limit_here
            for token in tokens[index, : counts[index]]:
                if token.cost[4] + token.look_ahead < limit:
                    found = _end_words(
                        tree,
                        index,
                        token.node,
                        token.cost[4],
                        token.origin[4],
                        t,
                        beam,
                        limit,
                        arrivals,
                        ends,
                        found,
                    )
            for node in range(tree.first_child[ROOT], tree.first_child[ROOT + 1]):  # words of one phone
                phone = tree.phone[node]
                found = _end_words(
                    tree,
                    index,
                    node,
                    arrivals[t, phone],
                    t * size + phone,
                    t,
                    beam,
                    limit,
                    arrivals,
                    ends,
                    found,
                )
        found = first_found + _keep_best(ends[first_found:found], beam.word_end_width)
        while next_bound < len(bound) and bound[next_bound].end == t and found < len(ends):
            ends[found] = bound[next_bound]
            ends[found].forward_cost = departures[ends[found].start, SILENCE] + ends[found].own_cost
            found, next_bound = found + 1, next_bound + 1
        for end in ends[first_found:found]:
            departures[t, end.last_phone] = min(departures[t, end.last_phone], end.forward_cost)
        for left in range(size):
            for right in range(size):
                arrivals[t, right] = min(
                    arrivals[t, right], departures[t, left] + junctions.merging_cost[left, right]
                )
        for index, tree in enumerate(trees):
            places, live, count = place_of[first_nodes[index] :], tokens[index], counts[index]
            for token in live[:count]:
                if token.cost[4] + token.look_ahead < limit:
                    count = _enter(
                        tree, token.node, token.cost[4], token.origin[4], beam, limit, live, places, count
                    )
            for node in range(tree.first_child[ROOT], tree.first_child[ROOT + 1]):
                phone = tree.phone[node]
                count = _enter(
                    tree, node, arrivals[t, phone], t * size + phone, beam, limit, live, places, count
                )
            counts[index] = count
    return found


@compiled
def _advance(distances: Floats, skip_cost: float, tokens: Records, scores: Floats) -> float:
    """Take every token through one frame, note its score, and give the best of those."""
    best = UNREACHABLE
    for index in range(len(tokens)):
        token, least = tokens[index], UNREACHABLE
        cost, origin = token.cost, token.origin
        for place in range(FRAMES_PER_DIPHONE, 0, -1):
            if cost[place - 1] < cost[place]:
                cost[place], origin[place] = cost[place - 1], origin[place - 1]
            if place % 2 == 0 and cost[place - 2] + skip_cost < cost[place]:
                cost[place], origin[place] = cost[place - 2] + skip_cost, origin[place - 2]
            cost[place] += distances[token.slot, place - 1]
            least = min(least, cost[place])
        cost[0], scores[index] = UNREACHABLE, least + token.look_ahead
        best = min(best, scores[index])
    return best


@compiled
def _prune(tokens: Records, scores: Floats, places: Ints, limit: float, most: int) -> tuple[int, float]:
    """Move the tokens that stay to the front. Gives their number, and the limit that they met."""
    step = 5.0
    while np.count_nonzero(scores < limit) > most:
        limit, step = limit - step, step * 1.3
    kept = 0
    for index in range(len(scores)):
        if scores[index] < limit:
            tokens[kept] = tokens[index]
            places[tokens[kept].node] = kept
            kept += 1
    return kept, limit


@compiled
def _enter(
    tree: Tree,
    node: int,
    cost: float,
    origin: int,
    beam: Beam,
    limit: float,
    tokens: Records,
    places: Ints,
    count: int,
) -> int:
    """Pass from a node into those of its children that are in the beam. Gives the new number of tokens."""
    for child in range(tree.first_child[node], tree.first_child[node + 1]):
        look_ahead = beam.word_cost - beam.frequency_weight * tree.best_log_frequency[child]
        if cost + look_ahead >= min(limit, UNREACHABLE / 2):
            continue
        if places[child] >= count or tokens[places[child]].node != child:
            if count == len(tokens):
                continue
            places[child], token, count = count, tokens[count], count + 1
            token.node, token.look_ahead = child, look_ahead
            token.slot = np.int64(tree.phone[node]) * len(tree.diphones) + tree.phone[child]
            for place in range(FRAMES_PER_DIPHONE + 1):
                token.cost[place] = UNREACHABLE
        tokens[places[child]].cost[0], tokens[places[child]].origin[0] = cost, origin
    return count


@compiled
def _end_words(
    tree: Tree,
    tree_index: int,
    node: int,
    cost: float,
    origin: int,
    t: int,
    beam: Beam,
    limit: float,
    arrivals: Floats,
    ends: Records,
    found: int,
) -> int:
    for leaf in range(tree.first_leaf[node], tree.first_leaf[node + 1]):
        total = cost + beam.word_cost - beam.frequency_weight * tree.log_frequency[leaf]
        total += beam.variant_cost[tree.variant[leaf]]
        if total < min(limit, UNREACHABLE / 2) and found < len(ends):
            end, found = ends[found], found + 1
            end.tree, end.leaf, end.last_phone, end.end = tree_index, leaf, tree.phone[node], t
            end.start, end.first_phone = divmod(origin, arrivals.shape[1])
            end.forward_cost, end.own_cost = total, total - arrivals[end.start, end.first_phone]
    return found


@compiled
def _keep_best(ends: Records, width: float) -> int:
    """Move the word ends near the best to the front, and count them."""
    limit, kept = UNREACHABLE, len(ends) + 1
    for end in ends:
        limit = min(limit, end.forward_cost + width)
    while kept > _WORD_ENDS_A_FRAME or kept > len(ends):
        count, kept = min(kept, len(ends)), 0
        for index in range(count):
            if ends[index].forward_cost < limit:
                ends[kept] = ends[index]
                kept += 1
        limit -= width / 10
    return kept
