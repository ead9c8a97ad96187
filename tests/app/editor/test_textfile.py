import json

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from difon.app.editor.recovery import UnsavedText, read_draft, write_draft
from difon.app.editor.textfile import TextFile

MIXED = "Один дом\r\nдва окна\nтри\xa0двери\r\fчетыре стены\r\r\nпять комнат\r\n"


@pytest.mark.parametrize(
    ("content", "encoding"),
    [
        (MIXED, "cp1251"),
        (MIXED + "\u2028шесть\u2029\ufeffсемь\x85\x1a", "utf-8"),
        *(("\ufeff" + MIXED, name) for name in ("utf-8", "utf-16-le", "utf-16-be", "utf-32-be")),
    ],
)
def test_what_was_not_edited_is_saved_byte_for_byte(tmp_path, content, encoding):
    (path := tmp_path / "a.txt").write_bytes(content.encode(encoding))
    file, text = TextFile.read(path)
    file = file.write(text)
    assert path.read_bytes() == content.encode(encoding)
    file.write("Ноль\n" + text.replace("окна", "окошка"))
    expected = content.replace("Один", "Ноль\r\nОдин").replace("окна", "окошка")
    assert path.read_bytes() == expected.encode(encoding)
    assert list(tmp_path.glob("*.txt")) == [path]


@settings(deadline=None, derandomize=True)
@given(st.text("аб\r\n\f\u2029"), st.text("аб\n\f"))
def test_any_edit_is_read_back(tmp_path_factory, content, edited):
    (path := tmp_path_factory.getbasetemp() / "edited.txt").write_bytes(content.encode())
    file, text = TextFile.read(path)
    assert file.write(text).content == content
    file.write(edited)
    assert TextFile.read(path)[1] == edited


def test_a_letter_that_the_encoding_lacks_makes_it_utf8_and_the_original_is_kept(tmp_path):
    path = tmp_path / "письмо.txt"
    for word, copy in (("МЕНЮ", "письмо.original.txt"), ("ГОЛОС", "письмо.original2.txt")):
        path.write_bytes(word.encode("cp1251"))
        file, text = TextFile.read(path)
        file = file.write(f"{text} ә")
        assert (file.original.name, file.write(f"{text} ә!").original) == (copy, None)
        assert path.read_bytes() == f"{word} ә!".encode("utf-8-sig")
        assert (tmp_path / copy).read_bytes() == word.encode("cp1251")
    assert len(list(tmp_path.glob("*.txt"))) == 3


def test_a_recovered_text_keeps_its_files_encoding_and_line_ends(tmp_path):
    (path := tmp_path / "a.txt").write_bytes(MIXED.encode("cp866"))
    file, text = TextFile.read(path, "cp866")
    write_draft(tmp_path / "draft", UnsavedText(text + "шесть", file))
    draft = read_draft(tmp_path / "draft")
    draft.file.write(draft.text)
    assert path.read_bytes() == (MIXED + "шесть").encode("cp866")


def test_a_draft_of_the_first_release_is_recovered(tmp_path):
    (path := tmp_path / "a.txt").write_bytes(b"a\r\n")
    file, _ = TextFile.read(path)
    (tmp_path / "draft").write_text(json.dumps({"file": [str(path), "\r\n", False, file.stamp], "text": "b"}))
    assert read_draft(tmp_path / "draft") == UnsavedText("b", file)
