"""Choose the weights of the second pass and of verification, by cross-validation over all the speakers.

Each speaker is enrolled on part of `enroll.tsv`, and the rest gives n-best lists (`full`). The weights are
those of the log-linear model that makes the right words likeliest, so its scores are calibrated log
probabilities. The same takes and some phrases, against other sounds and simulated hesitations and breaths,
give the weights that tell speech from the rest. No dev word is read.
"""

from collections.abc import Iterable, Iterator, Sequence
from itertools import chain
from typing import NamedTuple

import numpy as np
from scipy.optimize import minimize

from bench.folds import folds, laboured_fold, other_sounds
from bench.report import print_table, share
from bench.simulation import breaths, hesitations
from bench.speech import FRONT_ENDS, enrolled, utterance_of
from difon.core import Recording, Sound, Speaker
from difon.core.recognition import verification
from difon.core.recognition.phrases import with_pauses
from difon.core.recognition.words import with_guess
from difon.core.rescoring.scorers import SCORER_NAMES
from difon.core.rescoring.second_pass import evidence
from difon.core.support.arrays import Bools, Floats

COSTS = ("prior", "distance", "context", *SCORER_NAMES, "decoder")
DEFAULT_PATH = ("prior", "distance", "context", "durations", "decoder")
_PLAIN_LEAD = 250.0  # a word so far ahead is not worth the decoder's time
_SCALES = np.array([0.5, 0.015, 0.5, 0.1, 0.003, 0.03, 0.5])


class Listing(NamedTuple):
    costs: Floats  # candidates × COSTS
    is_right: Bools


def listings(speaker: Speaker, tests: Sequence[Recording]) -> Iterator[Listing]:
    fold = speaker.language.fold
    for test in tests:
        if (utterance := utterance_of(speaker, test.sound)) is None:
            continue
        costs_alone = sorted(each.cost for each in utterance.nbest.candidates)
        decoder = utterance.decoder if np.ptp(costs_alone[:2] or [0]) < _PLAIN_LEAD else None
        words = with_guess(utterance, decoder) if decoder else utterance.nbest.candidates
        scorers = utterance.model.rescorers(utterance.condition.acoustic, SCORER_NAMES)
        costs, texts = evidence(utterance.features, words, scorers), [word.text for word in words]
        costs["context"] = -utterance.query.log_odds((), texts)
        pairs = [([text], texts[:1], True) for text in texts]
        costs["decoder"] = -decoder.log_odds(pairs) if decoder else np.zeros(len(words))
        table = np.stack([costs[name] for name in COSTS], axis=1)
        yield Listing(
            np.nan_to_num(table - table[0], posinf=1e4),
            np.array([fold(text) == fold(test.text) for text in texts]),
        )


def log_loss(weights: Floats, groups: dict[str, list[Listing]]) -> float:
    """The mean of −ln P(right word) where the list has it. A group counts as the root of its size."""
    losses = []
    for group in groups.values():
        scores = [(-each.costs @ weights, each.is_right) for each in group if each.is_right.any()]
        losses.append(
            np.mean([np.logaddexp.reduce(s) - np.logaddexp.reduce(s[right]) for s, right in scores])
        )
    return float(np.average(losses, weights=[len(group) ** 0.5 for group in groups.values()]))


def best_weights(groups: dict[str, list[Listing]], names: Iterable[str]) -> Floats:
    scales = _SCALES * np.isin(COSTS, list(names))
    fitted = minimize(
        lambda x: log_loss(x * scales, groups), np.ones(len(COSTS)), bounds=[(0, None)] * len(COSTS)
    )
    return np.asarray(fitted.x * scales)


def right_count(lists: Iterable[Listing], weights: Floats) -> int:
    return sum(bool(each.is_right[(each.costs @ weights).argmin()]) for each in lists)


def weight_rows(groups: dict[str, list[Listing]]) -> Iterator[list[str]]:
    choices = {"the default path": DEFAULT_PATH}
    for name in COSTS[3:]:
        sign = "−" if name in DEFAULT_PATH else "+"
        choices[f"{sign} {name}"] = tuple({name} ^ set(DEFAULT_PATH))
    lists = list(chain(*groups.values()))
    for label, names in choices.items():
        weights = best_weights(groups, names)
        listed = ", ".join(
            f"{name} {weight:.3g}" for name, weight in zip(COSTS, weights, strict=True) if weight
        )
        yield [
            label,
            f"{log_loss(weights, groups):.3f}",
            share(right_count(lists, weights), len(lists)),
            listed,
        ]


def verification_measures(
    speaker: Speaker, sounds: Iterable[Sound], *, phrases: bool = False
) -> Iterator[Floats]:
    for sound in sounds:
        if (utterance := utterance_of(speaker, sound)) is None:
            continue
        features, usual = utterance.features, utterance.condition.usual
        if phrases and (paths := utterance.decoding.paths) and len(paths[0].nodes) > 1:
            spans = utterance.phrase_search.spans(utterance.decoding, paths[0])
            words = (utterance.decoding.phones[node] for node in paths[0].nodes)
            phones = with_pauses(list(zip(words, spans, strict=True)))
            if np.isfinite(features.match(phones)[1]):
                yield verification.measures(features, features.free_costs(), phones, usual)
        elif not phrases and (nbest := utterance.nbest).candidates:
            yield verification.measures(features, nbest.table.free_costs, nbest.candidates[0].phones, usual)


def logistic_weights(speech: Floats, others: Floats) -> Floats:
    signed = np.vstack([speech, -others])
    scale = np.maximum(signed.std(axis=0), 1e-3)
    fitted = minimize(
        lambda x: np.logaddexp(0, -(signed / scale) @ x).sum() + 0.1 * x @ x, np.zeros(len(scale))
    )
    return np.asarray(fitted.x / scale)


def collected(model: str) -> tuple[dict[str, list[Listing]], Floats, Floats]:
    """The lists by group; the measures of speech; and those of the rest."""
    groups: dict[str, list[Listing]] = {}
    speech, others, random = [], [], np.random.default_rng(0)
    for turn, fold in enumerate([*folds(), laboured_fold()]):
        with enrolled(fold.takes, language=fold.language, model=model) as speaker:
            for name, tests in fold.held_out.items():
                if name != "laboured":
                    groups.setdefault(name, []).extend(listings(speaker, tests))
                speech += verification_measures(speaker, (test.sound for test in tests))
            speech += verification_measures(speaker, (each.sound for each in fold.phrases), phrases=True)
            words = next(iter(fold.held_out.values()))
            sounds = [
                *other_sounds()[turn % 4 :: 4],
                *hesitations(speaker, words, 5, random),
                *breaths(2, random),
            ]
            others += verification_measures(speaker, sounds)
            others += verification_measures(speaker, sounds, phrases=True)
    return groups, np.array(speech), np.array(others)


def report(name: str, groups: dict[str, list[Listing]], speech: Floats, others: Floats) -> None:
    print_table(f"The second pass, {name}", ["", "log loss", "right first", "weights"], weight_rows(groups))
    odds = logistic_weights(speech, others)
    print_table(
        f"Speech or not, {name}", ["measure", "weight"], zip(verification.WEIGHTS, odds.round(2), strict=True)
    )
    counts = (
        [bar, *(share(sum(rows @ odds < bar), len(rows)) for rows in (speech, others))]
        for bar in (-0.6, 0, 1)
    )
    print_table(f"Rejected, {name}", ["below log odds", "speech", "other sounds"], counts)


def run() -> None:
    for name, model in FRONT_ENDS.items():
        report(name, *collected(model))


if __name__ == "__main__":
    run()
