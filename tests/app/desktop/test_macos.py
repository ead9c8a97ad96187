"""macOS's part, against stand-ins for PyObjC."""

import importlib.util
import os
import sys
import threading
from contextlib import contextmanager
from unittest.mock import MagicMock

import pytest
from PySide6.QtGui import QGuiApplication
from PySide6.QtWidgets import QWidget

from difon.app.desktop.foreground import bring_to_front
from difon.app.desktop.strip import Strip
from difon.app.desktop.typist import Typist
from difon.app.widgets import floating
from difon.app.widgets.status import Ear


@pytest.fixture
def pyobjc(qapp, monkeypatch):
    modules = MagicMock()
    for name in ("objc", "AppKit", "Quartz"):
        monkeypatch.setitem(sys.modules, name, getattr(modules, name))
    monkeypatch.setattr(QGuiApplication, "platformName", lambda: "cocoa")
    return modules


def test_every_poll_has_an_autorelease_pool_of_its_own(pyobjc):
    pools, polled_in, enough = [], [], threading.Event()

    @contextmanager
    def autorelease_pool():
        pools.append(object())
        yield
        pools.pop()

    def list_windows(*_):
        polled_in.append(tuple(pools))
        if len(polled_in) == 3:
            enough.set()

    pyobjc.objc.autorelease_pool, pyobjc.Quartz.CGWindowListCopyWindowInfo = autorelease_pool, list_windows
    spec = importlib.util.find_spec("difon.app.desktop.macos")
    spec.loader.exec_module(macos := importlib.util.module_from_spec(spec))
    typist = Typist(macos.MacOs)
    typist.watch(True)
    typist.start()
    assert enough.wait(120)
    typist.close()
    assert [len(open_pools) for open_pools in set(polled_in[:3])] == [1, 1, 1]


def test_qt_is_told_before_it_starts_that_raising_a_window_must_not_activate_difon(monkeypatch):
    monkeypatch.setattr(floating, "sys", MagicMock(platform="darwin"))
    monkeypatch.setenv("QT_MAC_SET_RAISE_PROCESS", "1")
    monkeypatch.setattr(floating, "QApplication", lambda _: os.environ["QT_MAC_SET_RAISE_PROCESS"])
    assert floating.application_that_can_float() == "0"


def test_the_editor_activates_difon_and_the_strip_does_not_even_when_clicked(pyobjc, qtbot):
    activate = pyobjc.AppKit.NSApplication.sharedApplication().activateIgnoringOtherApps_
    panel = pyobjc.objc.objc_object().window()
    panel.styleMask.return_value = 0b10000
    qtbot.addWidget(strip := Strip())
    strip.show_state(Ear.LISTENING, None, "", alarming=False)
    assert strip.isVisible()
    panel.setStyleMask_.assert_called_once_with(0b10010000)
    activate.assert_not_called()

    qtbot.addWidget(editor := QWidget())
    bring_to_front(editor)
    activate.assert_called_once_with(True)
