"""What a profile is: a way to make a model from aligned takes, and to rank words with it."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from importlib import import_module
from typing import Protocol, Self

from difon.core.arrays import Arrays, Ints
from difon.core.audio.excerpt import Excerpt
from difon.core.audio.sound import Sound
from difon.core.audio.spans import Span
from difon.core.errors import SpeakerError
from difon.core.language.language import Language, Pronunciation
from difon.core.voice.lexicon import Lexicon

PROFILES = ("standard", "classic")


@dataclass(frozen=True, eq=False)
class Example:
    """A take ready to learn from. A sound bound to a text has no pronunciation, path or phones."""

    text: str
    sound: Callable[[], Sound]  # read when needed, so that a thousand takes need not be in memory
    excerpt: Excerpt
    pronunciation: Pronunciation | None = None
    path: Ints | None = None  # the standard template's frame for each frame of the excerpt
    phones: tuple[Span, ...] = ()  # one for each phone of the pronunciation, on the sound's timeline
    mistaken_for: tuple[Pronunciation, ...] = ()  # the word that a correction replaced
    variants: frozenset[str] = frozenset()  # the kinds of pronunciation that the word has


@dataclass(frozen=True)
class Hypothesis:
    """`score` is a log probability up to a constant shared by one ranking, word frequency included."""

    text: str
    distance: float
    score: float
    phones: tuple[int, ...] = ()


@dataclass(frozen=True)
class Ranking:
    """Hypotheses, best first, and the probability that the sound is a word of the lexicon at all."""

    hypotheses: Sequence[Hypothesis]
    plausibility: float = 1.0
    capped: bool = False
    speech_level: float = 0.0  # the word's power, for a model that follows the room's noise


class Model(Protocol):
    """One speaker's voice. It never changes, so any thread may read it."""

    def learn(self, example: Example) -> Self:
        """A model that has also heard this take: quick, and the same every time."""

    def rank(self, sound: Sound, lexicon: Lexicon, count: int, settings: Mapping[str, object]) -> Ranking:
        """At least the `count` best texts, where the lexicon has so many; none if the sound is silence."""

    def arrays(self) -> Arrays:
        """All that `Profile.restore` needs to make this model again."""


class Profile(Protocol):
    def train(self, examples: Sequence[Example], language: Language) -> Model:
        """A model from these takes, of which there may be none; the same every time."""

    def restore(self, arrays: Arrays, language: Language) -> Model: ...


def load_profile(name: str) -> Profile:
    if name not in PROFILES:
        raise SpeakerError(f"no profile “{name}”; choose {' or '.join(PROFILES)}")
    profile: Profile = import_module(f"difon.core.voice.{name}.profile").PROFILE
    return profile
