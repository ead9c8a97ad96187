import io
import re
import sys

import docx
import pytest

from difon.app import settings
from difon.app.devices import system_voice
from difon.app.editor.exporting import as_docx, as_pdf
from difon.app.widgets.banners import Topic
from difon.core.dictation.outcome import Mode


def test_a_text_is_replaced_throughout_and_one_undo_brings_it_back(writer):
    text = "Дом стоит. Иду домой, в дом."
    writer.view.insertPlainText(text)
    writer.say("поиск и замена")
    for field, word in (("Find", "дом"), ("Replace with", "сад")):
        writer.choose(field)
        writer.say(f"с маленькой буквы, {word}, готово")
    writer.choose("Replace all")
    writer.say("отмена")
    assert writer.text == "Сад стоит. Иду домой, в сад."
    writer.say("отменить")
    assert writer.text == text


def test_enter_finds_the_text_to_replace_and_closes_nothing(writer):
    writer.view.insertPlainText("Иду в дом")
    writer.say("поиск и замена")
    writer.type("дом")
    writer.press("Return")
    assert (writer.dialog.wanted.text(), writer.view.selected_text()) == ("дом", "дом")


def test_a_text_is_found_by_voice(writer):
    writer.view.insertPlainText("ёж и уж, уж и еж")
    writer.say("открыть поиск, еж, готово")
    first = writer.view.model.selection
    writer.say("найти далее")
    assert {first, writer.view.model.selection} == {(0, 2), (14, 16)}
    writer.say("закрыть поиск")
    assert (writer.page.find_bar.isHidden(), writer.text) == (True, "ёж и уж, уж и еж")


def test_a_text_is_exported_for_word_and_an_older_export_is_asked_about(writer, documents):
    writer.view.insertPlainText("Әке\x01 <b>&\n\nвторой")
    (documents / "Письмо.docx").write_text("older")
    writer.say("экспорт в ворд, письмо, готово")
    assert (documents / "Письмо.docx").read_text() == "older"
    writer.say("да")
    paragraphs = docx.Document(documents / "Письмо.docx").paragraphs
    assert [paragraph.text for paragraph in paragraphs] == ["Әке <b>&", "", "второй"]
    assert writer.window.files.file is None


@pytest.mark.parametrize(
    ("text", "tag", "others"),
    [
        ("Завтра Әлия приедет к нам в гости.\n\n12", "ru-RU", []),
        ("Мен бүгін кітап оқыдым және хат жаздым.\nСпасибо большое", "kk-KZ", ["ru-RU"]),
    ],
)
def test_word_is_told_the_language_and_needs_no_compatibility_mode(text, tag, others):
    document = docx.Document(io.BytesIO(as_docx(text, "a")))
    assert document.styles.element.xpath("//w:lang/@w:val") == [tag]
    assert document.element.xpath("//w:lang/@w:val") == others
    assert document.settings.element.xpath("//*[@w:name='compatibilityMode']/@w:val") == ["15"]


@pytest.mark.parametrize(("lines", "pages"), [(1, 1), (130, 3)])
def test_a_pdf_has_the_text_on_as_many_pages_as_it_needs(qapp, lines, pages):
    pdf = as_pdf("\n".join(["Қазақ сөзі"] * lines), "Хат")
    assert len(re.findall(rb"/Type /Page\b", pdf)) == pages
    assert b"<049A>" in pdf  # the font's map back to Unicode has Қ


@pytest.fixture
def spoken(monkeypatch, tmp_path):
    """The file into which a stand-in for the system's voice writes what it was given."""
    path = tmp_path / "spoken"
    script = f"import sys; open({str(path)!r}, 'ab').write(sys.stdin.buffer.read())"
    monkeypatch.setattr(system_voice, "speech_command", lambda _: (sys.executable, "-c", script))
    return path


def test_the_text_is_read_aloud_and_what_the_microphone_hears_of_it_is_not_written(writer, qtbot, spoken):
    writer.view.insertPlainText("Раз, два. «Три!» Четыре\n\nпять")
    writer.say("прочитать вслух, четыре, удалить слово")
    qtbot.waitUntil(lambda: writer.window.loop.mode is Mode.WORDS, timeout=60_000)
    assert spoken.read_text(encoding="utf-8").splitlines() == ["Раз, два.", "«Три!»", "Четыре", "пять"]
    writer.say("шесть")
    assert writer.text == "Раз, два. «Три!» Четыре\n\nпять шесть"


def test_a_sentence_that_is_being_read_is_not_offered_for_correcting(writer, spoken):
    writer.say("сегодня, вторник")
    writer.window.reading.start()
    assert (writer.view.selected_text(), writer.panel.isHidden()) == ("Сегодня вторник", True)


def test_reading_is_stopped_by_voice(writer, spoken):
    writer.view.insertPlainText("Раз. " * 100)
    writer.say("прочитать вслух")
    assert writer.window.reading.active
    writer.say("хватит читать")
    assert (writer.window.reading.active, writer.view.model.selection) == (False, (500, 500))


def test_a_system_with_no_voice_says_so(writer, monkeypatch):
    monkeypatch.setattr(system_voice, "speech_command", lambda _: ())
    writer.say("сегодня, прочитать вслух")
    assert "no voice for this language" in writer.page.banners.text(Topic.PROBLEM)


def test_cues_are_played_only_when_asked_for_and_never_over_a_word(writer, played):
    writer.say("-, режим сна, начать диктовку")
    assert played == []
    settings.CUES.set(True)
    writer.say("сегодня, -, режим сна, начать диктовку")
    assert len({sound.samples.tobytes() for sound in played}) == len(played) == 3
    writer.window.listener.in_word.emit(True)
    writer.say("-")
    assert len(played) == 3
