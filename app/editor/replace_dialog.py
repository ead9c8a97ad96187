"""Replacing a text throughout the document."""

from PySide6.QtWidgets import QCheckBox, QDialog, QDialogButtonBox, QFormLayout, QLineEdit

from difon.app.editor.find_bar import find_all
from difon.app.editor.text_view import TextView
from difon.app.widgets.banners import announce
from difon.app.widgets.controls import FlowLayout, button
from difon.app.widgets.dialogs import dialog_layout
from difon.app.widgets.theme import plain_label
from difon.core.dictation.writing.typography import in_case_of


class ReplaceDialog(QDialog):
    def __init__(self, view: TextView) -> None:
        super().__init__(view.window())
        self._view = view
        selected = view.selected_text()
        self.wanted, self.replacement = QLineEdit("" if "\n" in selected else selected), QLineEdit()
        self.whole_words = QCheckBox(self.tr("&Whole words only"))
        self.whole_words.setChecked(True)
        self.count = plain_label(role="muted")
        fields = QFormLayout()
        for name, field in ((self.tr("Find"), self.wanted), (self.tr("Replace with"), self.replacement)):
            field.setAccessibleName(name)
            field.setProperty("inside_sentence", True)
            fields.addRow(plain_label(name, wrap=False), field)
        close = QDialogButtonBox(QDialogButtonBox.StandardButton.Close)
        close.rejected.connect(self.reject)
        layout = dialog_layout(self, self.tr("Find and replace"))
        layout.addLayout(fields)
        layout.addWidget(self.whole_words)
        layout.addWidget(self.count)
        layout.addLayout(
            FlowLayout(
                button(self.tr("Find &next"), self.find_next),
                button(self.tr("&Replace"), self.replace),
                button(self.tr("Replace &all"), self.replace_all),
            )
        )
        layout.addWidget(close)
        self.wanted.textChanged.connect(self._count)
        self.whole_words.toggled.connect(self._count)
        self._count()

    def find_next(self) -> None:
        if matches := self._matches():
            end = self._view.model.selection[1]
            self._view.select(*next((match for match in matches if match[0] >= end), matches[0]))

    def replace(self) -> None:
        """The match that is selected, if one is; then on to the next."""
        if (selection := self._view.model.selection) in self._matches():
            self._replace([selection])
        self.find_next()
        self._count()

    def replace_all(self) -> None:
        self._replace(matches := self._matches())
        self._say(self.tr("Replaced: {count}").format(count=len(matches)))

    def _matches(self) -> list[tuple[int, int]]:
        return find_all(self._view.model.text, self.wanted.text(), whole_words=self.whole_words.isChecked())

    def _replace(self, matches: list[tuple[int, int]]) -> None:
        """As one step, which one undo takes back."""
        model, new = self._view.model, self.replacement.text()
        for start, end in reversed(matches):
            model.replace(start, end, in_case_of(model.text[start:end], new))
        model.select(model.selection[1], model.selection[1])
        self._view.mirror(model.commit())

    def _count(self) -> None:
        self._say(self.tr("Found: {count}").format(count=len(self._matches())) if self.wanted.text() else "")

    def _say(self, text: str) -> None:
        self.count.setText(text)
        announce(self.count)
