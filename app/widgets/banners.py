"""Messages that stay above the text until their cause is gone, each with the buttons that cure it."""

from collections.abc import Sequence
from enum import Enum, auto
from functools import partial

from PySide6.QtGui import QAccessible, QAccessibleAnnouncementEvent
from PySide6.QtWidgets import QFrame, QHBoxLayout, QLabel, QPushButton, QVBoxLayout, QWidget

from difon.app.widgets.dialogs import Choice
from difon.app.widgets.theme import Role, em, plain_label, set_role


class Topic(Enum):
    """There is at most one banner on each."""

    VOICE = auto()
    MICROPHONE = auto()
    QUESTION = auto()
    PROBLEM = auto()
    RECOVERY = auto()
    RECORDING = auto()
    PRACTICE = auto()
    PHRASES = auto()
    SOUND = auto()


def announce(label: QLabel) -> None:
    """Have a screen reader say the label, though it does not have the focus."""
    # An Alert event says nothing on Windows, and plays a chime into the open microphone.
    if label.text():
        QAccessible.updateAccessibility(QAccessibleAnnouncementEvent(label, label.text()))


class Banners(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self._column = QVBoxLayout(self)
        self._column.setContentsMargins(0, 0, 0, 0)
        self._shown: dict[Topic, tuple[QFrame, str]] = {}
        self.hide()

    def text(self, topic: Topic) -> str:
        return self._shown[topic][1] if topic in self._shown else ""

    def post(self, topic: Topic, text: str, choices: Sequence[Choice] = (), role: Role = "warning") -> None:
        """Without `choices` the banner gets a button that closes it."""
        if text == self.text(topic):
            return
        self.clear(topic)
        frame = QFrame()
        set_role(frame, "card")
        row = QHBoxLayout(frame)
        row.setContentsMargins(em(0.7), em(0.3), em(0.3), em(0.3))
        row.setSpacing(em(0.4))
        label = plain_label(text, role)
        row.addWidget(label, 1)
        for choice in choices or [Choice(self.tr("Close"), partial(self.clear, topic))]:
            button = QPushButton(choice.label)
            button.clicked.connect(lambda _=False, action=choice.action: action())
            row.addWidget(button)
        self._shown[topic] = frame, text
        self._column.addWidget(frame)
        self.show()
        announce(label)

    def clear(self, topic: Topic) -> None:
        if topic in self._shown:
            frame, _ = self._shown.pop(topic)
            frame.hide()
            frame.deleteLater()
            self.setVisible(bool(self._shown))
