"""What counts as a switch, and how one leads back into a conversation that has been closed."""

from PySide6.QtCore import QEvent, QObject, Qt, QTimer, Signal
from PySide6.QtGui import QKeyEvent, QMouseEvent

STEADYING_MS = 400  # a second touch so soon is a tremor, or was meant for what stood there before
_KEYS = (Qt.Key.Key_Space, Qt.Key.Key_Return, Qt.Key.Key_Enter)
_PRESSES = (QEvent.Type.KeyPress, QEvent.Type.MouseButtonPress, QEvent.Type.MouseButtonDblClick)


def is_switch(event: QEvent) -> bool:
    """Not the left button: a touch that misses its tile must take no other."""
    if isinstance(event, QMouseEvent):
        return event.button() not in (Qt.MouseButton.LeftButton, Qt.MouseButton.NoButton)
    return isinstance(event, QKeyEvent) and event.key() in _KEYS


class SwitchWatch(QObject):
    """As the event filter of a window, it keeps a switch from typing there or opening a menu."""

    pressed = Signal()
    needless = Signal()  # another key or button has been pressed

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self._steadying = QTimer(self, singleShot=True)
        self._steadying.start(STEADYING_MS)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        is_press = event.type() in _PRESSES and not (isinstance(event, QKeyEvent) and event.isAutoRepeat())
        if is_switch(event):
            if is_press and not self._steadying.isActive():
                self.pressed.emit()
            return True
        if is_press and isinstance(event, QKeyEvent):
            self.needless.emit()
        elif event.type() == QEvent.Type.MouseButtonRelease:  # the click may be on the message's own button
            QTimer.singleShot(0, self, self.needless.emit)
        return False
