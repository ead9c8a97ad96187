"""The weights of the second pass over phrases, and of their words' confidence."""

from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

import numpy as np

from bench.fitting import Case, graph_weights, logistic_weights
from bench.phrase_sets import PHRASE_SETS, SET_UPS, labelled_phrases, set_up, speaker_of
from bench.speech import utterance_of
from difon.core.language.language import Language
from difon.core.language.word_errors import spelled_words, word_errors, wrong_places
from difon.core.recognition.confidence import chosen_words, confidence_measures
from difon.core.recognition.phrases import Phrase
from difon.core.recognition.second_pass import Rescoring
from difon.core.recognition.weights import DECODER, Weights, load_weights

_GIVEN = {"mistakes": -0.05}  # nothing here has a correction
_PLAIN = ("distance", "prior", "words", "phones", "context")
_WITH_DECODER = (*_PLAIN, "prior, below a rare word's", "unknown words", "decoder")
NATS_AN_ERROR = 2.5


class PhraseCase(NamedTuple):
    case: Case
    said: Sequence[str]
    language: Language
    searched: Sequence[str]
    guessed: Mapping[str, float]

    @property
    def kind(self) -> str:
        """Whose weights it is evidence for."""
        return DECODER if self.guessed else self.case.rescoring.front_end


def collected() -> Iterator[PhraseCase]:
    for name in PHRASE_SETS:
        with speaker_of(name) as speaker:
            for each in SET_UPS:
                language = set_up(speaker, each).language
                for recording, fold, _ in labelled_phrases(name):
                    utterance = utterance_of(speaker, recording.sound)
                    if utterance and utterance.phrase_search.decoding.paths:
                        phrase, said = Phrase(utterance), spelled_words(recording.text, language)
                        second = next(phrase.rescorings(load_weights()["phrase"]))
                        yield phrase_case(phrase, second, name, fold, said)


def phrase_case(phrase: Phrase, second: Rescoring, name: str, fold: int, said: Sequence[str]) -> PhraseCase:
    texts, language = second.sentence.texts, phrase.utterance.model.language
    rivals = [texts, *([*texts[: each.start], *each.texts, *texts[each.end :]] for each in second.changes)]
    errors = np.array(
        [len(word_errors(said, spelled_words(" ".join(each), language))) for each in rivals], float
    )
    guessed = phrase.decoder.log_probabilities if phrase.decoder else {}
    return PhraseCase(
        Case(name, fold, second, errors[1:] - errors[0]), said, language, phrase.searched.texts, guessed
    )


def phrase_weights(cases: Sequence[PhraseCase]) -> Weights:
    weights: dict[str, dict[str, float]] = {}
    for kind in ("built-in", "pretrained", DECODER):
        own = [each.case for each in cases if each.kind == kind and each.case.rescoring.changes]
        names, plain = (_WITH_DECODER, weights["pretrained"]) if kind == DECODER else (_PLAIN, None)
        weights[kind] = graph_weights(own, names, _GIVEN, NATS_AN_ERROR, plain)
    return weights


def confidence_weights(cases: Sequence[PhraseCase], weights: Weights) -> Weights:
    examples: dict[str, tuple[list, list[bool]]] = {}
    for each in cases:
        second, language = each.case.rescoring, each.language
        if chosen := second.changes and chosen_words(second, second.scores(weights), language.fold):
            wrong = wrong_places(each.said, [language.fold(word.word.text) for word in chosen])
            measures, labels = examples.setdefault(each.kind, ([], []))
            measures.append(confidence_measures(chosen, language, each.searched, each.guessed))
            labels += [place not in wrong for place in range(len(chosen))]
    return {kind: logistic_weights(*both) for kind, both in examples.items()}
