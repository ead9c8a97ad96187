"""The manual as the Help menu shows it."""

import pytest
from PySide6.QtCore import QUrl
from PySide6.QtGui import QTextDocument

from difon.app import settings
from difon.app.widgets.dialogs import surface_in_front
from difon.app.window.manual import PAGES, ManualDialog
from difon.core.support.folders import DOCS


@pytest.fixture
def manual(qtbot):
    def opened(language, page="first-steps"):
        settings.INTERFACE_LANGUAGE.set(language)
        dialog = ManualDialog(None, page)
        qtbot.addWidget(dialog)
        dialog.show()
        return dialog

    return opened


def test_it_lists_every_page_for_users():
    assert sorted(PAGES) == sorted(page.stem for page in (DOCS / "user").glob("*.md"))


@pytest.mark.parametrize(
    ("language", "title"),
    [("en", "Troubleshooting"), ("ru", "Если что-то не так"), ("kk", "Если что-то не так")],
)
def test_a_page_opens_in_a_language_that_its_reader_knows(manual, language, title):
    dialog = manual(language, "troubleshooting")
    assert dialog.pages.currentText() == title
    assert dialog.text.toPlainText().startswith(title)


def test_a_link_leads_to_its_heading_and_never_out_of_the_manual(manual):
    dialog = manual("en", "dictating")
    for link in ("commands.md#spelling", "https://example.org/page.md", "../../tools/setup.sh"):
        dialog.text.anchorClicked.emit(QUrl(link))
        assert dialog.pages.currentText() == "Spoken commands"
        assert dialog.text.textCursor().block().text() == "Spelling"
        assert 0 <= dialog.text.cursorRect().top() < dialog.text.height() / 4


def test_pictures_fit_the_page(manual):
    text = manual("en", "dictating").text
    picture = text.document().resource(QTextDocument.ResourceType.ImageResource, QUrl("../images/editor.png"))
    assert 0 < picture.width() < text.viewport().width()


@pytest.mark.parametrize(
    ("command", "title"),
    [("открыть руководство", "The first ten minutes"), ("устранение неполадок", "Troubleshooting")],
)
def test_it_is_opened_read_and_closed_by_voice(writer, command, title):
    writer.say(command)
    dialog = surface_in_front()
    assert dialog.pages.currentText() == title
    writer.say("прокрутить вниз")
    assert dialog.text.verticalScrollBar().value() > 0
    writer.say("отмена")
    assert surface_in_front() is None
