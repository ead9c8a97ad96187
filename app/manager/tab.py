"""What the tabs that list something have in common."""

from collections.abc import Callable, Hashable, Sequence
from typing import Generic, TypeVar

from PySide6.QtCore import QCoreApplication, Qt, Signal
from PySide6.QtGui import QKeySequence, QShortcut, QShowEvent
from PySide6.QtWidgets import QDialogButtonBox, QLineEdit, QPushButton, QVBoxLayout, QWidget

from difon.app.background import Lane, run_in_background
from difon.app.devices import playback
from difon.app.manager.table import Row, Table
from difon.app.problems import explain
from difon.app.widgets.banners import announce
from difon.app.widgets.controls import FlowLayout, button
from difon.app.widgets.dialogs import ButtonRole, Choice, QuestionDialog, show_dialog
from difon.app.widgets.theme import Role, em, plain_label, set_role
from difon.core.audio.sound import Sound

T = TypeVar("T", bound=Hashable)
R = TypeVar("R")


class ListTab(QWidget, Generic[T]):
    """A search field, a table and buttons. The rows are read anew when it is shown or changes them."""

    changed = Signal()

    def __init__(self, title: str, headings: Sequence[str], empty_text: str) -> None:
        super().__init__()
        self._title = title
        self._needs: dict[QPushButton, Callable[[list[T]], bool]] = {}
        self.table: Table[T] = Table(title, headings, empty_text)
        self.search = QLineEdit(placeholderText=QCoreApplication.translate("ListTab", "Search"))
        self.search.setAccessibleName(self.search.placeholderText())
        self.message = plain_label()
        self.message.hide()
        self._buttons = FlowLayout()
        column = QVBoxLayout(self)
        column.setSpacing(em(0.4))
        column.addWidget(self.search)
        column.addWidget(self.table, 1)
        column.addWidget(self.message)
        column.addLayout(self._buttons)
        self.search.textChanged.connect(self.table.search)
        self.table.choice_changed.connect(self._enable_buttons)

    def read_rows(self) -> list[Row[T]]:
        """Called off the interface thread."""
        raise NotImplementedError

    def add_button(
        self,
        text: str,
        action: Callable[[], object],
        needs: Callable[[list[T]], bool] | None = None,
        role: Role = "",
    ) -> QPushButton:
        """The button is enabled while the chosen items are what it `needs`."""
        made = button(text, action, role)
        self._buttons.addWidget(made)
        if needs is not None:
            self._needs[made] = needs
            made.setEnabled(False)
        return made

    def add_delete_button(self, action: Callable[[], object]) -> QPushButton:
        made = self.add_button(QCoreApplication.translate("ListTab", "&Delete"), action, bool, "danger")
        key = QShortcut(QKeySequence.StandardKey.Delete, self.table)
        key.setContext(Qt.ShortcutContext.WidgetShortcut)
        key.activated.connect(made.click)
        return made

    def showEvent(self, event: QShowEvent) -> None:
        self.refresh()

    def refresh(self) -> None:
        run_in_background(self.read_rows, self.table.show_rows, self.fail, owner=self)

    def change(self, work: Callable[[], R], report: Callable[[R], str] | None = None) -> None:
        """Do `work` off the interface thread, then say its `report` and show the new rows."""

        def conclude(result: R) -> None:
            self.say(report(result) if report else "", "good")
            self.note_change()

        def fail(error: Exception) -> None:
            self.fail(error)
            self.note_change()  # part of the work may have been done

        self.say(QCoreApplication.translate("ListTab", "One moment…"), "muted")
        run_in_background(work, conclude, fail, owner=self)

    def note_change(self) -> None:
        self.changed.emit()
        self.refresh()

    def confirm_deletion(self, question: str, delete: Callable[[], object], *others: Choice) -> None:
        label = QCoreApplication.translate("ListTab", "Delete")
        dialog = QuestionDialog(
            self, self._title, question, [Choice(label, delete, ButtonRole.YesRole), *others]
        )
        # Nothing brings it back, so a stray Enter must cancel.
        for box in dialog.findChildren(QDialogButtonBox):
            box.button(QDialogButtonBox.StandardButton.Cancel).setFocus()
        show_dialog(dialog)

    def play(self, read: Callable[[], Sound]) -> None:
        run_in_background(lambda: playback.play(read()), on_error=self.fail, owner=self, lane=Lane.READ)

    def fail(self, error: Exception) -> None:
        self.say(explain(error), "danger")

    def say(self, text: str, role: Role) -> None:
        self.message.setText(text)
        self.message.setVisible(bool(text))
        set_role(self.message, role)
        announce(self.message)

    def _enable_buttons(self) -> None:
        chosen = self.table.chosen()
        for each, needs in self._needs.items():
            each.setEnabled(needs(chosen))


def just_one(chosen: Sequence[object]) -> bool:
    return len(chosen) == 1
