import io

import pytest

from difon.core.store.store import Store
from tests.support.cli import difon


@pytest.fixture
def compose(monkeypatch):
    def run(text, *options, encoding="utf-8"):
        monkeypatch.setattr("sys.stdin", io.TextIOWrapper(io.BytesIO(text.encode(encoding))))
        return difon("compose", *options)

    return run


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1251"])
def test_lines_become_text(compose, encoding):
    ran = compose("привет запятая как дела\r\n\r\nпереведи сорок пять рублей\r\n", encoding=encoding)
    assert (ran.status, ran.out, ran.err) == (0, "Привет, как дела переведи 45 рублей\n", "")


def test_no_input_gives_no_text(compose):
    assert (compose("").status, compose("").out) == (0, "")


def test_kazakh(compose):
    assert compose("бес жүз теңге нүкте", "--language", "kk").out == "500 теңге.\n"


def test_what_cannot_be_done_is_said_with_its_line(compose):
    ran = compose("режим чисел\nтри\nдом\nтысячи\nготово\nсохранить файл")
    assert ran.out == "3000\n"
    assert [message.split(":")[1] for message in ran.messages] == [" line 3", " line 4", " line 6"]


def test_a_speaker_brings_settings_and_own_commands_and_learns_nothing(compose):
    Store.create("anna", "ru", "standard").close()
    difon("phrases", "add", "anna", "подпись", "Анна П.")
    assert compose("сорок\nподтвердить слово\nподпись", "--speaker", "anna").out == "40 Анна П.\n"
    difon("settings", "anna", "--no-digits")
    assert compose("сорок", "--speaker", "anna").out == "Сорок\n"
    assert difon("takes", "list", "anna").out == ""
    assert compose("", "--speaker", "anna", "--language", "kk").status == 2
