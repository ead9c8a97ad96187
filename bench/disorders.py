"""Simulated disorders, as `bench.impair` makes them: what learning a speaker's habits gains.

Each speaker reads 100 words. *Without habits* is the same voice, searched with the dictionary's phones.
The words are `studio`'s dev words. Settings were chosen on the enrolment words after the first 100.

Edited recordings keep traces of a missing sound in its neighbours, and the search uses them. So the last row
is synthetic speech, in which espeak-ng leaves the consonants out and no trace remains.
"""

import random
import re
import subprocess
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace
from itertools import pairwise

from bench.impair import DISORDERS, impaired_words
from bench.report import print_table, share
from bench.speech import Score, enrolled, recordings, standard_model
from difon.core import Recording, Speaker, TakeStatus
from difon.core.language.habits import Habits
from difon.core.pretrained.catalogue import RECOMMENDED
from tests.support.espeak import espeak

TAKES = 100
_MISLABELLED = 30


@contextmanager
def without_habits(speaker: Speaker) -> Iterator[Speaker]:
    model, trainer = standard_model(speaker), speaker.trainers.in_use()
    plain = replace(model, habits=Habits(speaker.language))
    trainer.swap(model, plain)
    yield speaker
    trainer.swap(plain, model)


def with_drops(word: str) -> str:
    """For espeak-ng: a consonant that no vowel follows is left out, as often as in `drops`."""
    command, chance = ["espeak-ng", "-v", "ru", "-q", "-x", "--sep= ", word], random.Random(word)
    listed = subprocess.run(command, capture_output=True, encoding="utf-8", check=True).stdout.split()
    phonemes = [each for each in listed if each.strip(";_|")]
    said = [
        phoneme
        for phoneme, following in pairwise([*phonemes, ""])
        if re.search("[aeiouyAEIOUVY@8]", phoneme + following)
        or chance.random() > DISORDERS["drops"].consistency
    ]
    return f"[[{''.join(said)}]]"


def synthetic_drops(part: str) -> list[Recording]:
    return [Recording(espeak(with_drops(each.text)), each.text) for each in recordings("studio", part)]


def caught(speaker: Speaker, takes: Sequence[Recording]) -> int:
    """Of takes that are each given the next one's word."""
    count = 0
    for take, other in pairwise(takes):
        report = speaker.enrolment.add_take(take.sound, other.text)
        if report.status is TakeStatus.LEARNED:
            speaker.remove_take(report.take_id)
        else:
            count += 1
    return count


def word_rows(name: str, takes: Sequence[Recording], dev: Sequence[Recording]) -> tuple[list[str], list[str]]:
    with enrolled(takes[:TAKES], model="auto", sentence_model=RECOMMENDED.name) as speaker:
        with without_habits(speaker):
            before = Score.of(speaker, dev)
        score, doubted = Score.of(speaker, dev), sum(take.doubtful for take in speaker.store.takes())
        unmarked = sum(
            not (right or each.unsure) for each, right in zip(score.results, score.right, strict=True)
        )
        speaker.settings.model = "none"
        with without_habits(speaker):
            built_in = Score.of(speaker, dev).share
        return (
            [
                name,
                before.share,
                score.share,
                *(share(count, len(dev)) for count in (sum(score.in_five), unmarked)),
            ],
            [
                name,
                built_in,
                Score.of(speaker, dev).share,
                share(doubted, TAKES),
                share(caught(speaker, takes[TAKES:][: _MISLABELLED + 1]), _MISLABELLED),
            ],
        )


def run() -> None:
    speech = {
        f"`{name}`": (impaired_words(name, "enroll"), impaired_words(name, "dev")) for name in DISORDERS
    }
    speech["synthetic, with drops"] = synthetic_drops("enroll"), synthetic_drops("dev")
    words, others = zip(*(word_rows(name, *parts) for name, parts in speech.items()), strict=True)
    header = ["disorder", "right without habits", "right", "in the first five", "wrong and unmarked"]
    print_table("Words of simulated disorders, with the model", header, words)
    header = ["disorder", "right without habits", "right", "takes doubted", "takes of a wrong word caught"]
    print_table("Words of simulated disorders, built-in", header, others)


if __name__ == "__main__":
    run()
