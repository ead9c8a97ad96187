"""A vocabulary like the paper's: `python -m bench.dictionary_forms > words.txt`."""

import random
import sys
from collections.abc import Iterable
from itertools import islice

import pymorphy3

from difon.core.language.language import load_language

PAPER_VOCABULARY = 30_000


def dictionary_forms(including: Iterable[str] = ()) -> list[str]:
    """These words, then lower-case words of `full` in the form that a dictionary lists, drawn at random."""
    language, analyser = load_language("ru"), pymorphy3.MorphAnalyzer()
    full = language.vocabulary("full")
    words = {language.fold(word): word for word in including}
    shuffled = map(full.word, random.Random(0).sample(range(len(full)), len(full)))
    new = (word for word in shuffled if word.islower() and language.fold(word) not in words)
    listed = (word for word in new if word in analyser.normal_forms(word))
    for word in islice(listed, PAPER_VOCABULARY - len(words)):
        words[language.fold(word)] = word
    return list(words.values())


if __name__ == "__main__":
    sys.stdout.buffer.write("".join(f"{word}\n" for word in dictionary_forms()).encode())
