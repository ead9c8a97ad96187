"""What goes into a `Speaker` and comes out of it."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from enum import StrEnum

from difon.core.audio.sound import Sound
from difon.core.audio.spans import Span
from difon.core.support.arrays import Floats, Ints

Progress = Callable[
    [str, int, int], None
]  # the stage ("reading", "checking", "training", "vocabulary", "compiling"), done, total


def no_progress(stage: str, done: int, total: int) -> None:
    """For a caller that shows none."""


@dataclass(frozen=True)
class Recording:
    """A take to enrol. `text` is a line of a word list; `boundaries` are phones marked by a person."""

    sound: Sound
    text: str
    source: str = ""
    boundaries: Sequence[Span] = ()


class TakeStatus(StrEnum):
    LEARNED = "learned"
    DOUBTFUL = "doubtful"  # stored, and learned once confirmed
    ALREADY_STORED = "already stored"
    REFUSED = "refused"


@dataclass(frozen=True)
class TakeReport:
    status: TakeStatus
    text: str
    source: str
    take_id: int | None
    reason: str = ""


@dataclass(frozen=True)
class Alternative:
    """`word` may be two said in one breath. `distance` is acoustic only; `probability` weighs everything."""

    word: str
    distance: float
    probability: float


class MicrophoneNews(StrEnum):
    CLIPPING = "clipping"
    CHANGED = "changed"  # it no longer sounds like the one that the takes were recorded with


@dataclass(frozen=True)
class RecognizedWord:
    """One word of a phrase, with its times within the phrase's sound."""

    word: str
    start_s: float
    end_s: float
    confidence: float
    unsure: bool
    alternatives: tuple[Alternative, ...]
    written: str | None = None  # with the capitals and the sign after it that a sentence model heard

    @property
    def sign(self) -> str | None:
        """The one that ends `written`, which may be none at all."""
        if self.written is None:
            return None
        return self.written[-1] if self.written[-1] in ".,?!:;—" else ""


@dataclass(frozen=True)
class Recognition:
    """`word` is None if the sound is not a word. `capped` says that the search ran out of work.

    Of a phrase, `word` is all its `words` with spaces between them.
    """

    word: str | None
    confidence: float
    unsure: bool
    alternatives: tuple[Alternative, ...]
    capped: bool
    ms: float
    words: tuple[RecognizedWord, ...] = ()
    sounds_like_phrase: bool = False  # several words were said where one was listened for
    microphone: MicrophoneNews | None = None  # given once, when it becomes clear

    @property
    def written(self) -> str | None:
        """The same words, with signs and capitals where a sentence model gave them."""
        return " ".join(word.written or word.word for word in self.words) or self.word


@dataclass(frozen=True)
class Context:
    """A stretch of a phrase's sound, and the words that were said on either side of it."""

    before: str
    after: str
    start_s: float
    end_s: float


@dataclass(frozen=True, eq=False)
class Alignment:
    """A sound matched with one word."""

    phones: tuple[Span, ...]
    diphones: tuple[Span, ...]
    distance: float
    times_s: Floats  # of the input frames
    path: Ints  # the template frame of each
    distances: Floats  # template frames × input frames


@dataclass(frozen=True)
class Detection:
    word: str
    start_s: float
    end_s: float
    confidence: float
