"""The words that were written, aligned with those that were said."""

import re
from collections.abc import Sequence
from typing import TypeVar

import numpy as np

from difon.core.language.language import Language

_WORD = re.compile(r"\w+(?:[-'’]\w+)*")

T = TypeVar("T")  # a word, or a phone
Pair = tuple[T | None, T | None]  # what was said, and what was written; None where there is nothing


def spelled_words(text: str, language: Language) -> list[str]:
    """A text's words in the form in which they are compared. One that has no letters stays as it is."""
    written = text.rpartition("=")[0] or text
    folded = " ".join(map(language.fold, written.split()))
    return _WORD.findall(folded) or folded.split()


def word_errors(said: Sequence[T], written: Sequence[T]) -> list[Pair[T]]:
    """The fewest substitutions, deletions and insertions that turn `said` into `written`, in order."""
    return [pair for pair in aligned_words(said, written) if pair[0] != pair[1]]


def wrong_places(said: Sequence[str], written: Sequence[str]) -> set[int]:
    """Which of the written words are errors."""
    pairs = (pair for pair in aligned_words(said, written) if pair[1] is not None)
    return {place for place, pair in enumerate(pairs) if pair[0] != pair[1]}


def aligned_words(said: Sequence[T], written: Sequence[T]) -> list[Pair[T]]:
    """Each word said beside the one written for it. None stands for a missing one."""
    # costs[i, j] is the number of errors between said[:i] and written[:j].
    columns = np.arange(len(written) + 1)
    costs = np.tile(columns.astype(np.int32), (len(said) + 1, 1))
    for i, word in enumerate(said, 1):
        differs = np.array([word != other for other in written], bool)
        without_insertions = np.append(i, np.minimum(costs[i - 1, 1:] + 1, costs[i - 1, :-1] + differs))
        costs[i] = np.minimum.accumulate(without_insertions - columns) + columns

    pairs: list[Pair[T]] = []
    i, j = len(said), len(written)
    while i or j:
        if i and j and costs[i, j] == costs[i - 1, j - 1] + (said[i - 1] != written[j - 1]):
            i, j = i - 1, j - 1
            pairs.append((said[i], written[j]))
        elif i and costs[i, j] == costs[i - 1, j] + 1:
            i -= 1
            pairs.append((said[i], None))
        else:
            j -= 1
            pairs.append((None, written[j]))
    return pairs[::-1]
