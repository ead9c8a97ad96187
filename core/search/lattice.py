"""The beam's word ends as a graph, and the best path through each of its words under a language model."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from difon.core.search.beam import WORD_END
from difon.core.search.dtw import FRAMES_PER_DIPHONE, UNREACHABLE
from difon.core.search.junctions import Junctions, cross_backwards, cross_forwards
from difon.core.search.tree import SILENCE
from difon.core.support.arrays import Floats, Ints, Records
from difon.core.support.compiled import compiled

_WORDS_A_FRAME = 0.6
_ARCS_A_WORD = 5
_SAME_END_FRAMES = 6

Arc = tuple[int, int, float]  # from a word, to a word, and the cost of the junction and that word
# What each of these words costs after those, besides its frequency.
LanguageModel = Callable[[Sequence[str], Sequence[str]], Floats]


class Lattice(NamedTuple):
    """`words` are WORD_ENDs in order of time. The first and the last stand for the ends of the utterance."""

    words: Records
    arcs: list[Arc]


@dataclass(frozen=True)
class Path:
    cost: float
    nodes: tuple[int, ...]  # the lattice's words, without its two ends
    texts: tuple[str, ...]


def build_lattice(
    ends: Records, distances: Floats, junctions: Junctions, skip_cost: float, width: float
) -> Lattice:
    """Of the words that lie on some path within `width` of the best."""
    remaining, anyhow = np.empty(len(ends)), np.zeros(len(distances) + 1)
    _backwards(
        ends, np.argsort(-ends["start"], kind="stable"), distances, junctions, skip_cost, remaining, anyhow
    )
    totals = ends["forward_cost"] + remaining
    best = float(totals.min(initial=UNREACHABLE))
    near = np.flatnonzero(totals < min(best + width, UNREACHABLE / 2))
    near = near[np.argsort(totals[near], kind="stable")]
    keys = np.stack([ends[near]["tree"], ends[near]["leaf"], ends[near]["end"] // _SAME_END_FRAMES], axis=1)
    is_kept = totals[near] < best + 1
    is_kept[np.unique(keys, axis=0, return_index=True)[1]] = True
    kept = np.sort(near[is_kept][: 40 + round(_WORDS_A_FRAME * len(distances))])
    kept = kept[np.lexsort((ends[kept]["start"], ends[kept]["end"]))]
    words = np.concatenate([np.zeros(1, WORD_END), ends[kept], np.zeros(1, WORD_END)])
    words[-1]["start"] = words[-1]["end"] = len(distances)
    remaining = np.concatenate([[best], remaining[kept], [0]])
    order = np.argsort(words["start"], kind="stable")
    arcs = (
        _arcs(words, order, remaining, anyhow, distances, junctions, skip_cost, best + width)
        if len(kept)
        else []
    )
    by_target: dict[int, list[Arc]] = {}
    for arc in sorted(arcs, key=lambda arc: words["forward_cost"][arc[0]] + arc[2]):
        by_target.setdefault(arc[1], []).append(arc)
    endings = by_target.pop(len(words) - 1, [])
    return Lattice(words, [*(arc for into in by_target.values() for arc in into[:_ARCS_A_WORD]), *endings])


def best_paths(lattice: Lattice, texts: Sequence[str], language_model: LanguageModel) -> list[Path]:
    """The best path through each word, cheapest first and no text twice. A word's history is its best one."""
    count = len(lattice.words)
    leaving: list[dict[int, float]] = [{} for _ in range(count)]
    for source, target, cost in lattice.arcs:
        leaving[source][target] = cost
    forward: dict[int, tuple[float, tuple[int, ...]]] = {0: (0.0, ())}
    for source in (node for node in range(count - 1) if node in forward):
        so_far, before = forward[source]
        words = [target for target in leaving[source] if target < count - 1]
        if words:
            costs = language_model([texts[node] for node in before], [texts[node] for node in words])
            for target, cost in zip(words, costs.tolist(), strict=True):
                leaving[source][target] += cost
        for target, cost in leaving[source].items():
            if target not in forward or so_far + cost < forward[target][0]:
                forward[target] = so_far + cost, (*before, target)
    backward: dict[int, tuple[float, tuple[int, ...]]] = {count - 1: (0.0, ())}
    paths = []
    for node in sorted(forward.keys() - {0, count - 1}, reverse=True):
        ways = [
            (cost + backward[to][0], (to, *backward[to][1]))
            for to, cost in leaving[node].items()
            if to in backward
        ]
        if ways:
            backward[node] = min(ways)
        for cost, after in sorted(ways)[:_ARCS_A_WORD]:
            nodes = (*forward[node][1], *after[:-1])
            paths.append(Path(forward[node][0] + cost, nodes, tuple(texts[each] for each in nodes)))
    by_text: dict[tuple[str, ...], Path] = {}
    for path in sorted(paths, key=lambda path: path.cost):
        by_text.setdefault(path.texts, path)
    return list(by_text.values())


@compiled
def _backwards(
    ends: Records,
    latest_first: Ints,
    distances: Floats,
    junctions: Junctions,
    skip: float,
    remaining: Floats,
    anyhow: Floats,
) -> None:
    """The least cost of finishing: from each word's end, and from any junction at each time."""
    size, last = len(junctions.changed), len(distances)
    crossing = np.full((size, size, FRAMES_PER_DIPHONE), UNREACHABLE)
    departures, arrivals = np.full((last + 1, size), UNREACHABLE), np.full(size, UNREACHABLE)
    departures[last, SILENCE], done = 0.0, 0
    for t in range(last, -1, -1):
        if t < last:
            for left in range(size):
                departures[t, left] = cross_backwards(
                    distances[t], junctions.changed, skip, left, arrivals, crossing[left]
                )
            anyhow[t] = min(crossing.min(), UNREACHABLE)
        first = done
        while done < len(ends) and ends[latest_first[done]].start == t:
            done += 1
        arrivals[:] = UNREACHABLE
        for has_one_phone in (False, True):  # such a word takes no time, and may merge with the next
            for index in latest_first[first:done]:
                end = ends[index]
                if (end.end == t) == has_one_phone:
                    cost = end.own_cost + departures[end.end, end.last_phone]
                    arrivals[end.first_phone] = min(arrivals[end.first_phone], cost)
            for left in range(0 if has_one_phone else size):
                for right in range(size):
                    departures[t, left] = min(
                        departures[t, left], junctions.merging_cost[left, right] + arrivals[right]
                    )
        arrivals[SILENCE] = departures[t, SILENCE] = min(arrivals[SILENCE], departures[t, SILENCE])
    for index in range(len(ends)):
        remaining[index] = departures[ends[index].end, ends[index].last_phone]


@compiled
def _arcs(
    words: Records,
    by_start: Ints,
    remaining: Floats,
    anyhow: Floats,
    distances: Floats,
    junctions: Junctions,
    skip: float,
    limit: float,
) -> list[Arc]:
    """From each word, follow its junctions, directly and through a pause, for as long as they may pay."""
    size, arcs = len(junctions.changed), [(0, 0, 0.0) for _ in range(0)]
    crossing, arrivals = np.empty((2, size, FRAMES_PER_DIPHONE)), np.empty(size)
    for source in range(len(words) - 1):
        word, waiting = words[source], 0
        crossing[:] = UNREACHABLE
        for right in range(size):
            arrivals[right] = junctions.merging_cost[word.last_phone, right]
        arrivals[SILENCE] = 0.0 if word.last_phone == SILENCE else UNREACHABLE
        for t in range(word.end, len(distances) + 1):
            while waiting < len(words) and words[by_start[waiting]].start <= t:
                target, waiting = by_start[waiting], waiting + 1
                following = words[target]
                takes_time = following.end > word.end or target == len(words) - 1
                if following.start == t and target > source and takes_time:
                    cost = arrivals[following.first_phone] + following.own_cost
                    if word.forward_cost + cost + remaining[target] < limit:
                        arcs.append((source, target, cost))
            if t == len(distances) or (
                t > word.end and word.forward_cost + crossing.min() + anyhow[t] > limit
            ):
                break
            entry, paused = 0.0 if t == word.end else UNREACHABLE, arrivals[SILENCE]
            arrivals[:] = UNREACHABLE
            cross_forwards(
                distances[t], junctions.changed, skip, word.last_phone, entry, crossing[0], arrivals
            )
            cross_forwards(distances[t], junctions.changed, skip, SILENCE, paused, crossing[1], arrivals)
    return arcs
