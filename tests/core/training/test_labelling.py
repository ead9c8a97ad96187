from itertools import groupby, pairwise

import numpy as np
import pytest

from difon.core import Sound, read_sound
from difon.core.audio.spans import Span
from difon.core.language.language import language_codes, load_language
from difon.core.segmentation.calibration import LabelledUtterance
from difon.core.segmentation.manners import Manner
from difon.core.segmentation.zh_z import zh_z_threshold
from difon.core.support.errors import AudioError
from difon.core.training.labelling import CalibratedLabeller, manners, segment, starter_calibration
from tests.support.demo import LESSONS, TESTS

RUSSIAN = load_language("ru")
SOUNDS = {row.text: read_sound(row.file) for row in [*LESSONS, *TESTS]}
PROFILES = pytest.mark.parametrize("profile", ["standard", "classic"])


def labels(found):
    return "".join(label for label, _ in groupby(span.label for span in found.segments))


@pytest.mark.parametrize("code", language_codes())
def test_every_phone_has_a_manner_of_its_own_class(code):
    language = load_language(code)
    found = manners(range(len(language.phones)), language)
    assert [manner.kind for manner in found] == [phone.kind for phone in language.phones]


def test_a_word_that_calibration_never_heard_is_segmented():
    assert labels(segment(SOUNDS["суббота"])) == "FWCWPW"


@PROFILES
def test_a_known_word_gives_its_phones_their_classes_and_diphones(profile):
    found = segment(SOUNDS["суббота"], profile, word="суббота")
    assert [span.label for span in found.phones] == ["с", "у", "б", "о́", "т", "ъ"]
    assert labels(found) == "FWCWPW"
    assert len(found.diphones) == 7
    assert all(first.end_s == second.start_s for first, second in pairwise(found.phones))
    assert "".join(label for label, _ in groupby(found.steps["corrected_label"])) == "FWCWPW"


@PROFILES
def test_words_in_a_long_recording_lie_on_its_timeline_and_pauses_have_no_label(profile):
    word = SOUNDS["суббота"]
    slot = np.random.default_rng(0).normal(0, 1e-4, 3 * word.rate).astype(np.float32)
    slot[word.rate : word.rate + len(word.samples)] += word.samples
    found = segment(Sound(np.tile(slot, 4), word.rate), profile)
    assert {int(span.start_s // 3) for span in found.segments} == {0, 1, 2, 3}
    assert all(0.9 < span.start_s % 3 < span.end_s % 3 < 1.1 + word.duration_s for span in found.segments)
    assert {len(values) for values in found.steps.values()} == {len(found.times_s)}


@PROFILES
@pytest.mark.parametrize("length", [0, 10, 16_000])
def test_silence_has_no_segments(profile, length):
    found = segment(Sound(np.zeros(length, np.float32), 16_000), profile)
    assert (found.segments, len(found.variation)) == ((), 0)


def test_a_word_that_cannot_fit_is_refused():
    with pytest.raises(AudioError, match="too short"):
        segment(SOUNDS["два"], word="достопримечательность " * 5)


def test_a_take_fits_its_own_word_best():
    labeller, words = CalibratedLabeller.train([], RUSSIAN), ["суббота", "понедельник", "августа", "ноября"]
    for said in words:
        assert words[np.argmin(labeller.misfits(SOUNDS[said], list(map(RUSSIAN.pronounce, words))))] == said


def test_adaptation_follows_the_speaker_and_is_the_same_every_time():
    """A made-up speaker, whose every vowel sounds like this speaker's с."""
    sound, starter = SOUNDS["суббота"], starter_calibration()
    hiss = segment(sound, word="суббота").phones[0]
    lessons = [
        LabelledUtterance.of(sound, [hiss], [Manner.STRESSED_OPEN], Span("", hiss.start_s, hiss.end_s))
    ] * 400
    adapted = starter.adapted(lessons)
    heard = [
        each.log_posteriors(lessons[0].measures).max(axis=2).mean(axis=0).argmax()
        for each in (starter, adapted)
    ]
    assert heard == [Manner.SIBILANT, Manner.STRESSED_OPEN]
    again = CalibratedLabeller.restore(starter.adapted(lessons).arrays(), RUSSIAN).arrays()
    assert all(np.array_equal(array, again[name]) for name, array in adapted.arrays().items())


def test_the_sibilants_threshold_makes_the_fewest_errors():
    def lesson(manner, residual):
        return LabelledUtterance(np.full((4, 4), residual), np.array([manner]), np.array([0, 4]))

    others = [lesson(Manner.NASAL, value) for value in (100, 300, 400, 950)] + [lesson(Manner.SIBILANT, 500)]
    sibilants = [lesson(Manner.VOICED_SIBILANT, value) for value in (800, 900, 1200)]
    assert zh_z_threshold(others + sibilants) == 600
    assert zh_z_threshold(others + sibilants[:2]) == zh_z_threshold([]) == 200
