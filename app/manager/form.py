"""A small dialog that stays open, with what was typed, until its work has succeeded."""

from collections.abc import Callable

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QDialog, QLineEdit, QWidget

from difon.app.background import run_in_background
from difon.app.problems import explain
from difon.app.widgets.banners import announce
from difon.app.widgets.controls import tab_last
from difon.app.widgets.dialogs import button_box, dialog_layout
from difon.app.widgets.theme import plain_label


class Form(QDialog):
    """Subclasses add their fields, and give `job` the work to do with them."""

    def __init__(self, parent: QWidget, title: str, accept_label: str) -> None:
        super().__init__(parent)
        self._column = dialog_layout(self, title)
        self.problem = plain_label(role="danger")
        self._box = button_box(self, accept_label)
        self._column.addWidget(self.problem)
        self._column.addWidget(self._box)
        self.problem.hide()

    def job(self) -> Callable[[], str | None]:
        """Work for another thread. It returns what is wrong with the fields, if anything is."""
        raise NotImplementedError

    def add(self, widget: QWidget, name: str = "") -> None:
        place = self._column.indexOf(self.problem)
        self._column.insertWidget(place, widget)
        if name:
            widget.setAccessibleName(name)
            self._column.insertWidget(place, plain_label(name, "heading"))
        tab_last(self, self._box.buttons())
        if self.focusWidget() is None and name:
            widget.setFocus()

    def accept(self) -> None:
        if self._box.isEnabled():
            self._box.setEnabled(False)
            self.setCursor(Qt.CursorShape.BusyCursor)
            run_in_background(
                self.job(), self._conclude, lambda error: self._conclude(explain(error)), owner=self
            )

    def _conclude(self, problem: str | None) -> None:
        self._box.setEnabled(True)
        self.unsetCursor()
        if problem:
            self.problem.setText(problem)
            self.problem.show()
            announce(self.problem)
        elif self.isVisible():
            super().accept()


class LineForm(Form):
    """One line of text, which `check` looks at off the interface thread."""

    def __init__(
        self, parent: QWidget, title: str, accept_label: str, name: str, check: Callable[[str], str | None]
    ) -> None:
        super().__init__(parent, title, accept_label)
        self.setProperty("asks_text", True)
        self._check = check
        self.line = QLineEdit()
        self.add(self.line, name)

    def job(self) -> Callable[[], str | None]:
        text = self.line.text()
        return lambda: self._check(text)
