"""Whether this computer can run the large sentence model, judged before it is downloaded."""

import timeit
from functools import cache

import numpy as np
import psutil

from difon.core.pretrained.graph import Graph
from difon.core.pretrained.runtime import DamagedModelError, Session

_LEAST_MEMORY = 5.5e9  # converting takes 3 GB beside the system; this admits a computer sold as 6 GB
_LONGEST_WAIT_S = 3.0
_WIDTH, _FRAMES = 1280, 150  # turbo's, for a phrase of 3 s
_PRODUCTS = 32 * 12  # of its width squared, in the encoder
_OVERHEAD = 1.5  # attention and the decoder


def turbo_wait_s() -> float:
    """For the final text of a 3 s phrase, from the time of one of the model's matrix products."""
    graph, random = Graph({}), np.random.default_rng(0)
    matrix, rows = (random.random((count, _WIDTH), np.float32) - 0.5 for count in (_WIDTH, _FRAMES))
    session = Session(graph.finished([graph.product(graph.input("rows", 2), matrix, matrix[0])]).tobytes())
    return _OVERHEAD * _PRODUCTS * min(timeit.repeat(lambda: session(rows), number=1, repeat=30))


@cache
def can_run_turbo() -> bool:
    try:
        return bool(psutil.virtual_memory().total >= _LEAST_MEMORY) and turbo_wait_s() <= _LONGEST_WAIT_S
    except DamagedModelError:  # ONNX Runtime does not work here
        return False
