import random
import shutil
import threading
from dataclasses import replace
from datetime import date, timedelta

import numpy as np
import pytest

from difon.core import Recording, Sound, Speaker, TakeStatus
from difon.core.language.habits import EDGE, NOTHING, Habits, Place, neighbour_kinds, slots_of
from difon.core.language.language import load_language
from difon.core.model.habit_learning import habits_in
from difon.core.model.habit_rules import induced
from difon.core.search.as_said import SaidTree
from difon.core.store.take import Take
from difon.core.training.recency import recency_weights


def rules_from(code, say):
    """From simulated trials: `say` gives what a slot holds, and the ear is wrong one time in ten."""
    language, chance = load_language(code), random.Random(1)
    vocabulary, kinds = language.vocabulary("30k"), neighbour_kinds(language)
    words = [language.pronounce(vocabulary.word(index))[0].phones for index in range(300, 420)]
    slots = np.concatenate([slots_of(np.array(word, np.uint8), EDGE, EDGE, kinds) for word in words])
    names = [phone.name for phone in language.phones]
    likelihoods = np.full((len(slots), len(names)), 0.02)
    for row, (is_gap, phone, _, after) in zip(likelihoods, slots, strict=True):
        usual = NOTHING if is_gap else phone
        said = say(bool(is_gap), language.phones[phone], after == EDGE) if chance.random() < 0.8 else None
        heard = usual if said is None else names.index(said)
        row[heard if chance.random() > 0.1 else chance.randrange(len(names))] = 1
    return induced(language, slots, np.ones(len(slots)), likelihoods, 8.0), names


@pytest.mark.parametrize("code", ["ru", "kk"])
def test_slips_make_no_habit(code):
    assert not rules_from(code, lambda *_: None)[0]


@pytest.mark.parametrize("code", ["ru", "kk"])
def test_a_habit_of_a_class_reaches_sounds_that_were_never_heard_in_its_place(code):
    habits, names = rules_from(
        code, lambda is_gap, phone, is_last: "_" if is_last and not is_gap and phone.kind != "W" else None
    )
    [rule] = habits.rules
    assert (rule.place, set(rule.said)) == (Place.END, {NOTHING})
    assert names.index("ц") in rule.phones
    assert 0.65 < rule.probability < 0.95


def test_a_swap_and_an_added_sound_are_found_together():
    def say(is_gap, phone, is_last):
        if is_gap:
            return "ы" if is_last and phone.kind != "W" else None
        return {"к": "т"}.get(phone.name)

    found = {(habit.phone, habit.said, habit.place) for habit in rules_from("ru", say)[0].listed()}
    assert {("к", ("т",), Place.ANYWHERE), ("т", ("т", "ы"), Place.END)} <= found


def without_clusters(speaker, sound, text):
    """The take with each consonant cut out that no vowel follows."""
    vowels = {phone.name for phone in speaker.language.phones if phone.kind == "W"}
    phones, kept = speaker.align(sound, text).phones, np.ones(len(sound.samples), bool)
    for phone, following in zip(phones, [*phones[1:], None], strict=True):
        if phone.label not in vowels and not (following and following.label in vowels):
            end = round(phone.end_s * sound.rate) if following else None
            kept[round(phone.start_s * sound.rate) : end] = False
    return Sound(np.pad(sound.samples[kept], (0, sound.rate // 5)), sound.rate)


@pytest.fixture(scope="module")
def dropping(enrolled_home, tmp_path_factory, lessons, unheard):
    """A data folder with a speaker who drops consonants, and her test words."""
    folder = shutil.copytree(enrolled_home, tmp_path_factory.mktemp("drops"), dirs_exist_ok=True)
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("DIFON_HOME", str(folder))
        with Speaker.open("vera") as vera, Speaker.create("drops") as speaker:
            speaker.enroll(
                Recording(without_clusters(vera, each.sound, each.text), each.text) for each in lessons
            )
            return folder, {word: without_clusters(vera, sound, word) for word, sound in unheard.items()}


@pytest.fixture
def said(dropping):
    return dropping[1]


@pytest.fixture
def drops(dropping, home):
    shutil.copytree(dropping[0], home, dirs_exist_ok=True)
    with Speaker.open("drops", background=True) as speaker:
        yield speaker


def give_rules(speaker, rules):
    model = speaker.trainers.model()
    speaker.trainers.built_in.swap(model, replace(model, habits=Habits(speaker.language, tuple(rules))))


def test_an_ordinary_speaker_has_no_habits(vera):
    model = vera.trainers.model()
    assert vera.habits() == []
    assert not any(model.baseforms(take.phones) for take in model.utterances)


def test_a_speaker_who_drops_consonants_is_learned_and_understood(drops, said, lessons):
    def right():
        return sum(drops.recognize(sound, "30k").word == word for word, sound in said.items())

    assert [take.doubtful for take in drops.store.takes()] == [False] * len(lessons)
    assert {habit.said for habit in drops.habits()} == {()}
    assert drops.enrolment.add_take(said["суббота"], "понедельник").status is TakeStatus.DOUBTFUL
    both = Sound(np.concatenate([said["вторник"].samples, said["августа"].samples]), said["вторник"].rate)
    assert drops.recognize_phrase(both, list(said)).word == "вторник августа"
    with_habits = right()
    give_rules(drops, [])
    assert right() < with_habits


def test_habits_outlast_the_fading_of_their_takes_and_a_long_take_is_not_searched(drops):
    model = drops.trainers.model()
    faded = [replace(each, weight=0.15) for each in model.utterances]
    long = replace(faded[0], phones=faded[0].phones * 20)
    assert habits_in(model.conditions[0].acoustic.base, [*faded, long]).rules == model.habits.rules


def test_a_correction_between_words_said_alike_moves_no_template(drops, said):
    drops.correct(said["вторник"], "вторник", "тони")
    drops.correct(said["суббота"], "суббота", "работа")
    assert [each.text for each in drops.trainers.model().corrections] == ["суббота"]


def test_a_sound_that_holds_only_an_unlikely_way_spoils_no_probability(drops, said):
    give_rules(drops, [replace(rule, probability=0.3) for rule in drops.trainers.model().habits.rules])
    word = said["воскресенье"]
    loudest = np.abs(word.samples).argmax()
    for half_s in np.arange(0.05, 0.09, 0.005):
        half = round(half_s * word.rate)
        scrap = Sound(np.pad(word.samples[loudest - half : loudest + half], word.rate // 2), word.rate)
        offered = drops.recognize(scrap, ["да", "сельскохозяйственных"]).alternatives
        assert all(np.isfinite(each.distance) and each.probability < 0.5 for each in offered)


def test_a_background_refit_builds_the_trees_that_the_next_word_needs(drops, said, monkeypatch):
    words, earlier = list(said), drops.trainers.model().habits
    drops.recognize(said["суббота"], words)
    build, builders = SaidTree.of, []
    monkeypatch.setattr(
        SaidTree, "of", lambda *given: builders.append(threading.get_ident()) or build(*given)
    )
    for word in words[:5]:
        drops.correct(said[word], word)
    drops.trainers.built_in.worker.wait()
    assert drops.trainers.model().habits.rules != earlier.rules
    assert drops.recognize(said["суббота"], words).word == "суббота"
    assert builders
    assert threading.get_ident() not in builders


def on_days(monkeypatch, days):
    """Each take's day, by its id."""
    monkeypatch.setattr(Take, "day", property(lambda take: date(2026, 1, 1) + timedelta(days(take.id))))


def test_a_take_fades_with_later_days_takes_and_not_with_time(vera, monkeypatch):
    takes = vera.store.takes()
    assert set(recency_weights(takes)) == {1}
    on_days(monkeypatch, lambda number: 400 * (number == takes[-1].id))
    assert min(recency_weights(takes)) > 0.9
    on_days(monkeypatch, lambda number: 7 * (number >= takes[-10].id))
    assert recency_weights(takes) == [0.5] * 20 + [1] * 10


def test_a_changed_voice_is_followed_sooner_on_a_later_day(lessons, unheard, monkeypatch):
    def deep(sound):
        return Sound(sound.samples, sound.rate * 5 // 8)

    def distance(name, days):
        on_days(monkeypatch, lambda number: days * (number > len(lessons)))
        with Speaker.create(name) as speaker:
            speaker.enroll([*lessons, *(Recording(deep(each.sound), each.text) for each in lessons[:10])])
            speaker.confirm(*(take.id for take in speaker.store.takes() if take.doubtful))
            return sum(
                speaker.recognize(deep(sound), [word]).alternatives[0].distance
                for word, sound in unheard.items()
            )

    assert distance("later", 30) < distance("at once", 0)
