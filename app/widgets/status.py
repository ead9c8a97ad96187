"""The bar that says whether the microphone is on and what a spoken word will do."""

from enum import Enum, auto

from PySide6.QtCore import QPointF, QRectF, QSize, Qt
from PySide6.QtGui import QColor, QIcon, QPainter, QPaintEvent, QPen, QPixmap, QResizeEvent
from PySide6.QtWidgets import QHBoxLayout, QPushButton, QSizePolicy, QVBoxLayout, QWidget

from difon.app.widgets.banners import announce
from difon.app.widgets.theme import colours, em, plain_label

QUIETEST_SHOWN_DB = -60.0
_HINT_EM, _MODE_AND_HINT_EM = 13, 24


class Ear(Enum):
    OFF = auto()
    LISTENING = auto()
    ASLEEP = auto()  # the microphone is on, for the wake phrase only
    MISSING = auto()  # wanted, but there is none


def ear_colour(ear: Ear) -> str:
    """Red while what is said gets written, as on any recorder."""
    shades = colours()
    return {Ear.LISTENING: shades.danger, Ear.ASLEEP: shades.warning}.get(ear, shades.line)


class MicrophoneButton(QPushButton):
    """Shows its state by word, colour and picture, so that no one of them has to be seen."""

    def __init__(self) -> None:
        super().__init__()
        self.ear = Ear.OFF
        self._names = {
            Ear.OFF: self.tr("Microphone off"),
            Ear.LISTENING: self.tr("Listening"),
            Ear.ASLEEP: self.tr("Asleep"),
            Ear.MISSING: self.tr("No microphone"),
        }
        self.show_ear(Ear.OFF)

    def show_ear(self, ear: Ear) -> None:
        self.ear = ear
        shades = colours()
        on = ear in (Ear.LISTENING, Ear.ASLEEP)
        fill, ink = (ear_colour(ear), shades.on_accent) if on else (shades.button, shades.text)
        self.setText(f" {self._names[ear]}")
        self.setAccessibleName(self._names[ear])
        self.setIcon(_microphone_icon(ink, crossed=not on))
        self.setIconSize(QSize(em(1.6), em(1.6)))
        self.setStyleSheet(
            f"QPushButton {{ background: {fill}; color: {ink}; font-weight: 600; }}"
            f"QPushButton:focus {{ border-color: {shades.text if on else shades.accent}; }}"
        )

    def sizeHint(self) -> QSize:
        # One size for every state, so that the target stays under a pointer that is hard to move.
        widest = max(map(self.fontMetrics().horizontalAdvance, self._names.values()))
        return QSize(widest + em(3.8), em(2.9))

    def minimumSizeHint(self) -> QSize:
        return self.sizeHint()


def _microphone_icon(ink: str, *, crossed: bool) -> QIcon:
    picture = QPixmap(192, 192)
    picture.fill(Qt.GlobalColor.transparent)
    with QPainter(picture) as painter:
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.scale(8, 8)
        painter.setPen(QPen(QColor(ink), 1.8, c=Qt.PenCapStyle.RoundCap))
        painter.drawArc(QRectF(5, 4, 14, 14), 180 * 16, 180 * 16)
        painter.drawLine(QPointF(12, 18), QPointF(12, 22))
        if crossed:
            painter.drawLine(QPointF(3, 2), QPointF(21, 21))
        else:
            painter.setBrush(QColor(ink))
        painter.drawRoundedRect(QRectF(9, 2, 6, 12), 3, 3)
    return QIcon(picture)


class LevelBar(QWidget):
    """The microphone's level; coloured while a word is being heard."""

    def __init__(self) -> None:
        super().__init__()
        self.setAccessibleName(self.tr("Microphone level"))
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Fixed)
        self._steps = 0
        self._in_word = False

    def sizeHint(self) -> QSize:
        return QSize(em(10), em(0.35))

    def show_level(self, level_db: float) -> None:
        # Coarse steps: a quiet room then causes next to no painting.
        steps = round(30 * min(1.0, max(0.0, 1 - level_db / QUIETEST_SHOWN_DB)))
        if steps != self._steps:
            self._steps = steps
            self.update()

    def show_word(self, in_word: bool) -> None:
        self._in_word = in_word
        self.update()

    def paintEvent(self, event: QPaintEvent) -> None:
        shades, height, width = colours(), self.height(), min(self.width(), em(16))
        level = shades.good if self._in_word else shades.muted
        with QPainter(self) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.setPen(Qt.PenStyle.NoPen)
            for colour, share in ((shades.line, 1.0), (level, self._steps / 30)):
                painter.setBrush(QColor(colour))
                painter.drawRoundedRect(QRectF(0, 0, width * share, height), height / 2, height / 2)


class StatusPanel(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.microphone = MicrophoneButton()
        self.level = LevelBar()
        self.mode = plain_label(wrap=False)
        self.hint = plain_label(role="muted")
        self.sleep = QPushButton()
        self.commands = QPushButton(self.tr("What to say"))
        self.commands.setCheckable(True)

        words = QHBoxLayout()
        words.addWidget(self.mode, 0, Qt.AlignmentFlag.AlignVCenter)
        words.addWidget(self.hint, 1)
        middle = QVBoxLayout()
        middle.setSpacing(em(0.3))
        middle.addLayout(words, 1)
        middle.addWidget(self.level)
        row = QHBoxLayout(self)
        row.setContentsMargins(0, 0, 0, 0)
        row.setSpacing(em(0.6))
        row.addWidget(self.microphone)
        row.addLayout(middle, 1)
        row.addWidget(self.sleep)
        row.addWidget(self.commands)

    def show_state(self, ear: Ear, mode: str, hint: str) -> None:
        """`mode` is empty while words are simply written."""
        if ear != self.microphone.ear:
            self.microphone.show_ear(ear)
        if ear in (Ear.OFF, Ear.MISSING):
            self.level.show_level(QUIETEST_SHOWN_DB)
        self.sleep.setText(self.tr("Wake") if ear == Ear.ASLEEP else self.tr("Sleep"))
        self.mode.setText(mode)
        self.mode.setVisible(bool(mode))
        self._share_width()
        if hint != self.hint.text():
            self.hint.setText(hint)
            announce(self.hint)

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._share_width()

    def _share_width(self) -> None:
        """With large text the hint needs the room more than the two buttons, which the menus also have."""
        buttons = sum(each.sizeHint().width() for each in (self.microphone, self.sleep, self.commands))
        has_room = self.window().width() - buttons >= em(_MODE_AND_HINT_EM if self.mode.text() else _HINT_EM)
        self.sleep.setVisible(has_room and self.microphone.ear in (Ear.LISTENING, Ear.ASLEEP))
        self.commands.setVisible(has_room)

    def restyle(self) -> None:
        shades = colours()
        self.microphone.show_ear(self.microphone.ear)
        self.mode.setStyleSheet(
            f"background: {shades.accent}; color: {shades.on_accent}; font-weight: 600;"
            f"border-radius: 6px; padding: {em(0.2)}px {em(0.4)}px;"
        )
