"""Speech that the endpointer cut with no pause: what follows the last whole word joins the next utterance."""

from dataclasses import replace

import numpy as np

from difon.core.audio.endpointer import SpeechSegment
from difon.core.audio.sound import Sound
from difon.core.recognition.long_speech import up_to_boundary
from difon.core.results import Recognition

_CLOCK_ERROR_S = 0.01


def cut_between_words(
    utterance: SpeechSegment, recognition: Recognition
) -> tuple[SpeechSegment, Recognition, SpeechSegment | None]:
    """The utterance and its words up to the clearest word boundary near its end, and the sound after that."""
    sound = utterance.sound
    kept, cut_s = up_to_boundary(recognition, sound.duration_s)
    if not utterance.unfinished or kept is recognition:
        return utterance, recognition, None
    rest = replace(utterance, sound=sound.cut(cut_s, sound.duration_s), start_s=utterance.start_s + cut_s)
    return replace(utterance, sound=sound.cut(0, cut_s)), kept, rest


def after_rest(rest: SpeechSegment | None, utterance: SpeechSegment, pause_s: float) -> SpeechSegment:
    """The utterance with what the one before it left over, unless it belongs to another stream."""
    if rest is None or not -_CLOCK_ERROR_S < utterance.start_s - rest.end_s < pause_s:
        return utterance
    left, rate = rest.sound.resampled(utterance.sound.rate), utterance.sound.rate
    sound = Sound(np.concatenate([left.samples, utterance.sound.samples]), rate)
    return replace(utterance, sound=sound, start_s=utterance.start_s - left.duration_s)
