"""Fitting log-linear weights: to graphs of rival words, and to yes-or-no decisions."""

from collections import Counter
from collections.abc import Mapping, Sequence
from typing import NamedTuple

import numpy as np
from scipy.optimize import minimize

from difon.core.recognition.second_pass import Rescoring
from difon.core.recognition.word_graph import WordGraph, forward_backward
from difon.core.rescoring.scorers import SCORER_NAMES
from difon.core.support.arrays import Bools, Floats

_RIDGE = 0.05


class Case(NamedTuple):
    group: str
    fold: int
    rescoring: Rescoring
    errors: Floats  # how many each change adds


def graph_weights(
    cases: Sequence[Case],
    names: Sequence[str],
    given: Mapping[str, float],
    nats_an_error: float,
    plain: Mapping[str, float] | None = None,
) -> dict[str, float]:
    """Those that make the paths with the fewest errors likeliest. A group counts as the root of its size.

    `given` weights stay. With `plain`, the weights at no trust, the ones at full trust are fitted.
    """
    sizes, prepared = Counter[str](), []
    for case in cases:
        sizes[case.group] += len(case.rescoring.sentence.words)
    for group, _, second, errors in cases:
        share, nothing = second.trust if plain else np.ones(len(errors)), np.zeros(len(errors))
        table = np.stack([second.measures.get(name, nothing) * share for name in names], axis=1)
        fixed = sum(
            values * (share * given.get(name, 0) + (1 - share) * (plain or {}).get(name, 0))
            for name, values in second.measures.items()
        )
        graph, kept = WordGraph.of(second.sentence, second.changes, fixed), len(second.sentence.words)
        importance = (np.mean(list(sizes.values())) / sizes[group]) ** 0.5
        prepared.append(
            (
                importance,
                graph.nodes,
                graph.scores,
                np.pad(table, ((kept, 0), (0, 0))),
                np.pad(errors, (kept, 0)),
            )
        )
    scale = np.vstack([each[3] for each in prepared]).std(axis=0) + 1e-6

    def loss(scaled: Floats) -> tuple[float, Floats]:
        total, gradient = _RIDGE * scaled @ scaled, 2 * _RIDGE * scaled
        for importance, nodes, fixed, table, errors in prepared:
            scores = fixed + table @ (scaled / scale)
            (everything, shares), (right, wanted) = (
                forward_backward(nodes, scores - each * errors) for each in (0, nats_an_error)
            )
            total += importance * (everything - right)
            gradient = gradient + importance * (shares - wanted) @ table / scale
        return total, gradient

    bounds = [(None, 0 if name in SCORER_NAMES else None) for name in names]  # a scorer gives costs
    fitted = minimize(loss, np.zeros(len(names)), jac=True, bounds=bounds).x / scale
    return {**_rounded(names, fitted), **given}


def logistic_weights(
    measures: Sequence[Mapping[str, Floats]], labels: Sequence[bool] | Bools
) -> dict[str, float]:
    """Each of `measures` has the same names, for one example or several."""
    names = list(measures[0])
    table = np.stack([np.hstack([each[name] for each in measures]) for name in names], axis=1)
    signed = table * np.where(labels, 1, -1)[:, None]
    scale = np.maximum(signed.std(axis=0), 1e-3)
    fitted = minimize(
        lambda x: np.logaddexp(0, -(signed / scale) @ x).sum() + 0.1 * x @ x, np.zeros(len(names))
    )
    return _rounded(names, fitted.x / scale)


def _rounded(names: Sequence[str], weights: Floats) -> dict[str, float]:
    return {
        name: float(f"{weight:.3g}")
        for name, weight in zip(names, weights, strict=True)
        if abs(weight) > 1e-6
    }
