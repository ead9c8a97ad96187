"""The tab of built-in words that are never offered."""

from functools import partial

from PySide6.QtCore import QCoreApplication, Signal
from PySide6.QtWidgets import QCheckBox, QDialog, QLineEdit, QWidget

from difon.app.background import run_in_background
from difon.app.manager.tab import ListTab
from difon.app.manager.table import Row
from difon.app.problems import explain
from difon.app.widgets.dialogs import button_box, dialog_layout, show_dialog
from difon.app.widgets.theme import plain_label, set_role
from difon.core.language.language import Language
from difon.core.store.blocked_words import BlockedWords


class BlockedTab(ListTab[str]):
    def __init__(self, words: BlockedWords, language: Language) -> None:
        super().__init__(
            QCoreApplication.translate("BlockedTab", "Blocked words"),
            (QCoreApplication.translate("BlockedTab", "Word"),),
            QCoreApplication.translate("BlockedTab", "Block a word that Difon should never write or offer."),
        )
        self._words, self._language = words, language
        self.block_button = self.add_button(self.tr("&Block a word…"), self._ask_word, role="primary")
        self.unblock_button = self.add_button(self.tr("&Unblock"), self._unblock, bool)

    def read_rows(self) -> list[Row[str]]:
        words = sorted(self._words.words(), key=self._language.fold)
        return [Row(word, (word,)) for word in words]

    def _ask_word(self) -> None:
        dialog = BlockDialog(self, self._words, self.search.text().strip() if not self.table.rows else "")
        dialog.blocked.connect(self._note_blocked)
        show_dialog(dialog)

    def _note_blocked(self, count: int) -> None:
        self.say(self.tr("Words blocked: {count}.").format(count=count), "good")
        self.note_change()

    def _unblock(self) -> None:
        self.change(
            partial(self._words.unblock, self.table.chosen()),
            lambda count: self.tr("Words unblocked: {count}.").format(count=count),
        )


class BlockDialog(QDialog):
    """Accepted once the words are blocked."""

    blocked = Signal(int)  # how many forms

    def __init__(self, parent: QWidget, words: BlockedWords, word: str) -> None:
        super().__init__(parent)
        self._words = words
        self.word = QLineEdit(word)
        self.word.setAccessibleName(self.tr("Word"))
        self.all_forms = QCheckBox(self.tr("With all its &forms"))
        self.note = plain_label(self.tr("Difon will never write this word or offer it."), role="muted")
        layout = dialog_layout(self, self.tr("Block a word"))
        for widget in (self.note, self.word, self.all_forms, button_box(self, self.tr("Block"))):
            layout.addWidget(widget)

    def accept(self) -> None:
        def finish(count: int) -> None:
            self.blocked.emit(count)
            QDialog.accept(self)

        def fail(error: Exception) -> None:
            self.note.setText(explain(error))
            set_role(self.note, "warning")

        if words := self.word.text().replace(",", " ").split():
            block = partial(self._words.block, words, paradigm=self.all_forms.isChecked())
            run_in_background(block, finish, fail, owner=self)
