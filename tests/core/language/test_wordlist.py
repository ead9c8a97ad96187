import unicodedata

import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from difon.core.language import wordlist
from difon.core.language.language import load_language
from difon.core.language.wordlist import read_word_list
from difon.core.support.errors import TextError

RUSSIAN = load_language("ru")
WORDS = ["дом", "ёлка", "чайник", "Москва", "США", "кто-то", "новая строка", "молоко"]


@pytest.fixture
def read(tmp_path):
    def read(text, encoding="utf-8"):
        (tmp_path / "список слов.txt").write_bytes(text.encode(encoding))
        return read_word_list(tmp_path / "список слов.txt", RUSSIAN)

    return read


@pytest.mark.parametrize(
    "shape",
    [
        lambda word: f"  {word} \r\n\r\n",
        lambda word: f"{word.upper()}\n",
        lambda word: f"{word.title()}\r",
        lambda word: f'"{word}";;\r\n',
        lambda word: f"\t{word}\t\n{word},\n",
        lambda word: f"12. {word}\n# a remark\n",
        lambda word: f"• {word}\n",
        lambda word: unicodedata.normalize("NFD", word) + "\n",
        lambda word: word.replace("о", "o").replace("М", "M") + "\n",
    ],
)
def test_a_list_is_the_same_in_any_shape(read, shape):
    plain = read("\n".join(WORDS))
    assert [entry.written for entry in plain.entries] == WORDS
    assert read("".join(map(shape, WORDS))) == plain


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1251"])
def test_a_list_is_the_same_in_any_encoding(read, encoding):
    assert read("\n".join(WORDS), encoding) == read("\n".join(WORDS))


@pytest.mark.parametrize("words", [["Иванов", "Мороз", "Ольга"], ["вера", "Вера", "Дуб", "ПГТЖ"]])
def test_capitals_that_tell_something_stay(read, words):
    assert [entry.written for entry in read("\n".join(words)).entries] == words


def test_marks_can_be_entries(read):
    entries, problems = read("#=решётка\n,=запятая\n- =дефис\n")
    assert ([entry.written for entry in entries], problems) == (["#", ",", "-"], [])


def test_common_latin_words_are_entries_but_a_heading_is_not(read):
    entries, problems = read("word\nдом\nWord\nPDF\n")
    assert ([entry.written for entry in entries], problems) == (["дом", "Word", "PDF"], [])


def test_bad_lines_are_named_and_the_rest_is_used(read):
    entries, problems = read("дом\nQuuxly\n\nкот, лес\nсад\t12\nмир")
    assert [entry.written for entry in entries] == ["дом", "мир"]
    assert [problem.split(": ")[0].rpartition("txt, ")[2] for problem in problems] == [
        "line 2",
        "line 4",
        "line 5",
    ]
    assert "one entry a line" in problems[1]


def test_limits(read, monkeypatch):
    assert read("x\n" * 150).problems[-1].endswith("50 more lines were left out")
    monkeypatch.setattr(wordlist, "MAX_LIST_ENTRIES", 3)
    with pytest.raises(TextError, match="limit of 3 entries"):
        read("да\n" * 4)


@settings(deadline=None, suppress_health_check=[HealthCheck.function_scoped_fixture])
@given(st.text('даДАё\\+=-#",;\t .1x\n\r', max_size=30))
def test_any_text_gives_entries_or_named_problems(read, text):
    entries, problems = read(text)
    assert all(RUSSIAN.pronounce(entry) for entry in entries)
    assert all(", line " in problem and "\n" not in problem for problem in problems)
