"""Forced alignment of words in running speech: the beam search's own steps, on a graph of given words.

A node is the middle of a phone, and an arc is a diphone. Between two words there is a junction, a pause, or
one long phone that serves both. Each half of a diphone is as it is beside the phone that was meant, as in
`model.realising`.
"""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from difon.core.language.habits import Meant, Realisation
from difon.core.search.dtw import FRAMES_PER_DIPHONE, UNREACHABLE
from difon.core.search.junctions import Junctions
from difon.core.search.tree import SILENCE
from difon.core.support.arrays import Floats, Ints
from difon.core.support.compiled import compiled

Way = tuple[Realisation, float]  # a pronunciation, and what choosing it costs
_NO_DIPHONE = _PAUSE = -1
_NO_HALVES, _AS_SAID = (_NO_DIPHONE, _NO_DIPHONE), (SILENCE, SILENCE)


class ForcedAlignment(NamedTuple):
    distance: float  # without the ways' own costs
    ways: list[int]  # the one chosen for each word
    spans: list[tuple[int, int]]  # each word's frames
    frame_distances: Floats


def align_words(
    distances: Floats, junctions: Junctions, words: Sequence[Sequence[Way]], skip_cost: float
) -> ForcedAlignment | None:
    """`distances` is frames × slots × 4. None if there are too few frames."""
    size = len(junctions.changed)
    nodes = [(SILENCE, _PAUSE, 0)]  # the phone, its word and its way
    meant_at_ends: dict[int, Meant] = {}  # of each way's last node
    # From and to; the slots of the two halves, and of two more that may be heard instead; and a cost.
    arcs: list[tuple[int, int, int, int, int, int, float]] = []

    def add_node(
        phone: int, word: int, way: int, sources: Sequence[int], meant: Meant = _AS_SAID, cost: float = 0.0
    ) -> int:
        for source in sources:
            left, is_inside = nodes[source][0], nodes[source][1] == word
            after, before = meant_at_ends.get(source, _AS_SAID)
            halves = left * size + (after or meant[0] or phone), (meant[1] or before or left) * size + phone
            slot = left * size + phone
            changed = slot if is_inside else int(junctions.changed[left, phone])
            others = halves if changed == slot else (changed, changed)
            arcs.append((source, len(nodes), *halves, *others, cost))
            if not is_inside and (merging := junctions.merging_cost[left, phone]) < UNREACHABLE / 2:
                arcs.append((source, len(nodes), *_NO_HALVES, *_NO_HALVES, cost + merging))
        nodes.append((phone, word, way))
        return len(nodes) - 1

    exits = [0]
    for word, ways in enumerate(words):
        entries, exits = exits, []
        for way, (said, cost) in enumerate(ways):
            opening, *inner, closing = said.meant or [_AS_SAID] * (len(said.phones) + 1)
            node = add_node(said.phones[0], word, way, entries, opening, cost)
            for phone, meant in zip(said.phones[1:], inner, strict=True):
                node = add_node(phone, word, way, [node], meant)
            meant_at_ends[node] = closing
            exits.append(node)
        exits.append(add_node(SILENCE, _PAUSE, 0, exits))

    table = np.array(arcs).reshape(-1, 7)
    reached, nearest, along = (
        np.full(len(nodes), -1),
        np.zeros(len(distances), np.int64),
        np.zeros(len(distances)),
    )
    cost = _viterbi(
        distances, table[:, :-1].astype(np.int64), table[:, -1].copy(), skip_cost, reached, nearest, along
    )
    if not words or cost >= UNREACHABLE / 2:
        return None
    passed = np.flatnonzero(reached >= 0).tolist()
    chosen = {nodes[node][1]: node for node in passed if nodes[node][1] != _PAUSE}
    firsts = {nodes[node][1]: node for node in reversed(passed)}
    spans = []
    for word, last in chosen.items():
        start, end = nearest.searchsorted([firsts[word], last + 1]).tolist()
        spans.append((min(start, len(distances) - 1), max(end, start + 1)))
    taken = [nodes[node][2] for node in chosen.values()]
    return ForcedAlignment(
        cost - sum(each[way][1] for each, way in zip(words, taken, strict=True)), taken, spans, along
    )


@compiled
def _viterbi(
    distances: Floats, arcs: Ints, costs: Floats, skip: float, reached: Ints, nearest: Ints, along: Floats
) -> float:
    """The least cost from the first node to the last; the arcs are in topological order.

    Fills in when the best path reaches each node, and for each frame its nearest node and its distance.
    """
    count = len(distances)
    best, through = (
        np.full((len(reached), count + 1), UNREACHABLE),
        np.zeros((len(reached), count + 1), np.int32),
    )
    steps = np.empty((len(arcs), count, FRAMES_PER_DIPHONE), np.int8)
    best[0, 0] = 0.0
    for arc in range(len(arcs)):
        source, target, slot, late, other, other_late = arcs[arc]
        a = b = c = d = UNREACHABLE  # the diphone's four frames
        for t in range(count + 1):
            entry = best[source, t] + costs[arc]
            leaving = entry if slot == _NO_DIPHONE else d
            if leaving < best[target, t]:
                best[target, t], through[target, t] = leaving, arc
            if slot == _NO_DIPHONE or t == count or min(entry, a) >= UNREACHABLE / 2:
                continue
            d, steps[arc, t, 3] = _best_step(d, c, b + skip)
            c, steps[arc, t, 2] = _best_step(c, b, UNREACHABLE)
            b, steps[arc, t, 1] = _best_step(b, a, entry + skip)
            a, steps[arc, t, 0] = _best_step(a, entry, UNREACHABLE)
            a += min(distances[t, slot, 0], distances[t, other, 0])
            b += min(distances[t, slot, 1], distances[t, other, 1])
            c += min(distances[t, late, 2], distances[t, other_late, 2])
            d += min(distances[t, late, 3], distances[t, other_late, 3])
    node, t = len(reached) - 1, count
    while node and best[-1, count] < UNREACHABLE / 2:
        reached[node] = t
        arc = through[node, t]
        source, target = arcs[arc, :2]
        place = 0 if arcs[arc, 2] == _NO_DIPHONE else FRAMES_PER_DIPHONE
        while place:
            t -= 1
            half = int(place > FRAMES_PER_DIPHONE // 2)
            slot, other = arcs[arc, 2 + half], arcs[arc, 4 + half]
            nearest[t] = target if half else source
            along[t] = min(distances[t, slot, place - 1], distances[t, other, place - 1])
            place -= steps[arc, t, place - 1]
        node = source
    return float(best[-1, count])


@compiled
def _best_step(staying: float, advancing: float, skipping: float) -> tuple[float, int]:
    """Its cost, and by how many frames of the diphone it moves."""
    least = min(staying, advancing)
    return min(least, skipping), 2 if skipping < least else int(advancing < staying)
