import math

import numpy as np
import pytest

from difon.core.classic.dtw import averaged, best_path, cumulative_costs, distance, l1_distances


def frames(*values):
    return np.float32(values).reshape(len(values), -1)


def test_frames_are_compared_by_l1():
    assert l1_distances(frames([0, 0], [1, 1]), frames([3, -4])).tolist() == [[7], [7]]


def test_a_table_worked_out_on_paper():
    template, take = frames(0, 4, 9), frames(1, 5, 3, 7)
    costs = cumulative_costs(template, take)
    assert costs.tolist() == [[1, 6, 9, 16], [4, 2, 3, 6], [12, 6, 8, 5]]
    assert best_path(costs) == [(0, 0), (1, 1), (1, 2), (2, 3)]
    assert distance(template, take) == 5 / math.sqrt(3**2 + 4**2)


def test_a_new_take_weighs_one_against_the_earlier_ones():
    assert averaged(frames(0, 4, 9), 3, frames(1, 6, 4, 7)).ravel().tolist() == [0.25, 4.25, 8.5]


def test_one_input_frame_may_serve_several_template_frames():
    assert averaged(frames(0, 2, 10), 1, frames(1, 8)).ravel().tolist() == [0.5, 1.5, 9]


def test_no_frames_are_refused_before_the_compiled_loop():
    with pytest.raises(ValueError, match="cannot be compared"):
        distance(np.zeros((0, 1)), frames(1))
