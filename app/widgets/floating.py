"""Windows that float over other programs' and leave the focus with them."""

import os
import sys

from PySide6.QtCore import Qt
from PySide6.QtGui import QGuiApplication
from PySide6.QtWidgets import QApplication, QWidget

_NONACTIVATING_PANEL = 1 << 7  # of AppKit's style mask


def application_that_can_float() -> QApplication:
    """Make the application, with the choices that cannot be made later."""
    arguments = ["difon"]
    if sys.platform == "darwin":
        # Showing a tool window raises it, and by default that activates the whole application.
        os.environ["QT_MAC_SET_RAISE_PROCESS"] = "0"
    elif all(map(os.environ.get, ("WAYLAND_DISPLAY", "DISPLAY"))) and not os.environ.get("QT_QPA_PLATFORM"):
        arguments += ["-platform", "xcb;wayland"]  # XWayland, if it works
    return QApplication(arguments)


def can_float() -> bool:
    """Under Wayland itself a window can neither choose its place nor refuse the focus."""
    return not QGuiApplication.platformName().startswith("wayland")


def float_above(window: QWidget) -> None:
    """Keep a window over other programs' without ever taking the focus from them."""
    kind = Qt.WindowType
    window.setWindowFlags(
        kind.Tool | kind.FramelessWindowHint | kind.WindowStaysOnTopHint | kind.WindowDoesNotAcceptFocus
    )
    window.setWindowFlag(kind.X11BypassWindowManagerHint, QGuiApplication.platformName() == "xcb")
    window.setAttribute(Qt.WidgetAttribute.WA_ShowWithoutActivating)
    window.setAttribute(Qt.WidgetAttribute.WA_MacAlwaysShowToolWindow)


def show_floating(window: QWidget) -> None:
    """Where it would take the focus, and with it the next word, the window stays hidden."""
    if not can_float():
        return
    if QGuiApplication.platformName() == "cocoa" and window.isHidden():
        _keep_clicks_from_activating(window)
    window.show()
    window.raise_()


def _keep_clicks_from_activating(window: QWidget) -> None:
    import objc

    panel = objc.objc_object(c_void_p=int(window.winId())).window()
    panel.setStyleMask_(panel.styleMask() | _NONACTIVATING_PANEL)
    # AppKit passes that style on to the window server only as it makes a panel, and Qt has made this one.
    if panel.respondsToSelector_("_setPreventsActivation:"):
        panel._setPreventsActivation_(True)
