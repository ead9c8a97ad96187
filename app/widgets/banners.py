"""The line under the page, which shows one message at a time."""

from collections.abc import Sequence
from dataclasses import dataclass
from enum import IntEnum, auto
from functools import partial

from PySide6.QtCore import QTimer, Signal
from PySide6.QtGui import QAccessible, QAccessibleAnnouncementEvent, QResizeEvent
from PySide6.QtWidgets import QFrame, QHBoxLayout, QLabel, QPushButton

from difon.app.widgets.controls import button
from difon.app.widgets.dialogs import Choice
from difon.app.widgets.theme import Role, em, plain_label, set_role

MS_A_LETTER = 100  # of a slow reader's time
_ROOMY_EM = 48


class Topic(IntEnum):
    """There is at most one message on each, and the first that has one is shown."""

    QUESTION = auto()
    PROBLEM = auto()
    MICROPHONE = auto()
    VOICE = auto()
    UNSAVED = auto()
    RECORDING = auto()
    SOUND = auto()
    RECOVERY = auto()
    WARNING = auto()
    SWITCH = auto()
    MODE = auto()
    PLAYING = auto()
    LANGUAGE = auto()
    PRACTICE = auto()
    NOTICE = auto()
    UNTAUGHT = auto()
    HINT = auto()


# These go by themselves: after so many milliseconds to be noticed in, and the time to read them.
PASSING_MS = {
    **dict.fromkeys((Topic.PROBLEM, Topic.SOUND, Topic.RECOVERY, Topic.LANGUAGE), 12_000),
    **dict.fromkeys((Topic.WARNING, Topic.NOTICE), 4000),
}


def announce(label: QLabel) -> None:
    """Have a screen reader say the label, though it does not have the focus."""
    # An Alert event says nothing on Windows, and plays a chime into the open microphone.
    if label.text():
        QAccessible.updateAccessibility(QAccessibleAnnouncementEvent(label, label.text()))


@dataclass(frozen=True)
class _Message:
    text: str
    choices: Sequence[Choice]
    role: Role


class Banners(QFrame):
    changed = Signal()

    def __init__(self) -> None:
        super().__init__()
        self.topic: Topic | None = None  # of the message that is shown
        self.mode = plain_label(role="mode", wrap=False)
        self.label = plain_label()
        self.label.setMinimumWidth(1)  # a long path must not widen the window
        self.aside = plain_label(role="muted", wrap=False)
        self.buttons: list[QPushButton] = []
        self._messages: dict[Topic, _Message] = {}
        self._shown: _Message | None = None
        self._timers = {topic: QTimer(self, singleShot=True) for topic in PASSING_MS}
        for topic, timer in self._timers.items():
            timer.timeout.connect(partial(self.clear, topic))
        self._row = QHBoxLayout(self)
        self._row.addWidget(self.mode)
        self._row.addWidget(self.label, 1)
        self._row.addWidget(self.aside)
        self.mode.hide()

    def text(self, topic: Topic) -> str:
        return self._messages[topic].text if topic in self._messages else ""

    def post(self, topic: Topic, text: str, choices: Sequence[Choice] = (), role: Role = "warning") -> None:
        """An empty text clears the topic."""
        if text == self.text(topic) and topic not in PASSING_MS:
            return
        if text:
            self._messages[topic] = _Message(text, choices, role)
        else:
            self._messages.pop(topic, None)
        if text and topic in PASSING_MS:
            self._start_timer(topic)
        self._show()

    def clear(self, topic: Topic) -> None:
        self.post(topic, "")

    def restyle(self) -> None:
        """It has room for buttons, so that the page does not jump when they appear."""
        self.setMinimumHeight(em(2.4))
        self._row.setContentsMargins(em(0.8), em(0.2), em(0.5), em(0.2))
        self._row.setSpacing(em(0.5))
        self.mode.setFixedHeight(em(1.5))

    def resizeEvent(self, event: QResizeEvent) -> None:
        self.aside.setVisible(self.width() >= em(_ROOMY_EM))

    def _start_timer(self, topic: Topic) -> None:
        message = self._messages[topic]
        self._timers[topic].start(
            (PASSING_MS[topic] + MS_A_LETTER * len(message.text)) * (1 + len(message.choices))
        )

    def _show(self) -> None:
        before, topic = self.topic, min(self._messages, default=None)
        self.topic = topic
        message = self._messages[topic] if topic else None
        if message is self._shown:
            return
        self._shown, message = message, message or _Message("", (), "")
        if topic in PASSING_MS:  # anew, if another has hidden it for a while
            self._start_timer(topic)
        self.label.setText(message.text)
        set_role(self.label, message.role)
        set_role(self, "alert" if message.role in ("warning", "danger", "heading") else "")
        # A message that counts progress keeps its buttons, or a slow click on one would be lost.
        if [choice.label for choice in message.choices] != [each.text() for each in self.buttons]:
            self._make_buttons(message.choices)
        is_counting = topic is before is Topic.RECORDING
        if topic is not Topic.HINT and not is_counting:
            announce(self.label)
        self.changed.emit()

    def _make_buttons(self, choices: Sequence[Choice]) -> None:
        for old in self.buttons:
            old.hide()
            old.deleteLater()
        self.buttons = [button(each.label, partial(self._choose, at)) for at, each in enumerate(choices)]
        for new in self.buttons:
            self._row.addWidget(new)
            new.show()

    def _choose(self, index: int) -> None:
        if self._shown:
            self._shown.choices[index].action()
