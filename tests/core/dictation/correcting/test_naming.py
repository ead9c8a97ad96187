import pytest

from difon.core.dictation.outcome import Mode, Notice, Question
from difon.core.dictation.text.document import Document
from tests.support.scripted import Desk


def phrases(text="", language="ru"):
    return Desk(text, language, ("phrases", "digits"))


@pytest.mark.parametrize(
    ("language", "page", "script", "text"),
    [
        ("ru", "Мы купили старый стол", "выделить старый, новый", "Мы купили новый стол"),
        ("ru", "Мы купили старый стол", "удалить старый, вчера", "Мы купили стол вчера"),
        ("ru", "Ну, вот и всё", "удалить ну вот и", "Всё"),
        ("ru", "Мы купили стол", "курсор перед стол, новый", "Мы купили новый стол"),
        ("ru", "Мы купили стол", "курсор после мы, вчера", "Мы вчера купили стол"),
        ("ru", "Мы купили стул", "исправить купили, продали, вчера", "Мы продали стул вчера"),
        ("ru", "Мы купили стул", "исправить купили, отменить, вчера", "Мы купили стул вчера"),
        ("ru", "Мы купили стул", "исправить купили, удалить стул, его", "Мы купили его"),
        ("ru", "Всего 47 книг", "удалить сорок семь", "Всего книг"),
        ("ru", "Кто-то пришёл", "выделить кто то, он", "Он пришёл"),
        ("ru", "Кто-то пришёл", "удалить то", "Кто-то пришёл удалить то"),
        ("ru", "От нас вам привет", "выделить, от, нас, до, вам, души", "От души привет"),
        ("ru", "Надо", "удалить зуб", "Надо удалить зуб"),
        ("ru", "Болит зуб.", "надо удалить зуб", "Болит зуб. Надо удалить зуб"),
        ("ru", "Болит зуб.", "буквально, удалить зуб", "Болит зуб. Удалить зуб"),
        ("ru", "Мы купили старый стол", "удалить, старый", "Мы купили стол"),
        ("ru", "Мы купили старый стол", "выделит|выделить старой|старый, новый", "Мы купили новый стол"),
        ("ru", "Мы купили старый стол", "заменить старой|старый на новый", "Мы купили новый стол"),
        ("ru", "", "сорок всем книг, выделить сорок всем, сто", "100 книг"),
        ("kk", "Біз ертең барамыз", "ертең сөзін өшіру", "Біз барамыз"),
        ("kk", "Біз ертең барамыз", "ерте|ертең сөзі|сөзін белгілеу, бүгін", "Біз бүгін барамыз"),
        ("kk", "Біз барамыз", "меңзер барамыз алдына, бүгін", "Біз бүгін барамыз"),
        ("kk", "Біз барамыз", "меңзер біз соңына, бүгін", "Біз бүгін барамыз"),
        ("kk", "", "біз ерте|ертең барамыз, ерте сөзін түзету, екі", "Біз ертең барамыз"),
        ("kk", "Үй мен үй", "үй сөзін белгілеу, бір, бақ", "Бақ мен үй"),
        ("kk", "Үй мен үй", "үй сөзін өшіру, бас, тарту", "Үй мен үй"),
    ],
)
def test_words_are_named_in_the_same_breath(language, page, script, text):
    assert phrases(page, language).say(script) == text


def test_words_that_were_not_heard_exactly_are_deleted_only_after_asking():
    desk = phrases("Мы купили старый стол")
    assert desk.say("удалить старой|старый") == "Мы купили старый стол"
    assert desk.dictation.question == Question("удалить старый")
    assert (desk.say("да"), desk.outcome.notice) == ("Мы купили стол", Notice.REMOVED)


def test_words_that_stand_twice_are_numbered():
    desk = phrases("Дом и сад и дом")
    assert desk.say("удалить дом, пять") == "Дом и сад и дом"
    assert (desk.dictation.mode, desk.dictation.question.places) == (Mode.CHOOSING, ((0, 3), (12, 15)))
    assert desk.say("один?") == "И сад и дом"
    desk.say("выделить и")
    desk.type("а")
    assert desk.say("два") == "И сад и дома два"


def test_in_another_program_the_nearest_words_are_corrected_and_the_cursor_stays():
    desk = phrases()
    desk.dictation.document = Document(unseen=True)
    assert desk.say("том и том тут, исправить том, дом, стоят") == "Том и дом тут стоят"
    assert desk.say("удалить тут, рядом, выделить дом") == "Том и дом стоят рядом"
    assert desk.outcome.notice is Notice.UNAVAILABLE


@pytest.mark.parametrize(
    ("language", "script", "text"),
    [
        ("ru", "раз, удалить слово?, два", "Раз два"),
        ("ru", "раз, удалить слово?, точка, да", "Раз. Да"),
        ("ru", "раз, -, по буквам, Анна, готово, новая, строка, два", "Раз а\nДва"),
        ("ru", "раз, раз, выделить, раз, удалить слово", "Раз"),
        ("kk", "үй, сөзді өшіру?, нүкте", "Үй."),
    ],
)
def test_a_question_never_blocks(language, script, text):
    desk = Desk(language=language)
    assert (desk.say(script), desk.dictation.question, desk.learned) == (text, None, [])


@pytest.mark.parametrize(
    ("script", "text"),
    [
        ("сто тени|тенге, заменить тени на тени|день|тенге", "100 тенге"),
        ("мой том|ком|дом тут, выделить том, том|лом|дом", "Мой дом тут"),
        ("мой том|ком, исправить том, том|ком, исправить ком, том|ком|дом", "Мой дом"),
        ("мой том|ком, исправить том, сад|сам", "Мой сад"),
        ("это мой том тут стоит, исправить том, мой дом тут", "Это мой дом тут стоит"),
        ("мы шли па пол, исправить па пол, по полю", "Мы шли по полю"),
        ("мой том|дом|ком тут, исправить том, три, стоит", "Мой ком тут стоит"),
        ("мой том|дом, исправить том, пять", "Мой пять"),
        ("иду да|два|до|на часа, исправить да, два", "Иду два часа"),
    ],
)
def test_a_correction_never_gives_the_mistake_again(script, text):
    assert phrases().say(script) == text


@pytest.mark.parametrize(
    "mending",
    ["исправить всем, семь", "заменить всем на семь", "выделить всем, семь", "удалить слово, семь"],
)
def test_a_number_is_made_again_however_long_the_correction_took(mending):
    assert phrases().say(f"сорок всем, {mending}", after_s=6) == "47"


def test_a_kazakh_number_is_made_again():
    assert phrases(language="kk").say("қырық жете, жете орнына жеті жазу", after_s=6) == "47"


def test_a_compound_is_made_again():
    assert phrases().say("пришёл кто там, исправить там, то", after_s=6) == "Пришёл кто-то"


@pytest.mark.parametrize(
    ("language", "script", "text"),
    [
        ("ru", "я пришёл ну он ушёл, исправить ну, но", "Я пришёл, но он ушёл."),
        ("ru", "я пришёл но он ушёл, заменить но на и", "Я пришёл и он ушёл."),
        ("ru", "он ушёл точно, исправить точно, точка", "Он ушёл."),
        ("ru", "я пришёл точно он ушёл, исправить точно, точка", "Я пришёл. Он ушёл."),
        ("ru", "конечно он ушёл, удалить конечно", "Он ушёл."),
        ("ru", "он ушёл домой, удалить домой", "Он ушёл."),
        ("kk", "ол келді бірге кетті, бірге сөзін түзету, бірақ", "Ол келді, бірақ кетті."),
    ],
)
def test_signs_and_capitals_follow_a_correction(language, script, text):
    assert Desk("", language, ("phrases", "punctuation")).say(script) == text
