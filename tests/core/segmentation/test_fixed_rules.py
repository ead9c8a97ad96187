"""Each step of the published segmentation, on cases small enough to work out on paper."""

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from difon.core.audio.sound import Sound
from difon.core.segmentation import fixed_rules as rules
from difon.core.segmentation.eight_bit import RATE
from difon.core.segmentation.marking import Run, clean_up, high_low, runs
from difon.core.segmentation.measures import WINDOW, smooth, variation, voice_band


def zigzag(step, windows):
    """Every difference is `step`."""
    return np.tile(np.float32([0, step]), windows * WINDOW // 2)


def tone(hertz, windows, height=1.0):
    return np.float32(height * np.sin(2 * np.pi * hertz / RATE * np.arange(windows * WINDOW)))


def test_a_window_has_255_differences_and_a_part_of_one_has_none():
    assert variation(np.concatenate([zigzag(1, 1), zigzag(3, 1), zigzag(9, 1)[:200]])).tolist() == [255, 765]


def test_smoothing_is_the_three_point_average():
    assert smooth(np.float32([3, 3, 9, 0, 0])) == pytest.approx([3, 5, 4, 3, 0])
    assert smooth(np.float32([0, 0, 9, 0, 0]), times=2) == pytest.approx([1, 2, 3, 2, 1])


@pytest.mark.parametrize(("hertz", "gain"), [(141.4, 1), (100, 0.5), (200, 0.5), (400, 1 / (1 + 3.5**4))])
def test_the_band_filter_has_a_squared_butterworth_gain_and_no_delay(hertz, gain):
    middle = slice(10 * WINDOW, 30 * WINDOW)
    assert voice_band(tone(hertz, 40))[middle] == pytest.approx(gain * tone(hertz, 40)[middle], abs=1e-3)


def test_a_number_at_the_threshold_is_high():
    assert high_low([1, 2, 3], 2) == "LHH"


@pytest.mark.parametrize(
    ("marks", "cleaned"),
    [
        ("HLH", "HHH"),
        ("HLLH", "HHHH"),
        ("HLLLH", "HLLLH"),
        ("HLHLHL", "HHHHHL"),
        ("LHHLLHH", "LLLLLHH"),
        ("LH", "LH"),
        ("", ""),
    ],
)
def test_clean_up_works_in_place_from_the_left(marks, cleaned):
    assert clean_up(marks) == cleaned


def test_step_1_counts_moving_samples_against_constant_ones():
    half_moving = np.concatenate([zigzag(1, 1)[:101], np.zeros(155)])
    lost_in_rounding = zigzag(0.001, 1)
    balance = rules.voicing_balance(np.concatenate([zigzag(1, 1), half_moving, lost_in_rounding]))
    assert balance.tolist() == [255, 100 - 155, -255]
    assert rules.mark_voicing(np.array([9, 0, -1, 9, 9, -1, -1, -1])) == "vvvvvuuu"


def test_step_2_starts_again_each_time_the_variation_passes_255():
    # 255 = 51 × 5 is reached, but not passed, after 51 differences.
    assert rules.run_lengths(zigzag(5, 1)).tolist() == [52, 52, 52, 52, 48]


def test_step_2_calls_slow_runs_p_and_quick_ones_f():
    signal = np.concatenate([zigzag(50, 2), zigzag(1, 3), zigzag(2, 3), zigzag(0, 3)])
    assert rules.mark_fricatives_and_pauses(signal, "vv" + "u" * 9) == "vvPPPFFFPPP"


def test_step_3_marks_a_short_word_as_one_set():
    assert rules.mark_vowels(np.float32([1] * 3 + [9] * 4 + [1] * 3 + [9] * 4), "v" * 14) == "CCCWWWWCCCWWWW"


def test_step_3_marks_each_set_at_its_own_mean():
    # The sets' means are 5.3, 5 and 4.8, so the plateau of 5 is low once and high twice.
    rows = rules.collect_rows([11.0] + [5.0] * 20 + [1.0])
    assert rows == ["H", "LH", *["LHH"] * 18, "HH", "L"]


@pytest.mark.parametrize(
    ("row", "mark"), [("HLLLH", "H"), ("LHHHL", "L"), ("HLL", "L"), ("LHH", "H"), ("LLHH", "H")]
)
def test_step_3_trusts_a_rows_ends_and_then_its_majority(row, mark):
    assert rules.row_mark(row) == mark


def test_step_3_distrusts_marks_that_a_voiceless_neighbour_raised():
    rows = ["LLL", "HHL", "HHL", "HHH", "HHL", "LHH", "HHH", "LHH", "LLL"]
    assert rules.raised_by_voiceless(rows, "FvvvvvvvP") == [1, 2, 7]
    assert rules.raised_by_voiceless(rows, "v" * 9) == []


def test_step_3_gives_voiceless_windows_no_variation():
    # With the hiss counted the mean would be 33.7, and the vowel low.
    assert rules.mark_vowels(np.float32([90] * 3 + [2] * 3 + [9] * 3), "FFFvvvvvv") == "FFFCCCWWW"


def test_step_4_finds_the_consonant_that_smoothing_takes_much_from():
    smoothed = np.float32([1] * 4 + [9] * 4 + [1] * 4)
    residual = np.float32([201] * 4 + [900] * 4 + [200] * 4)
    assert rules.mark_zh_z(smoothed, residual, "v" * 12, 200) == "ZZZZvvvvvvvv"


@pytest.mark.parametrize(("dip", "expected"), [(3, "CCCC" + "W" * 9), (4, "C" * 8 + "W" * 6)])
def test_step_4_drops_a_boundary_within_three_windows(dip, expected):
    variations = np.float32([50] * 4 + [1] * dip + [9] * 6)
    assert rules.mark_vowels_around_zh_z(variations, "ZZZZ" + "v" * (dip + 6)) == expected


@pytest.mark.parametrize(
    ("marks", "expected"),
    [("CCWWWWCC", "CCCCCCCC"), ("CWWWWWC", "CWWWWWC"), ("PWWC", "PCCC"), ("PWWF", "PWWF")],
)
def test_step_5_joins_a_release_to_its_consonant(marks, expected):
    assert rules.absorb_releases(marks) == expected


@pytest.mark.parametrize(
    ("marks", "expected"),
    [
        ("F" * 9 + "CCCC" + "W" * 5, "F" * 9 + "W" * 9),
        ("W" * 9 + "PP" + "FFFF", "W" * 9 + "F" * 6),
        ("WWW" + "C" * 5 + "WWW", "WWW" + "C" * 5 + "WWW"),
        ("WWW" + "C" * 5, "W" * 8),
        ("P", "P"),
    ],
)
def test_step_5_gives_short_stretches_to_their_kin(marks, expected):
    assert rules.absorb_short(marks) == expected


@pytest.mark.parametrize(
    ("before", "length", "marks"),
    [
        ("W", 17, "C"),
        ("W", 18, "C?"),
        ("W", 20, "C?"),
        ("W", 21, "CC"),
        ("", 21, "C"),
        ("", 24, "C?"),
        ("", 25, "CC"),
    ],
)
def test_step_5_splits_long_consonants(before, length, marks):
    assert "".join(run.mark for run in rules.split_long(before + "C" * length)) == before + marks


def test_step_5_splits_in_the_middle_and_never_a_vowel():
    assert rules.split_long("W" * 40 + "C" * 22) == [Run("W", 0, 40), Run("C", 40, 51), Run("C", 51, 62)]


def test_all_steps_on_a_made_up_word():
    hum, vowel = tone(150, 10, 0.3), tone(150, 10, 0.3) + tone(700, 10, 0.7)
    samples = np.concatenate([hum, vowel, np.zeros(10 * WINDOW, np.float32), tone(6000, 10, 0.2), vowel])
    found = rules.segment_by_rules(Sound(samples, RATE))
    assert "".join(span.label for span in found.segments) == "CWPFW"
    assert [span.end_s / found.window_s for span in found.segments] == pytest.approx(
        [10, 20, 30, 40, 50], abs=1.1
    )


@settings(max_examples=40, deadline=None)
@given(st.lists(st.tuples(st.sampled_from([0, 150, 700, 6000]), st.integers(1, 9)), max_size=8))
def test_every_window_gets_a_label_and_a_value_at_every_step(pieces):
    samples = np.concatenate([np.zeros(9, np.float32), *(tone(*piece) for piece in pieces)])
    found = rules.segment_by_rules(Sound(samples, RATE))
    assert {len(values) for values in found.steps.values()} == {len(samples) // WINDOW}
    assert {run.mark for run in runs("".join(found.steps["5_label"]))} <= set("WCFP?")
