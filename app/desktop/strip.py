"""The small bar that floats over other programs with the last word's alternatives."""

from functools import partial

from PySide6.QtCore import QPoint, Qt, Signal
from PySide6.QtGui import QGuiApplication, QMouseEvent
from PySide6.QtWidgets import QFrame, QHBoxLayout, QLayout, QPushButton, QVBoxLayout

from difon.app.widgets.status import Ear, MicrophoneButton
from difon.app.widgets.theme import em, plain_label, set_role
from difon.core.dictation.document import Word

_MOST_CHOICES = 5


class Strip(QFrame):
    """It never takes the focus, so a click on it leaves the other program's cursor where it is.

    It has no parent, or it would vanish with the minimised editor. Drag it to move it.
    """

    toggle_asked = Signal()
    word_chosen = Signal(object, str)  # Word, and the alternative

    def __init__(self) -> None:
        super().__init__()
        kind = Qt.WindowType
        self.setWindowFlags(
            kind.Tool | kind.FramelessWindowHint | kind.WindowStaysOnTopHint | kind.WindowDoesNotAcceptFocus
        )
        self.setWindowFlag(kind.X11BypassWindowManagerHint, QGuiApplication.platformName() == "xcb")
        self.setAttribute(Qt.WidgetAttribute.WA_ShowWithoutActivating)
        self.setAttribute(Qt.WidgetAttribute.WA_MacAlwaysShowToolWindow)
        self.setAccessibleName(self.tr("Alternatives of the last word"))
        set_role(self, "card")
        self._word: Word | None = None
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
        row.addStretch()
        for index, choice in enumerate(self.choices):
            choice.clicked.connect(partial(self._choose, index))
        self._column = QVBoxLayout(self)
        self._column.setSizeConstraint(QLayout.SizeConstraint.SetFixedSize)
        self._column.addWidget(self.message)
        self._column.addLayout(row)

    def show_state(self, ear: Ear, word: Word | None, message: str, *, alarming: bool) -> None:
        room = self.screen().availableGeometry()
        self._word = word
        self.microphone.show_ear(ear)
        self.message.setText(message)
        self.message.setVisible(bool(message))
        self.message.setMinimumWidth(
            min(self.fontMetrics().horizontalAdvance(message), em(24), room.width() // 2)
        )
        set_role(self.message, "danger" if alarming else "")
        self._offer(word, room.width() - self.microphone.sizeHint().width() - em(4))
        self._column.activate()
        corner = self._corner or room.bottomLeft() + QPoint(em(1), -em(1))
        x = max(min(corner.x(), room.right() - self.width()), room.left())
        self.move(x, max(min(corner.y(), room.bottom()) - self.height(), room.top()))
        self.show()
        self.raise_()

    def mousePressEvent(self, event: QMouseEvent) -> None:
        self._grip = event.position().toPoint()

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        self.move(event.globalPosition().toPoint() - self._grip)
        self._corner = self.pos() + QPoint(0, self.height())

    def _offer(self, word: Word | None, width: int) -> None:
        """As many alternatives as fit, numbered as the spoken command numbers them."""
        alternatives = word.alternatives if word else ()
        for index, choice in enumerate(self.choices):
            if word and index < len(alternatives):
                text = alternatives[index].word
                written = text == word.word
                label = self.fontMetrics().elidedText(
                    " ".join(text.split()), Qt.TextElideMode.ElideRight, em(12)
                )
                doubt = " ?" if written and word.doubtful else ""
                choice.setText(f"{index + 1}  {label.replace('&', '&&')}{doubt}")
                choice.setMinimumHeight(self.microphone.sizeHint().height())
                set_role(choice, "primary" if written else "")
                width -= choice.sizeHint().width() + self._column.spacing()
            choice.setVisible(index < len(alternatives) and width >= 0)

    def _choose(self, index: int) -> None:
        if self._word:
            self.word_chosen.emit(self._word, self._word.alternatives[index].word)
