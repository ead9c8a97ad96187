"""The threshold of the fixed rules' fourth step, for one speaker and microphone."""

from collections.abc import Sequence
from itertools import pairwise

import numpy as np

from difon.core.segmentation.calibration import MEASURES, LabelledUtterance
from difon.core.segmentation.fixed_rules import ZH_Z_THRESHOLD
from difon.core.segmentation.manners import Manner

_FEWEST_SIBILANTS = 3


def zh_z_threshold(utterances: Sequence[LabelledUtterance]) -> float:
    """The residual variation that best parts the speaker's voiced sibilants from their other C phones."""
    residual = MEASURES.index("residual_variation")
    consonants = sorted(
        (float(utterance.measures[start:end, residual].mean()), manner == Manner.VOICED_SIBILANT)
        for utterance in utterances
        for manner, (start, end) in zip(utterance.manners.tolist(), pairwise(utterance.edges), strict=True)
        if Manner(manner).kind == "C"
    )
    sibilant = np.array([is_sibilant for _, is_sibilant in consonants], bool)
    if min(sibilant.sum(), (~sibilant).sum()) < _FEWEST_SIBILANTS:
        return ZH_Z_THRESHOLD
    # Raising the threshold past a phone mends one error if it is not a sibilant, and makes one if it is.
    below = int(np.cumsum(np.where(sibilant, 1, -1))[:-1].argmin())
    return (consonants[below][0] + consonants[below + 1][0]) / 2
