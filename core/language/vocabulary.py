"""The words that a recogniser chooses among."""

import math
from typing import NamedTuple

import numpy as np

from difon.core.arrays import Floats, Ints
from difon.core.cache import fingerprint
from difon.core.language.lexicon import Lexicon
from difon.core.language.transcriber import Transcriber

BUILT_IN_SIZES = {"30k": 30_000, "100k": 100_000, "full": None}
MIDDLING_LOG_FREQUENCY = math.log(5e-6)  # about that of the 20,000th commonest word

# The variants that rules make would add half again to the tree, so the rarest words go without.
_VARIED_WORDS = 100_000
_BATCH_WORDS = 10_000


class PronunciationTable(NamedTuple):
    """n pronunciations, ordered by word."""

    phones: Ints  # all joined, uint8
    offsets: Ints  # (n + 1,) where each starts in `phones`
    word: Ints  # (n,)
    variant: Ints  # (n,) index into Language.variants


class Vocabulary:
    """The first `size` words of a lexicon, or all of them."""

    def __init__(self, lexicon: Lexicon, size: int | None, transcriber: Transcriber, rules_key: str) -> None:
        self.log_frequency: Floats = lexicon.log_frequency[:size]  # ln of each word's share of running text
        self.key = fingerprint(rules_key, lexicon.key, str(len(self)))
        self._lexicon = lexicon
        self._transcriber = transcriber

    def __len__(self) -> int:
        return len(self.log_frequency)

    def word(self, index: int) -> str:
        return self._lexicon[index].written

    def find(self, word: str) -> list[int]:
        """The indices of the words spelled like this one, case, stress and optional letters aside."""
        return [index for index in self._lexicon.find(word) if index < len(self)]

    def pronunciations(self) -> PronunciationTable:
        """Transcribe every word, which takes seconds for the largest vocabulary."""
        phones = bytearray()
        rows = [np.empty((0, 3), np.int32)]
        for start in range(0, len(self), _BATCH_WORDS):
            words = self._lexicon.words(start, min(start + _BATCH_WORDS, len(self)))
            batch = self._transcriber.transcribe(
                (word.readings for word in words), varied=start < _VARIED_WORDS
            )
            phones += b"".join(result.phones for result in batch)
            rows.append(
                np.array(
                    [(start + word, kind, len(sounds)) for word, kind, sounds in batch], np.int32
                ).reshape(-1, 3)
            )
        word, variant, length = np.concatenate(rows).T
        offsets = np.concatenate([[0], np.cumsum(length)]).astype(np.int32)
        return PronunciationTable(
            np.frombuffer(phones, np.uint8), offsets, word.copy(), variant.astype(np.uint8)
        )
