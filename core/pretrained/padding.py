"""Standing in for the rest of Whisper's 30 s window.

Whisper has only ever heard speech followed by padding, and attends to that padding: given a word alone, it
repeats itself and invents. Padding every word would cost thirty times as much. So the padding's keys and
values are computed once, and every eighth is kept and weighs eight times as much.
"""

from collections.abc import Sequence

import numpy as np

from difon.core.support.arrays import Floats

WINDOW_FRAMES = 1500  # of 20 ms
_FIRST_FRAME = 200
_STEP = 8


def thinned(memories: Sequence[Floats]) -> Floats:
    """Of each layer's keys and values (… × frames × head size) for a whole window that opens with a word."""
    return np.stack([memory[..., _FIRST_FRAME::_STEP, :] for memory in memories]).astype(np.float16)


def attention_bias(frame_count: int) -> Floats:
    """For the kept padding, less any that the speech itself covers, and then for the speech."""
    is_covered = np.arange(_FIRST_FRAME, WINDOW_FRAMES, _STEP) < frame_count
    return np.concatenate([np.where(is_covered, -1e4, np.log(_STEP)), np.zeros(frame_count)])
