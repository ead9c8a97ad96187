"""The words that a recogniser chooses among."""

import math

import numpy as np

from difon.core.language.dictionary import Dictionary
from difon.core.language.transcriber import BATCH_WORDS, PronunciationTable, Transcriber
from difon.core.support.arrays import Floats
from difon.core.support.cache import fingerprint

__all__ = ["BUILT_IN_SIZES", "MIDDLING_LOG_FREQUENCY", "PronunciationTable", "Vocabulary"]

BUILT_IN_SIZES = {"30k": 30_000, "100k": 100_000, "full": None}
MIDDLING_LOG_FREQUENCY = math.log(5e-6)  # about that of the 20,000th commonest word

# The variants that rules make would add half again to the tree, so the rarest words go without.
_VARIED_WORDS = 100_000


class Vocabulary:
    """The first `size` words of a dictionary, or all of them."""

    def __init__(
        self, dictionary: Dictionary, size: int | None, transcriber: Transcriber, rules_key: str
    ) -> None:
        self.log_frequency: Floats = dictionary.log_frequency[:size]  # ln of the share of running text
        self.key = fingerprint(rules_key, dictionary.key, str(len(self)))
        self._dictionary = dictionary
        self._transcriber = transcriber

    def __len__(self) -> int:
        return len(self.log_frequency)

    def word(self, index: int) -> str:
        return self._dictionary[index].written

    def find(self, word: str) -> list[int]:
        """The indices of the words spelled like this one, case, stress and optional letters aside."""
        return [index for index in self._dictionary.find(word) if index < len(self)]

    def pronunciations(self) -> PronunciationTable:
        """Transcribe every word, which takes seconds for the largest vocabulary."""
        batches = [
            self._transcriber.transcribe(
                *self._dictionary.readings(start, min(start + BATCH_WORDS, len(self))),
                varied=start < _VARIED_WORDS,
            )
            for start in range(0, max(len(self), 1), BATCH_WORDS)
        ]
        phones, offsets, word, variant = zip(*batches, strict=True)
        lengths = np.concatenate([[0], *map(np.diff, offsets)])
        return PronunciationTable(
            np.concatenate(phones),
            np.cumsum(lengths, dtype=np.int32),
            np.concatenate(word),
            np.concatenate(variant),
        )
