import ctypes
import subprocess
from ctypes import wintypes

import pytest

from difon.app.desktop.keys import BACKSPACE
from difon.app.desktop.windows import Windows

WM_GETTEXT, PATIENCE_MS = 0x000D, 120_000

user32 = ctypes.WinDLL("user32")
user32.FindWindowW.restype = user32.FindWindowExW.restype = user32.GetForegroundWindow.restype = wintypes.HWND


@pytest.fixture
def notepad(qtbot):
    """Gives a function that reads its text."""
    if user32.FindWindowW("Notepad", None):
        pytest.skip("would type into the Notepad that is open already")
    with subprocess.Popen(["notepad"], stdin=subprocess.DEVNULL) as process:
        try:
            qtbot.waitUntil(lambda: bool(_field()), timeout=PATIENCE_MS)
            qtbot.waitUntil(_comes_to_front, timeout=PATIENCE_MS)
            yield _text
        finally:
            process.kill()


def _window():
    return wintypes.HWND(user32.FindWindowW("Notepad", None))


def _field():
    return _window() and wintypes.HWND(user32.FindWindowExW(_window(), None, "Edit", None))


def _comes_to_front():
    if not user32.IsWindowVisible(_window()):
        return False
    user32.SetForegroundWindow(_window())
    info = (ctypes.c_uint64 * 9)(72)  # GUITHREADINFO, whose third word is the focus
    user32.GetGUIThreadInfo(0, info)
    return info[2] == _field().value


def _text():
    buffer = ctypes.create_unicode_buffer(1000)
    user32.SendMessageW(_field(), WM_GETTEXT, ctypes.c_size_t(len(buffer)), buffer)
    return buffer.value


def test_text_arrives_in_any_alphabet_and_can_be_corrected(notepad, qtbot):
    def holds(text):
        assert notepad() == text

    system = Windows()
    system.write("Сәлем, дорогой друг!\nӘіңғүұқөһ № 5 — «ёлка»")
    qtbot.waitUntil(lambda: holds("Сәлем, дорогой друг!\r\nӘіңғүұқөһ № 5 — «ёлка»"), timeout=PATIENCE_MS)
    system.press(BACKSPACE, 6)
    system.write("Difon")
    qtbot.waitUntil(lambda: holds("Сәлем, дорогой друг!\r\nӘіңғүұқөһ № 5 — Difon"), timeout=PATIENCE_MS)
