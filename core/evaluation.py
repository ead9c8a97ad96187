"""How well a speaker is recognised on recordings whose words are known. Nothing here changes the speaker."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from pathlib import Path

import numpy as np

from difon.core.audio.endpointer import Endpointer, SpeechSegment
from difon.core.audio.reading import read_sound, stream_sound
from difon.core.audio.sound import Sound
from difon.core.language.word_errors import Pair, spelled_words, word_errors
from difon.core.results import Recognition
from difon.core.speaker import Speaker

_SHORT_LIST = 5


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
    confusions: Counter[Pair[str]] = field(default_factory=Counter)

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


def _utterances(recording: Path, pause_s: float) -> Iterator[SpeechSegment]:
    endpointer = None
    for block in stream_sound(recording):
        endpointer = endpointer or Endpointer(block.rate, pause_s)
        yield from endpointer.feed(block.samples)
    if endpointer:
        yield from endpointer.flush()


def _has_pauses(recording: Path, pause_s: float) -> bool:
    return any(number > 0 for number, _ in enumerate(_utterances(recording, pause_s)))
