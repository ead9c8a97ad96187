"""What the latest words say about the microphone.

It is kept in memory only, and teaches the voice nothing.
"""

import threading
from collections import deque
from dataclasses import dataclass

from difon.core.audio.excerpt import Excerpt, excerpt_of
from difon.core.audio.quality import is_clipped
from difon.core.audio.sound import Sound
from difon.core.features.channel import REMEMBERED_WORDS, UsualChannel, colour_of
from difon.core.features.conditions import condition_features
from difon.core.recognition.standard import StandardModel
from difon.core.results import MicrophoneNews
from difon.core.support.arrays import Floats
from difon.core.support.memo import remembered

_LEAST_TAKES = 5
_LATEST_TAKES = 200
_WORDS_TO_TELL = 4


@dataclass(frozen=True, eq=False)
class Equalised:
    excerpt: Excerpt
    colour: Floats  # before equalising
    gains: Floats | None  # of power, at FREQUENCIES_HZ
    is_clipped: bool

    @property
    def is_changed(self) -> bool:
        return self.gains is not None


class ChannelFollower:
    def __init__(self) -> None:
        self._lock = threading.Lock()
        self.forget()

    def forget(self) -> None:
        self._colours: dict[str, Floats] = {}  # by word, since one word said over again shows nothing new
        self._faults: deque[set[MicrophoneNews]] = deque(maxlen=_WORDS_TO_TELL)
        self._told: set[MicrophoneNews] = set()

    def equalised(self, sound: Sound, model: StandardModel) -> Equalised | None:
        """The excerpt as the enrolled microphone would have given it. `model` is the built-in one."""
        if (excerpt := excerpt_of(sound)) is None:
            return None
        colour, usual = colour_of(excerpt.powers), _usual_channel(model)
        with self._lock:
            latest = [*self._colours.values(), colour]
        gains = usual[0].equaliser(latest) if usual else None
        other = None if gains is None else excerpt_of(sound, gains)
        # Noise also changes the colour, and has conditions of its own.
        if other is None or _log_likelihood(model, other) < _log_likelihood(model, excerpt):
            other = gains = None
        return Equalised(other or excerpt, colour, gains, is_clipped(sound.samples))

    def note(self, heard: Equalised, text: str) -> MicrophoneNews | None:
        """Take note of a sound that was speech.

        A fault is news once, until it has been gone for some words.
        """
        found = {MicrophoneNews.CLIPPING: heard.is_clipped, MicrophoneNews.CHANGED: heard.is_changed}
        with self._lock:
            self._colours.pop(text, None)
            self._colours = dict([*self._colours.items(), (text, heard.colour)][1 - REMEMBERED_WORDS :])
            self._faults.append({fault for fault, present in found.items() if present})
            self._told &= set().union(*self._faults)
            lasting = [
                fault for fault in found if sum(fault in each for each in self._faults) >= _WORDS_TO_TELL - 1
            ]
            news = next((fault for fault in lasting[:1] if fault not in self._told), None)
            self._told.update(lasting)
            return news


@remembered
def _usual_channel(model: StandardModel) -> list[UsualChannel]:
    """None, with too few takes to know it."""
    takes = [each for each in model.utterances if each.phones and not each.in_phrase][-_LATEST_TAKES:]
    return [UsualChannel.of([colour_of(each.powers) for each in takes])] if len(takes) >= _LEAST_TAKES else []


def _log_likelihood(model: StandardModel, excerpt: Excerpt) -> float:
    seen = condition_features(excerpt.powers, excerpt.noise)
    return model.condition_of(excerpt).acoustic.gaussian.log_likelihood(seen)
