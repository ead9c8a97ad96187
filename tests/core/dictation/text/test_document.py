from hypothesis import given
from hypothesis import strategies as st

from difon.core.dictation.outcome import Edit
from difon.core.dictation.text import document as module
from difon.core.dictation.text.difference import difference
from tests.support.scripted import Desk

texts = st.text("аб ", max_size=8)


@given(texts, texts, st.integers(0, 9))
def test_the_difference_turns_one_text_into_the_other(old, new, cursor):
    edit = difference(old, new, cursor) or Edit(0, 0, "")
    assert old[: edit.start] + edit.text + old[edit.end :] == new


def test_the_cursor_tells_which_of_two_equal_letters_was_typed():
    assert difference("ана", "анна", 2) == Edit(1, 1, "н")
    assert difference("ана", "анна", 3) == Edit(2, 2, "н")


def test_typing_is_undone_a_word_at_a_time_in_one_history_with_speech():
    desk = Desk()
    desk.say("раз")
    desk.type(" два три")
    desk.say("пять")
    assert [desk.take(desk.dictation.undo()) for _ in range(4)] == ["Раз два три", "Раз два", "Раз", ""]


def test_only_so_many_words_keep_their_sound(monkeypatch):
    monkeypatch.setattr(module, "KEPT_WORDS", 2)
    desk = Desk()
    desk.say("раз, два, три")
    assert [word.text for word in desk.document.words] == ["два", "три"]


def test_settled_text_cannot_change():
    desk = Desk()
    desk.say("раз, два, три")
    assert desk.document.settle(7) == "Раз два"
    assert desk.say("отменить, отменить, удалить слово, удалить весь текст, удалить букву") == "Раз два"
    assert desk.say("в начало текста, найти слово, раз, точка") == "Раз два."
