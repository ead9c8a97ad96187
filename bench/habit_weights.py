"""Fit what the second pass gives back for each sound that a habit has changed, and write it.

The disorders are simulated. The words are enrolment words that were not enrolled, and the sentences are the
first 40 held-out ones, which `bench.disordered_sentences` leaves out. All other weights stay as they are.
"""

import json
from collections.abc import Iterator, Sequence

from bench.disorders import TAKES, synthetic_drops
from bench.fitting import Case, graph_weights
from bench.impair import DISORDERS, impaired_festvox_words, impaired_sentences, impaired_words
from bench.phrase_sets import set_up
from bench.phrase_weights import NATS_AN_ERROR, phrase_case
from bench.report import print_table
from bench.speech import enrolled, utterance_of
from bench.weights import write
from bench.word_weights import ONLY_THE_RIGHT_WORD, WordEvidence
from difon.core.language.word_errors import spelled_words
from difon.core.recognition.phrases import Phrase
from difon.core.recognition.weights import DECODER, HABIT_WEIGHTS_PATH, WEIGHTS_PATH, Weights, load_weights
from difon.core.recognition.word_graph import WordGraph

_MEASURE = "departures"
_WORDS, _SENTENCES = 150, 40

Cases = Iterator[tuple[str, Case]]  # each with its kind of weights; a fold is a disorder


def word_cases() -> Cases:
    voices = {name: impaired_words(name, "enroll") for name in DISORDERS}
    for fold, (name, takes) in enumerate({**voices, "synthetic": synthetic_drops("enroll")}.items()):
        with enrolled(takes[:TAKES]) as speaker:
            for each in ("built-in", "whisper-small"):
                found = WordEvidence()
                set_up(speaker, each)
                for take in takes[TAKES + fold * _WORDS // 3 :][:_WORDS]:
                    if (utterance := utterance_of(speaker, take.sound)) and utterance.nbest.candidates:
                        found.add_lists(utterance, take.text, name, fold, ["durations"])
                yield from ((case.rescoring.front_end, case) for case in found.lists)
                yield from ((DECODER, case) for case in found.with_decoder)


def phrase_cases() -> Cases:
    """With the decoder only. Without one, the weight makes as many phrases worse as better."""
    for fold, name in enumerate(DISORDERS):
        with enrolled(impaired_festvox_words(name, TAKES)) as speaker:
            language = set_up(speaker, "turbo too").language
            for sentence in impaired_sentences(name, range(fold % 2, _SENTENCES, 2)):
                if utterance := utterance_of(speaker, sentence.sound):
                    phrase, said = Phrase(utterance), spelled_words(sentence.text, language)
                    *_, second = phrase.rescorings(load_weights()["phrase"])
                    yield DECODER, phrase_case(phrase, second, name, fold, said).case


def fitted(cases: Sequence[tuple[str, Case]], weights: Weights, nats_an_error: float) -> Weights:
    """For each kind that the cases have. The decoder's come last, since they build on the others."""
    found = dict(weights)
    for kind in sorted({kind for kind, _ in cases}, key=DECODER.__eq__):
        own = [case for each, case in cases if each == kind]
        plain = found["pretrained"] if kind == DECODER else None
        found[kind] = graph_weights(own, [_MEASURE], weights[kind], nats_an_error, plain)
    return found


def errors_added(case: Case, weights: Weights) -> int:
    """By the changes that pay."""
    second = case.rescoring
    arcs = set(WordGraph.of(second.sentence, second.changes, second.scores(weights)).best_path())
    return round(sum(count for each, count in zip(second.changes, case.errors, strict=True) if each in arcs))


def run() -> None:
    written, rows = {}, []
    for decision, collected, nats in (
        ("word", word_cases, ONLY_THE_RIGHT_WORD),
        ("phrase", phrase_cases, NATS_AN_ERROR),
    ):
        cases = [(kind, case) for kind, case in collected() if case.rescoring.changes]
        without = json.loads(WEIGHTS_PATH.read_bytes())[decision]
        held_out = {
            fold: fitted([each for each in cases if each[1].fold != fold], without, nats)
            for fold in {case.fold for _, case in cases}
        }
        kinds, weights = dict.fromkeys(kind for kind, _ in cases), fitted(cases, without, nats)
        written[decision] = {kind: {_MEASURE: weights[kind][_MEASURE]} for kind in kinds}
        for kind in kinds:
            own = [case for each, case in cases if each == kind]
            gains = [errors_added(case, without) - errors_added(case, held_out[case.fold]) for case in own]
            better, worse = sum(gain > 0 for gain in gains), sum(gain < 0 for gain in gains)
            rows.append([f"{decision}s", kind, len(own), better, worse])
    write(HABIT_WEIGHTS_PATH, written)
    header = ["speech", "weights", "utterances", "better", "worse"]
    print_table("The habits' weight, on simulated disorders held out", header, rows)


if __name__ == "__main__":
    run()
