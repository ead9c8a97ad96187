"""Messages that stay above the text until their cause is gone, each with the buttons that cure it."""

from collections.abc import Sequence
from enum import Enum, auto
from functools import partial

from PySide6.QtGui import QAccessible, QAccessibleAnnouncementEvent, QResizeEvent
from PySide6.QtWidgets import QBoxLayout, QFrame, QHBoxLayout, QLabel, QPushButton, QVBoxLayout, QWidget

from difon.app.widgets.dialogs import Choice
from difon.app.widgets.theme import Role, em, plain_label, set_role

_MOST_FOR_BUTTONS = 0.6  # of the width


class Topic(Enum):
    """There is at most one banner on each."""

    VOICE = auto()
    MICROPHONE = auto()
    QUESTION = auto()
    PROBLEM = auto()
    RECOVERY = auto()
    RECORDING = auto()
    PRACTICE = auto()
    SOUND = auto()


def announce(label: QLabel) -> None:
    """Have a screen reader say the label, though it does not have the focus."""
    # An Alert event says nothing on Windows, and plays a chime into the open microphone.
    if label.text():
        QAccessible.updateAccessibility(QAccessibleAnnouncementEvent(label, label.text()))


class _Banner(QFrame):
    """Its buttons go under the text where they would squeeze it."""

    def __init__(self, label: QLabel, choices: Sequence[Choice]) -> None:
        super().__init__()
        set_role(self, "card")
        self._parts = QBoxLayout(QBoxLayout.Direction.LeftToRight, self)
        self._parts.setContentsMargins(em(0.7), em(0.3), em(0.3), em(0.3))
        self._parts.setSpacing(em(0.4))
        self._parts.addWidget(label, 1)
        self._buttons = QHBoxLayout()
        self._buttons.addStretch()
        self._parts.addLayout(self._buttons)
        for choice in choices:
            button = QPushButton(choice.label)
            button.clicked.connect(lambda _=False, action=choice.action: action())
            self._buttons.addWidget(button)

    def resizeEvent(self, event: QResizeEvent) -> None:
        under = self._buttons.sizeHint().width() > _MOST_FOR_BUTTONS * self.width()
        self._parts.setDirection(
            QBoxLayout.Direction.TopToBottom if under else QBoxLayout.Direction.LeftToRight
        )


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
        label = plain_label(text, role)
        frame = _Banner(label, choices or [Choice(self.tr("Close"), partial(self.clear, topic))])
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
