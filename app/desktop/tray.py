"""The icon beside the clock, which shows whether the microphone is on."""

from PySide6.QtCore import QObject, QRectF, Qt, Signal
from PySide6.QtGui import QColor, QIcon, QPainter, QPen
from PySide6.QtWidgets import QMenu, QSystemTrayIcon

from difon.app.widgets.status import Ear, ear_colour
from difon.app.widgets.theme import icon

_SIZE = 64


class Tray(QSystemTrayIcon):
    toggle_asked = Signal()
    elsewhere_asked = Signal(bool)
    show_asked = Signal()
    quit_asked = Signal()

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self._ear: Ear | None = None
        self._menu = QMenu()
        self._microphone = self._menu.addAction(self.tr("Microphone"), self.toggle_asked.emit)
        self._microphone.setCheckable(True)
        self._elsewhere = self._menu.addAction(self.tr("Write in other windows"))
        self._elsewhere.setCheckable(True)
        self._elsewhere.triggered.connect(self.elsewhere_asked)
        self._menu.addSeparator()
        self._menu.addAction(self.tr("Show Difon"), self.show_asked.emit)
        self._menu.addAction(self.tr("Quit"), self.quit_asked.emit)
        self.setContextMenu(self._menu)
        self.activated.connect(self._act)

    def show_state(self, ear: Ear, *, elsewhere: bool) -> None:
        self._microphone.setChecked(ear is not Ear.OFF)
        self._elsewhere.setChecked(elsewhere)
        if ear is not self._ear:
            self._ear = ear
            self.setIcon(_icon(ear))
            tips = {
                Ear.OFF: self.tr("Difon: the microphone is off"),
                Ear.LISTENING: self.tr("Difon is listening"),
                Ear.ASLEEP: self.tr("Difon is asleep"),
                Ear.MISSING: self.tr("Difon has no microphone"),
            }
            self.setToolTip(tips[ear])

    def _act(self, reason: QSystemTrayIcon.ActivationReason) -> None:
        if reason is QSystemTrayIcon.ActivationReason.Trigger:
            self.show_asked.emit()


def _icon(ear: Ear) -> QIcon:
    """Grey while nothing is heard; otherwise in colour, with a recorder's dot."""
    if ear in (Ear.OFF, Ear.MISSING):
        return QIcon(icon().pixmap(_SIZE, QIcon.Mode.Disabled))
    picture = icon().pixmap(_SIZE)
    with QPainter(picture) as painter:
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.setPen(QPen(Qt.GlobalColor.white, _SIZE / 16))
        painter.setBrush(QColor(ear_colour(ear)))
        painter.drawEllipse(QRectF(0.5 * _SIZE, 0.5 * _SIZE, 0.45 * _SIZE, 0.45 * _SIZE))
    return QIcon(picture)
