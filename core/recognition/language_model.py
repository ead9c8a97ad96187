"""Which of several words that sound alike the speaker means: by their texts, grammar and corrections."""

import threading
from collections import Counter
from collections.abc import Callable, Collection, Sequence

import numpy as np

from difon.core.language.context import BREAK, WordContext
from difon.core.language.language import Language
from difon.core.recognition.text_counts import TextCounts
from difon.core.store.store import Store
from difon.core.support.arrays import Floats

_CONTEXT_WEIGHT = 0.5  # about what word frequency has
_CORRECTION_NATS = 2.5
_MOST_CORRECTIONS = 2  # a habit can be changed back as quickly as it was taught


class AdaptedLanguageModel:
    def __init__(self, store: Store, language: Language) -> None:
        self._store = store
        self._language = language
        self._lock = threading.Lock()
        self._texts: TextCounts | None = None
        self.note_corrections()

    def learn(self, text: str, source: str) -> int:
        text_id = self._store.add_text(text, source)
        self.catch_up()
        return text_id

    def catch_up(self) -> WordContext:
        """Count the texts that are new in the store. Recognition goes on meanwhile with the old counts."""
        with self._lock:
            texts = self._texts.caught_up() if self._texts else TextCounts.load(self._store, self._language)
            self._texts = texts
            return texts.context

    def close(self) -> None:
        """Let go of the cached counts: Windows cannot move or delete a file that is mapped."""
        self._texts = None

    def note_corrections(self) -> None:
        """For each two words, how often the speaker has lately put the first in place of the second."""
        preferences: Counter[tuple[str, str]] = Counter()
        for take in self._store.takes():
            if take.replaced:
                count = min(preferences[take.text, take.replaced] + 1, _MOST_CORRECTIONS)
                preferences[take.text, take.replaced], preferences[take.replaced, take.text] = count, -count
        self._preferences = preferences

    def context(self) -> WordContext:
        texts = self._texts
        return texts.context if texts and not texts.context.counts.is_wiped else self.catch_up()

    def log_odds(
        self,
        before: Sequence[str],
        commands: Collection[str],
        spelled: Callable[[str], str],
        candidates: Sequence[str],
    ) -> Floats:
        """What to add to each candidate's score. With nothing before it, a word opens a sentence.

        A command is no part of the text, so it agrees with nothing. Corrections name words as `spelled`.
        """
        shown, preferences = list(map(spelled, candidates)), self._preferences
        odds = _CORRECTION_NATS * np.array(
            [max(preferences[word, rival] for rival in shown) for word in shown]
        )
        words = [index for index, word in enumerate(candidates) if word not in commands]
        odds[words] += _CONTEXT_WEIGHT * self.context().log_odds(
            [BREAK, *before], [candidates[index] for index in words]
        )
        return np.asarray(odds)
