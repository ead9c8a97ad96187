from functools import cache

import pytest
from hypothesis import given
from hypothesis import strategies as st

from difon.core.language.language import load_language
from difon.core.language.word_errors import spelled_words, word_errors


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("Ёлка", ["елка"]),
        ("молоко́", ["молоко"]),
        ("«Что-то» — в пя\u0301тницу!", ["что-то", "в", "пятницу"]),
        ("Microsoft=майкрос\\офт", ["microsoft"]),
        (":)", [":)"]),
        ("", []),
    ],
)
def test_spellings_are_compared_without_case_stress_or_punctuation(text, words):
    assert spelled_words(text, load_language("ru")) == words


def test_errors_of_each_kind_come_in_order():
    assert word_errors("abcdefg", "axcefgh") == [("b", "x"), ("d", None), (None, "h")]


@cache
def edit_distance(a, b):
    if not a or not b:
        return len(a + b)
    return min(
        edit_distance(a[1:], b[1:]) + (a[0] != b[0]), edit_distance(a[1:], b) + 1, edit_distance(a, b[1:]) + 1
    )


@given(st.text("abc", max_size=8), st.text("abc", max_size=8))
def test_the_errors_are_as_few_as_the_edit_distance(said, written):
    assert len(word_errors(said, written)) == edit_distance(said, written)
