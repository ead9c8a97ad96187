"""The voice is espeak-ng's, and the recogniser is real."""

from dataclasses import replace

import numpy as np
import pytest

from difon.core import Sound
from difon.core.audio.endpointer import SpeechSegment
from difon.core.conversation import matching
from difon.core.conversation.editing import bound_takes, put_saying, remove_sayings
from difon.core.conversation.grammar import Meaning, Order
from difon.core.conversation.session import Conversation
from difon.core.recognition.standard import StandardModel
from difon.core.store.phrasebook import Saying
from tests.support.espeak import RATE, espeak


class Person:
    def __init__(self, speaker):
        self.conversation, self.now_s = Conversation(speaker, "30k"), 0.0

    def say(self, *pieces, halt_s=0.5):
        for piece in pieces:
            sound = piece if isinstance(piece, Sound) else espeak(piece, speed=125)
            order = self.conversation.apply(self.conversation.hear(SpeechSegment(0, sound, self.now_s, 0))())
            self.now_s += sound.duration_s + halt_s
        return order

    def aloud(self, *pieces):
        self.say(*pieces)
        self.conversation.end_turn()
        return self.conversation.take_speech()

    @property
    def choices(self):
        return [choice.text for choice in self.conversation.choices]


@pytest.fixture
def person(talker):
    return Person(talker)


def whistle(pitch_hz, seconds=0.5):
    times_s = np.arange(round(seconds * RATE)) / RATE
    tone = np.pad(0.3 * np.sin(2 * np.pi * pitch_hz * times_s * (1 + times_s / 2)), RATE // 4)
    return Sound(tone + np.random.default_rng(0).normal(0, 2e-4, len(tone)), RATE)


@pytest.mark.parametrize(
    ("pieces", "aloud"),
    [
        (["позовите врача"], "Позовите врача"),
        (["хочу", "пить", "мне", "больно"], "Хочу пить. Мне больно"),
        (["откройте окно выключите свет"], "Откройте окно. Выключите свет"),
        (["закончить"], ""),
    ],
)
def test_sayings_are_said_aloud_however_they_are_split(person, talker, pieces, aloud):
    talker.settings.phrasebook_only = True
    assert person.aloud(*pieces) == aloud


def test_a_word_is_known_as_the_person_has_said_it(talker, monkeypatch):
    talker.settings.phrasebook_only = True
    talker.correct(espeak("тятя", speed=110, pitch=35), "хватит")
    assert (Person(talker).aloud("тятя"), Person(talker).aloud("не тятя")) == ("Хватит", "")
    monkeypatch.setattr(StandardModel, "baseforms", lambda *_: [])
    assert Person(talker).aloud("тятя") == ""


def test_a_saying_that_was_taught_whole_does_not_swallow_a_negation(talker):
    talker.correct(espeak("мя бобо", speed=110, pitch=35), "мне больно")
    assert Person(talker).aloud("мя не бобо") != "Мне больно"


def test_speech_waits_as_long_as_the_person_halts(person):
    person.say("позовите врача")
    fluent_s = person.conversation.wait_s
    person.say("хочу", "пить", halt_s=2)
    assert fluent_s < 0.5 < 2 < person.conversation.wait_s


def test_a_begun_saying_is_offered_and_may_be_ended_after_a_long_halt(person):
    assert person.aloud("болит") == ""
    assert set(person.choices) == {"Болит голова", "Болит живот", "Болит спина"}
    assert person.aloud("живот") == "Болит живот"


def test_a_choice_is_taken_by_its_number(person):
    person.aloud("болит")
    third = person.choices[2]
    assert (person.aloud("три"), person.choices) == (third, [])


def test_a_doubtful_number_is_taken_when_it_is_said_twice(person, monkeypatch):
    person.aloud("болит")
    offered = person.choices
    monkeypatch.setattr(matching, "SURE", 1.1)
    assert (person.aloud("три"), person.choices, person.conversation.was_missed) == ("", offered, True)
    assert person.aloud("три") == offered[2]


def test_yes_is_not_taken_for_a_number(person):
    person.aloud("болит")
    assert person.aloud("да") == "Да" or person.choices[0] == "Да"


def test_a_saying_after_other_words_is_only_offered(person, talker):
    talker.settings.phrasebook_only = True
    assert person.aloud("никогда", "хочу пить") == ""
    assert "Хочу пить" in person.choices


@pytest.mark.parametrize(
    "pieces",
    [
        ["не больно"],
        ["нет откройте окно"],
        ["мне не больно"],
        ["я понимаю"],
        ["не", "хочу", "пить"],
        ["мне больно", "нет"],
        ["мне больно", whistle(2500), "нет"],
        ["хочу пить нет"],
    ],
    ids=lambda pieces: " / ".join(each if isinstance(each, str) else "a noise" for each in pieces),
)
def test_a_saying_that_is_negated_or_goes_on_is_not_said_unasked(person, talker, pieces):
    talker.settings.phrasebook_only = True
    assert (person.aloud(*pieces), list(person.conversation.lines)) == ("", [])


def test_a_saying_that_goes_on_is_still_offered_and_a_noise_does_not_hold_it_back(person):
    assert (person.aloud("хочу пить", "молоко"), person.choices[0]) == ("", "Хочу пить")
    assert person.aloud("позовите врача", whistle(2500)) == "Позовите врача"


def test_a_noise_does_not_hold_back_a_no_but_a_saying_after_the_noise_does(person):
    assert person.aloud("нет", whistle(2500)) == "Нет"
    assert person.aloud("нет", whistle(2500), "позовите врача") == ""
    assert "Нет" in person.choices


@pytest.mark.parametrize(
    ("order", "aloud"), [(["это ошибка"], ""), (["это", "ошибка"], ""), (["скажи ещё раз"], "Нет")]
)
def test_an_order_straight_after_a_no_leaves_the_line_before_it_alone(person, order, aloud):
    person.aloud("позовите врача")
    assert (person.aloud("нет", *order), person.conversation.lines[0].is_wrong) == (aloud, False)


def test_talk_during_a_break_does_not_take_away_the_line_before_it(person):
    assert person.aloud("хочу пить", "сделать перерыв", "молоко") == "Хочу пить"


@pytest.mark.parametrize("said", ["не хочу пить", "хочу не пить", "хочу ли пить", "хочу пить там"])
def test_a_syllable_left_over_makes_a_saying_doubtful_however_well_the_whole_fits(person, monkeypatch, said):
    monkeypatch.setitem(matching._OTHER_SPEECH, False, 1e-9)
    assert (person.aloud("хочу пить"), person.aloud(said)) == ("Хочу пить", "")
    assert "Хочу пить" in person.choices


def test_the_opposite_of_a_saying_is_offered_and_is_said_at_once_if_it_is_a_saying_too(person, talker):
    talker.settings.phrasebook_only = True
    assert (person.aloud("не хочу пить"), person.choices[0]) == ("", "Не хочу пить")
    put_saying(talker, Saying("Не хочу пить"))
    person = Person(talker)
    assert (person.aloud("не хочу пить"), person.aloud("хочу пить")) == ("Не хочу пить", "Хочу пить")


@pytest.mark.parametrize("only", [True, False])
def test_other_speech_is_taken_only_if_the_person_does_not_keep_to_the_phrasebook(person, talker, only):
    talker.settings.phrasebook_only = only
    shown = [person.aloud("государство"), *person.choices]
    assert ("Государство" in shown, shown[0] in ("", "Государство")) == (not only, True)


def test_a_line_is_repeated_and_taken_back(person):
    person.aloud("позовите врача")
    assert person.aloud("скажи ещё раз") == "Позовите врача"
    assert person.aloud("это ошибка") == "Нет, я не это имею в виду"
    assert [(line.text, line.is_wrong) for line in person.conversation.lines] == [("Позовите врача", True)]
    assert "Позовите врача" not in person.choices
    assert person.aloud("скажи ещё раз") == ""


def test_a_line_taken_back_in_time_is_never_said(person):
    assert person.aloud("позовите врача", "это ошибка") == ""
    person.conversation.choose(Meaning("", Order.DISMISS))
    assert person.aloud("это ошибка") == ""


def test_a_line_is_taken_back_by_hand_or_in_halting_words_while_choices_are_shown(person):
    conversation = person.conversation
    conversation.choose(Meaning("Да"))
    person.aloud("болит")
    conversation.choose(Meaning("", Order.WRONG))
    conversation.choose(Meaning("Нет"))
    person.aloud("болит")
    person.aloud("это ошибка")  # said of the choices
    assert ([line.is_wrong for line in conversation.lines], person.choices) == ([True, False], [])
    person.say("это")
    conversation.choices = [Meaning("Это срочно"), Meaning("Это смешно")]
    person.say("ошибка")
    assert conversation.lines[-1].is_wrong


def test_on_a_break_only_its_end_is_heard(person):
    assert (person.aloud("сделать перерыв", "позовите врача"), person.choices) == ("", [])
    assert person.aloud("спасибо") == ""  # which free speech is sure of
    assert person.aloud("продолжить разговор", "позовите врача") == "Позовите врача"
    assert person.say("закончить разговор") is Order.LEAVE


def test_every_saying_is_reached_by_browsing(person, talker):
    conversation, reached = person.conversation, set()
    for group in dict.fromkeys(saying.group for saying in talker.phrasebook.sayings()):
        conversation.choose(Meaning(group, Order.GROUP))
        for _ in range(3):
            assert len(conversation.choices) <= 9
            reached |= set(person.choices)
            conversation.choose(Meaning("", Order.MORE))
    assert reached >= {saying.text for saying in talker.phrasebook.sayings()}


def test_the_open_phrasebook_outlasts_other_talk_and_follows_halting_words(person):
    person.conversation.choose(Meaning("", Order.BROWSE))
    groups = person.choices
    assert (person.aloud("государство"), person.choices) == ("", groups)
    assert (person.aloud("семья и друзья"), person.choices[0]) == ("", "Я тебя люблю")
    assert (person.aloud("следующая", "страница"), person.choices[0]) == ("", "Не волнуйся")


def test_a_cue_and_a_sound_stand_for_a_saying_and_follow_its_changes(talker):
    put_saying(talker, Saying("Я живу в доме 12", cue="адрес"))
    for seconds in (0.45, 0.55):
        talker.bind(whistle(900, seconds), "Хочу пить")
    put_saying(talker, Saying("Дайте воды"), replacing="Хочу пить")
    person = Person(talker)
    assert (person.aloud("адрес"), person.aloud(whistle(900))) == ("Я живу в доме 12", "Дайте воды")
    remove_sayings(talker, [Saying("Дайте воды")])
    assert bound_takes(talker) == {}


def test_a_doubtful_sound_is_only_offered(talker, monkeypatch):
    talker.bind(whistle(900), "Хочу пить")
    talker.settings.phrasebook_only = True
    recognize = talker.recognize_phrase
    monkeypatch.setattr(talker, "recognize_phrase", lambda *a, **k: replace(recognize(*a, **k), unsure=True))
    person = Person(talker)
    assert (person.aloud(whistle(900)), person.choices[0]) == ("", "Хочу пить")


def test_any_other_bound_sound_is_a_switch_among_choices(talker):
    for seconds in (0.45, 0.55):
        talker.bind(whistle(900, seconds), "Айгуль")
    person = Person(talker)
    assert person.aloud(whistle(900)) == "Айгуль"
    person.aloud("болит")
    assert (person.say(whistle(900)), len(person.choices)) == (Order.SWITCH, 3)


@pytest.mark.parametrize(
    ("learns", "is_wrong", "taught"), [(False, False, []), (True, False, ["хочу пить"]), (True, True, [])]
)
def test_a_choice_teaches_only_if_that_is_wanted_and_it_stands(talker, learns, is_wrong, taught):
    talker.settings.learn_from_choices = learns
    person, before = Person(talker), len(talker.store.takes())
    person.aloud("никогда", "хочу пить")
    person.conversation.choose(Meaning("Хочу пить"))
    assert person.conversation.lessons() == []
    if is_wrong:
        person.conversation.choose(Meaning("", Order.WRONG))
    for lesson in person.conversation.lessons(is_ending=True):
        lesson()
    assert [take.text for take in talker.store.takes()[before:]] == taught
