"""Drafts that cost the same however long the speech has run: only its end is heard again."""

from dataclasses import dataclass, replace
from typing import Self

from difon.core.audio.endpointer import SpeechSegment
from difon.core.audio.sound import Sound
from difon.core.results import Recognition, RecognizedWord

_OPEN_S = 0.4  # a word that ended this near the end of a draft's sound may still change
_SAME_START_S = 0.2


@dataclass(frozen=True)
class Settled:
    """The words that an unfinished utterance is taken to start with, in its own time."""

    words: tuple[RecognizedWord, ...] = ()

    @classmethod
    def by(cls, earlier: SpeechSegment, draft: Recognition | None, so_far: SpeechSegment) -> Self:
        shift_s = earlier.start_s - so_far.start_s
        grew = abs(shift_s) < _SAME_START_S and so_far.sound.duration_s > earlier.sound.duration_s
        words = draft.words[:-1] if draft and grew else ()
        return cls(tuple(_shifted(w, shift_s) for w in words if w.end_s < earlier.sound.duration_s - _OPEN_S))

    @property
    def end_s(self) -> float:
        return self.words[-1].end_s if self.words else 0.0

    def rest_of(self, sound: Sound) -> Sound:
        return sound.cut(self.end_s, sound.duration_s) if self.words else sound

    def followed_by(self, rest: Recognition) -> Recognition:
        if not self.words:
            return rest
        words = (*self.words, *(_shifted(word, self.end_s) for word in rest.words if rest.word))
        return replace(rest, word=" ".join(word.word for word in words), words=words)


def _shifted(word: RecognizedWord, by_s: float) -> RecognizedWord:
    return replace(word, start_s=word.start_s + by_s, end_s=word.end_s + by_s)
