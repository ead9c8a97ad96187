"""The stretches of speech in a recording of any length, each of which is segmented by itself."""

from itertools import pairwise

from difon.core.audio.endpointer import Endpointer
from difon.core.audio.endpoints import find_word
from difon.core.audio.sound import Sound
from difon.core.audio.spans import Span

_PAUSE_S = 0.3  # longer than a stop's closure


def speech_stretches(sound: Sound) -> list[Span]:
    """In order and apart. A recording of one word has one stretch, with the ends that recognition finds."""
    endpointer = Endpointer(sound.rate, _PAUSE_S)
    utterances = endpointer.feed(sound.samples) + endpointer.flush()
    parts = [(part.start_s, part.sound) for part in utterances] if len(utterances) > 1 else [(0.0, sound)]
    return [
        Span("", start_s + word.start_s, start_s + word.end_s)
        for start_s, part in parts
        if (word := find_word(part))
    ]


def with_margins(stretches: list[Span], margin_s: float, duration_s: float) -> list[Span]:
    """The stretches widened, as far as their neighbours and the recording allow."""
    limits = [
        0.0,
        *((a.end_s + b.start_s) / 2 for a, b in pairwise(stretches)),
        duration_s,
    ]
    return [
        Span("", max(stretch.start_s - margin_s, earliest), min(stretch.end_s + margin_s, latest))
        for stretch, earliest, latest in zip(stretches, limits, limits[1:], strict=False)
    ]
