from dataclasses import replace

import pytest

from difon.core.dictation.outcome import Notice
from difon.core.store.store import Origin
from tests.support.scripted import Desk


def test_a_variant_corrects_and_trains_and_undo_takes_both_back():
    desk = Desk()
    assert desk.say("море|моря, вариант два") == "Моря"
    assert [(take.text, take.replaced) for take in desk.speaker.store.takes()] == [("моря", "море")]
    assert (desk.say("отменить"), desk.learned) == ("Море", [])
    assert desk.outcome.notice is Notice.UNLEARNED
    assert (desk.say("вернуть отменённое"), desk.learned) == ("Моря", ["моря"])


def test_undoing_a_second_correction_brings_back_the_first():
    desk = Desk()
    desk.say("том|дом|ком, вариант два, вариант три")
    assert desk.learned == ["ком"]
    assert (desk.say("отменить"), desk.learned) == ("Дом", ["дом"])


def test_any_word_can_be_clicked_and_the_cursor_stays():
    desk = Desk()
    desk.say("том, стоит")
    word = desk.document.word_at(1)
    desk.say("в начало текста, вот, в конец текста")
    assert desk.take(desk.dictation.correct(word, "домик")) == "Вот домик стоит"
    assert desk.say("тут") == "Вот домик стоит тут"


def test_a_capital_given_by_command_survives_correction():
    assert Desk().say("моя, с большой буквы, мера|вера, вариант два") == "Моя Вера"


def test_a_word_and_a_sign_can_replace_each_other():
    desk = Desk()
    desk.say("моя, точка|дочка, спит")
    assert desk.take(desk.dictation.correct(desk.document.words[1], "дочка")) == "Моя дочка спит"
    assert desk.take(desk.dictation.correct(desk.document.words[1], ".")) == "Моя. Спит"
    assert desk.learned == ["точка"]


def test_commands_that_write_nothing_are_not_variants():
    assert Desk().say("отметить|отменить|ответить, вариант два") == "Ответить"


def test_doubtful_words_are_visited_in_turn_and_confirming_trains():
    desk = Desk()
    desk.say("раз?, два, тли|три?, сомнительное слово, подтвердить слово, сомнительное слово, вариант два")
    assert desk.say("точка") == "Раз два три."
    assert desk.learned == ["раз", "три"]
    assert not any(word.doubtful for word in desk.document.words)


def test_text_that_cannot_be_spoken_is_bound_to_the_sound():
    desk = Desk()
    desk.say("гугол")
    assert desk.take(desk.dictation.correct(desk.document.current, "Goggle")) == "Goggle"
    assert [take.origin for take in desk.speaker.store.takes()] == [Origin.TEMPLATE]


def test_a_common_latin_word_is_learned_by_its_sounds():
    desk = Desk()
    desk.say("гугол")
    assert desk.take(desk.dictation.correct(desk.document.current, "Google")) == "Google"
    assert [(take.text, take.spoken) for take in desk.speaker.store.takes()] == [("Google", "google")]


def test_a_line_may_say_how_the_word_is_spoken():
    desk = Desk()
    desk.say("гугол")
    assert desk.take(desk.dictation.correct(desk.document.current, "Google=г+угл")) == "Google"
    assert [take.spoken for take in desk.speaker.store.takes()] == ["г\\угл"]


def test_ordinary_editing_never_trains_and_ends_the_word():
    desk = Desk()
    desk.say("дом")
    word = desk.document.current
    desk.type("ик")
    assert desk.take(desk.dictation.correct(word, "том")) == "Домик"
    assert desk.learned == []
    desk.take(desk.dictation.undo())
    assert desk.document.current == word


def test_training_waits_for_the_hosts_thread_and_keeps_its_order():
    jobs = []
    desk = Desk(run=jobs.append)
    desk.say("том|дом, вариант два, отменить, кот|код, вариант два")
    assert desk.learned == []
    for job in jobs:
        job()
    assert desk.learned == ["код"]


def test_accepted_text_is_learned_once_and_without_doubtful_words():
    desk = Desk("Чужой текст. ")
    desk.say("раз, два, шум?, три")
    desk.dictation.accept_text()
    desk.dictation.accept_text()
    desk.say("четыре")
    desk.dictation.accept_text()
    assert [text for _, _, text in desk.speaker.store.texts()] == ["Раз два\nтри", "четыре"]


def test_a_late_word_lands_where_it_was_said():
    desk = Desk("Раз три")
    hearing = desk.dictation.hear(desk.utterance("четыре"))
    desk.click(0, 3)
    assert desk.take(desk.dictation.apply(hearing.run())) == "Раз три четыре"
    assert (desk.document.selection, desk.outcome.utterance_id) == ((0, 3), hearing.utterance.id)


def test_a_late_word_goes_before_what_was_typed_since():
    desk = Desk("Раз")
    hearing = desk.dictation.hear(desk.utterance("два"))
    desk.type(", три")
    assert desk.take(desk.dictation.apply(hearing.run())) == "Раз два, три"


@pytest.mark.parametrize("said", ["удалить слово", "нажать ввод"])
def test_a_late_command_is_dropped(said):
    desk = Desk("Раз")
    hearing = desk.dictation.hear(desk.utterance(said))
    desk.type(" два")
    assert desk.take(desk.dictation.apply(hearing.run())) == "Раз два"
    assert (desk.outcome.notice, desk.requests) == (Notice.TOO_LATE, [])


def test_nothing_said_for_one_document_reaches_the_next():
    desk = Desk()
    desk.say("удалить")
    hearing = desk.dictation.hear(desk.utterance("дом"))
    desk.open("Чужой")
    assert desk.take(desk.dictation.apply(hearing.run())) == "Чужой"
    assert desk.say("слово") == "Чужой слово"


def test_the_host_hears_of_a_correction_that_does_not_fit(monkeypatch):
    misfits = []
    desk = Desk(on_misfit=misfits.append)
    desk.say("море|моря, вариант два")
    learn = desk.speaker.correct
    monkeypatch.setattr(desk.speaker, "correct", lambda *given: replace(learn(*given), reason="no fit"))
    desk.say("том|дом, вариант два")
    assert (misfits, desk.learned) == (["дом"], ["моря", "дом"])
