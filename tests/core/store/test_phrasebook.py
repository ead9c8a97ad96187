from itertools import permutations

import pytest

from difon.core.language.language import language_codes, load_language
from difon.core.store.phrasebook import NameKind, Phrasebook, Saying
from difon.core.store.speakers import export_speaker, import_speaker
from difon.core.store.store import Store
from difon.core.support.errors import Code, TextError


@pytest.fixture
def store():
    with Store.create("anna", "ru", "standard") as store:
        yield store


@pytest.fixture
def book(store):
    return Phrasebook(store, load_language("ru"))


@pytest.mark.parametrize("code", language_codes())
def test_every_shipped_saying_can_be_read_and_none_begins_with_another(code):
    with Store.create("anna", code, "standard") as store:
        book = Phrasebook(store, load_language(code))
        said = [way for saying in book.sayings() for way in book.ways(saying)]
        assert len(set(said)) == len(book.sayings()) == 100
        assert [(one, other) for one, other in permutations(said, 2) if other.startswith(f"{one} ")] == []
        assert all(len(book.add_name("Айгуль", kind)) > 1 for kind in NameKind)


def test_changes_keep_their_place_and_survive_export(book, tmp_path):
    first = book.sayings()
    book.put(Saying("Хочу пить", "Главное", "вода"))
    book.put(Saying("Налейте  кофе ", "Просьбы"), replacing="налейте чаю")
    book.remove(["как дела"])
    book.add_name("Маша", NameKind.PERSON)
    export_speaker("anna", tmp_path / "anna.difon")
    with Store.open(import_speaker(tmp_path / "anna.difon", "copy")) as copy:
        sayings = Phrasebook(copy, load_language("ru")).sayings()
    assert sayings == book.sayings()
    assert sayings[4] == Saying("Хочу пить", "Главное", "вода")
    assert {each.text for each in first} - {each.text for each in sayings} == {"Налейте чаю", "Как дела?"}
    assert {Saying("Налейте кофе", "Просьбы"), Saying("Где Маша?", "Семья и друзья")} <= set(sayings)
    book.restore()
    assert set(book.sayings()) - set(sayings) == {book.find("Налейте чаю"), book.find("Как дела")}


def test_a_name_in_other_letters_is_shown_as_written_and_heard_as_spoken(book):
    first = book.add_name("John = джон", NameKind.PERSON)[0]
    assert (first.text, book.ways(first)) == ("Где John?", ["где джон"])


def test_one_saying_is_not_written_over_another(book):
    kept = book.put(Saying("Хочу пить", "Главное", "вода"))
    with pytest.raises(TextError) as raised:
        book.put(Saying("хочу пить!"), replacing="Налейте чаю")
    assert (raised.value.code, book.find("Хочу пить")) == (Code.CUE_TAKEN, kept)


def test_a_text_with_digits_is_said_by_its_cue(book):
    assert book.ways(book.put(Saying("Я живу в доме 12", cue="Мой адрес"))) == ["мой адрес"]


@pytest.mark.parametrize(
    ("saying", "code"),
    [
        (Saying(" "), Code.OTHER),
        (Saying("Я живу в доме 12"), Code.NEEDS_CUE),
        (Saying("Хочу чаю", cue="12"), Code.NEEDS_CUE),
        (Saying("Благодарю", cue="спасибо"), Code.CUE_TAKEN),
        (Saying("очень " * 100, cue="длинно"), Code.PHRASEBOOK_FULL),
    ],
)
def test_what_could_not_be_told_apart_or_said_is_refused(book, saying, code):
    before = book.sayings()
    with pytest.raises(TextError) as raised:
        book.put(saying)
    assert (raised.value.code, book.sayings()) == (code, before)


@pytest.mark.parametrize(
    "value", [7, {"own": 1}, {"own": [1, ["a"], ["a", 1, 2], ["", "", ""]], "removed": [[]]}]
)
def test_a_damaged_setting_leaves_the_shipped_sayings(book, store, value):
    before = book.sayings()
    store.set_setting("phrasebook", value)
    assert book.sayings() == before


@pytest.mark.parametrize(
    ("code", "words", "opposite"),
    [
        ("ru", "хочу пить", "не хочу пить"),
        ("ru", "мне больно", "не больно"),
        ("ru", "я не понимаю", "я понимаю"),
        ("kk", "бұл шұғыл", "бұл шұғыл емес"),
        ("kk", "менде аллергия бар", "менде аллергия жоқ"),
        ("kk", "су ішкім келеді", "су ішкім келмейді"),
        ("kk", "терезені ашыңыз", "терезені ашпаңыз"),
        ("kk", "осыны аламын", "осыны алмаймын"),
        ("kk", "үйге қайтайық", "үйге қайтпайық"),
        ("kk", "есікті жабыңыз", "есікті жаппаңыз"),
        ("kk", "шамды жағыңыз", "шамды жақпаңыз"),
        ("kk", "білмеймін", "білемін"),
        ("kk", "уайымдама", "уайымда"),
    ],
)
def test_a_saying_has_its_opposites(code, words, opposite):
    with Store.create("opposites", code, "standard") as store:
        opposites = Phrasebook(store, load_language(code)).opposites(words)
    assert (opposite in opposites, words in opposites) == (True, False)
