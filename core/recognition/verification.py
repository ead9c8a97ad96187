"""Whether a sound is a word at all, or a knock, a bark or a cough.

Distances and lengths are taken relative to the speaker's own takes in the same condition, so the threshold
follows the speaker and the room: slow or unusual speech is not mistaken for noise.
"""

from collections.abc import Sequence

import numpy as np

from difon.core.arrays import Floats, Ints
from difon.core.model.base import DiphoneBase
from difon.core.model.features import Features
from difon.core.model.utterances import AlignedUtterance
from difon.core.recognition.first_pass import NBest
from difon.core.search.cost_matrix import CostMatrix
from difon.core.search.dtw import FRAMES_PER_DIPHONE
from difon.core.search.hypothesis import Hypothesis

# Log odds for each measure, from `python -m bench.weights`.
WEIGHTS = {
    "worse than the free loop, per phone": -0.12,
    "distance, against the usual": -1.4,
    "longest phone, against the usual": -4.24,
    "better than a stray sound": 0.21,
    "loud frames left outside": -2.58,
    "louder than its surroundings": 0.57,
    "spectrum unlike the speaker's words": -2.22,
    "length, against the usual": 2.41,
    "constant": -1.21,
}
_LEAST_ODDNESS = 3.0
_LOUD = 0.2  # of the speech level
_UNKNOWN_VOICE = np.log(
    [110.0, 20.0]
)  # what is usual before any take: distance a frame, frames of the longest phone
_BOUND_SURPLUS = (
    12.0  # a bound sound may lie this much further from its template, a frame, than from the free loop
)


def usual_of(base: DiphoneBase, utterances: Sequence[AlignedUtterance], frames: Sequence[Floats]) -> Floats:
    """The logs of the usual distance a frame and longest phone, from the takes' projected frames."""
    takes = []
    for utterance, values in zip(utterances, frames, strict=True):
        errors = values - base.templates[utterance.units(len(base.language.phones))]
        takes.append(np.log([(errors**2).sum(axis=1).mean(), _phone_lengths(utterance.steps).max()]))
    middle = np.median(takes, axis=0) if takes else _UNKNOWN_VOICE
    # A voice fitted to few takes suits those much better than it will the next.
    allowance = 1.5 / (len(takes) + 3) ** 0.5 if takes else 0
    return np.array([middle[0] + allowance, middle[1]])


def measures(features: Features, table: CostMatrix, phones: tuple[int, ...], usual: Floats) -> Floats:
    """In the order of WEIGHTS."""
    distances, _, steps = features.match(phones)
    along, lengths = distances[steps, np.arange(len(steps))], _phone_lengths(steps)
    phone = (steps - 2) // FRAMES_PER_DIPHONE
    inside = (phone >= 0) & (phone < len(phones))
    power = features.powers.sum(axis=1) + 1e-5
    is_loud = power > min(_LOUD, power.max() / 2)
    # The mean over phones of their log likelihood ratios a frame: the log of the ratios' geometric mean.
    behind_free_loop = (np.bincount(phone[inside], (along - table.free_costs)[inside]) / lengths).mean()
    return np.array(
        [
            behind_free_loop,
            np.log((along / features.frames.weights)[inside].mean()) - usual[0],
            max(np.log(lengths.max()) - usual[1], 0),
            (features.frames.stray_cost - along)[inside].mean(),
            is_loud[~inside].sum() / is_loud.sum(),
            min(np.log(power[inside].mean() / power[~inside].mean()), 4),
            np.log(max(features.oddness, _LEAST_ODDNESS)),
            np.log(lengths.sum()) - usual[1],
            1,
        ]
    )


def word_probability(features: Features, found: NBest, best: Hypothesis, usual: Floats) -> float:
    """Judged by the word that the search itself liked best, whichever the second pass prefers."""
    log_odds = -np.inf
    if spelled := [candidate for candidate in found.candidates if candidate.phones]:
        phones = min(spelled, key=lambda candidate: candidate.cost).phones
        log_odds = float(measures(features, found.table, phones, usual) @ list(WEIGHTS.values()))
    if not best.phones:  # a bound sound need not be like speech, only like itself
        log_odds = _BOUND_SURPLUS - (best.distance - found.table.free_cost) / len(features.powers)
    return float(np.exp(-np.logaddexp(0, -log_odds)))


def _phone_lengths(steps: Ints) -> Ints:
    """In frames, of the phones between the silences."""
    return np.maximum(np.diff(steps.searchsorted(np.arange(2, steps[-1], FRAMES_PER_DIPHONE))), 1)
