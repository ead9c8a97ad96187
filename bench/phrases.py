"""Phrases said in one breath: word errors with each set-up, beside each Whisper's own guess; and the marks.

Each phrase is recognised with the weights that `bench.weights` fitted to the other fold. The first third of
an enrolled speaker's phrases, on which the search was tuned, is left out. Case, signs and ё are ignored.
A Whisper alone is Difon's conversion of it, searching greedily, with no digits.
"""

import json
from collections.abc import Iterator
from typing import NamedTuple

from bench.phrase_sets import HELD_OUT_WEIGHTS, PHRASE_SETS, SET_UPS, labelled_phrases, set_up, speaker_of
from bench.report import described, print_table, share
from difon.core import Sound, Speaker
from difon.core.audio.excerpt import excerpt_of
from difon.core.language.word_errors import spelled_words, word_errors, wrong_places
from difon.core.pretrained.catalogue import sentence_model_for
from difon.core.pretrained.sentence_model import transcribe
from difon.core.recognition.weights import load_weights, with_habit_weights

_SET_UPS = ("built-in", "whisper-small", "turbo too")
_WITH_WHISPER = _SET_UPS[1:]


class Outcome(NamedTuple):
    phrases: str
    set_up: str
    words: int
    errors: int
    errors_alone: int
    marks: list[tuple[bool, bool]]  # of each written word: whether it is wrong, and whether unsure


def guess(speaker: Speaker, sound: Sound) -> str:
    language = speaker.language.code
    model, excerpt = sentence_model_for(language, speaker.settings.sentence_model), excerpt_of(sound)
    return transcribe(model, sound, excerpt, language).best_text() if model and excerpt else ""


def outcomes(speaker: Speaker, phrases: str, name: str) -> Iterator[Outcome]:
    held_out, language = json.loads(HELD_OUT_WEIGHTS.read_bytes()), set_up(speaker, name).language
    speaker._recognizer.channel.forget()
    for recording, fold, _ in (each for each in labelled_phrases(phrases) if each.is_reported):
        load_weights().update(with_habit_weights(held_out[fold]))
        said, result = spelled_words(recording.text, language), speaker.recognize_phrase(recording.sound)
        parts = [(part, word.unsure) for word in result.words for part in spelled_words(word.word, language)]
        written, alone = [part for part, _ in parts], spelled_words(guess(speaker, recording.sound), language)
        wrong = wrong_places(said, written)
        marks = [(place in wrong, unsure) for place, (_, unsure) in enumerate(parts)]
        yield Outcome(
            phrases, name, len(said), *(len(word_errors(said, each)) for each in (written, alone)), marks
        )


def run() -> None:
    found: list[Outcome] = []
    for phrases in PHRASE_SETS:
        with speaker_of(phrases) as speaker:
            found += (each for name in _SET_UPS for each in outcomes(speaker, phrases, name))

    def errors(phrases: str, name: str, *, alone: bool = False) -> str:
        own = [each for each in found if each.set_up == name and phrases in (each.phrases, "all")]
        count = sum(each.errors_alone if alone else each.errors for each in own)
        return (
            share(count, total) if count <= (total := sum(each.words for each in own)) else f"{count}/{total}"
        )

    def marked(phrases: str, name: str) -> Iterator[str]:
        marks = [
            mark
            for each in found
            if each.set_up == name and phrases in (each.phrases, "all")
            for mark in each.marks
        ]
        for is_wrong in (True, False):
            unsure = [unsure for wrong, unsure in marks if wrong == is_wrong]
            yield share(sum(unsure), len(unsure))

    print_table(
        "Word errors in phrases",
        ["speaker", "built-in", "with whisper-small", "with turbo too"],
        ([described(phrases), *(errors(phrases, name) for name in _SET_UPS)] for phrases in PHRASE_SETS),
    )
    print_table(
        "Word errors beside each Whisper alone",
        [
            "speaker",
            *(each for name in _WITH_WHISPER for each in (f"{SET_UPS[name][1]} alone", "Difon with it")),
        ],
        (
            [
                phrases,
                *(errors(phrases, name, alone=alone) for name in _WITH_WHISPER for alone in (True, False)),
            ]
            for phrases in (*PHRASE_SETS, "all")
        ),
    )
    print_table(
        "Words marked unsure",
        ["", "speaker", "of the wrong ones", "of the right ones"],
        ([name, phrases, *marked(phrases, name)] for name in _SET_UPS for phrases in ("sentences", "all")),
    )


if __name__ == "__main__":
    run()
