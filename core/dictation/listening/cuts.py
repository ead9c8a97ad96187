"""Speech that was cut with no pause. Only recognition can tell where a word ends, so it moves the cut."""

from dataclasses import replace

import numpy as np

from difon.core.audio.endpointer import SpeechSegment
from difon.core.audio.sound import Sound
from difon.core.results import Recognition

_NEAREST_S, _FARTHEST_S = 0.5, 2.2  # from the cut: a word nearer to it may be part of one
_GAP_FOR_CERTAINTY_S = 0.1  # a gap this wide between two words counts as much as being sure of both
_CLOCK_ERROR_S = 0.01


def cut_between_words(
    utterance: SpeechSegment, recognition: Recognition
) -> tuple[SpeechSegment, Recognition, SpeechSegment | None]:
    """The utterance and its words up to the clearest word boundary near its end, and the sound after that."""
    words, sound = recognition.words, utterance.sound
    counts = [n for n in range(2, len(words)) if words[n - 1].end_s <= sound.duration_s - _NEAREST_S]
    if not (utterance.unfinished and counts):
        return utterance, recognition, None

    def clearness(count: int) -> float:
        before, after = words[count - 1 : count + 1]
        return (after.start_s - before.end_s) / _GAP_FOR_CERTAINTY_S + before.confidence * after.confidence

    near = [count for count in counts if words[count].start_s >= sound.duration_s - _FARTHEST_S]
    count = max(near or counts[-1:], key=clearness)
    kept, cut_s = words[:count], (words[count - 1].end_s + words[count].start_s) / 2
    text, unsure = " ".join(word.word for word in kept), any(word.unsure for word in kept)
    return (
        replace(utterance, sound=sound.cut(0, cut_s)),
        replace(recognition, word=text, words=kept, unsure=unsure),
        replace(utterance, sound=sound.cut(cut_s, sound.duration_s), start_s=utterance.start_s + cut_s),
    )


def after_rest(rest: SpeechSegment | None, utterance: SpeechSegment, pause_s: float) -> SpeechSegment:
    """The utterance with what the one before it left over, unless it belongs to another stream."""
    if rest is None or not -_CLOCK_ERROR_S < utterance.start_s - rest.end_s < pause_s:
        return utterance
    left, rate = rest.sound.resampled(utterance.sound.rate), utterance.sound.rate
    sound = Sound(np.concatenate([left.samples, utterance.sound.samples]), rate)
    return replace(utterance, sound=sound, start_s=utterance.start_s - left.duration_s)
