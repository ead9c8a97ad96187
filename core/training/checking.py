"""Whether a take seems to hold the word it is labelled with."""

import math
from collections.abc import Callable, Sequence

import numpy as np

from difon.core.audio.sound import Sound
from difon.core.model.aligner import Supervision, best_path
from difon.core.model.base import DiphoneBase
from difon.core.training.labelling import CalibratedLabeller

_PLAINLY_RIGHT = 4.0  # below this the labels need not be asked
_LABEL_WEIGHT = 5.0
LEAST_DOUBT = 16.0  # a misfit below this is never doubted
_ABOVE_USUAL = 14.0


def misfit(aligner: DiphoneBase, take: Supervision, sound: Callable[[], Sound]) -> float:
    """How much worse than any phones at all the word explains the frames, and the W/C/F/P labels."""
    frames = aligner.frames(take.excerpt.powers)
    path = best_path(aligner, frames, Supervision(take.excerpt, take.pronunciations))
    if path is None:
        return math.inf
    free = frames.weights @ aligner.nearest_phone_distances(frames.values)
    of_frames = float(path.distance - free) / len(frames.values)
    if of_frames < _PLAINLY_RIGHT:
        return of_frames
    [of_labels] = CalibratedLabeller.train((), aligner.language).misfits(sound(), [take.pronunciations])
    return of_frames + _LABEL_WEIGHT * of_labels


def doubt_threshold(usual: Sequence[float]) -> float:
    """The misfit above which a take is doubted. It rises for a speaker whose takes usually fit badly."""
    finite = [value for value in usual if math.isfinite(value)]
    return (
        max(LEAST_DOUBT, _ABOVE_USUAL + float(np.median(finite))) if len(finite) >= 3 else 1.5 * LEAST_DOUBT
    )
