import numpy as np
import pytest

from difon.core.language.language import load_language
from difon.core.model.base import DiphoneBase, centred_on, discriminants
from difon.core.model.shrinkage import SufficientStatistics, units_of, worth_learning
from difon.core.model.starter import load_starter

RUSSIAN = load_language("ru")
STARTER = load_starter(RUSSIAN)
SIZE = len(RUSSIAN.phones)


def units(word):
    return units_of(RUSSIAN.pronounce(word)[0].phones, SIZE)


def test_a_word_is_its_diphones_from_silence_to_silence():
    assert units_of((1, 2), 3).tolist() == [4, 5, 6, 7, 20, 21, 22, 23, 24, 25, 26, 27]


def test_long_outer_silence_is_not_learned():
    assert worth_learning(np.array([0] * 10 + [1, 2, 3] + [7] * 10)) == slice(6, 17)


def test_shrinkage_trusts_many_frames_and_shares_them_with_the_same_phone():
    heard, same_phone, other_class = units("мама")[6], units("таз")[6], units("ось")[6]

    def means(count):
        frames = np.ones((count, 1), np.float32)
        statistics = SufficientStatistics.of(np.full(count, heard), frames, 4 * SIZE**2)
        return statistics.shrunk_means(RUSSIAN.phones, 20.0)[:, 0]

    assert means(1)[heard] == pytest.approx(1 - (20 / 21) ** 6)
    assert means(1000)[heard] == pytest.approx(1, abs=1e-3)
    assert means(5)[heard] > means(5)[same_phone] > means(5)[other_class] == 0


def test_discriminants_whiten_the_scatter_and_put_the_telling_direction_first():
    within, between = np.diag([4.0, 1.0]), np.diag([4.0, 9.0])
    assert np.abs(discriminants(between, within)) == pytest.approx(np.array([[0, 0.5], [1, 0]]))


def test_a_shifted_voice_moves_even_the_diphones_that_it_never_said():
    starter, cepstral = STARTER, centred_on(STARTER, [])
    said = np.tile(np.concatenate([units(word) for word in ("молоко", "привет", "жук", "счастье")]), 20)
    shift = 2 * np.sqrt(starter.within.diagonal()).astype(np.float32)
    unsaid = units("фигура")

    base = DiphoneBase.fit(STARTER, cepstral, [starter.templates[said] + shift], [said])
    left = (starter.templates[unsaid] + shift) @ base.projection - base.templates[unsaid]
    assert np.square(left).mean() < np.square(shift @ base.projection).mean() / 4


def test_averaging_a_take_in_pulls_its_template_and_survives_saving():
    base, word = DiphoneBase.fit(STARTER, centred_on(STARTER, []), [], []), units("жук")
    frames = base.templates[word] + 1
    learned = base.plus(frames, word)
    assert np.abs(learned.templates[word] - frames).max() < 0.85
    assert np.array_equal(DiphoneBase.restore(learned.arrays(), STARTER).templates, learned.templates)
