import pytest

from difon.core.language.language import load_language
from difon.core.language.names import Names, WordKind
from difon.core.support.errors import TextError

RUSSIAN = load_language("ru")


def forms(entry, kind=None):
    return {form.written for form in RUSSIAN.paradigm(entry, kind)}


@pytest.mark.parametrize(
    ("name", "endings"),
    [
        ("Рыжиков", "- а у ым е ой ы ых ыми"),
        ("Воронов", "- а у ым е ой ы ых ыми"),
        ("Асадч ий", "ий его ему им ем ая ей ую ие их ими"),
        ("Жмыхинск ая", "ий ого ому им ом ая ой ую ие их ими"),
        ("Кузьменко", "-"),
        ("Черных", "-"),
        ("Кукуевк а", "а и е у ой"),
        ("Шушарин о", "о а у ом е"),
    ],
)
def test_a_name_declines_as_its_ending_suggests(name, endings):
    stem = name.split()[0]
    assert forms(name.replace(" ", "")) == {stem + ending.strip("-") for ending in endings.split()}


@pytest.mark.parametrize(
    ("name", "others"),
    [
        ("Ростов-на-Дону", "Ростова-на-Дону Ростову-на-Дону Ростовом-на-Дону Ростове-на-Дону"),
        (
            "Переславль-Залесский",
            "Переславля-Залесского Переславлю-Залесскому Переславлем-Залесским Переславле-Залесском",
        ),
        ("Санкт-Петербург", "Санкт-Петербурга Санкт-Петербургу Санкт-Петербургом Санкт-Петербурге"),
        ("Орёл", "Орла Орлу Орлом Орле"),
    ],
)
def test_places(name, others):
    assert forms(name, WordKind.PLACE) == {name, *others.split()}


def test_the_parts_of_a_double_surname_agree():
    assert {"Римскому-Корсакову", "Римской-Корсаковой"} <= forms("Римский-Корсаков")
    assert "Бонч-Бруевичем" in forms("Бонч-Бруевич")


def test_the_kind_decides_where_the_ending_cannot():
    assert RUSSIAN.kinds("Рыжиков")[0] == WordKind.SURNAME
    assert WordKind.PLACE in RUSSIAN.kinds("Рыжиков")
    assert "Рыжиковом" in forms("Рыжиков", WordKind.PLACE) - forms("Рыжиков", WordKind.SURNAME)
    assert [len(RUSSIAN.kinds(word)) for word in ("Ксюша", "Ростов-на-Дону", "рыжик", "Москве", "США")] == [
        1
    ] * 5
    assert "Москва" in forms("Москве")
    assert "Павлом" in forms("Павел")


def test_a_name_keeps_the_stress_that_it_was_given():
    assert "в\\оронова" in {form.spoken for form in RUSSIAN.paradigm("В\\оронов")}
    assert "пересл\\авле-зал\\есском" in {
        form.spoken for form in RUSSIAN.paradigm("Пересл\\авль-Зал\\есский", WordKind.PLACE)
    }


@pytest.mark.parametrize(
    "text", ["[", "prepositions = []", "prepositions = []\nsurname = [{ ends = '(', weight = 1 }]"]
)
def test_a_broken_file_is_named(tmp_path, text):
    (tmp_path / "names.toml").write_text(text)
    with pytest.raises(TextError, match=r"names\.toml"):
        Names(tmp_path / "names.toml")
