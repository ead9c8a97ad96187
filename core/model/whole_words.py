"""Whole-word templates: any sound, bound to any text."""

from collections.abc import Mapping, Sequence

import numpy as np

from difon.core.model.adapted import AdaptedModel
from difon.core.model.base import SKIP_COST
from difon.core.model.shrinkage import sums_by_group
from difon.core.model.utterances import AlignedUtterance
from difon.core.search.cost_matrix import Frames
from difon.core.search.dtw import FRAMES_PER_DIPHONE, align, squared_distances
from difon.core.search.hypothesis import Hypothesis
from difon.core.support.arrays import Floats, Ints

_INPUT_FRAMES_PER_FRAME = 2  # with the skips, a repeat may then be four times as fast
_ROUNDS = 2
BOUND_LOG_FREQUENCY = -9.0  # a sound worth binding is used about as often as a common word


def templates_of(fit: AdaptedModel, bound: Sequence[AlignedUtterance]) -> dict[str, Floats]:
    takes: dict[str, list[AlignedUtterance]] = {}
    for utterance in bound:
        takes.setdefault(utterance.text, []).append(utterance)
    return {
        text: averaged([fit.frames_of(each).values for each in utterances])
        for text, utterances in takes.items()
    }


def bound_candidates(frames: Frames, templates: Mapping[str, Floats]) -> list[Hypothesis]:
    distances = {text: align(frames.against(template), SKIP_COST)[0] for text, template in templates.items()}
    return [
        Hypothesis(text, (), distance, BOUND_LOG_FREQUENCY)
        for text, distance in distances.items()
        if np.isfinite(distance)
    ]


def averaged(takes: Sequence[Floats]) -> Floats:
    """Cut the takes evenly into as many parts, average those, and align the takes with the average."""
    length = FRAMES_PER_DIPHONE * max(
        1, min(map(len, takes)) // (FRAMES_PER_DIPHONE * _INPUT_FRAMES_PER_FRAME)
    )
    middling = sorted(takes, key=len)[len(takes) // 2]
    template = _means(np.arange(len(middling)) * length // len(middling), middling, np.zeros((length, 1)))
    for _ in range(_ROUNDS):
        steps = [align(squared_distances(template, frames), SKIP_COST)[1] for frames in takes]
        template = _means(np.concatenate(steps), np.concatenate(takes), template)
    return template


def _means(steps: Ints, frames: Floats, otherwise: Floats) -> Floats:
    counts = np.bincount(steps, minlength=len(otherwise))[:, None]
    means = sums_by_group(steps, frames, len(otherwise)) / np.maximum(counts, 1)
    return np.where(counts > 0, means, otherwise).astype(np.float32)
