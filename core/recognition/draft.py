"""A quick guess at speech that is not over yet, and whether the pretrained front end keeps up with it."""

import statistics
from collections import deque
from collections.abc import Iterator
from contextlib import contextmanager
from time import perf_counter

from difon.core.recognition.phrases import Phrase
from difon.core.recognition.utterance import Utterance
from difon.core.recognition.verdict import is_unsure, is_word, of_words
from difon.core.results import Recognition, RecognizedWord

_TIMED_SOUNDS = 5
_SLOWEST = 0.2  # of real time: a draft of 2 s is then half a second late
_OVERHEAD_S = 0.5  # reading the weights costs as much as this much speech


class Pace:
    """Final texts are timed too, so drafts return to the pretrained front end once the computer is free."""

    def __init__(self) -> None:
        self._real_time_factors: deque[float] = deque(maxlen=_TIMED_SOUNDS)

    @property
    def keeps_up(self) -> bool:
        return statistics.median(self._real_time_factors.copy() or [0.0]) <= _SLOWEST

    @contextmanager
    def timing(self, speech_s: float) -> Iterator[None]:
        started = perf_counter()
        yield
        self._real_time_factors.append((perf_counter() - started) / (speech_s + _OVERHEAD_S))


def draft_of(utterance: Utterance) -> Recognition:
    """The beam's best path. The search for one word is left out: it is slowest on a word cut short."""
    phrase, query = Phrase(utterance), utterance.query
    if not utterance.phrase_search.decoding.paths or not is_word(phrase.speech_probability, query.strictness):
        return of_words([])
    placed = [*zip(phrase.searched.words, phrase.searched.spans, strict=True), *phrase.aligner.bound]
    chance = phrase.speech_probability
    unsure = is_unsure(chance, query.strictness)
    return of_words(
        [
            RecognizedWord(query.spelled(word.text), *utterance.seconds(*span), chance, unsure, ())
            for word, span in sorted(placed, key=lambda each: each[1])
        ]
    )
