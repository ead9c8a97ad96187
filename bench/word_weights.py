"""The weights for single words, and those that tell speech from other sounds. No dev word is read.

Each speaker is enrolled on part of `enroll.tsv`, and the rest gives n-best lists (`full`). The same takes and
some phrases stand against other sounds, and against simulated hesitations and breaths.
"""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field, replace

import numpy as np

from bench.fitting import Case, graph_weights, logistic_weights
from bench.folds import folds, laboured_fold, other_sounds
from bench.simulation import breaths, hesitations
from bench.speech import enrolled, utterance_of
from difon.core import Recording, Sound, Speaker
from difon.core.pretrained.catalogue import RECOMMENDED
from difon.core.recognition import verification, words
from difon.core.recognition.phrases import Phrase, with_pauses
from difon.core.recognition.second_pass import Rescoring
from difon.core.recognition.utterance import Utterance
from difon.core.recognition.weights import DECODER, Measures, Weights, load_weights
from difon.core.rescoring.scorers import SCORER_NAMES

# Nothing here has a correction or a word before it. The latter weighs what the language model says it does.
_GIVEN = {"mistakes": -0.05, "context": 1.0}
_FITTED = ("prior", "distance", "context, of a lone word")
_OPTIONAL_SCORERS = ("triphones", "hybrid")
ONLY_THE_RIGHT_WORD = 50.0


@dataclass
class WordEvidence:
    """For one front end. A case's fold is that of its speaker."""

    lists: list[Case] = field(default_factory=list)
    with_decoder: list[Case] = field(default_factory=list)
    speech: list[Measures] = field(default_factory=list)
    other_sounds: list[Measures] = field(default_factory=list)

    @classmethod
    def collected(cls, model: str) -> "WordEvidence":
        found, random, groups = cls(), np.random.default_rng(0), dict[str, int]()
        for turn, fold in enumerate([*folds(), laboured_fold()]):
            with enrolled(
                fold.takes, language=fold.language, model=model, sentence_model=RECOMMENDED.name
            ) as speaker:
                person, own_words = next(iter(fold.held_out.items()))
                for group, tests in fold.held_out.items():
                    found._add_words(speaker, group, groups.setdefault(person, len(groups)), tests)
                found.speech += _speech_measures(
                    speaker, (each.sound for each in fold.phrases), as_words=False
                )
                sounds = [
                    *other_sounds()[turn % 4 :: 4],
                    *hesitations(speaker, own_words, 5, random),
                    *breaths(2, random),
                ]
                found.other_sounds += _speech_measures(speaker, sounds, as_words=True)
        return found

    def speech_weights(self) -> dict[str, float]:
        labels = [True] * len(self.speech) + [False] * len(self.other_sounds)
        return logistic_weights([*self.speech, *self.other_sounds], labels)

    def _add_words(self, speaker: Speaker, group: str, fold: int, tests: Sequence[Recording]) -> None:
        for test in tests:
            if (
                not (utterance := utterance_of(speaker, test.sound))
                or not (nbest := utterance.nbest).candidates
            ):
                continue
            self.speech.append(
                verification.measures(
                    utterance.features,
                    nbest.table.free_costs,
                    nbest.candidates[0].phones,
                    utterance.condition.usual,
                )
            )
            if group != "laboured":
                self.add_lists(utterance, test.text, group, fold, SCORER_NAMES)

    def add_lists(
        self, utterance: Utterance, said: str, group: str, fold: int, scorers: Sequence[str]
    ) -> None:
        weights, folded = load_weights()["word"], utterance.model.language.fold

        def case(second: Rescoring) -> Case:
            first, *others = (
                folded(each.texts[0]) != folded(said) for each in (second.sentence, *second.changes)
            )
            return Case(group, fold, second, np.array(others, float) - first)

        second = words.rescoring(utterance, utterance.nbest.candidates, scorers)
        self.lists.append(case(second))
        ranked = words.ranked(replace(second, measures=_by_default(second.measures)), weights)
        if words.is_in_doubt(utterance, ranked) and (decoder := utterance.decoder(ranked[0].text)):
            second = words.rescoring(utterance, words.with_guess(utterance, decoder), ["durations"])
            self.with_decoder.append(case(second.with_decoder(decoder, weights)))


def word_weights(evidence: dict[str, WordEvidence], without: int | None = None) -> Weights:
    """By front end, from all the speakers but one. An optional scorer is fitted with the rest as they are."""
    weights = {}
    for front_end, found in evidence.items():
        cases = [case for case in found.lists if case.fold != without]
        usual = graph_weights(cases, [*_FITTED, "durations"], _GIVEN, ONLY_THE_RIGHT_WORD)
        optional = {
            name: graph_weights(cases, [name], usual, ONLY_THE_RIGHT_WORD)[name] for name in _OPTIONAL_SCORERS
        }
        weights[front_end] = usual | optional
        if cases := [case for case in found.with_decoder if case.fold != without]:
            names = ["decoder"]
            weights[DECODER] = graph_weights(cases, names, usual, ONLY_THE_RIGHT_WORD, usual) | optional
    return weights


def right_first(cases: Iterable[Case], weights: Weights) -> Iterator[bool]:
    for _, _, second, errors in cases:
        scores = np.append(replace(second, measures=_by_default(second.measures)).scores(weights), 0)
        errors_made = np.append(errors, 0)
        yield bool(errors_made[scores.argmax()] == errors_made.min() and errors.any())


def _by_default(measures: Measures) -> dict[str, np.ndarray]:
    return {name: values for name, values in measures.items() if name not in _OPTIONAL_SCORERS}


def _speech_measures(speaker: Speaker, sounds: Iterable[Sound], *, as_words: bool) -> Iterator[Measures]:
    """Of each sound as a phrase, and with `as_words` as one word too."""
    for utterance in filter(None, (utterance_of(speaker, sound) for sound in sounds)):
        features, usual = utterance.features, utterance.condition.usual
        if as_words and (nbest := utterance.nbest).candidates:
            yield verification.measures(features, nbest.table.free_costs, nbest.candidates[0].phones, usual)
        if utterance.phrase_search.decoding.paths and len((found := Phrase(utterance).searched).words) > 1:
            phones = with_pauses(
                [(word.phones, span) for word, span in zip(found.words, found.spans, strict=True)]
            )
            if np.isfinite(features.match(phones)[1]):
                yield verification.measures(features, features.free_costs, phones, usual)
