"""Finding text, whatever its case and however its optional letters are written."""

import re
import unicodedata

from PySide6.QtCore import Qt
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QHBoxLayout, QLineEdit, QPushButton, QWidget

from difon.app.editor.text_view import TextView
from difon.app.widgets.theme import plain_label, set_role

_DIAERESIS = "\u0308"


def find_all(text: str, wanted: str, *, whole_words: bool = False) -> list[tuple[int, int]]:
    """Start and end of each occurrence."""
    if not wanted:
        return []
    pattern = "".join(map(_any_spelling, wanted))
    if whole_words:
        pattern = rf"(?<!\w){pattern}(?!\w)"
    return [match.span() for match in re.finditer(pattern, text, re.IGNORECASE)]


def _any_spelling(letter: str) -> str:
    if letter.isspace():
        return r"\s"
    bare = unicodedata.normalize("NFD", letter).removesuffix(_DIAERESIS)
    dotted = unicodedata.normalize("NFC", bare + _DIAERESIS)
    return f"[{bare}{dotted}]" if len(bare) == len(dotted) == 1 else re.escape(letter)


class FindBar(QWidget):
    def __init__(self, view: TextView) -> None:
        super().__init__()
        self._view = view
        self.field = QLineEdit(placeholderText=self.tr("Find in the text"))
        self.field.setAccessibleName(self.tr("Find in the text"))
        self.field.textChanged.connect(lambda: self._go(0))
        self.count = plain_label(wrap=False)
        row = QHBoxLayout(self)
        row.setContentsMargins(12, 6, 12, 2)
        row.addWidget(self.field, 1)
        row.addWidget(self.count)
        for sign, name, action in (
            ("↑", self.tr("Previous"), self.previous),
            ("↓", self.tr("Next"), self.next),
            ("×", self.tr("Close"), self.leave),
        ):
            button = QPushButton(sign)
            button.setToolTip(name)
            button.setAccessibleName(name)
            button.clicked.connect(action)
            row.addWidget(button)
        self.hide()

    def enter(self) -> None:
        selected = self._view.selected_text()
        if selected and "\n" not in selected:
            self.field.setText(selected)
        self.count.clear()
        self.show()
        self.field.selectAll()
        self.field.setFocus(Qt.FocusReason.ShortcutFocusReason)

    def leave(self) -> None:
        self.hide()
        self._view.setFocus(Qt.FocusReason.OtherFocusReason)

    def next(self) -> None:
        self._go(1)

    def previous(self) -> None:
        self._go(-1)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Escape:
            self.leave()
        elif event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            self._go(-1 if event.modifiers() & Qt.KeyboardModifier.ShiftModifier else 1)
        else:
            super().keyPressEvent(event)

    def _go(self, step: int) -> None:
        """Select the next match, the previous one, or with step 0 the first from the selection on."""
        self.show()
        model = self._view.model
        matches = find_all(model.text, self.field.text())
        set_role(self.count, "muted" if matches else "warning")
        if not matches:
            self.count.setText(self.tr("Not found") if self.field.text() else "")
            return
        start, end = sorted((model.anchor, model.cursor))
        before = sum(match[0] < (end if step > 0 else start) for match in matches)
        index = (before - (step < 0)) % len(matches)
        self._view.select(*matches[index])
        self.count.setText(self.tr("{number} of {total}").format(number=index + 1, total=len(matches)))
