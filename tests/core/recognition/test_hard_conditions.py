"""Real words in simulated conditions."""

import numpy as np
import pytest

from difon.core import Sound

RATE = 16_000


def noise(length, level, seed=0):
    return (level * np.random.default_rng(seed).standard_normal(length)).astype(np.float32)


def in_noise(sound, below_db):
    samples = np.pad(sound.samples, RATE // 3)
    return Sound(samples + noise(len(samples), sound.samples.std() * 10 ** (-below_db / 20)), RATE)


def count_right(speaker, sounds):
    return sum(speaker.recognize(sound, "30k").word == text for text, sound in sounds.items())


def test_noise_that_enrolment_did_not_have(vera, unheard):
    assert count_right(vera, {text: in_noise(sound, 15) for text, sound in unheard.items()}) >= 9


def test_the_voice_is_refitted_to_the_room(vera, unheard):
    word = in_noise(unheard["пятница"], 15)
    before = vera.recognize(word, "30k")
    vera.hear_room(Sound(noise(2 * RATE, word.samples[:4000].std(), seed=1), RATE))
    after = vera.recognize(word, "30k")
    assert after.word == "пятница"
    assert after.alternatives[0].distance != before.alternatives[0].distance


def test_a_gap_inside_a_word_and_a_click_before_it(vera, unheard):
    halting = {}
    for text, sound in unheard.items():
        samples = np.insert(sound.samples, len(sound.samples) // 2, noise(RATE // 2, 1e-4))
        halting[text] = Sound(np.concatenate([noise(160, 0.3), noise(RATE // 3, 1e-4), samples]), RATE)
    assert count_right(vera, halting) >= 10


def knock():
    return noise(RATE // 4, 0.5) * np.exp(-np.arange(RATE // 4, dtype=np.float32) / 700)


def beep():
    return np.sin(np.arange(RATE // 2, dtype=np.float32) * 0.4) / 2


@pytest.mark.parametrize(
    "samples", [np.zeros(RATE, np.float32), noise(RATE, 0.1), knock(), beep(), np.zeros(3, np.float32)]
)
def test_what_is_not_speech_gives_no_word(vera, samples):
    padded = np.pad(samples, RATE // 4) if len(samples) > 3 else samples
    assert vera.recognize(Sound(padded + noise(len(padded), 1e-5), RATE), "30k").word is None


def test_words_are_spotted_in_running_sound_and_only_there(vera, unheard):
    order = [*unheard, *unheard]  # long enough to be cut into pieces
    blocks = [unheard[text] for text in order]
    ends_s = np.cumsum([block.duration_s for block in blocks])
    detections = list(vera.spot(blocks, ["понедельник", "воскресенье", "телевизор"]))
    assert [detection.word for detection in detections] == ["воскресенье", "понедельник"] * 2
    for detection in detections:
        assert order[ends_s.searchsorted((detection.start_s + detection.end_s) / 2)] == detection.word
