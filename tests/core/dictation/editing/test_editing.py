import pytest

from difon.core.dictation.outcome import Notice, Request, Service
from difon.core.dictation.rehearsal import Rehearsal, WritingSettings
from difon.core.dictation.text.document import Document
from difon.core.language.language import load_language
from tests.support.scripted import Desk

LETTER = "Раз два. Три четыре.\n\nПять шесть\nСемь"


@pytest.mark.parametrize(
    ("spoken", "text"),
    [
        ("строка вверх, в начало строки, ну", "Раз два. Три четыре.\n\nНу Пять шесть\nСемь"),
        ("строка вверх, ну", "Раз два. Три четыре.\n\nПять ну шесть\nСемь"),
        ("три строки вверх, в конец строки, ну", "Раз два. Три четыре. Ну\n\nПять шесть\nСемь"),
        ("в начало текста, абзац вниз, в конец абзаца, ну", "Раз два. Три четыре.\n\nПять шесть ну\nСемь"),
        ("абзац вверх, абзац вверх, удалить абзац", "Пять шесть\nСемь"),
        ("удалить строку", "Раз два. Три четыре.\n\nПять шесть"),
        ("удалить, два, слова", "Раз два. Три четыре.\n\nПять"),
        ("удалить десять слов", ""),
        ("удалить три буквы", "Раз два. Три четыре.\n\nПять шесть\nС"),
        ("удалить три слова, отменить", LETTER),
        ("два слова влево, выделить два слова, удалить выделенное", "Раз два. Три четыре.\n\n\nСемь"),
        (
            "найти слово, раз, выделить предложение, вырезать выделенное, в конец строки, вставить из буфера",
            "Три четыре. Раз два.\n\nПять шесть\nСемь",
        ),
        ("выделить строку, копировать выделенное, вставить из буфера", f"{LETTER} Семь"),
        ("выделить, от два, до четыре, пять", "Раз пять.\n\nПять шесть\nСемь"),
        ("выделить до слова, шесть, удалить выделенное", "Раз два. Три четыре.\n\nПять"),
        ("заменить, три, на сто, восемь", "Раз два. Сто четыре.\n\nПять шесть\nСемь восемь"),
        ("заменить, трём|три, на, сто, отменить", LETTER),
        ("заменить, масло, на маргарин", f"{LETTER} заменить масло на маргарин"),
    ],
)
def test_a_text_is_edited_word_by_word(spoken, text):
    assert Desk(LETTER).say(spoken) == text


@pytest.mark.parametrize(
    ("language", "lines", "text"),
    [
        (
            "ru",
            "мы едем на дачу завтра / заменить на дачу на в город / утром",
            "Мы едем в город завтра утром",
        ),
        ("ru", "надо заменить масло на маргарин", "Надо заменить масло на маргарин"),
        ("ru", "заменить масло на маргарин", "Заменить масло на маргарин"),
        ("ru", "дом / буквально / заменить дом на сад", "Дом заменить дом на сад"),
        ("ru", "у нас двадцать пять книг / заменить двадцать пять на сорок два", "У нас 42 книг"),
        ("ru", "дом и сад и дом / заменить дом на лес", "Дом и сад и лес"),
        ("ru", "мы купили новый красный стол / выделить от новый до стол / шкаф", "Мы купили шкаф"),
        ("kk", "біз ертең барамыз / ертең орнына бүгін жазу", "Біз бүгін барамыз"),
        ("kk", "біз жаңа қызыл үстел алдық / үш сөзді өшіру", "Біз жаңа"),
        ("kk", "біз жаңа қызыл үстел / жаңа сөзінен үстел сөзіне дейін белгілеу / келдік", "Біз келдік"),
    ],
)
def test_a_text_is_edited_in_phrases(language, lines, text):
    rehearsal = Rehearsal(load_language(language), WritingSettings(), {})
    for line in lines.split(" / "):
        rehearsal.say(line)
    assert rehearsal.dictation.document.text == text


@pytest.mark.parametrize(("said", "text"), [("город", "Едем город утром"), ("запятая", "Едем завтра, утром")])
def test_a_word_with_the_cursor_inside_is_never_split(said, text):
    desk = Desk()
    desk.say("едем, завтра, утром")
    desk.click(6)
    assert desk.say(said) == text


def test_a_command_whose_ending_was_misheard_is_not_written_over_the_selection():
    desk = Desk("Раз два", phrases=True)
    desk.say("выделить слово, вырезать выделенные")
    assert (desk.text, desk.dictation.question.subject) == ("Раз два", "вырезать выделенное")
    assert desk.say("да, удалить славу|слово") == "Раз удалить славу"


def test_a_text_that_was_not_dictated_offers_what_sounds_alike():
    desk = Desk("Луг")
    assert desk.say("вариант два") == "Лук"
    assert desk.learned == []


def test_a_rejected_word_leaves_a_mark_from_which_it_is_written_and_learned():
    desk = Desk()
    desk.say("Иван, -, пришёл")
    [miss] = desk.document.misses
    assert (miss.start, desk.text) == (4, "Иван пришёл")
    assert desk.say("сомнительное слово, вариант один") == "Иван шум пришёл"
    [take] = desk.speaker.store.takes()
    assert (take.text, take.replaced, desk.speaker.store.find_take(miss.sound)) == ("шум", None, take)
    assert list(desk.document.misses) == []
    assert (desk.say("отменить"), desk.learned) == ("Иван пришёл", [])


def test_a_mark_goes_when_the_word_is_said_again_or_the_text_round_it_is_deleted():
    desk = Desk()
    desk.say("Иван, -, шум")
    assert list(desk.document.misses) == []
    desk.say("-, стих, удалить два слова")
    assert list(desk.document.misses) == []


def test_in_another_program_the_cursor_is_moved_by_its_own_keys():
    desk = Desk()
    desk.dictation.document = Document(unseen=True)
    desk.say("раз, два, выделить всё, в начало текста, две строки вверх")
    assert desk.document.selection == (7, 7)
    assert desk.requests == [
        Request(Service.EDIT_ELSEWHERE, "select all"),
        Request(Service.EDIT_ELSEWHERE, "move start"),
        Request(Service.EDIT_ELSEWHERE, "move up", count=2),
    ]
    desk.say("выделить, от раз, до два")
    assert (desk.text, desk.outcome.notice) == ("Раз два", Notice.UNAVAILABLE)


@pytest.mark.parametrize(
    "correction",
    [
        "вариант два, отменить",
        "исправить слово, утру, отменить",
        "заменить утро на день, отменить",
        "исправить по буквам, Анна, готово, нет, отменить",
        "исправить по буквам, Анна, отмена",
    ],
)
def test_undo_selects_nothing_that_the_person_had_not(correction):
    assert Desk(settings=["phrases"]).say(f"доброе утро|утра, {correction}, точка") == "Доброе утро."


@pytest.mark.parametrize(
    ("commands", "gone"),
    [
        ("удалить слово", "пуст"),
        ("удалить, слово", "пуст"),
        ("удалить букву", "т"),
        ("удалить два слова", "стоит пуст"),
        ("удалить предложение", "Дом стоит пуст"),
        ("найти слово, дом, удалить слово", "Дом"),
        ("выделить слово, вырезать выделенное", "пуст"),
        ("давно, отменить", "давно"),
        ("удалить весь текст", "Это длинная история, которую я…знаю с детства. Дом стоит пуст"),
    ],
)
def test_a_command_that_removes_text_says_what_it_removed(commands, gone):
    desk = Desk("Это длинная история, которую я очень хорошо знаю с детства. Дом стоит пуст")
    desk.say(commands)
    assert (desk.outcome.notice, desk.outcome.subject) == (Notice.REMOVED, gone)
