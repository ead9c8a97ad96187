import numpy as np
import pytest

from difon.core.language.language import load_language
from difon.core.language.vocabulary import MIDDLING_LOG_FREQUENCY
from difon.core.support.errors import TextError

RUSSIAN = load_language("ru")


def spellings(vocabulary, word):
    return [vocabulary.word(index) for index in vocabulary.find(word)]


def test_sizes():
    small, middle, full = map(RUSSIAN.vocabulary, ("30k", "100k", "full"))
    assert (len(small), len(middle)) == (30_000, 100_000)
    assert len(full) >= 450_000
    assert len({small.key, middle.key, full.key}) == 3
    assert np.all(np.diff(full.log_frequency) <= 0)
    assert 0.8 < np.exp(full.log_frequency).sum() < 1
    assert full.find("горжетки")
    assert not small.find("горжетки")


@pytest.mark.parametrize(
    ("word", "written"),
    [("москва", ["Москва"]), ("сша", ["США"]), ("ВЕРА", ["вера", "Вера"]), ("елка", ["ёлка"]),
     ("все", ["всё", "все"]), ("украинский", ["украинский"]), ("млн", []), ("нибудь", [])],
)  # fmt: skip
def test_words_keep_their_written_form_likeliest_first(word, written):
    assert spellings(RUSSIAN.vocabulary("full"), word) == written


@pytest.mark.parametrize("word", ["ещё", "нет", "где", "там", "что-то", "из-за", "кто-то"])
def test_short_and_hyphenated_words_are_as_common_as_they_should_be(word):
    assert RUSSIAN.vocabulary("30k").find(word)[0] < 600


def test_the_table_holds_what_each_word_alone_gives():
    vocabulary = RUSSIAN.vocabulary("30k")
    table = vocabulary.pronunciations()
    assert np.array_equal(np.unique(table.word), np.arange(30_000))
    assert len(table.word) < 1.35 * len(vocabulary)
    for index in [*range(0, 30_000, 199), *vocabulary.find("замок"), *vocabulary.find("сейчас")]:
        if len(RUSSIAN.look_up(vocabulary.word(index))) == 1:
            rows = np.flatnonzero(table.word == index)
            in_bulk = {(table.phones_of(row), RUSSIAN.variants[table.variant[row]]) for row in rows}
            assert in_bulk == {(way.phones, way.variant) for way in RUSSIAN.pronounce(vocabulary.word(index))}


def test_a_list_is_the_whole_vocabulary(tmp_path):
    path = tmp_path / "words.txt"
    path.write_text("дом\nз\\амок\nзам\\ок\nMicrosoft=майкрос\\офт\nQuuxly\n", encoding="utf-8")
    vocabulary, full = RUSSIAN.vocabulary(str(path)), RUSSIAN.vocabulary("full")
    assert [vocabulary.word(index) for index in range(len(vocabulary))] == ["дом", "замок", "Microsoft"]
    assert vocabulary.pronunciations().word.tolist() == [0, 1, 1, 2]
    assert vocabulary.log_frequency[0] == full.log_frequency[full.find("дом")[0]]
    assert vocabulary.log_frequency[2] == pytest.approx(MIDDLING_LOG_FREQUENCY)
    assert vocabulary.find("microsoft") == [2]
    assert vocabulary.key == RUSSIAN.vocabulary(path).key != RUSSIAN.vocabulary([]).key


def test_no_entries_give_an_empty_table():
    table = RUSSIAN.vocabulary([]).pronunciations()
    assert (table.offsets.tolist(), len(table.word)) == ([0], 0)


@pytest.mark.parametrize(
    ("text", "cause"), [(None, "give 30k, 100k, full"), ("\n", "is empty"), ("dog", "line 1")]
)
def test_an_unusable_list_is_refused(tmp_path, text, cause):
    if text:
        (tmp_path / "50k").write_text(text)
    with pytest.raises(TextError, match=cause):
        RUSSIAN.vocabulary(tmp_path / "50k")
