import io

import pytest

from difon.core import Speaker
from tests.support.cli import difon


@pytest.fixture
def anna():
    Speaker.create("anna").close()
    return "anna"


def listed(*options):
    return set(difon("words", "list", "anna", *options).out.split())


def test_words_are_blocked_and_unblocked(anna):
    assert difon("words", "block", anna, "вера", "все").out == "anna: 2 words blocked\n"
    assert listed("--blocked") == {"вера", "все"}
    difon("words", "block", anna, "горжетка", "--paradigm")
    assert {"горжеткой", "горжетками"} <= listed("--blocked")
    assert difon("words", "unblock", anna, "горжетка", "ВЕРА", "--paradigm").status == 0
    assert listed("--blocked") == {"все"}


def test_an_unknown_word_is_named_and_the_others_are_blocked(anna):
    ran = difon("words", "block", anna, "кошкаами", "hello", "дом")
    assert (ran.status, len(ran.messages)) == (1, 2)
    assert "«кошкаами» is not a built-in word" in ran.err
    assert listed("--blocked") == {"дом"}


def test_removing_a_built_in_word_points_to_blocking(anna):
    difon("words", "add", anna, "кошка")
    ran = difon("words", "remove", anna, "дом", "кошка")
    assert (ran.status, ran.out) == (1, "anna: 1 word removed\n")
    [message] = ran.messages
    assert "«дом»" in message
    assert "difon words block" in message


def test_a_script_is_told_how_an_unclear_name_was_taken(anna):
    ran = difon("words", "add", anna, "Рыжиков", "Ксюша", "--paradigm")
    [message] = ran.messages
    assert ran.status == 0
    assert "«Рыжиков» is declined as: surname" in message
    assert {"Рыжикова", "Рыжиковым", "Ксюшей"} <= listed()
    assert not difon("words", "add", anna, "Рыжиков", "--as", "place").messages
    assert "Рыжиковом" in listed()
    difon("words", "remove", anna, "Рыжиков", "Ксюша", "--paradigm")
    assert not listed()


def test_a_person_is_asked_about_an_unclear_name(anna, monkeypatch):
    terminal = io.StringIO("town\nplace\n")
    monkeypatch.setattr(terminal, "isatty", lambda: True)
    monkeypatch.setattr("sys.stdin", terminal)
    assert "What is «Рыжиков»?" in difon("words", "add", anna, "Рыжиков", "--paradigm").err
    assert listed() == {"Рыжиков", "Рыжикова", "Рыжикову", "Рыжиковом", "Рыжикове"}
