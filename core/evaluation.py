"""How well a speaker is recognised on recordings whose words are known. Nothing here changes the speaker."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from pathlib import Path

import numpy as np

from difon.core.audio.endpointer import Endpointer, SpeechSegment
from difon.core.audio.reading import read_sound, stream_sound
from difon.core.audio.sound import Sound
from difon.core.language.language import Language
from difon.core.results import Recognition
from difon.core.speaker import Speaker

_SHORT_LIST = 5
_WORD = re.compile(r"\w+(?:[-'’]\w+)*")

Pair = tuple[str | None, str | None]  # what was said, and what was written; None where there is nothing


@dataclass
class Evaluation:
    """Spelling must be exact but for case, punctuation and optional letters. A rejection is an error."""

    speaker: Speaker
    vocabulary: str | Path = "full"
    phrases: bool = False  # every recording is a phrase, and counts as a passage

    # Recordings of one utterance each.
    total: int = 0
    correct: int = 0
    top5: int = 0
    rejected: int = 0
    # Dictated passages: several words with pauses between them.
    passages: int = 0
    passage_words: int = 0
    word_errors: int = 0
    # Both kinds.
    capped: int = 0
    times_ms: list[float] = field(default_factory=list)
    confusions: Counter[Pair] = field(default_factory=Counter)

    def add(self, recording: Path, text: str) -> None:
        """Recognise a recording and count the result. AudioError leaves the counts of words unchanged."""
        said = spelled_words(text, self.speaker.language)
        if self.phrases:
            self._add_phrase(read_sound(recording), said)
        elif len(said) > 1 and _has_pauses(recording, self.speaker.settings.pause_s):
            self._add_passage(recording, said)
        else:
            self._add_utterance(read_sound(recording), said)

    @property
    def word_error_rate(self) -> float | None:
        return self.word_errors / self.passage_words if self.passage_words else None

    def percentile_ms(self, percent: int) -> float:
        return float(np.percentile(self.times_ms or [0], percent))

    def _add_utterance(self, sound: Sound, said: list[str]) -> None:
        result = self._recognize(sound, ())
        self.total += 1
        self.rejected += result.word is None
        self.top5 += any(self._words(choice.word) == said for choice in result.alternatives)
        if self._words(result.word) == said:
            self.correct += 1
        else:
            self.confusions[" ".join(said), result.word] += 1

    def _add_passage(self, recording: Path, said: list[str]) -> None:
        context: list[str] = []
        for utterance in _utterances(recording, self.speaker.settings.pause_s):
            context += (self._recognize(utterance.sound, context[-4:]).word or "").split()
        self._count_passage(said, " ".join(context))

    def _add_phrase(self, sound: Sound, said: list[str]) -> None:
        result = self.speaker.recognize_phrase(sound, self.vocabulary, _SHORT_LIST)
        self._count_passage(said, self._timed(result).word)

    def _count_passage(self, said: list[str], written: str | None) -> None:
        errors = word_errors(said, self._words(written))
        self.passages += 1
        self.passage_words += len(said)
        self.word_errors += len(errors)
        self.confusions.update(errors)

    def _recognize(self, sound: Sound, context: Sequence[str]) -> Recognition:
        return self._timed(self.speaker.recognize(sound, self.vocabulary, _SHORT_LIST, context=context))

    def _timed(self, result: Recognition) -> Recognition:
        self.times_ms.append(result.ms)
        self.capped += result.capped
        return result

    def _words(self, text: str | None) -> list[str]:
        return spelled_words(text or "", self.speaker.language)


def spelled_words(text: str, language: Language) -> list[str]:
    """A text's words in the form in which they are compared. One that has no letters stays as it is."""
    written = text.rpartition("=")[0] or text
    folded = " ".join(map(language.fold, written.split()))
    return _WORD.findall(folded) or folded.split()


def word_errors(said: Sequence[str], written: Sequence[str]) -> list[Pair]:
    """The fewest substitutions, deletions and insertions that turn `said` into `written`, in order."""
    return [pair for pair in aligned_words(said, written) if pair[0] != pair[1]]


def wrong_places(said: Sequence[str], written: Sequence[str]) -> set[int]:
    """Which of the written words are errors."""
    pairs = (pair for pair in aligned_words(said, written) if pair[1] is not None)
    return {place for place, pair in enumerate(pairs) if pair[0] != pair[1]}


def aligned_words(said: Sequence[str], written: Sequence[str]) -> list[Pair]:
    """Each word said beside the one written for it. None stands for a missing one."""
    # costs[i, j] is the number of errors between said[:i] and written[:j].
    columns = np.arange(len(written) + 1)
    costs = np.tile(columns.astype(np.int32), (len(said) + 1, 1))
    for i, word in enumerate(said, 1):
        differs = np.array([word != other for other in written], bool)
        without_insertions = np.append(i, np.minimum(costs[i - 1, 1:] + 1, costs[i - 1, :-1] + differs))
        costs[i] = np.minimum.accumulate(without_insertions - columns) + columns

    pairs: list[Pair] = []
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


def _utterances(recording: Path, pause_s: float) -> Iterator[SpeechSegment]:
    endpointer = None
    for block in stream_sound(recording):
        endpointer = endpointer or Endpointer(block.rate, pause_s)
        yield from endpointer.feed(block.samples)
    if endpointer:
        yield from endpointer.flush()


def _has_pauses(recording: Path, pause_s: float) -> bool:
    return any(number > 0 for number, _ in enumerate(_utterances(recording, pause_s)))
