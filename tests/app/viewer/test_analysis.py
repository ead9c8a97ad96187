import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from difon.app.viewer.analysis import TOP_HZ, move_boundary, spectrogram
from difon.app.viewer.pyramid import Pyramid
from difon.core.audio.sound import Sound
from difon.core.audio.spans import Span

VALUES = np.random.default_rng(0).normal(size=50_001)
PYRAMID = Pyramid(VALUES, 1.0)


@settings(deadline=None)
@given(st.floats(0, 50_000), st.floats(1, 50_000), st.integers(1, 500))
def test_a_pyramid_gives_the_exact_maxima_of_few_groups_that_cover_the_view(start_s, width_s, columns):
    end_s = min(start_s + width_s, len(VALUES))
    stretch = PYRAMID.between(start_s, end_s, columns)
    starts = (stretch.start_s + stretch.step_s * np.arange(len(stretch.values))).astype(int)
    assert stretch.values.tolist() == [VALUES[start : start + int(stretch.step_s)].max() for start in starts]
    assert stretch.start_s <= start_s <= end_s <= stretch.start_s + stretch.duration_s
    assert len(stretch.values) <= 2 * columns + 4


def test_the_spectrogram_puts_a_tone_at_its_time_and_frequency():
    times_s = np.arange(44_100) / 44_100
    tone = np.sin(2 * np.pi * 3000 * times_s) * (np.abs(times_s - 0.5) < 0.1)
    picture = spectrogram(Sound(tone.astype(np.float32), 44_100), 16)
    assert picture[500].argmax() * TOP_HZ / picture.shape[1] == pytest.approx(3000, abs=63)
    assert np.flatnonzero(picture.max(axis=1) > 225)[[0, -1]].tolist() == pytest.approx([400, 599], abs=1)


@given(st.lists(st.tuples(st.integers(0, 3), st.floats(-1, 2))))
def test_moved_phones_stay_in_order_touching_and_inside_the_recording(moves):
    phones = (Span("a", 0.1, 0.2), Span("b", 0.2, 0.205), Span("c", 0.205, 0.9))
    for boundary, time_s in moves:
        phones = move_boundary(phones, boundary, time_s, 1.0)
    assert [phone.end_s for phone in phones[:-1]] == [phone.start_s for phone in phones[1:]]
    assert all(0 <= phone.start_s < phone.end_s <= 1 for phone in phones)
