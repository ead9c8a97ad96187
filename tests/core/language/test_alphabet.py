import unicodedata

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from difon.core.language.language import Entry, load_language
from difon.core.support.errors import TextError

RUSSIAN = load_language("ru")


@pytest.mark.parametrize(
    ("line", "written", "spoken"),
    [
        ("молок\\о", "молоко", "молок\\о"),
        ("молоко́", "молоко", "молок\\о"),
        ("молок+о", "молоко", "молок\\о"),
        ("мoлoкó", "молоко", "молок\\о"),  # Latin o
        ("  Москва\u00a0", "Москва", "москва"),
        ("+Ира", "Ира", "\\ира"),
        (unicodedata.normalize("NFD", "ёжий"), "ёжий", "ёжий"),
        ("ëлка", "ёлка", "ёлка"),
        ("моло\u00adко", "молоко", "молоко"),
        ("кто\u2011то", "кто-то", "кто-то"),
        ("новая   строка", "новая строка", "новая строка"),
        ("д'Артаньян", "д'Артаньян", "дартаньян"),
        ("Привет, мир!", "Привет, мир!", "привет мир"),
        ("Microsoft = майкрос\\офт", "Microsoft", "майкрос\\офт"),
        ("C++=си плюс плюс", "C++", "си плюс плюс"),
        ("==равно", "=", "равно"),
        ("cop=коп", "cop", "коп"),
    ],
)
def test_entries(line, written, spoken):
    assert RUSSIAN.parse_entry(line) == Entry(written, spoken)


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ("Quuxly", "written=spoken"),
        ("дом2", "«2» is not a letter"),
        ("мо\\локо", "not on a vowel"),
        ("дом=", "lacks a word"),
        ("дом\n=", "«дом =» lacks a word"),
        ("", "lacks a word"),
        ("...", "cannot be spoken"),
        ("да" * 101, "over 200 letters"),
        ("да" * 100_000, "too long"),
    ],
    ids=range(9),
)
def test_what_cannot_be_spoken_is_refused(line, cause):
    with pytest.raises(TextError, match=cause):
        RUSSIAN.parse_entry(line)


def test_folding():
    assert {RUSSIAN.fold(word) for word in ("Ёлка", "\\елка", "е́лка", "ЕЛКА", "+ёлкa")} == {"елка"}
    assert RUSSIAN.without_optional_letters("Ёж идёт") == "Еж идет"


@settings(deadline=None)
@given(
    st.sampled_from(["ru", "kk"]),
    st.text("аёйьъвАЁқіуoO\\+=- .'\u0301\u0306\u0300İß1\n", max_size=10) | st.text(max_size=4),
)
def test_an_accepted_entry_can_be_said_shown_and_stored(code, line):
    language = load_language(code)
    try:
        entry = language.parse_entry(line)
        ways = language.pronounce(entry)
    except TextError as error:
        assert "the rules leave" not in str(error)  # noqa: PT017
        assert "\n" not in str(error)  # noqa: PT017
        return
    assert all(way.phones and 0 not in way.phones for way in ways)
    assert language.fold(language.stressed(entry)) == language.fold(entry.written)
    assert language.parse_entry(f"{entry.written}={entry.spoken}").spoken == entry.spoken
    assert language.vocabulary([entry]).word(0) == entry.written
