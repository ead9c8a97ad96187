"""The errors are real ones, so that none can quietly lose its code or its subject."""

import pytest

from difon.app.problems import explain
from difon.core.audio.reading import read_sound
from difon.core.language.language import load_language
from difon.core.store.store import Store
from difon.core.support.errors import Code, DifonError
from difon.core.support.textfiles import read_text


@pytest.mark.parametrize(
    ("read", "data", "expected"),
    [
        (read_text, None, "is not there"),
        (read_text, "folder", "cannot be read"),
        (read_text, b"PK\x03\x04", "is not plain text"),
        (read_text, "привет".encode() + b"\xff", "has letters that cannot be read"),
        (lambda path: read_text(path, max_bytes=1), b"ab", "is too long"),
        (read_sound, None, "is not there"),
        (read_sound, b"", "holds no sound"),
        (read_sound, b"not a sound", "is damaged"),
    ],
)
def test_a_bad_file_is_named_without_its_folder(tmp_path, read, data, expected):
    path = tmp_path / "мой {файл}.x"
    if data == "folder":
        path.mkdir()
    elif data is not None:
        path.write_bytes(data)
    with pytest.raises(DifonError) as caught:
        read(path)
    assert explain(caught.value).startswith(f"“мой {{файл}}.x” {expected}")


@pytest.mark.parametrize(
    ("act", "expected"),
    [
        (lambda: Store.open("Иван"), "There is no voice called “Иван”"),
        (lambda: Store.create("Анна", "ru", "standard"), "There is already a voice called “Анна”"),
        (lambda: load_language("ru").parse_entry("Lunix"), "Difon does not know how “Lunix” is said"),
    ],
)
def test_voices_and_words_are_named(act, expected):
    Store.create("Анна", "ru", "standard").close()
    with pytest.raises(DifonError) as caught:
        act()
    assert explain(caught.value).startswith(expected)


def test_any_other_error_keeps_its_details():
    assert explain(KeyError("x")) == "That did not work: KeyError: 'x'"


@pytest.mark.parametrize("code", sorted(set(Code) - {Code.OTHER}))
def test_every_code_has_a_wording_whatever_the_message_says(code):
    assert "anything" not in explain(DifonError("anything", code, "name"))
