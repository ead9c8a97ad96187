"""Made-up distances and junctions, for a language of `size` phones, silence among them."""

from itertools import pairwise

import numpy as np

from difon.core.search.dtw import UNREACHABLE
from difon.core.search.junctions import Junctions


def plain_junctions(size):
    return Junctions(np.arange(size**2).reshape(size, size), np.full((size, size), UNREACHABLE, np.float32))


def spoken(phones, size):
    """Distances of an input that is these phones exactly."""
    distances = np.full((4 * len(phones) + 4, size**2, 4), 9, np.float32)
    for place, (first, second) in enumerate(pairwise((0, *phones, 0))):
        distances[4 * place + np.arange(4), first * size + second, np.arange(4)] = 0
    return distances
