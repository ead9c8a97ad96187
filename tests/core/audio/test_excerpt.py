import numpy as np
import pytest

from difon.core.audio.endpoints import find_word
from difon.core.audio.excerpt import excerpt_of
from difon.core.audio.sound import Sound
from difon.core.audio.spectra import band_powers

RATE = 16_000


def bursts(*parts):
    """(seconds, amplitude) of white noise, one after another, over a faint hiss."""
    envelope = np.concatenate(
        [np.full(round(seconds * RATE), amplitude + 1e-4) for seconds, amplitude in parts]
    )
    return Sound((envelope * np.random.default_rng(0).normal(size=len(envelope))).astype(np.float32), RATE)


def test_band_powers_add_up_to_the_mean_square():
    tone = Sound(np.sin(np.arange(RATE, dtype=np.float32) * 0.4), RATE)
    assert band_powers(tone).sum(axis=1)[5:-5] == pytest.approx(0.5, rel=0.02)


def test_a_click_in_the_lead_in_is_left_out_and_a_final_release_is_kept():
    word = find_word(bursts((0.2, 0), (0.01, 0.3), (0.29, 0), (0.3, 0.2), (0.12, 0), (0.04, 0.01), (0.4, 0)))
    assert (word.start_s, word.end_s) == pytest.approx((0.5, 0.96), abs=0.03)


@pytest.mark.parametrize("parts", [[(1, 0.1)], [(0.3, 0), (0.01, 0.5), (0.3, 0)], [(0.02, 0.5)]])
def test_steady_noise_or_a_lone_click_holds_no_word(parts):
    assert excerpt_of(bursts(*parts)) is None


def test_a_long_gap_is_cut_out_but_times_stay_those_of_the_take():
    excerpt = excerpt_of(bursts((0.3, 0), (0.2, 0.2), (0.8, 0), (0.2, 0.2), (0.3, 0)))
    assert len(excerpt.powers) == pytest.approx(6 + 20 + 20 + 6, abs=6)
    assert (excerpt.times_s[0], excerpt.times_s[-1]) == pytest.approx((0.24, 1.55), abs=0.03)
