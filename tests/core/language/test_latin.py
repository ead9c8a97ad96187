"""Words in Latin letters: how they are read, and where they stand among the dictionary's."""

import random

import pytest

from difon.core.language.language import load_language
from difon.core.search.lexicon_cache import LexiconCache
from difon.core.support.errors import TextError

RU, KK = load_language("ru"), load_language("kk")
BOTH = pytest.mark.parametrize("language", [RU, KK], ids=["ru", "kk"])


def offered(word, language=RU, vocabulary="full", own=(), blocked=()):
    cache = LexiconCache(language, [language.parse_entry(line) for line in own], blocked)
    return {form.written: form.log_frequency for form in cache.lexicon(vocabulary).look_up(word, language)}


@pytest.mark.parametrize(
    ("language", "word", "spoken"),
    [
        (RU, "wifi", "вайф+ай"),
        (RU, "FBI", "+эф б+и +ай"),
        (RU, "DDR", "д+э д+э +эр"),
        (RU, "NATO", "н+ато"),
        (RU, "ivanov", "иван+ов"),
        (RU, "yandex", "+яндекс"),
        (RU, "deadline", "дэдл+айн"),
        (RU, "SkyCloud", "ск+ай кл+ауд"),
        (RU, "Café", "каф+е"),
        (RU, "Excel-файл", "экс+эль ф+айл"),
        (RU, "ivan.petrov85@mail.ru", "ив+ан т+очка петр+ов в+осемьдесят п+ять соб+ака м+эйл т+очка р+у"),
        (RU, "x007", "+икс н+оль н+оль с+емь"),
        (KK, "Kaspi", "к+аспи"),
        (KK, "qazaq12.kz", "қазақ он екі нүкте кейз+эт"),
    ],
)
def test_readings(language, word, spoken):
    assert language.pronounce(spoken)[0] in language.latin_readings(word)


@pytest.mark.parametrize("word", ["", "дом", "123", "a=b", "中a", "Straße", "a" * 1000])
def test_what_cannot_be_read(word):
    assert RU.latin_readings(word) == []


@BOTH
def test_any_letters_have_a_few_readings(language):
    choose = random.Random(0).choices
    for length in list(range(12)) * 40:
        word = "".join(
            choose("abcdefghijklmnopqrstuvwxyz") + choose("aeioubcdghklmnpqrstwxyzAEQ019-.@_ьй", k=length)
        )
        assert 1 <= len(language.latin_readings(word)) <= 6, word


def test_spelling():
    words = ["wifi", "WHATSAPP", "email", "apple pay", "ivanov", "ворд"]
    assert list(map(RU.latin_spelling, words)) == ["Wi-Fi", "WhatsApp", "e-mail", "Apple Pay", None, None]


@BOTH
def test_a_listed_word_needs_no_spoken_part(language):
    for word in language.latin.words.values():
        entry = language.parse_entry(word.written)
        assert (
            language.paradigm(entry) == [entry] == [language.parse_entry(f"{entry.written}={entry.spoken}")]
        )
        assert set(language.latin_readings(word.written)) <= set(language.pronounce(entry))


def test_entries():
    assert RU.pronounce("через Apple Pay") == RU.pronounce("через эплп+эй")
    assert RU.pronounce("PDF=пиди+эф") == RU.pronounce("пиди+эф")
    with pytest.raises(TextError, match="written=spoken"):
        RU.parse_entry("в Quuxly")


@BOTH
def test_no_common_word_that_sounds_the_same_is_displaced(language):
    common, latin = language.vocabulary("30k"), language.latin_vocabulary()
    table, sounding = common.pronunciations(), {}
    for row, index in enumerate(table.word):
        sounding.setdefault(table.phones_of(row), []).append(index)
    for word, log_frequency in zip(language.latin.words.values(), latin.log_frequency, strict=True):
        for way in language.pronounce(word.written):
            for index in sounding.get(way.phones, ()):
                is_its_spelling = language.fold(common.word(index)) in word.outranks
                assert (log_frequency > common.log_frequency[index]) == is_its_spelling, common.word(index)


def test_full_has_them_above_their_cyrillic_spellings():
    assert offered("sms")["SMS"] > offered("смс")["СМС"]
    assert offered("ozon")["Ozon"] < offered("озон")["озон"]
    assert list(offered("kaspi", KK)) == ["Kaspi"]
    assert not offered("pdf", vocabulary="30k")


def test_the_speaker_has_the_last_word():
    assert not offered("pdf", blocked=["PDF"])
    assert not offered("whatsapp", own=["Ватсап"])
    assert list(offered("youtube", own=["youtube"])) == ["youtube"]
    assert list(offered("pdf", vocabulary="30k", own=["PDF"])) == ["PDF"]
