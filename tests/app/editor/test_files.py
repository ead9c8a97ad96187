import subprocess
import sys

import pytest
from PySide6.QtWidgets import QLineEdit, QPushButton

from difon.app import settings
from difon.app.editor.exporting import as_docx
from difon.app.editor.recovery import draft_path
from difon.app.widgets.banners import Topic
from difon.app.widgets.name_dialog import file_name
from tests.support.windows import answer, check_accessible, settle

LETTER = "Привет, ёжик!\nКак дела?\n"


@pytest.fixture
def writer(launch):
    """Documents need no voice."""
    writer = launch()
    writer.dialog.reject()
    writer.window.activateWindow()
    settle()
    return writer


def opened(writer, path, data):
    path.write_bytes(data)
    writer.window.files.open(path)
    settle()


def test_a_new_text_is_named_saved_and_remembered(writer, documents):
    writer.type("Дорогая Маша! Привет.")
    assert writer.window.windowTitle() == "Untitled* — Difon"
    writer.press("Ctrl+S")
    check_accessible(writer.dialog)
    answer(writer.window, "Save")
    assert (documents / "Дорогая Маша.txt").read_text(encoding="utf-8") == "Дорогая Маша! Привет."
    assert writer.window.windowTitle() == "Дорогая Маша.txt — Difon"
    assert settings.RECENT_FILES.get() == (str(documents / "Дорогая Маша.txt"),)


def test_typing_is_undone_without_a_voice(writer):
    writer.type("раз два")
    writer.press("Shift+Return")
    assert writer.text == "раз два\n"
    writer.press("Ctrl+Z")
    writer.press("Ctrl+Z")
    assert writer.text == "раз"


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_saving_changes_only_what_was_edited(writer, documents, encoding):
    content = "раз\r\nдва\n\fтри\xa0четыре\rпять\u2028шесть\u2029семь\ufeff\x0b\x85\n"
    opened(writer, documents / "a.txt", content.encode(encoding))
    assert not writer.window.files.modified
    writer.type("ә")
    writer.press("Ctrl+S")
    assert (documents / "a.txt").read_bytes() == f"{content}ә".encode(encoding)


def test_an_older_encoding_is_asked_for_and_can_be_changed(writer, documents):
    opened(writer, documents / "a.txt", LETTER.encode("cp866"))
    check_accessible(writer.dialog)
    answer(writer.window, "KOI8-R")
    assert writer.text == LETTER.encode("cp866").decode("koi8-r")
    writer.window.registry.items["host show encoding"].trigger()
    answer(writer.window, "DOS 866")
    assert writer.text == LETTER
    writer.view.appendPlainText("Пока")
    writer.window.files.save()
    settle()
    assert (documents / "a.txt").read_bytes() == f"{LETTER}\nПока".encode("cp866")


def test_an_exported_document_opens_as_a_new_text(writer, documents):
    text = "  Привет,\tёжик!\n\nКак  дела?"
    opened(writer, documents / "a.docx", data := as_docx(text, "a"))
    assert (writer.text, writer.window.files.file) == (text, None)
    writer.press("Ctrl+S")
    answer(writer.window, "Save")
    assert (documents / "a 2.txt").read_text("utf-8") == text
    assert (documents / "a.docx").read_bytes() == data


@pytest.mark.parametrize("name", ["a.txt", "a.docx"])
def test_an_opened_document_is_never_written_over(writer, documents, name):
    opened(writer, documents / name, data := as_docx(LETTER, "a"))
    writer.window.files.save() if name == "a.txt" else writer.window.exporter.export(".docx")
    settle()
    writer.dialog.findChild(QLineEdit).setText("a")
    answer(writer.window, "Save")
    if writer.dialog:
        answer(writer.window, "Replace")
    assert "is the original document" in writer.page.banners.text(Topic.PROBLEM)
    assert (documents / name).read_bytes() == data


def test_a_file_that_is_no_text_is_refused_and_the_page_kept(writer, documents):
    writer.type("моё")
    opened(writer, documents / "b.doc", b"\x89PNG\r\n\x1a\n\x00\x00")
    assert (
        writer.page.banners.text(Topic.PROBLEM) == "“b.doc” is not plain text. Save it as a .txt file first."
    )
    assert (writer.text, writer.dialog) == ("моё", None)


def test_a_recent_file_that_has_gone_leaves_the_list(writer, documents):
    opened(writer, documents / "a.txt", b"a")
    (documents / "a.txt").unlink()
    writer.window.files.open(documents / "a.txt")
    settle()
    assert "is not there" in writer.page.banners.text(Topic.PROBLEM)
    assert settings.RECENT_FILES.get() == ()


@pytest.mark.parametrize(
    ("choice", "page", "disk"), [("Cancel", "ab", "a"), ("Don’t save", "", "a"), ("Save", "", "ab")]
)
def test_unsaved_changes_are_asked_about(writer, documents, choice, page, disk):
    opened(writer, documents / "a.txt", b"a")
    writer.type("b")
    writer.press("Ctrl+N")
    answer(writer.window, choice)
    assert (writer.text, (documents / "a.txt").read_text()) == (page, disk)


def test_nothing_of_anyone_elses_is_overwritten_unasked(writer, documents):
    opened(writer, documents / "a.txt", b"mine")
    (documents / "a.txt").write_text("somebody else's")
    (documents / "b.txt").write_text("old")
    writer.press("Ctrl+S")
    answer(writer.window, "Choose another name")
    writer.dialog.name.setText("b")
    answer(writer.window, "Save")
    assert (documents / "b.txt").read_text() == "old"
    answer(writer.window, "Replace")
    assert [path.read_text() for path in sorted(documents.iterdir())] == ["somebody else's", "mine"]


def test_a_failed_save_keeps_the_window_and_the_text(writer, documents):
    writer.type("важное")
    documents.rmdir()
    documents.write_text("now a file")
    writer.window.close()
    answer(writer.window, "Save")
    answer(writer.window, "Save")
    assert "was not saved" in writer.page.banners.text(Topic.UNSAVED)
    assert writer.window.isVisible()
    assert writer.text == "важное"


def test_unsaved_text_comes_back_after_a_crash(writer, launch, documents, qtbot):
    opened(writer, documents / "a.txt", LETTER.encode())
    writer.type("Пока")
    qtbot.waitUntil(draft_path().exists)
    again = launch()
    assert again.text == f"{LETTER}Пока"
    assert again.window.windowTitle() == "a.txt* — Difon"
    assert again.page.banners.text(Topic.RECOVERY)
    again.window.files.save()
    settle()
    assert (documents / "a.txt").read_text(encoding="utf-8") == again.text
    assert not draft_path().exists()


def test_text_that_was_given_up_does_not_come_back(writer, qtbot):
    writer.type("черновик")
    qtbot.waitUntil(draft_path().exists)
    writer.window.close()
    answer(writer.window, "Don’t save")
    assert not draft_path().exists()


def test_a_session_that_ends_keeps_even_the_last_letter(writer, launch):
    writer.type("черновик")
    writer.window.shut_down()
    assert launch().text == "черновик"


def test_the_words_of_a_damaged_draft_are_shown(home, launch):
    home.mkdir()
    draft_path().write_text('{"file": null, "text": "Первая строка\\nвтор', encoding="utf-8")
    assert launch().text.endswith("Первая строка\nвтор")


def test_a_file_name_is_shown_as_it_is(writer, documents):
    opened(writer, documents / "Том & Джерри.txt", b"")
    writer.window.files.choose_recent()
    assert "Том && Джерри" in [button.text() for button in writer.dialog.findChildren(QPushButton)]


@pytest.mark.parametrize(
    ("title", "name"),
    [
        ("Письмо Маше.", "Письмо Маше.txt"),
        ("../а/б: в?", "а б в.txt"),
        ("notes.md", "notes.md"),
        ("25.12.2026", "25.12.2026.txt"),
        ("CON", "_CON.txt"),
        ("я" * 300, "я" * 100 + ".txt"),
        (" ?. ", ""),
    ],
)
def test_file_names_suit_every_system(title, name):
    assert file_name(title) == name


def test_a_second_start_hands_its_file_to_the_open_window(writer, documents, qtbot):
    name = "Письмо 100%20.txt"
    (documents / name).write_text(LETTER, encoding="utf-8")
    with subprocess.Popen([sys.executable, "-m", "difon.app.cli", name], cwd=documents) as second:
        try:
            qtbot.waitUntil(lambda: second.poll() is not None, timeout=60_000)
        finally:
            second.kill()
    settle()
    assert (second.returncode, writer.window.files.title, writer.text) == (0, name, LETTER)
