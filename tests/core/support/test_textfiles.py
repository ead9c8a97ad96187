import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from difon.core.support.errors import Code, TextError
from difon.core.support.textfiles import decode, plain, read_text

LETTER = "Дорогая Маша! Вчера мы ездили на дачу, собирали яблоки и долго пили чай на веранде.\n"


def text_of(data, encoding=None):
    return plain(decode(data, "list", encoding)[0])


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-32", "cp1251"])
@pytest.mark.parametrize(
    "text",
    [
        "дом\nёлка\n",
        "цех",
        "я",
        "МЕНЮ\nГОЛОС\nБОЛЬШЕ",
        "file;text\na.wav;шум\n",
        "",
        LETTER,
        "Это дом № 5 — «Уют».",
        "МегаФон\nвКонтакте\nкВт\nдБ\n",
    ],
)
def test_what_programs_save_today_needs_no_option(text, encoding):
    assert text_of(text.encode(encoding)) == text


@pytest.mark.parametrize("encoding", ["utf-8", "utf-16", "kz1048"])
def test_kazakh_letters(encoding):
    text = "әке\nағаш\nқоңыр\nөзен\nұл\nүй\nгауһар\nтіл\n"
    assert text_of(text.encode(encoding)) == text


@settings(deadline=None, derandomize=True)
@given(st.text(st.characters(exclude_categories=["Cc", "Cs"]) | st.sampled_from("дЁ«—№😀\u0301\xa0\f\n")))
def test_unicode_is_read_however_odd_its_text(text):
    for encoding in ("utf-8", "utf-16"):
        assert text_of(text.encode(encoding)) == plain(text)


@pytest.mark.parametrize("encoding", ["koi8-r", "cp866", "mac-cyrillic", "iso8859-5", "utf-16-le"])
@pytest.mark.parametrize("text", [LETTER, LETTER.lower()])
def test_an_older_encoding_is_refused_until_it_is_named(text, encoding):
    with pytest.raises(TextError, match=r"list: .*--encoding"):
        text_of(text.encode(encoding))
    assert text_of(text.encode(encoding), encoding) == text


def test_a_page_may_name_its_own_encoding():
    page = '<meta charset="koi8-r"><p>цех'
    assert text_of(page.encode("koi8-r")) == page


def test_a_wrong_name_and_mixed_encodings_are_refused():
    with pytest.raises(TextError, match="list: it is not in utf-8"):
        text_of(LETTER.encode("cp1251"), "utf-8")
    for data in (
        LETTER.encode() + "дом".encode("cp1251"),
        LETTER.encode()[:-3],
        "Müller à Genève".encode("cp1252"),
    ):
        with pytest.raises(TextError) as caught:
            text_of(data)
        assert caught.value.code is Code.BAD_ENCODING


@pytest.mark.parametrize("end", ["\r\n", "\r", "\r\r\n", "\u2028"])
def test_line_ends(end):
    assert text_of(f"да{end}нет".encode()) == "да\nнет"


def test_unreadable_files_are_named(tmp_path):
    (tmp_path / "sheet.xlsx").write_bytes(b"PK\x03\x04" + bytes(range(256)))
    (tmp_path / "large").write_bytes(b"a" * 101)
    for name, cause in [
        ("none", "no such file"),
        ("", "a folder"),
        ("sheet.xlsx", "not a text"),
        ("large", "limit"),
    ]:
        with pytest.raises(TextError, match=f"{name}.*({cause}|UTF-8)"):
            read_text(tmp_path / name, max_bytes=100 if name == "large" else 1000)


@settings(deadline=None)
@given(st.binary(max_size=60))
def test_any_bytes_give_text_or_a_message(data):
    try:
        assert "\r" not in text_of(data)
    except TextError as error:
        assert str(error).startswith("list")  # noqa: PT017
