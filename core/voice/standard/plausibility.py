"""Whether a sound is a word of the lexicon at all, or a knock, a cough, or speech that the lexicon lacks."""

import numpy as np

from difon.core.arrays import Floats
from difon.core.matching.dtw import FRAMES_PER_DIPHONE
from difon.core.matching.table import Table
from difon.core.voice.profile import Hypothesis
from difon.core.voice.standard.hearing import Hearing


def measures(hearing: Hearing, table: Table, best: Hypothesis) -> Floats:
    distances, _, steps = hearing.match(best.phones)
    along = distances[steps, np.arange(len(steps))]
    free = table.free_costs
    phone = (steps - 2) // FRAMES_PER_DIPHONE
    inside = (phone >= 0) & (phone < len(best.phones))
    frames = np.bincount(phone[inside])
    per_phone = np.bincount(phone[inside], (along - free)[inside]) / frames
    loud = hearing.powers.sum(axis=1) > 0.03
    return np.array(
        [
            per_phone.mean(),
            (along - free).mean(),
            np.log(along[inside].mean()),
            np.log(along[loud].mean()),
            np.log(np.median(along[inside])),
            np.log(inside.sum()),
            np.log(frames.max()),
            np.log(len(frames)),
            loud[~inside].sum() / loud.sum(),
        ]
    )


def plausibility(hearing: Hearing, table: Table, best: Hypothesis, usual: Floats) -> float:
    return 1.0
