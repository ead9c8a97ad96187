"""Whatever a program passes to the public interface works, or gives DifonError."""

import numpy as np
import pytest

from difon.core import DifonError, Sound, Speaker

LONE = "зум\udce5р"


def test_one_string_is_one_word(vera):
    assert vera.add_words("зумер") == 1
    assert [entry.written for entry in vera.own_words()] == ["зумер"]
    assert vera.remove_words("зумер") == 1


@pytest.mark.parametrize("rate", [0, -8000, 0.5, float("nan"), float("inf"), "16000", None])
def test_an_impossible_rate_is_refused(rate):
    with pytest.raises(DifonError, match="rate"):
        Sound(np.zeros(10, np.float32), rate)


@pytest.mark.parametrize("samples", [np.zeros((9, 2)), np.zeros((2, 9)), b"RIFF", None, [[1], [1, 2]], [1j]])
def test_samples_must_be_the_numbers_of_one_channel(samples):
    with pytest.raises(DifonError, match="one channel"):
        Sound(samples, 16_000)


@pytest.mark.parametrize(
    "convert",
    [
        np.ndarray.tolist,
        lambda samples: samples[:, None],
        lambda samples: (samples * 32767).astype(np.int16),
        lambda samples: np.where(np.arange(len(samples)) % 1000, samples, np.nan),
    ],
)
def test_samples_in_other_forms_are_recognised(vera, unheard, convert):
    word, sound = next(iter(unheard.items()))
    assert vera.recognize(Sound(convert(sound.samples), float(sound.rate)), list(unheard)).word == word


def test_a_lone_surrogate_is_named_and_changes_nothing(vera, unheard):
    word, sound = next(iter(unheard.items()))
    for call in (
        lambda: vera.add_words([f"{LONE}=зумер"]),
        lambda: vera.correct(sound, f"{LONE}={word}"),
        lambda: vera.correct(sound, word, LONE),
        lambda: vera.bind(sound, LONE),
        lambda: vera.learn_text(LONE),
        lambda: vera.recognize(sound, [f"{LONE}=зумер"]),
        lambda: Speaker.create(LONE),
    ):
        with pytest.raises(DifonError, match=r"зум\\udce5р"):
            call()
    assert (len(vera.store.takes()), vera.own_words(), vera.store.texts()) == (30, [], [])
    assert vera.remove_words([LONE]) == 0
    assert vera.recognize(sound, list(unheard), context=[LONE]).word == word


def test_a_closed_speaker_says_so(vera, unheard):
    word, sound = next(iter(unheard.items()))
    vera.close()
    for call in (
        lambda: vera.recognize(sound, [word]),
        lambda: vera.correct(sound, word),
        lambda: vera.add_words([word]),
        lambda: vera.learn_text(word),
        lambda: vera.remove_take(1),
        lambda: vera.switch_profile("classic"),
    ):
        with pytest.raises(DifonError, match="is closed"):
            call()
