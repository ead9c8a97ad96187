from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QInputDialog, QLabel, QMessageBox

from difon.app import settings
from difon.app.widgets.banners import Topic
from difon.app.widgets.status import Ear

NUMBERS = ["один", "два", "три", "четыре", "пять", "шесть", "семь", "восемь", "девять", "десять"]


def choose(writer, label):
    """Say the number that is shown on a control."""
    writer.window.dialog_voice.look()
    number = [option.label for option in writer.window.dialog_voice.options].index(label) + 1
    badges = writer.window.dialog_voice.surface.findChildren(QLabel)
    assert any(badge.isVisible() and badge.text() == str(number) for badge in badges)
    writer.say(NUMBERS[number - 1])


def test_a_text_is_named_saved_and_opened_again(writer, documents):
    writer.say("сегодня, сохранить файл, письмо, маме")
    assert (writer.dialog.name.text(), writer.page.status.mode.text()) == ("Письмо маме", "Answer")
    writer.say("готово, создать документ, завтра, открыть недавний")
    assert (documents / "Письмо маме.txt").read_text(encoding="utf-8") == "Сегодня"
    writer.say("письмо маме, нет")
    assert (writer.text, writer.dialog) == ("Сегодня", None)
    writer.say("вторник")
    assert writer.text == "Сегодня вторник"


def test_words_said_to_a_dialog_never_reach_the_page(writer):
    writer.say("сегодня, создать документ, вторник, отмена, сохранить под именем, завтра, отмена")
    assert (writer.text, writer.dialog, writer.window.files.file) == ("Сегодня", None, None)


def test_a_dialog_closed_by_hand_gives_dictation_back(writer):
    writer.say("сегодня, сохранить файл, письмо")
    writer.dialog.reject()
    writer.say("вторник")
    assert writer.text == "Сегодня вторник"


def test_even_a_blocking_dialog_that_nobody_announced_is_answered(writer):
    def reply(lines):
        writer.say(lines)
        if writer.dialog:  # or a failure would block for ever
            writer.dialog.done(0)

    QTimer.singleShot(0, lambda: reply("да"))
    assert QMessageBox.question(writer.window, "", "Sure?") == QMessageBox.StandardButton.Yes
    QTimer.singleShot(0, lambda: reply("анна, готово"))
    assert QInputDialog.getText(writer.window, "", "Name?") == ("Анна", True)
    assert writer.text == ""


def test_tabs_lists_and_boxes_are_worked_by_number(writer):
    writer.window.open_settings()
    for label in ("Recognition", "Strictness", "High", "Write the letter ё", "Close"):
        choose(writer, label)
    assert (writer.speaker.settings.strictness, writer.speaker.settings.write_optional_letters) == (
        0.75,
        False,
    )
    assert writer.dialog is None


def test_one_field_among_others_is_dictated_into(writer):
    writer.window.corrections.offer_word()
    choose(writer, "Word")
    writer.say("с маленькой буквы, котлин, готово, да")
    assert "котлин" in [entry.written for entry in writer.speaker.own_words()]


def test_the_system_file_dialog_is_no_trap(writer):
    writer.window.files.browse()
    writer.say("отмена")
    assert writer.dialog is None


def test_an_unsure_deletion_is_asked_about(writer, qtbot):
    writer.say("сегодня, вторник, удалить слово?")
    assert writer.page.banners.text(Topic.QUESTION) == "Did you say “удалить слово”?"
    assert writer.page.status.hint.text() == "Say “да” or “нет”."
    writer.say("нет, удалить слово?")
    assert writer.text == "Сегодня вторник"
    writer.press("Alt+Y")
    qtbot.waitUntil(lambda: not writer.page.banners.text(Topic.QUESTION))
    assert writer.text.strip() == "Сегодня"


def test_modes_are_shown_and_the_list_of_commands_follows_them(writer):
    writer.say("что сказать")
    assert "удалить предложение" in writer.page.commands.toPlainText()
    writer.say("что сказать")
    assert writer.page.commands.verticalScrollBar().value() > 0
    writer.say("по буквам")
    assert writer.page.status.mode.text() == "Spelling"
    assert "Борис" in writer.page.commands.toPlainText()
    writer.say("режим чисел, двести, сорок, три")
    assert writer.page.status.mode.text() == "Numbers"
    writer.say("готово, закрыть подсказку")
    assert writer.text == "243"
    assert writer.page.status.mode.isHidden()
    assert writer.page.commands.isHidden()


def test_it_starts_asleep_with_the_last_document(speaker, launch, documents):
    (documents / "дневник.txt").write_text("Утро.", encoding="utf-8")
    settings.RECENT_FILES.set((str(documents / "дневник.txt"),))
    writer = launch(asleep=True)
    assert writer.page.status.microphone.ear is Ear.ASLEEP
    assert "начать диктовку" in writer.page.status.hint.text()
    writer.say("вторник, начать диктовку, сегодня, режим сна, завтра")
    assert writer.text == "Утро. Сегодня"
    assert writer.page.status.microphone.ear is Ear.ASLEEP


def test_a_dialog_that_opened_during_sleep_is_answered_after_waking(writer):
    writer.say("сегодня, режим сна")
    writer.window.files.new()
    writer.say("нет")
    assert writer.dialog
    writer.say("начать диктовку, нет")
    assert (writer.text, writer.dialog) == ("", None)
