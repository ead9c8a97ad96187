"""Bringing one of Difon's windows before another program's, as a spoken command may ask."""

from PySide6.QtCore import Qt
from PySide6.QtGui import QGuiApplication
from PySide6.QtWidgets import QApplication, QWidget


def bring_to_front(window: QWidget) -> None:
    window.setWindowState(window.windowState() & ~Qt.WindowState.WindowMinimized)
    window.show()
    window.raise_()
    if QGuiApplication.platformName() == "windows":
        from difon.app.desktop.windows_api import take_foreground

        take_foreground(int((QApplication.activeModalWidget() or window).winId()))
    elif QGuiApplication.platformName() == "cocoa":
        from AppKit import NSApplication

        NSApplication.sharedApplication().activateIgnoringOtherApps_(True)  # `raise_` is told not to
    window.activateWindow()
