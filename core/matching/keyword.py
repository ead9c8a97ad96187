"""DTW of one template against every stretch of a long input."""

import numpy as np

from difon.core.arrays import Floats, Ints
from difon.core.compiled import compiled
from difon.core.matching.dtw import UNREACHABLE

EDGE_FRAMES = 2


def best_stretches(distances: Floats, skip_cost: float, allowance: float) -> list[tuple[float, int, int]]:
    """The stretches that cost less than `allowance`, as (what is left of it, start frame, end frame).

    `distances` is template frames × input frames. The template's opening and closing silence is not matched,
    since running speech has none between words. Stretches may overlap.
    """
    inner = np.ascontiguousarray(distances[EDGE_FRAMES:-EDGE_FRAMES].T, np.float32)
    if not inner.size:
        return []
    costs, starts = np.empty(len(inner)), np.empty(len(inner), np.int64)
    _from_anywhere(inner, float(skip_cost), costs, starts)
    return [
        (allowance - costs[last], starts[last], last + 1)
        for last in np.flatnonzero(costs < allowance).tolist()
    ]


@compiled
def _from_anywhere(distances: Floats, skip_cost: float, costs: Floats, starts: Ints) -> None:
    """For each input frame, the cheapest match that ends on it, and where that began."""
    frame_count, state_count = distances.shape
    cost = np.full(state_count + 1, UNREACHABLE)  # place 0 is before the template
    start = np.zeros(state_count + 1, np.int64)
    for t in range(frame_count):
        cost[0], start[0] = 0.0, t
        for place in range(state_count, 0, -1):
            source, best = place, cost[place]
            if cost[place - 1] < best:
                source, best = place - 1, cost[place - 1]
            if place % 2 == 0 and cost[place - 2] + skip_cost < best:
                source, best = place - 2, cost[place - 2] + skip_cost
            cost[place], start[place] = best + distances[t, place - 1], start[source]
        costs[t], starts[t] = cost[-1], start[-1]
