"""The acoustic scorers by name.

Each is trained when it is first asked for, on the takes of the last full fit.
"""

import threading
from collections.abc import Hashable, Sequence
from typing import Protocol

from difon.core.language.language import Language
from difon.core.model.adapted import AdaptedModel
from difon.core.model.features import Features
from difon.core.model.utterances import AlignedUtterance
from difon.core.rescoring.durations import Durations
from difon.core.rescoring.hybrid import Hybrid
from difon.core.rescoring.triphones import Triphones
from difon.core.search.hypothesis import Phones
from difon.core.support.arrays import Floats

SCORER_NAMES = ("durations", "triphones", "hybrid")


class Rescorer(Protocol):
    def costs(self, features: Features, words: Sequence[Phones]) -> Floats:
        """For each word, how badly it fits. Only differences between the words mean anything."""


class Scorers:
    def __init__(self, words: Sequence[AlignedUtterance], language: Language) -> None:
        self.words = words
        self._language = language
        self._lock = threading.Lock()
        self._trained: dict[Hashable, Rescorer] = {}

    def named(self, name: str, acoustic: AdaptedModel) -> Rescorer:
        key = (name, acoustic.condition) if name == "triphones" else name
        with self._lock:
            if key not in self._trained:
                self._trained[key] = self._train(name, acoustic)
            return self._trained[key]

    def _train(self, name: str, acoustic: AdaptedModel) -> Rescorer:
        if name == "triphones":
            frames = [acoustic.frames_of(word).values[word.kept] for word in self.words]
            return Triphones.adapted(acoustic.base, self.words, frames)
        if name == "hybrid":
            return Hybrid.adapted(self.words, self._language)
        return Durations.train([word for word in self.words if not word.in_phrase], self._language)
