"""Word context: how often a word loses to a form that sounds like it.

Each word of the held-out festvox-ru sentences is set among the words of the `full` vocabulary that sound
like it, and the one with the best log frequency plus context odds is taken. The context is the true text
before it. "Homophones" have the same phones; "sound-alikes" may also differ in their unstressed vowels,
у aside, which is where most of the recogniser's own errors lie. Only words that have a rival count.
The corpus has a comma wherever its reader paused, even after a preposition, which hides some context.
Rules and smoothing were set on the other 500 sentences, which `--training` scores in five folds.
"""

import re
import sys
import time
import tracemalloc
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from bench.report import print_table, share
from difon.core.language.context import CONTEXT_TOKENS, WordContext, tokens
from difon.core.language.language import Language, load_language
from difon.core.support.arrays import Floats
from tools.corpora import festvox

FOLDS = 5


@dataclass(frozen=True)
class Trial:
    before: list[str]
    word: str
    rivals: list[str]  # the word among them
    log_frequency: Floats


class SoundAlikes:
    def __init__(self, language: Language, merge_vowels: bool) -> None:
        self.language = language
        self.vocabulary = language.vocabulary("full")
        weak = [
            index
            for index, phone in enumerate(language.phones)
            if merge_vowels and "vowel" in phone.features and not phone.features & {"stressed", "round"}
        ]
        self.merged = np.arange(len(language.phones), dtype=np.uint8)
        self.merged[weak] = weak[:1]
        table = self.vocabulary.pronunciations()
        phones, offsets = self.merged[table.phones].tobytes(), table.offsets.tolist()
        self.words: dict[bytes, list[int]] = defaultdict(list)
        for row in np.flatnonzero(table.variant == 0).tolist():
            self.words[phones[offsets[row] : offsets[row + 1]]].append(int(table.word[row]))

    def trials(self, sentence: str) -> Iterator[Trial]:
        """`sentence` may have a plus before stressed vowels; otherwise a word's first stress is taken."""
        fold, before = self.language.fold, ["."]
        for marked in tokens(sentence.replace("+", "_")):
            word = marked.replace("_", "")
            if self.vocabulary.find(word):
                phones = self.language.pronounce(marked.replace("_", "+"))[0].phones
                found = dict.fromkeys(self.words.get(self.merged[list(phones)].tobytes(), []))
                rivals = [self.vocabulary.word(index) for index in found]
                spellings = set(map(fold, rivals))
                if fold(word) in spellings and len(spellings) > 1:
                    yield Trial(
                        before[-CONTEXT_TOKENS:], word, rivals, self.vocabulary.log_frequency[list(found)]
                    )
            before.append(word)


def sentences(held_out: bool) -> list[str]:
    return [re.sub(r" -+ |^-+ ", " — ", sentence.text) for sentence in festvox(held_out)]


def chosen(trial: Trial, context: WordContext | None) -> str:
    odds = context.log_odds(trial.before, trial.rivals) if context else 0
    return trial.rivals[int(np.argmax(trial.log_frequency + odds))]


def rows(language: Language, splits: Sequence[tuple[list[str], list[str]]]) -> Iterator[list[str]]:
    """`splits` are pairs of the speaker's documents and the sentences to score."""
    for name, merge_vowels in (("sound-alikes", True), ("homophones", False)):
        alikes = SoundAlikes(language, merge_vowels)
        wrong, total = np.zeros(3, int), 0
        for documents, scored in splits:
            learned = WordContext(language, [text.replace("+", "") for text in documents])
            models = (None, WordContext(language), learned)
            for trial in (trial for sentence in scored for trial in alikes.trials(sentence)):
                wrong += [
                    language.fold(chosen(trial, model)) != language.fold(trial.word) for model in models
                ]
                total += 1
        labels = ("frequency alone", "and agreement", f"and {len(splits[0][0])} sentences as documents")
        for label, count in zip(labels, wrong.tolist(), strict=True):
            fewer = f"{1 - count / wrong[0]:.0%}" if label != labels[0] else ""
            yield [name, label, share(count, total), fewer]


def costs(language: Language) -> Iterator[list[str]]:
    """Random words by their frequency, so that nearly every n-gram is new: the worst case for memory."""
    vocabulary, random = language.vocabulary("100k"), np.random.default_rng(0)
    weights = np.exp(vocabulary.log_frequency.astype(float))
    words = [
        vocabulary.word(index) for index in random.choice(len(weights), 120_000, p=weights / weights.sum())
    ]
    text = " ".join(words).encode()[:1_000_000].decode(errors="ignore")
    started = time.process_time()
    context = WordContext(language, [text])
    yield ["learning 1 MB of text", f"{time.process_time() - started:.2f} s"]
    started = time.process_time()
    context.with_text(" ".join(words[-100:]))
    yield ["100 words more", f"{1000 * (time.process_time() - started):.0f} ms"]
    started = time.process_time()
    for start in range(0, 5000, 25):
        context.log_odds(words[start : start + 4], words[start + 5 : start + 25])
    yield ["odds of 20 candidates, mean of 200", f"{1000 * (time.process_time() - started) / 200:.1f} ms"]
    tracemalloc.start()
    context = WordContext(language, [text])
    yield ["memory kept for 1 MB of text", f"{tracemalloc.get_traced_memory()[0] / 1e6:.0f} MB"]
    tracemalloc.stop()


def run(training: bool = False) -> None:
    language, known = load_language("ru"), sentences(held_out=False)
    folds = [
        ([s for i, s in enumerate(known) if i % FOLDS != fold], known[fold::FOLDS]) for fold in range(FOLDS)
    ]
    print_table(
        f"Word context on the {'training' if training else 'held-out'} festvox-ru sentences",
        ["rivals", "chosen by", "wrong forms", "fewer"],
        rows(language, folds if training else [(known, sentences(held_out=True))]),
    )
    print_table("Cost of word context (CPU time)", ["", "measured"], costs(language))


if __name__ == "__main__":
    run(training="--training" in sys.argv)
