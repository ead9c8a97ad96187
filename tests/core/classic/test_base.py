import numpy as np
import pytest

from difon.core.classic.base import ClassicBase, Cut
from difon.core.language.language import load_language

RUSSIAN = load_language("ru")


def phones(names):
    numbers = {phone.name: number for number, phone in enumerate(RUSSIAN.phones)}
    return tuple(numbers[name] for name in names.split())


def cut(names, *values):
    """Every feature of a phone's head is its value, and of its tail a half more."""
    heads = np.broadcast_to(np.float32(values)[:, None, None], (len(values), 3, 29))
    return Cut(phones(names), heads, heads + 0.5)


def halves(base, names):
    template = base.unit_table.template(phones(names))
    return template[::3, 0].tolist()


def test_takes_are_averaged_in_without_changing_the_earlier_base():
    first = ClassicBase.empty(RUSSIAN).plus([cut("м а", 1, 2)] * 3)
    second = first.plus([cut("м а", 5, 2)])
    assert sorted(first.means[first.takes > 0][:, 0, 0]) == [1, 1.5, 2, 2.5]
    assert sorted(second.means[second.takes > 0][:, 0, 0]) == [2, 2, 2.5, 2.5]


def test_a_word_is_glued_from_its_halves_and_an_opening_stop_joins_the_next_phone():
    base = ClassicBase.empty(RUSSIAN).plus([cut("м а", 1, 2), cut("п о́ л", 3, 4, 5)] * 50)
    assert halves(base, "м а") == pytest.approx([1, 1.5, 2, 2.5], abs=0.01)
    assert halves(base, "п о́ л") == pytest.approx([3, 4.5, 5, 5.5], abs=0.01)


def test_a_diphone_never_heard_is_made_of_its_phones_mean_halves():
    base = ClassicBase.empty(RUSSIAN).plus([cut("м а", 1, 2), cut("с у", 7, 4), cut("ш у", 7, 6)] * 50)
    assert halves(base, "м у")[1:3] == pytest.approx([1.5, 5], abs=0.01)


def test_a_lone_stop_is_a_word():
    base = ClassicBase.empty(RUSSIAN).plus([cut("к", 3)] * 50)
    assert halves(base, "к") == pytest.approx([3, 3.5], abs=0.01)
