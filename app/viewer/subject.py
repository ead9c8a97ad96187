"""What the viewer is asked to show, and the slow work of labelling it."""

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from itertools import pairwise
from pathlib import Path
from typing import Self

import numpy as np

from difon.core.audio.reading import MAX_TAKE_S, read_sound
from difon.core.audio.sound import Sound
from difon.core.audio.spans import Span
from difon.core.segmentation.record import Segmentation
from difon.core.speaker import Speaker
from difon.core.store.store import Store
from difon.core.store.take import Origin, Take
from difon.core.support.errors import AudioError, TextError
from difon.core.training import labelling

LONGEST_RECORDING_S = 30 * 60.0

_LONGEST_WORD_S = 5.0
_CANDIDATES = 9
_PAUSE_S = 0.2


@dataclass(frozen=True, eq=False)
class Subject:
    """A recording, with its `word` (a word-list line) if that is known, and its `take` if it is stored."""

    sound: Sound
    name: str = ""
    word: str | None = None
    candidates: Sequence[str] = ()
    take: Take | None = None
    words: Sequence[Span] = ()  # of a phrase
    chosen_s: float | None = None  # a moment within the word that it was opened for

    @classmethod
    def of_phrase(cls, sound: Sound, words: Sequence[Span], chosen_s: float) -> Self:
        text = " ".join(word.label for word in words)
        return cls(sound, text, text, (text,), words=tuple(words), chosen_s=chosen_s)

    @classmethod
    def of_file(cls, path: Path) -> Self:
        return cls(read_sound(path, max_s=LONGEST_RECORDING_S), path.name)

    @classmethod
    def of_take(cls, store: Store, take_id: int) -> Self:
        take = store.take(take_id)
        if within := take.within:  # its boundaries cannot be set by hand, so it is shown as no take
            sound = store.sound(take_id)
            edges_s = (0.0, within.start_s, within.end_s, sound.duration_s)
            spans = map(Span, (within.before, take.text, within.after), edges_s, edges_s[1:])
            return cls.of_phrase(sound, [span for span in spans if span.label], sum(edges_s[1:3]) / 2)
        word = None if take.origin == Origin.TEMPLATE else f"{take.text}={take.spoken}"
        return cls(store.sound(take_id), take.text, word, take=take)

    @property
    def written(self) -> str:
        return (self.word or "").partition("=")[0]

    @property
    def may_be_a_word(self) -> bool:
        return self.sound.duration_s <= MAX_TAKE_S

    def named(self, word: str) -> Self:
        """A stored take keeps its own word, whatever it is compared with."""
        return self if self.take else replace(self, word=word)

    def labels(self, speaker: Speaker | None) -> Segmentation:
        if speaker is None:
            return labelling.segment(self.sound, word=self.word)
        return speaker.segment(self.sound, self.word)

    def pieces(self) -> list[Span]:
        """A long recording is labelled piece by piece, cut where it is quietest, and shown meanwhile."""
        edges_s = [0.0]
        while self.sound.duration_s - edges_s[-1] > MAX_TAKE_S:
            earliest_s = edges_s[-1] + MAX_TAKE_S / 2
            samples = self.sound.cut(earliest_s, earliest_s + MAX_TAKE_S / 3).samples
            blocks = np.array_split(samples, round(MAX_TAKE_S / 3 / _PAUSE_S))
            edges_s.append(earliest_s + (int(np.argmin([block.std() for block in blocks])) + 0.5) * _PAUSE_S)
        return [Span("", *ends_s) for ends_s in pairwise([*edges_s, self.sound.duration_s])]

    def labels_of(self, piece: Span, speaker: Speaker | None) -> Segmentation:
        """Without phones if the word cannot be fitted to the sound: the rest is still worth seeing."""
        if self.word and self.may_be_a_word:
            with suppress(AudioError, TextError):
                return self.labels(speaker)
        return Subject(self.sound.cut(piece.start_s, piece.end_s)).labels(speaker).shifted(piece.start_s)

    def guesses(self, speaker: Speaker, vocabulary: str) -> list[str]:
        if self.sound.duration_s > _LONGEST_WORD_S:
            return []
        return [guess.word for guess in speaker.recognize(self.sound, vocabulary, _CANDIDATES).alternatives]
