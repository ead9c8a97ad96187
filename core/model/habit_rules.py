"""Which rules explain a person's takes: greedy search by penalised likelihood, with probabilities by EM.

No habit is listed. The candidates are whatever the phones' features allow: a class of sounds dropped, one
sound for another, one feature for another, or a sound added; each in any place.
"""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import cache
from itertools import product
from operator import attrgetter
from typing import NamedTuple

import numpy as np

from difon.core.language.habits import NOTHING, Habits, Place, Rule, as_spelled
from difon.core.language.language import Language
from difon.core.language.phones import SILENCE
from difon.core.search.hypothesis import Phones
from difon.core.support.arrays import Floats, Ints

_SLIP = 0.05  # the chance of some other sound in a slot, with no habit
_TRIED_PROBABILITIES = (0.3, 0.6, 0.9)
_TRIED_RULES = 5
_EM_STEPS = 12


class _Fit(NamedTuple):
    chosen: list[int]  # candidates, in their order of precedence
    likelihoods: Floats  # of each slot
    probabilities: Floats
    shown: Floats  # rules × slots: the posterior of its having applied
    chances: Floats  # and of no earlier rule's having done so
    score: float


def induced(
    language: Language, slots: Ints, weights: Floats, likelihoods: Floats, rule_nats: float
) -> Habits:
    """`likelihoods` is slots × what is said. A rule is kept if it makes the takes `rule_nats` likelier."""
    rules, said = _candidates(language)
    every = np.arange(len(slots))
    usual = (1 - _SLIP) * likelihoods[every, as_spelled(slots)] + _SLIP * likelihoods.mean(axis=1)
    outcomes = said[:, *slots.T]  # candidates × slots
    candidate, slot = np.nonzero(outcomes >= 0)
    heard = likelihoods[slot, outcomes[candidate, slot]]

    def fitted(chosen: list[int]) -> _Fit:
        applies, each = outcomes[chosen] >= 0, np.vstack([likelihoods[every, outcomes[chosen]], usual])
        probabilities = np.full(len(chosen), 0.5)
        for _ in range(_EM_STEPS):
            shares = np.vstack([probabilities[:, None] * applies, np.ones(len(slots))])
            shares[1:] *= np.cumprod(1 - shares[:-1], axis=0)
            total = (shares * each).sum(axis=0)
            posteriors = shares * each / total
            shown, chances = posteriors[:-1], np.cumsum(posteriors[::-1], axis=0)[:0:-1] * applies
            probabilities = (shown @ weights + 1) / (chances @ weights + 2)
        score = float(np.log(total) @ weights) - rule_nats * len(chosen)
        return _Fit(chosen, total, probabilities, shown, chances, score)

    def neighbours(fit: _Fit) -> Iterator[list[int]]:
        """With a promising rule more, or any rule less."""
        ratios = heard / fit.likelihoods[slot] - 1
        tried = [
            np.bincount(candidate, weights[slot] * np.log1p(each * ratios), len(rules))
            for each in _TRIED_PROBABILITIES
        ]
        gains = np.max(tried, axis=0)
        gains[fit.chosen] = 0
        for new in np.argsort(-gains, kind="stable")[:_TRIED_RULES].tolist():
            if gains[new] > rule_nats / 2:
                yield sorted([*fit.chosen, new])
        for old in fit.chosen:
            yield [each for each in fit.chosen if each != old]

    def counted(rule: Rule, probability: float, shown: Floats, chances: Floats) -> Rule:
        by_phone = (np.bincount(slots[:, 1], each, len(language.phones)) for each in (shown, chances))
        times, of = (tuple(round(each[phone]) for phone in rule.phones) for each in by_phone)
        return replace(rule, probability=round(probability, 2), shown=times, chances=of)

    best = fitted([])
    while (better := max([best, *map(fitted, neighbours(best))], key=attrgetter("score"))) is not best:
        best = better
    found = (rules[each] for each in best.chosen)
    return Habits(language, tuple(map(counted, found, best.probabilities.tolist(), best.shown, best.chances)))


@cache
def _candidates(language: Language) -> tuple[list[Rule], Ints]:
    """Drops first. Also what each says in each kind of slot, or -1 where it does not apply."""
    size = len(language.phones)
    features = [phone.features for phone in language.phones]
    vowels = tuple(phone for phone in range(1, size) if language.phones[phone].kind == "W")
    consonants = tuple(phone for phone in range(1, size) if phone not in vowels)
    classes = [
        tuple(phone for phone in kind if (name in features[phone]) == has)
        for kind in (consonants, vowels)
        for name, has in [("", False), *product(sorted(frozenset().union(*features)), [True])]
    ]
    classes += [tuple(set(kind) - set(each)) for kind in (consonants, vowels) for each in classes]
    dropped = [*filter(None, map(tuple, map(sorted, classes))), *zip(range(1, size))]
    alike = [*product(consonants, consonants), *product(vowels, vowels)]
    added = [
        *product([consonants], vowels),
        *product([vowels], consonants),
        *product([(SILENCE,)], range(1, size)),
    ]
    changes = [
        *((phones, (NOTHING,) * len(phones), False) for phones in dropped),
        *((phones, said, False) for phones, said in _feature_changes(features)),
        *(((phone,), (said,), False) for phone, said in alike if phone != said),
        *((phones, (said,) * len(phones), True) for phones, said in added),
    ]
    rules = [Rule(*change, place) for change in dict.fromkeys(changes) for place in Place]
    table = np.full((len(rules), 2, size, 3, 3), -1, np.int8 if size < 128 else np.int16)
    for row, rule in zip(table, rules, strict=True):
        said = np.reshape(rule.said, (-1, 1, 1))
        row[int(rule.adds), list(rule.phones)] = np.where(rule.place.neighbours, said, -1)
    return rules, table


def _feature_changes(features: Sequence[frozenset[str]]) -> Iterator[tuple[Phones, Phones]]:
    """The phones that have a counterpart with one feature lost, gained or exchanged, and the counterparts."""
    phone_with = {each: phone for phone, each in reversed(list(enumerate(features))) if phone}
    names = [frozenset[str](), *(frozenset([name]) for name in sorted(frozenset().union(*features)))]
    for lost, gained in product(names, names):
        pairs = [
            (phone, phone_with[changed])
            for phone, each in enumerate(features)
            if phone and lost <= each and (changed := each - lost | gained) != each and changed in phone_with
        ]
        if pairs:
            yield tuple(phone for phone, _ in pairs), tuple(said for _, said in pairs)
