"""DTW of the standard profile against one template.

A template is four frames to a diphone. Every input frame is used once, and at each the path stays, advances,
or pays to skip a diphone's first or third frame. Paths are thus all as long as the input and need no
normalising.
"""

import numpy as np

from difon.core.arrays import Floats, Ints
from difon.core.compiled import compiled

FRAMES_PER_DIPHONE = 4
UNREACHABLE = 1e30


def squared_distances(template: Floats, frames: Floats) -> Floats:
    """Template frames × input frames."""
    return with_norms(template) @ against_norms(frames)


def with_norms(template: Floats) -> Floats:
    """Rows that `against_norms` turns into squared distances by one matrix product."""
    norms = np.square(template).sum(axis=1, keepdims=True)
    return np.hstack([-2 * template, norms, np.ones_like(norms)], dtype=np.float32)


def against_norms(frames: Floats) -> Floats:
    norms = np.square(frames).sum(axis=1)
    return np.vstack([frames.T, np.ones_like(norms), norms], dtype=np.float32)


def align(distances: Floats, skip_cost: float) -> tuple[float, Ints]:
    """The best path's cost, and its template frame for each input frame.

    `distances` is template frames × input frames. The cost is infinite if the input is too short for the
    template.
    """
    if len(distances) % FRAMES_PER_DIPHONE or 0 in distances.shape:
        raise ValueError(f"a table of {distances.shape} does not hold whole diphones and some input")
    by_time = np.ascontiguousarray(distances.T, np.float32)
    path = np.zeros(len(by_time), np.int64)
    cost = _align(by_time, float(skip_cost), np.zeros(by_time.shape, np.int8), path)
    return (cost if cost < UNREACHABLE / 2 else np.inf), path


@compiled
def _align(distances: Floats, skip_cost: float, steps: Ints, path: Ints) -> float:
    frame_count, state_count = distances.shape
    cost = np.full(state_count, UNREACHABLE)
    cost[0] = distances[0, 0]
    cost[1] = distances[0, 1] + skip_cost
    for t in range(1, frame_count):
        for state in range(state_count - 1, -1, -1):  # downwards, so that lower states are still at t - 1
            best = cost[state]
            if state > 0 and cost[state - 1] < best:
                best = cost[state - 1]
                steps[t, state] = 1
            if state > 1 and state % 2 == 1 and cost[state - 2] + skip_cost < best:
                best = cost[state - 2] + skip_cost
                steps[t, state] = 2
            cost[state] = best + distances[t, state]
    state = state_count - 1
    for t in range(frame_count - 1, -1, -1):
        path[t] = state
        state -= int(steps[t, state])
    return float(cost[-1])
