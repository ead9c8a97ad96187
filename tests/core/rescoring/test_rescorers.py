import numpy as np
import pytest

from difon.core.audio.excerpt import excerpt_of
from difon.core.rescoring.mixtures import Mixtures


def costs(speaker, name, sound, words):
    model, excerpt = speaker.trainers.built_in.snapshot().model, excerpt_of(sound)
    condition = model.condition_of(excerpt)
    phones = [speaker.language.pronounce(word)[0].phones for word in words]
    return model.rescorers(condition.acoustic, [name])[name].costs(
        condition.acoustic.extract(excerpt), phones
    )


@pytest.mark.parametrize(("name", "least"), [("triphones", 11), ("hybrid", 11), ("durations", 6)])
def test_each_scorer_alone_tells_real_words_apart(vera, unheard, name, least):
    words = list(unheard)
    winners = [words[costs(vera, name, sound, words).argmin()] for sound in unheard.values()]
    assert sum(winner == word for winner, word in zip(winners, words, strict=True)) >= least


def test_a_correction_moves_only_its_two_words(vera, unheard):
    vera.correct(unheard["пятница"], "пьяница", "пятница")
    right, wrong, other = costs(vera, "mistakes", unheard["пятница"], ["пьяница", "пятница", "суббота"])
    assert right < other == 0 < wrong


def test_a_mixture_worked_out_on_paper():
    mixtures = Mixtures(np.log([[0.5, 0.5]]), np.array([[[0.0], [2.0]]]), np.ones((1, 2, 1)))
    assert mixtures.log_likelihoods(np.array([[1.0]])) == pytest.approx(np.array([[-0.5]]))
