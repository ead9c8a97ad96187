"""Speech with no pauses, cut anywhere. A sample's value names its word, and part of a word is misheard."""

from itertools import groupby, pairwise

import numpy as np
import pytest

from difon.core.audio.endpointer import SpeechSegment
from difon.core.audio.sound import Sound
from difon.core.recognition.verdict import of_words
from difon.core.results import RecognizedWord
from tests.support.scripted import Desk

RATE, WORD_S = 8000, 0.6
TEXT = "эти функции нужны нам для работы с длинными записями без всяких пауз между словами"
SAID = TEXT.split()
SPEECH = Sound(np.arange(len(SAID), dtype=np.float32).repeat(round(WORD_S * RATE)), RATE)


def recognize_phrase(sound, *_, **__):
    words, start_s = [], 0.0
    for value, samples in groupby(sound.samples.tolist()):
        length_s = len(list(samples)) / RATE
        word = SAID[int(value)] if length_s > WORD_S - 0.01 else "акции"
        words.append(RecognizedWord(word, start_s, start_s + length_s, 0.9, False, ()))
        start_s += length_s
    return of_words(words)


@pytest.fixture
def desk():
    desk = Desk(settings=["phrases"], raw=True)
    desk.speaker.recognize_phrase = recognize_phrase
    return desk


def hear(desk, start_s, end_s):
    part = SpeechSegment(1, SPEECH.cut(start_s, end_s), start_s, 0.0, unfinished=end_s < SPEECH.duration_s)
    return desk.take(desk.dictation.apply(desk.dictation.hear(part).run()))


@pytest.mark.parametrize("cuts_s", [[3.9], [4.2], [2.75, 5.0, 8.1]])
def test_each_word_is_written_once_and_keeps_its_time(desk, cuts_s):
    for start_s, end_s in pairwise([0, *cuts_s, SPEECH.duration_s]):
        hear(desk, start_s, end_s)
    assert desk.text.split() == SAID
    starts_s = [timing.start_s for timing in desk.document.timings]
    assert starts_s == pytest.approx(WORD_S * np.arange(len(SAID)), abs=0.01)


def test_what_a_stopped_recording_left_over_is_not_heard_with_the_next(desk):
    written = hear(desk, 0, 3.9)
    assert hear(desk, 0, SPEECH.duration_s) == " ".join([written, *SAID])
