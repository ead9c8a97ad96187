"""Fits the weights by which a conversation tells its sayings apart, and from other speech.

The speech is enrolment words that were not enrolled, and the first third of the phrases. Each saying is heard
against its phrasebook, and against that phrasebook without it. The disorders are simulated.
"""

import json
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np
from scipy.optimize import minimize

from bench.folds import other_sounds, tuning_phrases
from bench.impair import impaired_words
from bench.report import print_table, share
from bench.sayings import (
    ENROLLED_WORDS,
    MODELS,
    Said,
    distinct,
    give_phrasebook,
    in_one_breath,
    like_the_shipped,
    newcomer,
    text_of,
)
from bench.speech import recordings
from difon.core import Recording, Speaker
from difon.core.conversation.matching import SURE, WEIGHTS_PATH, Match, Piece, aligned
from difon.core.conversation.session import Conversation
from difon.core.support.arrays import Bools, Floats

_RIDGE = 0.05


class Case(NamedTuple):
    voice: str
    match: Match
    text: str

    @property
    def is_right(self) -> Bools:
        """Of each reading, and last of other speech."""
        right = [each.words == self.text for each in self.match.readings]
        return np.array([*right, not any(right)])

    def left_out(self) -> "Case":
        """As if the phrasebook lacked it."""
        others = [each for each in self.match.readings if each.words != self.text]
        return self._replace(match=replace(self.match, readings=others))


def cases_of(voice: str, speaker: Speaker, book: Sequence[Said], tests: Sequence[Said]) -> Iterator[Case]:
    give_phrasebook(speaker, book)
    readings = Conversation(speaker).grammar.readings(0)
    for said in tests:
        sound = in_one_breath(said)
        match = aligned(speaker, [Piece(sound, speaker.recognize_phrase(sound))], readings)
        yield (case := Case(voice, match, text_of(said).lower()))
        if not case.is_right[-1]:
            yield case.left_out()


def tuning_cases(front_end: str) -> Iterator[Case]:
    voices = {name: impaired_words(name, "enroll") for name in ("both", "both, halting")}
    for place, (voice, takes) in enumerate({**voices, "studio": recordings("studio", "enroll")}.items()):
        words, step = distinct(takes[ENROLLED_WORDS + 100 * place :][:100]), 3 if place else 1
        book, _ = like_the_shipped(takes[320:])
        with newcomer(takes, front_end) as speaker:
            yield from cases_of(voice, speaker, words, words[::step])
            begun = [said[:1] for said in book[place :: 5 * step]]
            yield from cases_of(voice, speaker, book, [*book[place :: 2 * step], *begun])
            noises = [[Recording(sound, "")] for sound in other_sounds()[place::3][:15]]
            yield from cases_of(voice, speaker, book, noises)
    for voice in ("room", "phone"):
        takes = recordings(voice, "enroll")
        book = distinct([*tuning_phrases(voice), *takes[ENROLLED_WORDS:]])[:100]
        with newcomer(takes, front_end) as speaker:
            yield from cases_of(voice, speaker, book, book[:: len(book) // 30])


def log_posteriors(table: Floats, priors: Floats, weights: Floats) -> Floats:
    scores = table @ weights + priors
    return scores - np.logaddexp.reduce(scores)


def prepared(case: Case) -> tuple[Floats, Floats]:
    """Other speech is as likely here as a saying."""
    match = replace(case.match, other_prior=1.0)
    return np.stack(list(match.measures.values()), axis=1), match.log_priors()


def fitted(cases: Sequence[Case]) -> Floats:
    rows = [(*prepared(case), case.is_right) for case in cases]
    scale = np.vstack([table for table, _, _ in rows]).std(axis=0).clip(1, None)

    def loss(scaled: Floats) -> tuple[float, Floats]:
        total, gradient = _RIDGE * scaled @ scaled, 2 * _RIDGE * scaled
        for table, priors, is_right in rows:
            logs = log_posteriors(table, priors, scaled / scale)
            right = np.logaddexp.reduce(logs[is_right])
            total -= right
            gradient += (np.exp(logs) @ table - np.exp(logs[is_right] - right) @ table[is_right]) / scale
        return total, gradient

    return minimize(loss, np.zeros(len(scale)), jac=True).x / scale


def held_out_row(cases: Sequence[Case]) -> list[str]:
    """Each voice is judged by weights that were fitted to the others."""
    verdicts = []
    for voice in dict.fromkeys(case.voice for case in cases):
        weights = fitted([case for case in cases if case.voice != voice])
        for case in (case for case in cases if case.voice == voice):
            chances = np.exp(log_posteriors(*prepared(case), weights))[:-1]
            right = case.is_right[:-1]
            verdicts.append((right.any(), chances[right].sum() >= SURE, chances[~right].max() >= SURE))
    is_saying, is_sure, is_wrong = np.array(verdicts).T
    counted = (is_sure[is_saying], is_wrong[is_saying], is_wrong[~is_saying])
    return [share(int(each.sum()), len(each)) for each in counted]


def run() -> None:
    weights, rows = {}, []
    for front_end in MODELS:
        cases = list(tuning_cases(front_end))
        named = zip(cases[0].match.measures, fitted(cases), strict=True)
        weights[cases[0].match.front_end] = {name: float(f"{weight:.3g}") for name, weight in named}
        rows.append([front_end, *held_out_row(cases)])
    WEIGHTS_PATH.write_text(json.dumps(weights, indent=1) + "\n", "utf-8", newline="\n")
    header = ["", "a saying: sure and right", "a saying: sure and wrong", "other sounds: sure of a saying"]
    print_table("The conversation's weights, on voices held out", header, rows)


if __name__ == "__main__":
    run()
