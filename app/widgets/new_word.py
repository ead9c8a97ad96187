"""Adding a word to the vocabulary with all its forms, each with its stress."""

from functools import partial
from typing import TYPE_CHECKING

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import (
    QButtonGroup,
    QDialog,
    QFormLayout,
    QLineEdit,
    QListWidget,
    QListWidgetItem,
    QPushButton,
    QRadioButton,
    QWidget,
)

from difon.app.background import Lane, run_in_background
from difon.app.problems import explain
from difon.app.widgets.controls import FlowLayout, fit_to_screen, scrolled_column
from difon.app.widgets.dialogs import button_box, dialog_layout
from difon.app.widgets.theme import em, plain_label, set_role
from difon.core.language.datafile import STRESS
from difon.core.language.language import Entry
from difon.core.language.names import WordKind
from difon.core.support.errors import TextError

if TYPE_CHECKING:
    from difon.core import Speaker


class NewWordDialog(QDialog):
    """Accepted once the ticked forms are stored."""

    added = Signal(int)  # how many forms

    def __init__(self, parent: QWidget, speaker: "Speaker", word: str = "") -> None:
        super().__init__(parent)
        self._speaker = speaker
        self._alphabet = speaker.language.alphabet
        self._entries: list[Entry] = []
        self._adjusted: set[int] = set()
        self.word = QLineEdit(word)
        self.word.setAccessibleName(self.tr("Word"))
        self.spoken = QLineEdit()
        self.spoken.setAccessibleName(self.tr("How it is said"))
        self.spoken.setPlaceholderText(self.tr("Only if not as it is written"))
        self.forms = QListWidget()
        self.forms.setAccessibleName(self.tr("Forms of the word"))
        self.forms.setMinimumHeight(em(4))
        self.forms.setSpacing(2)
        self.forms.currentRowChanged.connect(self._offer_stresses)
        self.stresses: list[QPushButton] = []
        self._stress_row = FlowLayout()
        self._note = plain_label(role="muted")

        self._kind: WordKind | None = None
        self._question = plain_label(self.tr("What is this word? Its forms depend on that."))
        self.kinds = {
            WordKind.SURNAME: QRadioButton(self.tr("A surname")),
            WordKind.FIRST_NAME: QRadioButton(self.tr("A first name")),
            WordKind.PLACE: QRadioButton(self.tr("A place")),
            WordKind.OTHER: QRadioButton(self.tr("Another word")),
        }
        kind_row, group = FlowLayout(), QButtonGroup(self)
        for kind, choice in self.kinds.items():
            choice.clicked.connect(partial(self._look_up, kind))
            group.addButton(choice)
            kind_row.addWidget(choice)

        fields = QFormLayout()
        for field in (self.word, self.spoken):
            fields.addRow(plain_label(field.accessibleName(), wrap=False), field)
            field.textChanged.connect(lambda: self._look_up(None))
        layout = dialog_layout(self, self.tr("New word"))
        column = scrolled_column(layout)
        column.addLayout(fields)
        column.addWidget(self._question)
        column.addLayout(kind_row)
        column.addWidget(self._note)
        column.addLayout(self._stress_row)
        column.addWidget(self.forms, 1)
        layout.addWidget(button_box(self, self.tr("Add")))
        fit_to_screen(self, 38, 32)
        self._offer_kinds([])
        self._look_up(None)

    def accept(self) -> None:
        ticked = [
            self.forms.item(row).checkState() == Qt.CheckState.Checked for row in range(self.forms.count())
        ]
        lines = [
            f"{entry.written}={entry.spoken}"
            for entry, tick in zip(self._entries, ticked, strict=True)
            if tick
        ]
        speaker = self._speaker

        def store() -> None:
            speaker.remove_words(lines)  # a correction has added the word already, without its stress
            speaker.add_words(lines)

        def finish(_: None) -> None:
            self.added.emit(len(lines))
            QDialog.accept(self)

        if lines:
            run_in_background(store, finish, lambda error: self._say(explain(error), warn=True), owner=self)

    def _line(self) -> str:
        word, spoken = self.word.text().strip(), self.spoken.text().strip()
        return f"{word}={spoken}" if spoken else word

    def _look_up(self, kind: WordKind | None) -> None:
        line, language = self._line(), self._speaker.language
        self._kind = kind

        def paradigm() -> tuple[list[WordKind], list[Entry]]:
            try:
                return language.kinds(line), language.paradigm(line, kind)
            except TextError:
                return [], []

        def show(found: tuple[list[WordKind], list[Entry]]) -> None:
            if (line, kind) == (self._line(), self._kind):
                self._offer_kinds(found[0])
                self._show_forms(line, found[1])

        self._show_forms(line, [], pending=True)
        run_in_background(paradigm, show, owner=self, lane=Lane.READ)

    def _offer_kinds(self, likeliest_first: list[WordKind]) -> None:
        """Any name can be told to be of another kind, since the dictionary may know only its namesake."""
        is_asked = len(likeliest_first) > 1 or likeliest_first not in ([], [WordKind.OTHER])
        for widget in (self._question, *self.kinds.values()):
            widget.setVisible(is_asked)
        if is_asked:
            self.kinds[self._kind or likeliest_first[0]].setChecked(True)

    def _show_forms(self, line: str, entries: list[Entry], *, pending: bool = False) -> None:
        self.forms.clear()
        self._entries, self._adjusted = entries, set()
        for entry in entries:
            QListWidgetItem(self._label(entry), self.forms).setCheckState(Qt.CheckState.Checked)
        self.forms.setCurrentRow(0)
        if entries:
            self._say(self.tr("Choose the stress. To move it in one form only, select that form first."))
        elif not line:
            self._say(self.tr("Type the word to add."))
        elif not pending:
            self._say(self.tr("Spell out how it is said, in the letters of your language."), warn=True)

    def _offer_stresses(self, row: int) -> None:
        for old in self.stresses:
            self._stress_row.removeWidget(old)
            old.hide()
            old.deleteLater()
        self.stresses = []
        if not 0 <= row < len(self._entries):
            return
        entry = self._entries[row]
        bare = entry.spoken.replace(STRESS, "")
        chain: QWidget = self.kinds[WordKind.OTHER]
        for place in self._alphabet.vowel_places(bare):
            spoken = bare[:place] + STRESS + bare[place:]
            # A capital, since small accents are hard to tell apart at a glance.
            choice = QPushButton(bare[:place] + bare[place].upper() + bare[place + 1 :])
            choice.setAutoDefault(False)
            choice.setCheckable(True)
            choice.setAutoExclusive(True)
            choice.setChecked(spoken == entry.spoken)
            choice.clicked.connect(partial(self._stress, row, spoken))
            self._stress_row.addWidget(choice)
            self.stresses.append(choice)
            self.setTabOrder(chain, choice)
            chain = choice

    def _stress(self, chosen: int, spoken: str) -> None:
        """The first form's stress goes to all the forms that were not given their own."""
        self._adjusted.add(chosen)
        for row, entry in enumerate(self._entries):
            if row == chosen or (chosen == 0 and row not in self._adjusted):
                stressed = self._alphabet.with_stress_of(spoken, entry.spoken.replace(STRESS, ""))
                self._entries[row] = Entry(entry.written, stressed)
                self.forms.item(row).setText(self._label(self._entries[row]))

    def _label(self, entry: Entry) -> str:
        language = self._speaker.language
        if language.fold(entry.written) == language.fold(entry.spoken):
            return language.stressed(entry) if STRESS in entry.spoken else entry.written
        return f"{entry.written} [{language.stressed(entry.spoken)}]"

    def _say(self, text: str, *, warn: bool = False) -> None:
        self._note.setText(text)
        set_role(self._note, "warning" if warn else "muted")
