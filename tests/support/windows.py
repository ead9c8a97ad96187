"""Fixtures and checks for the wizard, the manager and the viewer."""

import shutil
from functools import cache

import pytest
from PySide6.QtCore import Qt
from PySide6.QtWidgets import (
    QAbstractButton,
    QAbstractSpinBox,
    QApplication,
    QComboBox,
    QDialog,
    QLabel,
    QPushButton,
    QWidget,
)

from difon.app import background
from difon.app.background import wait_for_background
from difon.app.devices import playback
from difon.app.devices.listener import Listener
from difon.core.audio.reading import read_sound
from difon.core.results import Recording
from difon.core.speaker import Speaker
from tests.support.demo import LESSONS, TESTS
from tests.support.room import Room

FILES = {row.text: row.file for row in LESSONS + TESTS}
LEARNED = [row.text for row in LESSONS[:6]]
PATIENCE_MS = 120_000
_LEAST_ROUNDS, _MOST_ROUNDS = 4, 20


@cache
def said(word):
    return read_sound(FILES[word])


def settle():
    """Let the background work end, and the work that its results start."""
    lanes_used = background._thread.cache_info  # it counts every job that is given to a lane
    for done in range(1, _MOST_ROUNDS):
        wait_for_background()
        before = lanes_used()
        QApplication.processEvents()
        if done >= _LEAST_ROUNDS and lanes_used() == before:
            return


@cache
def _enrolled_home(folder):
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("DIFON_HOME", str(folder))
        with Speaker.create("Анна") as anna:
            anna.enroll(Recording(said(word), word) for word in LEARNED)
    return folder


@pytest.fixture
def speaker(tmp_path_factory, home, qapp):
    """Анна, who has read the words in LEARNED."""
    shutil.copytree(
        _enrolled_home(tmp_path_factory.getbasetemp() / "anna-at-the-window"), home, dirs_exist_ok=True
    )
    with Speaker.open("Анна", background=True) as anna:
        yield anna
        settle()


@pytest.fixture
def room(monkeypatch):
    room = Room()
    monkeypatch.setattr("difon.app.devices.listener.Microphone", room)
    monkeypatch.setattr("difon.app.wizard.microphone_page.input_devices", lambda: ["Headset", "Webcam"])
    return room


@pytest.fixture
def listener(room, qapp):
    listener = Listener()
    yield listener
    listener.close()


@pytest.fixture
def played(monkeypatch):
    """The sounds that went to the loudspeaker."""
    sounds = []
    monkeypatch.setattr(playback, "play", sounds.append)
    return sounds


def shown(qtbot, window):
    qtbot.addWidget(window)
    with qtbot.waitActive(window):
        window.show()
        window.activateWindow()
    settle()
    return window


def press(button):
    assert button.isVisible()
    assert button.isEnabled()
    button.click()
    settle()


def other_ways(wizard):
    press(wizard.overview_page.more_button)
    return wizard.more_page


def dialog_of(window):
    [dialog] = [each for each in window.findChildren(QDialog) if each.isVisible()]
    return dialog


def answer(window, label):
    """Press a button of the dialog that the window has opened."""
    buttons = dialog_of(window).findChildren(QPushButton)
    press(next(each for each in buttons if each.text().replace("&", "") == label))


def check_accessible(window):
    """Every control in sight has a name, and no label takes its text for markup."""
    controls = [
        widget
        for widget in window.findChildren(QWidget)
        if widget.isVisible()
        and widget.isEnabled()
        and widget.focusPolicy() & Qt.FocusPolicy.TabFocus
        and widget.focusProxy() is None
        and not isinstance(widget.parent(), QComboBox | QAbstractSpinBox)
    ]
    assert controls
    for control in controls:
        assert control.accessibleName() or (isinstance(control, QAbstractButton) and control.text()), control
    for label in window.findChildren(QLabel):
        assert label.textFormat() == Qt.TextFormat.PlainText, label.text()
