import itertools

import pytest

from difon.core.language.language import load_language

KAZAKH = load_language("kk")


def said(entry, variant=""):
    ways = [way for way in KAZAKH.pronounce(entry) if way.variant == variant]
    return ["".join(KAZAKH.phones[index].name for index in way.phones) for way in ways]


PAIRS = """ел=йел' он=ўон аяқ=айақ бала=бала тіл=тіл' қала=қала ғылым=ғылым гүл=гүл'
тау=таў уақыт=ўақыт су=сұў келу=кел'үў қиын=қыйын киім=кійім ит=ійт ми=мый
құлын=құлұн өмір=ўөмүр сенбі=сембі басшы=башшы ащы=ашшы
академия=академійы директорға=діректырға ипотека=іпатекы футбол=фұдбол бармен=бармен ҚР=қыйер"""


@pytest.mark.parametrize("pair", PAIRS.split())
def test_ordinary_pronunciation(pair):
    word, phones = pair.split("=")
    assert said(word) == [phones]


def test_careful_speech_follows_the_spelling():
    assert said("өмір", "careful") == ["ўөмір"]
    assert said("директорға", "careful") == ["директорға"]


@pytest.mark.parametrize(
    "pair", ["кісі=ксі", "ылай=лай", "бірақ=брақ", "ақша=ахша", "болса=боса", "болып=боп", "он=он"]
)
def test_quick_speech(pair):
    word, phones = pair.split("=")
    assert phones in said(word, "casual")


def test_a_words_last_vowel_never_drops():
    assert not said("тыс", "casual") + said("іш", "casual")


def test_a_loan_that_the_dictionary_lacks_takes_the_russian_stress():
    assert not KAZAKH.look_up("мадагаскардан")
    assert KAZAKH.stressed("мадагаскардан") == "мадагаска́рдан"
    assert KAZAKH.as_loan("балаларға") == "балаларға"


def test_latin_lookalikes_of_kazakh_letters():
    assert KAZAKH.parse_entry("бiр").written == "бір"
    assert KAZAKH.parse_entry("Əке").written == "Әке"


def test_vocabularies():
    sizes = [len(KAZAKH.vocabulary(name)) for name in ("30k", "100k", "full")]
    assert 30_000 == sizes[0] < sizes[1] < sizes[2]
    assert all(
        KAZAKH.vocabulary("30k").find(word) for word in ("және", "кітап", "Алматы", "мектепте", "өрік")
    )
    assert not any(KAZAKH.look_up(noise) for noise in ("буган", "кұрылымына", "йтын"))


def test_russian_words_are_known_bare_and_with_kazakh_endings():
    assert all(KAZAKH.listed(word) for word in ("сразу", "вообще", "зарплата", "очередьке", "решениені"))
    assert "што" in said("что")
    assert not KAZAKH.listed("решениеға")


def test_every_letter_pair_has_phones():
    pairs = itertools.product(KAZAKH.alphabet.letters, repeat=2)
    entries = [KAZAKH.parse_entry(f"{a}{b}{end}") for a, b in pairs for end in ("", "т\\а")]
    assert len(set(KAZAKH.vocabulary(entries).pronunciations().word.tolist())) == len(entries)
