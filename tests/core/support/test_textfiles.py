import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from difon.core.language.language import load_language
from difon.core.support.errors import TextError
from difon.core.support.textfiles import decode_text, read_text

ENCODINGS = ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1251", "koi8-r"]


@pytest.mark.parametrize("encoding", ENCODINGS)
@pytest.mark.parametrize(
    "text",
    ["дом\nёлка\n", "цех", "Москва\nВера\n", "ДОМ\nКОШКА\nМОЛОКО\nОСТАНОВКА\n", "file,text\na.wav,шум\n", ""],
)
def test_every_encoding_gives_the_same_text(text, encoding):
    assert decode_text(text.encode(encoding), "list") == text


@pytest.mark.parametrize("encoding", ["utf-8", "utf-16-le", "kz1048"])
def test_kazakh_letters(encoding):
    text = "әке\nағаш\nқоңыр\nөзен\nұл\nүй\nгауһар\nтіл\n"
    assert decode_text(text.encode(encoding), "list") == text


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        *(
            (word, "cp1251")
            for word in ("МЕНЮ", "ГОЛОС", "БОЛЬШЕ", "МЕНЮ\nГОЛОС\nБОЛЬШЕ", "ВСЁ", "зумер", "я")
        ),
        ("МЕНЮ ГОЛОС", "koi8-r"),
        ("цех", "koi8-r"),
        ("шею", "koi8-r"),
        ("песня", "mac-cyrillic"),
        ("песня", "cp866"),
        ("Україна", "cp1251"),
        ("Гүлнар", "kz1048"),
        ("café", "cp1252"),
        ("“Müller” – à Genève", "cp1252"),
        ("№ 5\u00a0— «мoлoкo», dom_дом.wav", "cp1251"),
    ],
)
def test_the_dictionary_and_the_spelling_tell_the_8_bit_encodings_apart(text, encoding):
    assert decode_text(text.encode(encoding), "list", load_language("ru").look_up) == text


def test_an_encoding_is_not_guessed_against_a_doubt():
    with pytest.raises(TextError, match=r"list: its encoding is unclear: .*“МЕНЮ” in koi8-r.*UTF-8"):
        decode_text("МЕНЮ".encode("koi8-r"), "list", load_language("ru").look_up)
    with pytest.raises(TextError, match="list: its encoding is not one that Difon knows"):
        decode_text("Zażółć gęślą jaźń".encode("cp1250"), "list")
    with pytest.raises(TextError, match="line 1: damaged or in mixed"):
        decode_text("молоко и остановка\n".encode("cp1251") + "море".encode(), "list")


@pytest.mark.parametrize("end", ["\r\n", "\r", "\r\r\n", "\u2028"])
def test_line_ends(end):
    assert decode_text(f"да{end}нет".encode(), "list") == "да\nнет"


def test_mixed_encodings_are_named_by_line():
    with pytest.raises(TextError, match="list, line 3: damaged or in mixed"):
        decode_text("молоко\nостановка\n".encode() + "дом".encode("cp1251"), "list")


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
        assert "\r" not in decode_text(data, "list")
    except TextError as error:
        assert str(error).startswith("list")  # noqa: PT017
