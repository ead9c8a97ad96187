"""Phrases said in one breath: the word error rate, with each front end, and what phrases cost single words.

Speakers are enrolled on single words only, and `festvox-ru` not at all, though the starter has heard other
sentences of his. The first third of each set was used for choosing settings and is left out. Case,
punctuation and ё are ignored. Some of `phone`'s labels leave out a word that is said, which counts as an
error here.
"""

import time
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Self

from bench.folds import tuning_phrases
from bench.report import print_table, share
from bench.speech import FRONT_ENDS, SPEAKERS, enrolled, language_of, recordings, use_model
from difon.core import Recording, Speaker
from difon.core.evaluation import spelled_words, word_errors
from difon.core.language.language import load_language
from tools.corpora import festvox

PHRASE_SPEAKERS = ("phone", "room", "festvox-ru", "kazakh")
_FESTVOX_SENTENCES = slice(40, 120, 3)  # of the 120 that nothing was trained on


def reported_phrases(name: str) -> list[Recording]:
    if name == "festvox-ru":
        sentences = festvox(held_out=True)[_FESTVOX_SENTENCES]
        return [Recording(each.sound(), " ".join(each.spellings).replace("+", "")) for each in sentences]
    return recordings(name, "phrases")[len(tuning_phrases(name)) :]


@dataclass(frozen=True)
class Transcripts:
    tests: Sequence[Recording]
    texts: Sequence[str]
    times_s: Sequence[float]
    language: str

    @classmethod
    def of(cls, speaker: Speaker, tests: Sequence[Recording], *, phrases: bool = True) -> Self:
        speaker.settings.phrases = True  # so that `prepare` compiles the beam search too
        speaker.prepare()
        speaker._recognizer.channel.forget()
        texts, times_s = [], []
        for test in tests:
            started = time.perf_counter()
            texts.append((speaker.recognize_phrase if phrases else speaker.recognize)(test.sound).word or "")
            times_s.append(time.perf_counter() - started)
        return cls(tests, texts, times_s, speaker.language.code)

    @property
    def pairs(self) -> list[tuple[list[str], list[str]]]:
        language = load_language(self.language)
        both = zip(self.tests, self.texts, strict=True)
        return [(spelled_words(test.text, language), spelled_words(text, language)) for test, text in both]

    @property
    def right(self) -> int:
        return sum(said == written for said, written in self.pairs)

    @property
    def errors(self) -> str:
        count, total = (
            sum(len(word_errors(*pair)) for pair in self.pairs),
            sum(len(said) for said, _ in self.pairs),
        )
        return share(count, total) if count <= total else f"{count}/{total}"

    @property
    def share_of_real_time(self) -> float:
        return sum(self.times_s) / sum(test.sound.duration_s for test in self.tests)


def rows() -> Iterator[list[str]]:
    for name in PHRASE_SPEAKERS:
        takes = recordings(name, "enroll")[: SPEAKERS[name]] if name in SPEAKERS else []
        with enrolled(takes, language=language_of(name)) as speaker:
            both = [
                Transcripts.of(use_model(speaker, model), reported_phrases(name))
                for model in FRONT_ENDS.values()
            ]
        yield [
            f"`{name}`",
            *(each.errors for each in both),
            *(f"{each.share_of_real_time:.0%}" for each in both),
        ]


def run() -> None:
    header = ["speaker", *FRONT_ENDS, *(f"of real time, {name}" for name in FRONT_ENDS)]
    print_table("Word errors in phrases", header, rows())


if __name__ == "__main__":
    run()
