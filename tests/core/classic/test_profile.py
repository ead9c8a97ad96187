import numpy as np
import pytest

from difon.core import Recording, Sound, Speaker, read_sound
from difon.core.audio.spans import Span
from difon.core.classic.oscillation import FRAME_S
from difon.core.classic.word import SpokenWord
from tests.support.demo import LESSONS, TESTS

WORDS = [row.text for row in LESSONS]


@pytest.fixture
def speaker():
    with Speaker.create("classic", profile="classic") as speaker:
        yield speaker


def heard(speaker, rows, vocabulary):
    return [speaker.recognize(read_sound(row.file), vocabulary).word for row in rows]


def test_it_knows_nothing_before_enrolment(speaker):
    assert heard(speaker, LESSONS[:1], WORDS) == [None]


def test_real_words_are_recognised_whole_and_reduced_and_after_reopening(speaker):
    speaker.enroll(Recording(read_sound(row.file), row.text) for row in LESSONS)
    new_words = [row.text for row in TESTS]
    assert np.equal(heard(speaker, LESSONS, WORDS), WORDS).mean() >= 0.8
    assert np.equal(heard(speaker, TESTS, new_words), new_words).mean() >= 0.5

    sound = read_sound(LESSONS[0].file)
    whole = speaker.recognize(sound, WORDS).alternatives
    with Speaker.open("classic") as reopened:
        assert reopened.recognize(sound, WORDS).alternatives == whole
    speaker.settings.interphoneme = True
    reduced = speaker.recognize(sound, WORDS).alternatives
    assert reduced[0].word == whole[0].word
    assert reduced[0].distance != whole[0].distance


def test_bound_sounds_are_averaged_and_need_no_enrolment(speaker):
    sounds = [read_sound(row.file) for row in LESSONS[:3]]
    for sound, text in zip(sounds, "ABC", strict=True):
        speaker.bind(sound, text)
    assert heard(speaker, LESSONS[:3], "templates") == ["A", "B", "C"]
    assert speaker.recognize(sounds[0], "templates").alternatives[0].distance == 0

    speaker.bind(Sound(sounds[0].samples, round(sounds[0].rate * 1.05)), "A")
    best = speaker.recognize(sounds[0], "templates").alternatives[0]
    assert best.word == "A"
    assert best.distance > 0


def test_interphoneme_processing_keeps_three_frames_around_each_boundary():
    word = SpokenWord(np.repeat(np.arange(1, 21, dtype=np.float32), 368), 0.0)
    kept = word.transition_frames([Span("C", 0, 8 * FRAME_S), Span("W", 8 * FRAME_S, 20 * FRAME_S)])
    assert (kept[:, -1] * 20).round().tolist() == [1, 2, 3, 6, 7, 8, 9, 10, 11, 18, 19, 20]


def test_a_diphone_is_the_three_frames_before_a_boundary_and_the_three_after():
    word = SpokenWord(np.repeat(np.arange(1, 21, dtype=np.float32), 368), 1.0)
    heads, tails = word.halves([Span("м", 0.9, 1 + 8 * FRAME_S), Span("а", 1 + 8 * FRAME_S, 2)])
    assert (heads[..., -1] * 20).round().tolist() == [[1, 2, 3], [9, 10, 11]]
    assert (tails[..., -1] * 20).round().tolist() == [[6, 7, 8], [18, 19, 20]]
