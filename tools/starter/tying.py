"""Tie the states of triphones with a decision tree of phonetic questions."""

import heapq
from collections.abc import Sequence
from itertools import count

import numpy as np

from difon.core.language.phones import Phone
from difon.core.support.arrays import Bools, Floats, Ints
from tools.starter.passages import STATES_PER_PHONE

_LEAST_FRAMES = 250


def questions_about(phones: Sequence[Phone]) -> Bools:
    """Questions × phones: has it this feature, is it of this class, is it this very phone."""
    features = sorted({feature for phone in phones for feature in phone.features})
    rows = [[feature in phone.features for phone in phones] for feature in features]
    rows += [[phone.kind == kind for phone in phones] for kind in "WCFP"]
    rows += [[bool(phone.features & {"soft", "front"}) for phone in phones]]
    return np.vstack([rows, np.eye(len(phones), dtype=bool)])


def tied_states(contexts: Ints, moments: Floats, questions: Bools, state_count: int) -> Ints:
    """Left × phone × right × quarter: the tied state. Silence is state 0.

    `contexts` has a row (left, phone, right, quarter) for each state seen, and `moments` its frame count,
    sums and sums of squares. The split that gains most likelihood, in any phone's tree, is always made first.
    """
    size = questions.shape[1]
    tied = np.zeros((size, size, size, STATES_PER_PHONE), np.int16)
    splits: list[tuple[float, int, int, int, Bools, Bools]] = []
    numbers, order = count(1), count()

    def consider(phone: int, quarter: int, neighbours: Bools) -> int:
        """Give these neighbour pairs a state of their own, and queue its best split."""
        state = next(numbers)
        tied[:, phone, :, quarter][neighbours] = state
        queue_split(phone, quarter, neighbours)
        return state

    def queue_split(phone: int, quarter: int, neighbours: Bools) -> None:
        rows = (
            (contexts[:, 1] == phone)
            & (contexts[:, 3] == quarter)
            & neighbours[contexts[:, 0], contexts[:, 2]]
        )
        answers = np.vstack([questions[:, contexts[rows, 0]], questions[:, contexts[rows, 2]]])
        whole, yes = moments[rows].sum(axis=0), answers @ moments[rows]
        gains = _log_likelihood(yes) + _log_likelihood(whole - yes) - _log_likelihood(whole[None])
        gains[np.minimum(yes[:, 0], whole[0] - yes[:, 0]) < _LEAST_FRAMES] = 0
        side, question = divmod(int(gains.argmax()), len(questions))
        if gains.max() > 0:
            asked = questions[question][None, :] if side else questions[question][:, None]
            heapq.heappush(
                splits, (-gains.max(), next(order), phone, quarter, neighbours & asked, neighbours & ~asked)
            )

    for phone in range(1, size):
        for quarter in range(STATES_PER_PHONE):
            state = consider(phone, quarter, np.ones((size, size), bool))
    while splits and state < state_count - 1:
        _, _, phone, quarter, yes, no = heapq.heappop(splits)
        state = consider(phone, quarter, yes)
        queue_split(phone, quarter, no)
    return tied


def _log_likelihood(moments: Floats) -> Floats:
    """Of each row's frames under their own diagonal Gaussian, up to a constant per frame."""
    frames = np.maximum(moments[:, :1], 1e-3)
    means, squares = np.hsplit(moments[:, 1:] / frames, 2)
    return np.asarray(-0.5 * frames[:, 0] * np.log(np.maximum(squares - means**2, 0.05)).sum(axis=1))
