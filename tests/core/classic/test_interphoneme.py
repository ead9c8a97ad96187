import numpy as np
import pytest

from difon.core.audio.sound import Sound
from difon.core.audio.spans import Span
from difon.core.classic.interphoneme import keep_transitions, transitions
from difon.core.classic.oscillation import FRAME_S


def in_frames(*ends):
    return [Span("W", start * FRAME_S, end * FRAME_S) for start, end in ends]


def test_three_frames_stay_on_each_side_of_a_boundary_and_none_twice():
    kept = transitions(in_frames((0, 10), (10, 14), (14, 30), (50, 52)))
    assert [(round(s.start_s / FRAME_S), round(s.end_s / FRAME_S)) for s in kept] == [
        (0, 3),
        (7, 17),
        (27, 30),
        (50, 52),
    ]


def test_the_sound_loses_its_steady_middles():
    ramp = Sound(np.arange(30 * 368, dtype=np.float32), 22_050)
    kept = keep_transitions(ramp, in_frames((0, 20))).samples
    assert len(kept) == 6 * 368
    assert kept[[368, 4 * 368]] == pytest.approx([368, 18 * 368])
    assert kept[3 * 368] == 0
    assert keep_transitions(ramp, []).duration_s == 0
