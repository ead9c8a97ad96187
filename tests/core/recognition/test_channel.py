"""Real words through simulated microphones."""

import numpy as np

from difon.core import Sound
from difon.core.audio.excerpt import excerpt_of
from difon.core.results import MicrophoneNews


def dull(sound):
    hz = np.fft.rfftfreq(len(sound.samples), 1 / sound.rate)
    return Sound(np.fft.irfft(np.fft.rfft(sound.samples) / (1 + 1j * hz / 900) ** 2), sound.rate)


def test_a_dull_microphone_is_followed_named_once_and_leaves_no_trace(vera, unheard):
    before, stored = vera.recognize(unheard["вторник"], "30k"), vera.store.path.read_bytes()
    results = [vera.recognize(dull(sound), "30k") for sound in unheard.values()]
    assert sum(result.word == text for result, text in zip(results, unheard, strict=True)) >= 10
    assert [result.microphone for result in results if result.microphone] == [MicrophoneNews.CHANGED]
    assert vera.recognize(unheard["вторник"], "30k").alternatives == before.alternatives
    assert vera.store.path.read_bytes() == stored


def test_the_usual_microphone_is_no_news_even_with_one_word_over_and_over(vera, unheard):
    sounds = [*unheard.values(), *[unheard["воскресенье"]] * 12]
    assert not any(vera.recognize(sound, "30k").microphone for sound in sounds)


def test_clipping_is_named_once(vera, unheard):
    clipped = [Sound(np.clip(4 * sound.samples, -0.5, 0.5), sound.rate) for sound in unheard.values()]
    news = [vera.recognize(sound, "30k").microphone for sound in clipped]
    assert news.count(MicrophoneNews.CLIPPING) == 1


def test_noise_that_automatic_gain_raises_before_a_word_is_not_part_of_it(unheard):
    word = np.pad(unheard["августа"].samples, 4800)
    noise = np.random.default_rng(0).normal(0, 1e-3, len(word))
    raised = np.where(np.arange(len(word)) < 4800, 12, 1)
    steady, pumped = (excerpt_of(Sound(word + noise * gain, 16_000)) for gain in (1, raised))
    assert abs(pumped.frames[0] - steady.frames[0]) <= 8
