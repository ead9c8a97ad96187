"""Whether a take seems to hold the word it is labelled with."""

import math
from collections.abc import Sequence

import numpy as np

from difon.core.matching.table import Table
from difon.core.voice.aligner import Reading, best_path
from difon.core.voice.base import SKIP_COST, DiphoneBase

_LEAST_DOUBT = 24.0  # a misfit below this is never doubted
_TIMES_USUAL = 3.0


def misfit(aligner: DiphoneBase, take: Reading) -> float:
    """How much better than its word any string of diphones explains the take, per frame."""
    frames = aligner.frames(take.excerpt.powers)
    path = best_path(aligner, frames, Reading(take.excerpt, take.pronunciations))
    if path is None:
        return math.inf
    return (path.distance - Table.of(aligner.common_diphones, frames, SKIP_COST).free_cost) / len(
        frames.values
    )


def doubt_threshold(usual: Sequence[float]) -> float:
    """The misfit above which a take is doubted. It rises for a speaker whose takes usually fit badly."""
    finite = [value for value in usual if math.isfinite(value)]
    return (
        max(_LEAST_DOUBT, _TIMES_USUAL * float(np.median(finite))) if len(finite) >= 3 else 2 * _LEAST_DOUBT
    )
