import random

import pytest

from difon.core.dictation.outcome import Mode, Notice, Question, Request, Service
from difon.core.dictation.session import Dictation
from difon.core.store.store import Origin
from tests.support.scripted import Desk


@pytest.mark.parametrize(
    ("script", "text"),
    [
        ("дом, мир, удалить, слово", "Дом"),
        ("дом, мир, удалит|удалить, слова|слово, да", "Дом"),
        ("дом, с, большой, буквы, мир", "Дом Мир"),
        ("дом, точка, с запятой, мир", "Дом; мир"),
        ("море|моря, вариант, два", "Моря"),
        ("дом, отменить, вернуть, отменённое", "Дом"),
        ("раз, два, три, выделить всё, удалить, слово", ""),
        ("дом, новая, строка, отменить", "Дом"),
        ("буквально, новая, строка", "Новая строка"),
        ("новая, буквально, строка", "Новая строка"),
        ("дом, по, буквам, Татьяна, мягкий, знак, готово", "Дом ть"),
        ("дом, по буквам, Анна, точка, с запятой, готово", "Дом а;"),
        ("раз, два, найти, слово, раз, три", "Три два"),
    ],
)
def test_a_command_may_have_pauses_inside(script, text):
    assert Desk().say(script) == text


def test_the_start_of_a_command_is_waited_on_but_its_end_alone_is_not_understood():
    desk = Desk()
    desk.say("по буквам, косая")
    assert desk.outcome.notice is None
    desk.say("Анна, черта")
    assert desk.outcome.notice is Notice.NOT_UNDERSTOOD


def test_after_a_long_pause_words_are_words():
    assert Desk().say("новая, строка", after_s=5) == "Новая строка"


def test_an_unsure_destructive_command_asks_first():
    desk = Desk("Раз два")
    assert desk.say("удалить слово?") == "Раз два"
    assert desk.dictation.question == Question("удалить слово")
    assert desk.say("-, нет") == "Раз два"
    assert desk.say("удалить слово?, да") == "Раз"
    assert desk.say("отменить") == "Раз два"


def test_an_unsure_yes_must_be_repeated():
    desk = Desk("Раз два")
    assert desk.say("удалить слово?, да?") == "Раз два"
    assert desk.say("да?") == "Раз"


def test_a_yes_after_the_text_has_changed_deletes_nothing():
    desk = Desk("Раз")
    desk.say("удалить слово?")
    desk.type(" два")
    assert desk.say("да") == "Раз два"
    assert (desk.dictation.mode, desk.outcome.notice) == (Mode.WORDS, Notice.TOO_LATE)


def test_an_unsure_enter_is_not_pressed_unasked():
    desk = Desk()
    desk.say("нажать ввод?")
    assert desk.requests == []
    desk.take(desk.dictation.answer(True))
    assert desk.requests == [Request(Service.PRESS_KEY, "enter")]


def test_a_host_says_what_it_cannot_do():
    desk = Desk(services=[])
    desk.say("сохранить файл")
    assert (desk.outcome.notice, desk.requests) == (Notice.UNAVAILABLE, [])


@pytest.mark.parametrize(
    ("script", "text"),
    [
        ("Дмитрий, Ольга, Михаил", "Это дом"),
        ("заглавная, Ольга, Константин, Анна", "Это Ока"),
        ("браво, собака, рентген, точка, ромео, униформа", "Это b@x.ru"),
        ("номер, пробел, пять, косая черта, два, процент", "Это № 5/2%"),
        ("Анна, Борис, отменить, Харитон", "Это ах"),
        ("Анна, Борис, удалить слово, Яблоко", "Это я"),
    ],
)
def test_spelling(script, text):
    desk = Desk("Это")
    assert desk.say(f"по буквам, {script}, готово") == text
    assert desk.dictation.mode is Mode.WORDS
    assert desk.say("отменить") == "Это"


@pytest.mark.parametrize(
    ("words", "text"),
    [
        ("двести сорок три", "243"),
        ("два четыре три", "243"),
        ("тысяча девятьсот пять", "1905"),
        ("два миллиона триста тысяч двенадцать", "2300012"),
        ("десять два", "102"),
        ("сорок ноль семь", "4007"),
        ("девятьсот пять сто двадцать тридцать", "90512030"),
        ("сто двенадцать три", "1123"),
        ("минус три запятая четырнадцать", "−3,14"),
        ("три целых пять сотых", "3,05"),
        ("ноль целых двадцать пять тысячных", "0,025"),
        ("двадцать пятое декабря две тысячи двадцать шестого года", "25 декабря 2026 года"),
        ("ноль пять точка ноль три точка две тысячи один", "05.03.2001"),
        ("номер семь дробь два", "№ 7/2"),
        ("пять пробел шесть процентов", "5 6%"),
        ("сорок два отменить три", "43"),
    ],
)
def test_numbers(words, text):
    assert Desk("Вот").say(f"режим чисел, {', '.join(words.split())}, готово, тут") == f"Вот {text} тут"


@pytest.mark.parametrize("mode", ["по буквам", "режим чисел"])
def test_a_mode_searches_only_its_own_words(mode):
    desk = Desk()
    assert desk.say(f"{mode}, дом") == ""
    vocabulary, phrases, _ = desk.speaker.calls[-1]
    assert 50 < len(vocabulary) < 1500
    assert not phrases


def test_cancelling_a_respelling_brings_the_word_back():
    desk = Desk()
    assert desk.say("это, том, исправить по буквам, Анна") == "Это а"
    assert desk.say("отмена") == "Это том"


@pytest.mark.parametrize(
    "missed",
    ["-, по буквам", "ох, удалить слово, по, буквам", "ох, отменить, по буквам", "ох, исправить по буквам"],
)
def test_a_spelled_word_is_learned_from_the_take_that_was_missed(missed):
    desk = Desk("Это")
    assert desk.say(f"{missed}, Анна, Харитон, готово") == "Это ах"
    assert desk.dictation.question == Question("ах", learning=True)
    desk.say("да")
    [take] = desk.speaker.store.takes()
    first_sound = next(iter(desk.speaker.script))
    assert (take.text, take) == ("ах", desk.speaker.store.find_take(first_sound))
    assert (desk.say("отменить"), desk.learned) == ("Это ах", [])


def test_a_spelled_latin_word_is_bound_to_the_missed_take():
    desk = Desk()
    desk.say("-, по буквам, оскар, килограмм, готово, да")
    assert [(take.text, take.origin) for take in desk.speaker.store.takes()] == [("ok", Origin.TEMPLATE)]


def test_typing_while_spelling_loses_nothing():
    desk = Desk("Это")
    desk.say("по буквам, Анна")
    desk.type("!")
    assert desk.say("Борис, отменить, отменить") == "Это а!"


def test_an_utterance_queued_behind_a_change_of_mode_is_heard_in_the_new_one():
    desk = Desk()
    hearings = [desk.dictation.hear(desk.utterance(line)) for line in ("режим чисел", "сорок", "три")]
    for heard in [hearing.run() for hearing in hearings]:
        desk.take(desk.dictation.apply(heard))
    assert desk.text == "43"


@pytest.mark.parametrize("waking", ["ну вот начать диктовку пора", "начать, диктовку"])
def test_nothing_is_written_while_asleep(waking):
    assert Desk().say(f"раз, режим сна, два, удалить слово, {waking}, три, начать диктовку") == "Раз три"


@pytest.mark.parametrize(
    ("said", "mode"), [("начать диктовку", Mode.WORDS), ("начать диктовку?", Mode.ASLEEP)]
)
def test_a_wake_phrase_that_the_spotter_misses_is_heard_when_said_alone(said, mode, monkeypatch):
    desk = Desk()
    monkeypatch.setattr(desk.speaker, "spot", lambda blocks, phrases: [])
    desk.say(f"режим сна, {said}")
    assert desk.dictation.mode is mode


def test_the_wake_words_scattered_in_talk_do_not_wake():
    desk = Desk()
    desk.dictation.sleep()
    desk.say("пора начать ужин, потом про диктовку", duration_s=4)
    assert desk.dictation.mode is Mode.ASLEEP


@pytest.mark.parametrize(
    ("said", "index"),
    [("два", 1), ("вариант, три", 2), ("не сохранять", 1), ("да", 0), ("нет", 1), ("пять, письмо маме", 3)],
)
def test_a_dialog_is_answered_by_number_label_or_yes(said, index):
    desk, choices = Desk(), ["&Сохранить", "Не сохранять", "Cancel", "Письмо маме 2.txt"]
    desk.dictation.ask_choice(choices, yes=0, no=1)
    desk.say(said)
    assert desk.requests == [Request(Service.CHOSEN, choices[index], index)]
    assert desk.say("дом") == "Дом"


def test_an_unsure_choice_is_checked():
    desk = Desk()
    desk.dictation.ask_choice(["Сохранить", "Стереть"], yes=0)
    desk.say("стереть?, нет")
    assert (desk.requests, desk.dictation.mode) == ([], Mode.CHOOSING)
    desk.say("стереть?, да")
    assert [request.index for request in desk.requests] == [1]


def test_a_file_is_named_without_touching_the_text():
    desk = Desk("Текст")
    desk.dictation.ask_text()
    desk.say("письмо, папе, удалить слово, маме, режим чисел, два, готово")
    assert desk.dictation.draft == "Письмо маме 2"
    assert desk.say("готово") == "Текст"
    assert desk.requests == [Request(Service.ANSWERED, "Письмо маме 2")]
    assert desk.say("готово, отмена") == "Текст готово отмена"


@pytest.mark.parametrize("ask", [Dictation.ask_text, lambda dictation: dictation.ask_choice(["Да"])])
def test_a_dialog_can_be_called_off(ask):
    desk = Desk()
    ask(desk.dictation)
    desk.say("отмена")
    assert (desk.requests, desk.dictation.mode) == ([Request(Service.CANCELLED)], Mode.WORDS)


@pytest.mark.parametrize("seed", range(5))
def test_whatever_is_said_or_typed_can_be_undone(seed):
    """The desk also checks at every turn that the edits and the words' places match the text."""
    desk, chance = Desk("Было. Так"), random.Random(seed)
    phrases = [c.name for c in desk.dictation.commands.commands if Mode.WORDS in c.modes]
    others = ["том|дом|точка", "в городе?", "-", "Анна", "сорок", "готово", "да", "удалить", "слово", "дом"]
    for _ in range(200):
        act = chance.choice(["command", "command", "word", "word", "word", "type", "click"])
        if act == "type":
            desk.type(chance.choice("я \n😀"))
        elif act == "click":
            desk.click(*(chance.randint(0, len(desk.text)) for _ in range(2)))
        else:
            desk.say(chance.choice(phrases if act == "command" else others))
    while desk.document.can_undo:
        desk.take(desk.dictation.undo())
    assert (desk.text, desk.learned) == ("Было. Так", [])
