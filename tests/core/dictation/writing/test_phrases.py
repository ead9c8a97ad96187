import random
from dataclasses import replace

import pytest

from difon.core.dictation.outcome import Mode, Notice
from difon.core.results import Context
from difon.core.store.store import Origin
from tests.support.scripted import Desk


@pytest.fixture
def desk():
    return Desk(settings=["phrases"])


def lessons(desk):
    return [(take.text, desk.speaker.stretches.get(take.id)) for take in desk.speaker.store.takes()]


def test_each_word_has_its_own_sound_alternatives_and_doubt(desk):
    desk.say("мой том|дом? стоит пуст", duration_s=2)
    words = desk.document.words
    assert [(word.sound.duration_s, word.doubtful) for word in words[:2]] == [(0.5, False), (0.5, True)]
    assert [other.word for other in words[1].alternatives] == ["том", "дом"]


def test_a_word_is_learned_within_its_phrase_as_corrected_so_far(desk):
    desk.say("бой|мой том|дом стоит пуст", duration_s=2)
    desk.say("найти слово, бой, вариант два, найти слово, том, вариант два")
    assert desk.text == "Мой дом стоит пуст"
    assert lessons(desk) == [
        ("мой", Context("", "том стоит пуст", 0.0, 0.5)),
        ("дом", Context("мой", "стоит пуст", 0.5, 1.0)),
    ]
    assert (desk.say("отменить"), desk.learned) == ("Мой том стоит пуст", ["мой"])


def test_signs_and_deleted_words_are_still_part_of_what_was_said(desk):
    desk.say("том|дом вопросительный знак да, удалить слово, найти слово, том, вариант два", duration_s=2)
    assert lessons(desk) == [("дом", Context("", "вопросительный знак да", 0.0, 0.5))]


def test_a_word_that_was_split_is_joined(desk):
    desk.say("мы под ругой шли", duration_s=2)
    desk.click(3, 12)
    assert desk.take(desk.dictation.correct(desk.document.current, "подругой")) == "Мы подругой шли"
    assert lessons(desk) == [("подругой", Context("мы", "шли", 0.5, 1.5))]
    assert desk.document.word_at(5).sound.duration_s == 1


def test_words_that_were_run_together_are_parted_by_saying_them_again(desk):
    desk.say("здравствуй дракон", duration_s=2)
    assert desk.say("исправить слово, дорогой друг") == "Здравствуй дорогой друг"
    assert lessons(desk) == [("дорогой друг", Context("здравствуй", "", 1.0, 2.0))]
    assert (desk.say("отменить"), desk.learned) == ("Здравствуй дракон", [])


def test_a_stretch_is_corrected_by_voice_and_only_what_changed_is_learned(desk):
    desk.say("мы шли по полу", duration_s=2)
    assert desk.say("выделить слово, выделить ещё, исправить слово, по полю, домой") == "Мы шли по полю домой"
    assert lessons(desk) == [("полю", Context("мы шли по", "", 1.5, 2.0))]


def test_the_same_mistake_twice_is_not_learned(desk):
    assert desk.say("мой том, исправить слово, том|дом") == "Мой дом"
    assert (desk.learned, desk.document.current.doubtful) == ([], True)


def test_a_stretch_over_two_breaths_is_replaced_but_not_learned(desk):
    desk.say("мы под, ругой шли")
    desk.click(3, 12)
    assert desk.take(desk.dictation.correct(desk.document.current, "подругой")) == "Мы подругой шли"
    assert desk.learned == []


def test_a_selection_with_typed_text_is_no_stretch(desk):
    desk.say("раз")
    desk.type(" и")
    desk.say("два, выделить всё")
    assert desk.document.current is None


def test_latin_letters_are_bound_to_the_words_own_sound(desk):
    desk.say("открой гугол")
    assert desk.take(desk.dictation.correct(desk.document.current, "Goggle")) == "Открой Goggle"
    assert [take.origin for take in desk.speaker.store.takes()] == [Origin.TEMPLATE]
    assert (desk.say("отменить"), desk.learned) == ("Открой гугол", [])


def test_a_command_may_come_as_one_record(desk):
    assert desk.say("как дела вопросительный_знак, удалить_слово") == "Как дела"


def test_with_phrases_off_a_phrase_gets_a_hint_and_no_word():
    desk = Desk()
    assert desk.say("~дракон") == ""
    assert desk.outcome.notice is Notice.PAUSE_BETWEEN_WORDS


def test_a_draft_shows_text_and_changes_nothing(desk):
    desk.say("привет")
    for said, shown in [("запятая как дела", ", как дела"), ("удалить слово", " удалить слово"), ("-", "")]:
        response = desk.dictation.hear_draft(desk.utterance(said)).run()
        assert (desk.dictation.preview(response), desk.document.text) == (shown, "Привет")
    desk.speaker.settings.phrases = False
    assert desk.dictation.hear_draft(desk.utterance("дом")) is None


def test_a_draft_hears_again_only_the_end_of_the_speech(desk, monkeypatch):
    begun = desk.utterance("мы шли по по", duration_s=2)
    first = desk.dictation.hear_draft(begun).run()
    recognize, heard = desk.speaker.recognize_phrase, []

    def recognize_rest(sound, *arguments, **options):
        heard.append((sound.duration_s, options["context"]))
        desk.speaker.script[sound] = "полю домой"
        return recognize(sound, *arguments, **options)

    monkeypatch.setattr(desk.speaker, "recognize_phrase", recognize_rest)
    longer = replace(desk.utterance("", duration_s=2.5), start_s=begun.start_s)
    assert desk.dictation.preview(desk.dictation.hear_draft(longer).run(first)) == "Мы шли по полю домой"
    assert heard == [(1.0, ("мы", "шли", "по"))]
    another = desk.utterance("", duration_s=2.5)
    assert desk.dictation.preview(desk.dictation.hear_draft(another).run(first)) == "Полю домой"


def test_a_late_phrase_changes_nothing_that_was_touched():
    desk = Desk(settings=["phrases", "digits", "punctuation"])
    desk.say("нас двадцать")
    draft = desk.dictation.hear_draft(desk.utterance("пять"))
    hearing = desk.dictation.hear(desk.utterance("пять человек"))
    desk.click(4, 6)
    desk.type("30")
    assert desk.dictation.preview(draft.run()) == ""
    assert desk.take(desk.dictation.apply(hearing.run())) == "Нас 30. Пять человек."


def test_an_early_result_is_used_only_while_it_holds(desk):
    paused = desk.utterance("мой дом")
    early = desk.dictation.hear(paused).run()
    ended = replace(desk.utterance("мой дом стоит"), early=paused.sound)
    assert desk.dictation.hear(ended).run(early).recognition.word == "мой дом"
    assert desk.dictation.hear(replace(ended, early=None)).run(early).recognition.word == "мой дом стоит"
    desk.type("Вот")
    assert desk.dictation.hear(ended).run(early).recognition.word == "мой дом стоит"


def test_a_short_pause_does_not_end_the_sentence_and_the_last_word_stays_correctable():
    desk = Desk(settings=["phrases", "punctuation"])
    assert desk.say("мы пришли, в том|дом") == "Мы пришли в том."
    assert desk.say("вариант два") == "Мы пришли в дом."
    assert desk.say("там тепло", after_s=2) == "Мы пришли в дом. Там тепло."


@pytest.mark.parametrize("seed", range(4))
def test_whatever_is_said_in_phrases_can_be_undone(seed):
    """The desk also checks at every turn that the edits and the words' places match the text."""
    desk, chance = Desk("Было.", settings=["phrases", "digits", "punctuation"]), random.Random(seed)
    commands = [
        *("вариант два", "подтвердить слово", "исправить слово", "выделить ещё", "удалить слово", "отменить"),
        *("число словами", "число цифрами", "режим чисел", "готово", "курсор влево", "буквально", "-"),
    ]
    words = [
        "сорок|сто",
        "пять|дом?",
        "тысяч",
        "рублей",
        "в_двадцать",
        "точка",
        "зрения",
        "запятая|пятая",
        "что",
        "абзац",
        "кавычки",
    ]
    for _ in range(250):
        act = chance.choice(["command"] * 4 + ["phrase"] * 4 + ["type", "click"])
        if act == "type":
            desk.type(chance.choice("я 5"))
        elif act == "click":
            desk.click(*(chance.randint(0, len(desk.text)) for _ in range(2)))
        else:
            phrase = " ".join(chance.choices(words, k=chance.randint(1, 4)))
            desk.say(chance.choice(commands) if act == "command" else phrase)
    if desk.dictation.mode is Mode.NUMBERS:
        desk.say("готово")
    while desk.document.can_undo:
        desk.take(desk.dictation.undo())
    assert (desk.text, desk.learned) == ("Было.", [])
