"""The small bar that floats over other programs with the last word's alternatives."""

from functools import partial

from PySide6.QtCore import QPoint, Qt, Signal
from PySide6.QtGui import QMouseEvent
from PySide6.QtWidgets import QFrame, QHBoxLayout, QPushButton, QSizePolicy, QVBoxLayout

from difon.app.widgets.floating import float_above, show_floating
from difon.app.widgets.status import Ear, MicrophoneButton
from difon.app.widgets.theme import em, plain_label, set_role
from difon.core.dictation.text.word import DictatedWord

_FEWEST_CHOICES, _MOST_CHOICES = 2, 5
_CHOICE_EM = 6.3  # in less, too little of a word would show
_WIDTH_EM = 46


class Strip(QFrame):
    """It never takes the focus, so a click on it leaves the other program's cursor where it is.

    It has no parent, or it would vanish with the minimised editor. Drag it to move it. Its size and
    its buttons' places never change with the word, so that a pointer that is hard to move can wait on one.
    """

    toggle_asked = Signal()
    word_chosen = Signal(object, str)  # DictatedWord, and the alternative

    def __init__(self) -> None:
        super().__init__()
        float_above(self)
        self.setAccessibleName(self.tr("Alternatives of the last word"))
        set_role(self, "card")
        self._word: DictatedWord | None = None
        self._grip = QPoint()
        self._corner: QPoint | None = None  # the lower left one, once the person has chosen it

        self.microphone = MicrophoneButton()
        self.microphone.clicked.connect(self.toggle_asked)
        self.message = plain_label()
        self.choices = [QPushButton() for _ in range(_MOST_CHOICES)]
        row = QHBoxLayout()
        for widget in (self.microphone, *self.choices):
            widget.setFocusPolicy(Qt.FocusPolicy.NoFocus)
            row.addWidget(widget)
        for index, choice in enumerate(self.choices):
            choice.setStyleSheet("QPushButton { padding-left: 2px; padding-right: 2px; }")
            row.setStretchFactor(choice, 1)
            choice.clicked.connect(partial(self._choose, index))
        self._column = QVBoxLayout(self)
        self._column.addWidget(self.message)
        self._column.addLayout(row)

    def show_state(self, ear: Ear, word: DictatedWord | None, message: str, *, alarming: bool) -> None:
        room = self.screen().availableGeometry()
        self._word = word
        self.microphone.show_ear(ear)
        self.message.setText(message)
        self.message.setFixedHeight(em(2))
        set_role(self.message, "danger" if alarming else "")
        self.setFixedSize(min(em(_WIDTH_EM), room.width() - em(2)), self._column.minimumSize().height() + 2)
        self._column.activate()
        self._offer(word)
        corner = self._corner or room.bottomLeft() + QPoint(em(1), -em(1))
        x = max(min(corner.x(), room.right() - self.width()), room.left())
        self.move(x, max(min(corner.y(), room.bottom()) - self.height(), room.top()))
        show_floating(self)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        self._grip = event.position().toPoint()

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        self.move(event.globalPosition().toPoint() - self._grip)
        self._corner = self.pos() + QPoint(0, self.height())

    def _offer(self, word: DictatedWord | None) -> None:
        """Numbered as the spoken command numbers them."""
        alternatives = word.alternatives if word else ()
        room = self.width() - self.microphone.sizeHint().width()
        places = max(_FEWEST_CHOICES, min(_MOST_CHOICES, room // em(_CHOICE_EM)))
        width = room // places - em(0.8)
        for index, choice in enumerate(self.choices):
            policy = QSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
            policy.setRetainSizeWhenHidden(index < places)
            choice.setSizePolicy(policy)
            choice.setVisible(index < min(places, len(alternatives)))
            if word and index < len(alternatives):
                text = alternatives[index].word
                written = text == word.word
                doubt = " ?" if written and word.doubtful else ""
                label = f"{index + 1}  {' '.join(text.split())}{doubt}"
                # Alternatives mostly differ in their endings.
                shown = self.fontMetrics().elidedText(label, Qt.TextElideMode.ElideMiddle, width)
                choice.setText(shown.replace("&", "&&"))
                set_role(choice, "primary" if written else "")

    def _choose(self, index: int) -> None:
        if self._word:
            self.word_chosen.emit(self._word, self._word.alternatives[index].word)
