import numpy as np
import pytest

from difon.core.audio.excerpt import excerpt_of
from difon.core.audio.spans import Span
from difon.core.language.language import load_language
from difon.core.model.aligner import Supervision, aligned, fit_and_align
from difon.core.model.starter import load_starter

RUSSIAN = load_language("ru")


def supervision(sound, text, boundaries=()):
    return Supervision(excerpt_of(sound), RUSSIAN.pronounce(text), boundaries)


@pytest.fixture(scope="module")
def starter():
    return fit_and_align(load_starter(RUSSIAN), [])[0]


def test_the_hiss_of_a_word_is_aligned_with_its_fricative(starter, unheard):
    take = supervision(unheard["суббота"], "суббота")
    alignment = aligned(starter, take)
    treble = take.excerpt.powers[:, -5:].sum(axis=1) / take.excerpt.powers.sum(axis=1)
    loudest_hiss_s = take.excerpt.times_s[(treble * take.excerpt.powers[:, -5:].sum(axis=1)).argmax()]
    first = alignment.phones[0]
    assert first.label == "с"
    assert first.start_s <= loudest_hiss_s < first.end_s
    assert set(np.diff(alignment.path).tolist()) <= {0, 1, 2}


def test_the_right_word_lies_nearest_and_one_too_long_has_no_path(starter, unheard):
    sound = unheard["вторник"]
    distances = {text: aligned(starter, supervision(sound, text)).distance for text in ("вторник", "четверг")}
    assert distances["вторник"] < distances["четверг"]
    assert aligned(starter, supervision(sound, " ".join(["достопримечательность"] * 4))) is None


def test_marked_boundaries_decide_the_path(starter, unheard):
    free = aligned(starter, supervision(unheard["суббота"], "суббота"))
    edges_s = np.linspace(free.phones[0].start_s, free.phones[-1].end_s, len(free.phones) + 1)
    marks = [Span(phone.label, *edges_s[index : index + 2]) for index, phone in enumerate(free.phones)]
    marked = aligned(
        starter, Supervision(excerpt_of(unheard["суббота"]), RUSSIAN.pronounce("суббота")[:1], marks)
    )
    assert marked.distance > free.distance
    assert np.ptp(np.bincount((marked.path + 2) // 4)[1:-1]) <= 1
