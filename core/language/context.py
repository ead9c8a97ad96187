"""How much likelier a word is after the words before it than it is in general."""

import copy
import math
import re
from collections.abc import Iterable, Sequence
from functools import cache, cached_property, partial
from typing import Self

import numpy as np

from difon.core.language.agreement import load_agreement
from difon.core.language.context_counts import NGramCounts
from difon.core.language.language import Language
from difon.core.language.mixing import load_mixed_words
from difon.core.language.vocabulary import MIDDLING_LOG_FREQUENCY, Vocabulary
from difon.core.support.arrays import Floats

CONTEXT_TOKENS = 4
BREAK = "."  # stands for any end of a sentence or line

_TOKEN = re.compile(r"\w[\w\u0301]*(?:-\w[\w\u0301]*)*|[.!?…\n]|[,;:—()]")
_BREAKS = frozenset(".!?…\n")
_REACH = 40 * CONTEXT_TOKENS  # characters
_PIECE = re.compile(r".{1,1000000}[^.!?…\n]{0,10000}.?", re.DOTALL)  # as much as is tokenised at a time

# Pitman-Yor smoothing for no, one and two words of history: what is taken off each count, and how many
# observations the shorter history is worth.
_DISCOUNTS = (0.8, 0.8, 0.9)
_STRENGTHS = (20_000.0, 20.0, 5.0)


def tokens(text: str) -> list[str]:
    """Words and the signs that part them. Quotes are dropped, since agreement goes through them."""
    return [BREAK if token in _BREAKS else token for token in _TOKEN.findall(text)]


def last_tokens(text: str, offset: int) -> tuple[str, ...]:
    """The context of a word that is about to be written at this offset."""
    return tuple(tokens(text[max(offset - _REACH, 0) : offset])[-CONTEXT_TOKENS:])


class WordContext:
    """A trigram model of the speaker's own texts, which backs off to word frequency and agreement.

    It is immutable, so threads may share it.
    """

    def __init__(
        self, language: Language, texts: Iterable[str] = (), *, counts: NGramCounts | None = None
    ) -> None:
        self._language = language
        self._agreement = load_agreement(language)
        self._mixed = load_mixed_words(language)
        self._count(counts or NGramCounts(), "\n".join(texts))

    def with_text(self, text: str) -> Self:
        learned = copy.copy(self)
        learned._count(self.counts, text)
        return learned

    def prepare(self) -> None:
        """Load the morphology now, rather than at the first word that has a context."""
        self.log_odds([BREAK], [BREAK])

    def log_odds(self, before: Sequence[str], candidates: Sequence[str]) -> Floats:
        """ln P(candidate | before) − ln P(candidate) for each; 0 where there is no evidence.

        `before` holds words and signs, nearest last. A candidate of two words also agrees with itself.
        """
        history = tokens(" ".join(before))[-CONTEXT_TOKENS:]
        odds = np.zeros(len(candidates))
        for index, candidate in enumerate(candidates):
            words = tokens(candidate)
            for place, word in enumerate(words):
                odds[index] += self._word_log_odds([*history, *words[:place]], word)
        return odds

    def _word_log_odds(self, before: Sequence[str], word: str) -> float:
        agreement = self._agreement.odds(tuple(before), word) if self._agreement and before else 1.0
        if not self.counts:
            return math.log(agreement)
        word = self._as_counted(word, before[-1] if before else "")
        history = [self._language.fold(token) for token in before[-2:]]
        general = self._frequency(word)
        probability = general * (self._mixing_habit if self._mixed and word in self._mixed else 1.0)
        for length in range(len(history) + 1):
            seen = self.counts.after(history[len(history) - length :], word)
            discount, strength = _DISCOUNTS[length], _STRENGTHS[length]
            unseen = (strength + discount * seen.kinds) * probability
            probability = (max(seen.times - discount, 0) + unseen) / (strength + seen.total)
            if length == 0:
                probability *= agreement
        return math.log(probability / general)

    def _count(self, counts: NGramCounts, text: str) -> None:
        fold, exact = cache(self._language.fold), cache(partial(self._as_counted, last=""))
        for words in filter(None, (tokens(piece[0]) for piece in _PIECE.finditer(text))):
            previous = [BREAK, *words]
            predicted = [
                fold(word) if last == BREAK else exact(word)
                for last, word in zip(previous, words, strict=False)
            ]
            counts = counts.with_run(list(map(fold, previous)), predicted)
        self.counts = counts
        self._mixing_habit = self._mixed.habit(counts) if self._mixed else 1.0

    def _as_counted(self, word: str, last: str) -> str:
        """A capital tells a name from a common word, except at the start of a sentence."""
        folded = self._language.fold(word)
        return folded.capitalize() if word[0].isupper() and last != BREAK else folded

    def _frequency(self, word: str) -> float:
        """The word's share of running text, as the search assumes it."""
        found = self._dictionary.find(word)
        alike = [index for index in found if self._dictionary.word(index)[0].isupper() == word[0].isupper()]
        return math.exp(
            self._dictionary.log_frequency[(alike or found)[0]] if found else MIDDLING_LOG_FREQUENCY
        )

    @cached_property
    def _dictionary(self) -> Vocabulary:
        return self._language.vocabulary("full")
