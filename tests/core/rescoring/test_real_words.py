import pytest

from difon.core.language.language import load_language
from difon.core.rescoring.real_words import bonus_for_real_words


@pytest.mark.parametrize(
    ("better", "worse", "finished"),
    [
        ("Усиливало его реши", "Усиливало его лыщи", False),  # no word begins so
        ("Усиливало, ЕЁ решимость.", "Усиливало, ЕЁ лисимость.", True),
        ("Усиливало его решимости", "Усиливало его решимость" * 2, True),  # a loop
        ("Усиливало его лисимость", "Усиливало его", True),  # a word left out
    ],
)
def test_real_words_of_about_the_guessed_length_are_favoured(better, worse, finished):
    bonus = bonus_for_real_words("Усиливало его лисимость.", load_language("ru"))
    assert bonus(better, finished) > bonus(worse, finished) + 3


def test_a_beginning_is_charged_only_once_the_word_is_over():
    bonus = bonus_for_real_words("Его решимо", load_language("ru"))
    assert bonus("Его решимос", False) > 0 > bonus("Его решимос", True)


@pytest.mark.parametrize(
    ("letters", "is_begun"), [("", True), ("Ёжи", True), ("ежъ", False), ("яяяяяя", False)]
)
def test_beginnings_are_found_whatever_their_case_and_dots(letters, is_begun):
    assert load_language("ru").has_beginning(letters) == is_begun
