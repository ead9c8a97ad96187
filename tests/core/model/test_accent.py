import copy
from dataclasses import replace

import numpy as np

from difon.core.language.language import load_language
from difon.core.model.accent import Accent, load_accent
from difon.core.model.shrinkage import anatomy
from difon.core.model.starter import load_starter, recorded_starter, with_accent

KAZAKH = load_language("kk")


def test_kazakh_has_an_accent_for_its_present_phones_and_russian_has_none():
    russian = load_language("ru")
    assert load_starter(KAZAKH).key != recorded_starter(KAZAKH).key, "run tools.build_kazakh_starter"
    assert load_starter(russian).key == recorded_starter(russian).key


def test_an_accent_is_not_laid_over_other_phones():
    edited = copy.copy(KAZAKH)
    edited.phones = (*KAZAKH.phones[:-1], replace(KAZAKH.phones[-1], starter="в"))
    assert load_accent(edited) is None


def test_a_phone_heard_in_some_diphones_moves_in_the_others_too():
    plain, random = recorded_starter(KAZAKH), np.random.default_rng(0)
    phone = anatomy(len(KAZAKH.phones))[0]
    own = np.flatnonzero(phone == [each.name for each in KAZAKH.phones].index("ө"))
    units = np.concatenate(
        [np.repeat(own[::2], 5), random.choice(np.setdiff1d(np.arange(len(phone)), own), 5000)]
    )
    offsets = np.outer(np.isin(units, own), np.ones(len(plain.within))).astype(np.float32)

    moved = (
        with_accent(plain, Accent.fit(units, offsets, len(phone), KAZAKH.phones)).templates - plain.templates
    )

    assert moved[own[1::2]].min() > 0.8
    assert abs(np.delete(moved, own, axis=0)).mean() < 0.05
