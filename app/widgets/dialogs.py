"""Small questions. None of them blocks, so that dictation can go on and answer them."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import partial

from PySide6.QtCore import QEvent, QObject, Qt
from PySide6.QtWidgets import (
    QApplication,
    QBoxLayout,
    QDialog,
    QDialogButtonBox,
    QPushButton,
    QVBoxLayout,
    QWidget,
)

from difon.app.widgets.controls import fit_to_screen, keep_on_screen, scrolled_column
from difon.app.widgets.theme import em, plain_label, set_role

ButtonRole = QDialogButtonBox.ButtonRole

_ROWS_THAT_ALWAYS_FIT = 3


@dataclass(frozen=True)
class Choice:
    """A button. Its `role` places it, and tells which one a spoken "yes" or "no" means."""

    label: str
    action: Callable[[], object]
    role: ButtonRole = ButtonRole.ActionRole


def literal(text: str) -> str:
    """The user's text for a button or a menu, where a lone ampersand would mark a shortcut."""
    return text.replace("&", "&&")


class _Fitter(QObject):
    """Keeps a dialog as large as its contents. Qt would stop at two thirds of the screen, and cut them."""

    def __init__(self, dialog: QDialog) -> None:
        super().__init__(dialog)
        dialog.resize(dialog.minimumSize())
        self._fit(dialog)
        dialog.installEventFilter(self)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() == QEvent.Type.LayoutRequest and isinstance(watched, QDialog):
            self._fit(watched)  # a message has appeared, say
        return False

    def _fit(self, dialog: QDialog) -> None:
        if layout := dialog.layout():
            width = max(dialog.width(), layout.totalMinimumSize().width())
            wraps = layout.hasHeightForWidth()
            height = layout.totalHeightForWidth(width) if wraps else dialog.sizeHint().height()
            if width > dialog.width() or height > dialog.height():
                dialog.resize(width, max(height, dialog.height()))
                keep_on_screen(dialog)


def show_dialog(dialog: QDialog) -> None:
    if (parent := dialog.parentWidget()) and parent.isMinimized():  # which would hide the dialog too
        parent.setWindowState(parent.windowState() & ~Qt.WindowState.WindowMinimized)
    dialog.finished.connect(dialog.deleteLater)
    if dialog.minimumWidth() and not dialog.testAttribute(Qt.WidgetAttribute.WA_Resized):
        _Fitter(dialog)
    dialog.open()
    keep_on_screen(dialog)


def button_box(dialog: QDialog, accept_label: str = "") -> QDialogButtonBox:
    """A row with Cancel and, if it has a label, the button that accepts the dialog."""
    # With its parent from the start: a dialog learns of its default button only from a child.
    box = QDialogButtonBox(QDialogButtonBox.StandardButton.Cancel, dialog)
    if accept_label:
        accept = box.addButton(accept_label, ButtonRole.AcceptRole)
        accept.setDefault(True)
        set_role(accept, "primary")
    box.accepted.connect(dialog.accept)
    box.rejected.connect(dialog.reject)
    return box


def dialog_layout(dialog: QDialog, title: str) -> QBoxLayout:
    dialog.setWindowTitle(title)
    dialog.setMinimumWidth(em(26))
    layout = QVBoxLayout(dialog)
    layout.setContentsMargins(em(), em(), em(), em())
    layout.setSpacing(em(0.6))
    return layout


class QuestionDialog(QDialog):
    """A question with buttons and Cancel. Choices with no special role stand in a column, as a list."""

    def __init__(self, parent: QWidget, title: str, question: str, choices: Sequence[Choice]) -> None:
        super().__init__(parent)
        layout = dialog_layout(self, title)
        layout.addWidget(plain_label(question))
        box = QDialogButtonBox(QDialogButtonBox.StandardButton.Cancel)
        box.rejected.connect(self.reject)
        buttons = [QPushButton(literal(choice.label)) for choice in choices]
        rows, column = sum(choice.role == ButtonRole.ActionRole for choice in choices), layout
        if rows > _ROWS_THAT_ALWAYS_FIT:
            column = scrolled_column(layout)
            fit_to_screen(self, 32, 6 + 2.7 * rows)
        for choice, button in zip(choices, buttons, strict=True):
            button.clicked.connect(partial(self._choose, choice))
            if choice.role == ButtonRole.ActionRole:
                column.addWidget(button)
            else:
                box.addButton(button, choice.role)
            if choice.role == ButtonRole.YesRole:
                set_role(button, "primary")
        layout.addWidget(box)
        buttons[0].setDefault(True)
        buttons[0].setFocus(Qt.FocusReason.ActiveWindowFocusReason)

    def _choose(self, choice: Choice) -> None:
        self.accept()
        choice.action()


def ask(parent: QWidget, title: str, question: str, choices: Sequence[Choice]) -> None:
    show_dialog(QuestionDialog(parent, title, question, choices))


def surface_in_front() -> QWidget | None:
    """The menu, list, dialog or other window that stands in front of the editor, and so gets the words."""
    active = QApplication.activeWindow()
    is_secondary = active is not None and (isinstance(active, QDialog) or active.parentWidget() is not None)
    return (
        QApplication.activePopupWidget()
        or QApplication.activeModalWidget()
        or (active if active and is_secondary and active.isVisible() else None)
    )


def another_window_records() -> bool:
    """Whether what is said belongs to a window that is taking recordings."""
    return any(window.isVisible() and window.property("records") for window in QApplication.topLevelWidgets())
