"""Whether a sound is a word at all, or a knock, a bark or a cough."""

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
    power = hearing.powers.sum(axis=1)
    loud = power > min(0.2, power.max() / 2)
    raw = along / hearing.frames.weights
    stray = hearing.frames.stray_cost - hearing.frames.weights * hearing.base.nearest_phone_distances(
        hearing.frames.values
    )
    return np.array(
        [
            per_phone.mean(),
            (along - free).mean(),
            np.log(raw[inside].mean()),
            np.log(raw[loud].mean()),
            np.log(np.median(raw[inside])),
            np.log(inside.sum()),
            np.log(frames.max()),
            np.log(len(frames)),
            loud[~inside].sum() / loud.sum(),
            stray[loud].mean(),
            stray[inside].mean(),
            np.log(len(steps)),
            (stray[inside] - along[inside] + (hearing.frames.stray_cost - stray)[inside]).mean(),
            np.log1p(max(0, (hearing.frames.stray_cost.sum() - along.sum()))),
            np.log(power[inside].mean() / power[~inside].mean()),
            np.log(loud.sum()),
        ]
    )


def plausibility(hearing: Hearing, table: Table, best: Hypothesis) -> float:
    return 1.0
