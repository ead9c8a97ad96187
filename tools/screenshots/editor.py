"""The main window and its dialogs."""

from dataclasses import replace
from pathlib import Path

from PySide6.QtCore import QSize
from PySide6.QtWidgets import QApplication, QComboBox, QTabWidget

from difon.app import settings
from difon.app.control.grid import cell
from difon.app.desktop.strip import Strip
from difon.app.devices.microphone import MicrophoneFault
from difon.app.widgets.file_browser import pick_file
from difon.app.widgets.status import Ear
from difon.app.window.main_window import MainWindow
from difon.app.window.preferences import PreferencesDialog
from difon.core.speaker import Speaker
from tools.screenshots.stage import DEMO, Shots, StageListener, settle

_LETTER = "Дорогая Маша!\n\nСпасибо за письмо и за фотографии. У нас всё хорошо.\nЯ приеду в гости, запиши:"
_DICTATED = ("суббота", "запятая", "десять", "апреля", "точка", "спасибо", "точка", "завтра", "вторник")


def editor(speaker: Speaker) -> Shots:
    listener = StageListener()
    window = MainWindow(listener)
    window.resize(
        window.screen().size() - QSize(16, 48) if settings.TEXT_SCALE.get() > 1 else QSize(1000, 560)
    )
    window.show()
    yield "empty", window
    window.voice.adopt(Speaker.open(speaker.name))
    settle()
    yield "off", window
    window.page.view.insertPlainText(_LETTER)
    window.microphone.turn_on()
    for word in _DICTATED:
        listener.say(word)
    yield "writing", window
    window.loop.perform("select word")
    window.page.toggle_waveform()
    yield "", window
    window.page.toggle_waveform()
    window.loop.perform("host show forms")
    yield "forms", window
    window.loop.perform("cancel")
    window.loop.perform("move end")
    window.loop.perform("host show_commands")
    yield "commands", window
    window.loop.perform("start spelling")
    yield "spelling", window
    window.loop.perform("done")
    window.loop.perform("host hide_commands")
    yield from _by_voice(window)
    yield from _dialogs(window)
    window.microphone.toggle_sleep()
    window.page.find_bar.enter()
    yield "asleep", window
    window.page.find_bar.leave()
    listener._lose_microphone(MicrophoneFault.UNPLUGGED)
    yield "unplugged", window
    window.shut_down()
    window.hide()


def _by_voice(window: MainWindow) -> Shots:
    model = window.page.view.model
    if word := model.current:
        model.misses.add(replace(word, word="", text=""), model.cursor)
    window.practice.start()
    window.loop.perform("host show numbers")
    yield "missed", window
    window.loop.perform("cancel")
    window.practice.stop()
    for name, menu in window.menus.menus.items():
        window.loop.perform(f"host menu {name}")
        yield f"menu-{name}", menu
        menu.close()
    window.loop.perform("host keys start")
    yield "keys", window
    window.loop.perform("host keys cancel")
    strip = Strip()
    strip.show_state(Ear.LISTENING, word, window.messages.about_commands(), alarming=False)
    yield "strip", strip
    strip.show_state(Ear.LISTENING, None, "", alarming=False)
    yield "strip-idle", strip
    strip.hide()
    screen = window.screen().geometry()
    window.mouse.overlay.show_grid(screen, cell(screen, 5))
    yield "grid", window.mouse.overlay
    window.mouse.overlay.hide()
    window.commands.floating.pop_up()
    yield "floating", window.commands.floating
    window.commands.floating.hide()


def _dialogs(window: MainWindow) -> Shots:
    names = ("Письмо Маше", "Дневник", *(f"Глава {number}" for number in range(1, 7)))
    settings.RECENT_FILES.set(tuple(str(Path("Documents", f"{name}.txt")) for name in names))
    for name, ask in (
        ("unsaved", window.files.new),
        ("name", window.files.save_as),
        ("recent", window.files.choose_recent),
        (
            "browse",
            lambda: pick_file(window, "", str(DEMO / "enroll"), ["FLAC (*.flac)", "TSV (*.tsv)"], print),
        ),
        ("replace", lambda: window.loop.perform("host find replace")),
        ("print", window.exporter.print),
        ("first-steps", window.help.show_first_steps),
        ("manager", window.companions.manage),
        ("new-word", lambda: window.corrections.offer_word("Мурзилкин")),
        ("about", window.help.show_about),
        ("settings", window.open_settings),
    ):
        ask()
        settle()
        if dialog := QApplication.activeModalWidget():
            tabs = dialog.findChild(QTabWidget) if isinstance(dialog, PreferencesDialog) else None
            for tab in range(tabs.count() if tabs else 1):
                if tabs:
                    tabs.setCurrentIndex(tab)
                settle()
                yield f"{name}{tab or ''}", dialog
            if tabs and (box := tabs.currentWidget().findChild(QComboBox)):
                box.showPopup()
                yield "choice", box.view().window()
                box.hidePopup()
            dialog.close()
