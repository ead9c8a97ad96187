"""Finding a person's habits in their takes: every slot of every word is tried with each phone, and with none.

The judge is the starter voice in the speaker's colour. Their own base would not do, since in it a phone has
come to sound like whatever they say for it.
"""

from collections.abc import Sequence

import numpy as np

from difon.core.language.habits import EDGE, NOTHING, Habits, as_spelled, neighbour_kinds, slots_of
from difon.core.language.phones import SILENCE
from difon.core.model.adapted import AdaptedModel
from difon.core.model.base import SKIP_COST, DiphoneBase
from difon.core.model.habit_rules import induced
from difon.core.model.realising import realised
from difon.core.model.shrinkage import worth_learning
from difon.core.model.utterances import AlignedUtterance
from difon.core.search.cost_matrix import Frames
from difon.core.search.dtw import UNREACHABLE, advance
from difon.core.search.hypothesis import FREQUENCY_WEIGHT, Phones
from difon.core.support.arrays import Floats, Ints
from difon.core.support.cancellation import checkpoint
from difon.core.support.compiled import compiled

_ROUNDS = 3
_LATEST_TAKES = 150
_MOST_PHONES = 40  # of a take: the work grows with the cube of its length
_SUREST_NATS = 4.0  # of one slot, so that no one take makes a habit
_CHANGE_NATS = 3.0  # in one take
# What a rule must gain. The built-in features mishear some sounds of any voice, and always the same ones.
_RULE_NATS = {"built-in": 16.0, "pretrained": 8.0}


def habits_in(base: DiphoneBase, words: Sequence[AlignedUtterance]) -> Habits:
    """The takes are aligned by the habits found so far, and then searched for habits again."""
    words = list(filter(shows_habits, words))[-_LATEST_TAKES:]
    language, habits = base.language, Habits(base.language)
    if not words:
        return habits
    features = [base.cepstral.frames(word.powers, word.embedding) for word in words]
    kinds = neighbour_kinds(language)
    slots = [slots_of(np.array(word.phones, np.uint8), EDGE, EDGE, kinds) for word in words]
    # Takes fade here only against one another, or corrections within phrases would wear every habit away.
    recency = np.array([word.weight for word in words])
    weights = np.repeat(np.minimum(recency / recency.mean(), 1), list(map(len, slots)))
    kept, units = [word.kept for word in words], [word.units(len(kinds)) for word in words]
    rule_nats = _RULE_NATS[base.starter.front_end.name]
    for _ in range(_ROUNDS):
        base = base.roughly_fitted([each[rows] for each, rows in zip(features, kept, strict=True)], units)
        inputs = list(map(base.projected, features))
        likelihoods = _likelihoods(base, inputs, slots, habits)
        if not (habits := induced(language, np.concatenate(slots), weights, likelihoods, rule_nats)):
            break
        paths = [
            realised(base, frames, habits, word.phones, traces=False)
            for frames, word in zip(inputs, words, strict=True)
        ]
        kept = [worth_learning(path.steps) for path in paths]
        units = [path.units[rows] for path, rows in zip(paths, kept, strict=True)]
    return habits


def as_read(acoustic: AdaptedModel, take: AlignedUtterance) -> Phones:
    """An acoustic baseform: the phones of one take, which may differ from its word's in a way of its own."""
    size, kinds = len(acoustic.base.language.phones), neighbour_kinds(acoustic.base.language)
    slots = slots_of(np.array(take.phones, np.uint8), EDGE, EDGE, kinds)
    is_changed = np.arange(size) != as_spelled(slots)[:, None]
    costs = FREQUENCY_WEIGHT * _CHANGE_NATS * is_changed
    said = (_tried(_table(acoustic.base, acoustic.frames_of(take)), costs, SKIP_COST) + costs).argmin(axis=1)
    return tuple(said[said != NOTHING].tolist()) or take.phones


def shows_habits(take: AlignedUtterance) -> bool:
    return not take.in_phrase and 0 < len(take.phones) <= _MOST_PHONES


def _table(base: DiphoneBase, frames: Frames) -> Floats:
    checkpoint()
    return np.ascontiguousarray(base.all_diphones.distances(frames).transpose(1, 0, 2))


def _likelihoods(
    base: DiphoneBase, inputs: Sequence[Frames], slots: Sequence[Ints], habits: Habits
) -> Floats:
    """All the takes' slots × what is said, against the likeliest."""
    chances = habits.probabilities
    costs = np.where(chances > 0, -FREQUENCY_WEIGHT * np.log(chances + 1e-30), UNREACHABLE)
    distances = [
        _tried(_table(base, frames), costs[*own.T], SKIP_COST)
        for frames, own in zip(inputs, slots, strict=True)
    ]
    nats = np.concatenate(distances) / FREQUENCY_WEIGHT
    return np.asarray(np.exp(nats.min(axis=1, keepdims=True) - nats) + np.exp(-_SUREST_NATS))


@compiled
def _tried(table: Floats, costs: Floats, skip: float) -> Floats:
    """Slots × what is said: the take's distance, with the other slots as they seem to have been said.

    `table` is diphones × frames × 4, and `costs` are those of the habits known so far.
    """
    count, size = costs.shape
    said, distances = np.array([np.argmin(each) for each in costs]), np.empty((count, size))
    for _ in range(2):
        column, last, before = np.full(table.shape[1] + 1, UNREACHABLE, np.float32), SILENCE, said.copy()
        column[0] = 0
        for slot in range(count):
            for phone in range(size):
                onward, left, said[slot] = column.copy(), last, phone
                for right in said[slot:]:
                    if right != NOTHING:
                        advance(table[left * size + right], skip, onward, onward)
                        left = right
                advance(table[left * size + SILENCE], skip, onward, onward)
                distances[slot, phone] = onward[-1]
            said[slot] = np.argmin(distances[slot] + costs[slot])
            if said[slot] != NOTHING:
                advance(table[last * size + said[slot]], skip, column, column)
                last = said[slot]
        if (said == before).all():
            break
    return distances
