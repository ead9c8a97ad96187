"""The tab of own words, which join the built-in vocabulary."""

from functools import partial
from pathlib import Path

from PySide6.QtCore import QCoreApplication

from difon.app.manager.tab import ListTab
from difon.app.manager.table import Row
from difon.app.widgets.dialogs import ButtonRole, Choice, show_dialog
from difon.app.widgets.file_browser import pick_file
from difon.app.widgets.new_word import NewWordDialog
from difon.core.language.language import Entry
from difon.core.language.wordlist import read_word_list
from difon.core.speaker import Speaker

_LIST_PATTERNS = "*.txt *.csv *.xlsx *.xls *.ods *.docx *.odt *.rtf"


class WordsTab(ListTab[Entry]):
    def __init__(self, speaker: Speaker) -> None:
        super().__init__(
            QCoreApplication.translate("WordsTab", "Words"),
            (
                QCoreApplication.translate("WordsTab", "Written"),
                QCoreApplication.translate("WordsTab", "Said"),
            ),
            QCoreApplication.translate("WordsTab", "Add the names and terms that Difon does not know yet."),
        )
        self._speaker = speaker
        self.new_button = self.add_button(self.tr("&New word…"), self._ask_word, role="primary")
        self.list_button = self.add_button(self.tr("Add from a &file…"), self._ask_list)
        self.delete_button = self.add_delete_button(self._delete)

    def read_rows(self) -> list[Row[Entry]]:
        stressed = self._speaker.language.stressed
        entries = sorted(
            self._speaker.own_words(), key=lambda entry: self._speaker.language.fold(entry.written)
        )
        return [Row(entry, (entry.written, stressed(entry.spoken))) for entry in entries]

    def _ask_word(self) -> None:
        dialog = NewWordDialog(self, self._speaker, self.search.text().strip() if not self.table.rows else "")
        dialog.added.connect(self._note_added)
        show_dialog(dialog)

    def _note_added(self, count: int) -> None:
        self.say(self._added(count), "good")
        self.note_change()

    def _added(self, count: int) -> str:
        return self.tr("Words added: {count}.").format(count=count)

    def _ask_list(self) -> None:
        kinds = [self.tr("Word lists ({patterns})").format(patterns=_LIST_PATTERNS), self.tr("All files (*)")]
        pick_file(self, self.tr("Word list"), "", kinds, lambda path: self.add_list(Path(path)))

    def add_list(self, path: Path) -> None:
        def add() -> str:
            words = read_word_list(path, self._speaker.language)
            report = self._added(self._speaker.add_words(map(_line, words.entries)))
            if words.problems:
                left_out = self.tr("Lines left out: {count}. The first: {problem}")
                report += " " + left_out.format(count=len(words.problems), problem=words.problems[0])
            return report

        self.change(add, str)

    def _delete(self) -> None:
        entries = self.table.chosen()

        def remove(*, paradigm: bool) -> None:
            self.change(
                partial(self._speaker.remove_words, list(map(_line, entries)), paradigm=paradigm),
                lambda count: self.tr("Words deleted: {count}.").format(count=count),
            )

        question = (
            self.tr("Delete the word “{word}”?")
            if len(entries) == 1
            else self.tr("Delete the chosen words ({count})?")
        )
        self.confirm_deletion(
            question.format(word=entries[0].written, count=len(entries)),
            partial(remove, paradigm=False),
            Choice(
                self.tr("Delete with all forms"), partial(remove, paradigm=True), ButtonRole.DestructiveRole
            ),
        )


def _line(entry: Entry) -> str:
    return f"{entry.written}={entry.spoken}"
