"""The tab of saved phrases and own commands: one word that writes a text, gives commands, or both."""

from collections.abc import Callable, Mapping
from functools import partial

from PySide6.QtCore import QCoreApplication, Qt, Signal
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QComboBox, QLineEdit, QPlainTextEdit, QWidget

from difon.app.background import Lane, run_in_background
from difon.app.desktop.programs import installed_programs
from difon.app.manager.form import Form
from difon.app.manager.tab import ListTab, just_one
from difon.app.manager.table import Row
from difon.app.widgets.dialogs import ButtonRole, Choice, ask, show_dialog
from difon.app.widgets.theme import em
from difon.core.dictation.commands.command_set import Command
from difon.core.dictation.commands.own import (
    load_commands,
    remove_own_command,
    save_own_command,
    waiting_commands,
)
from difon.core.language.language import Language
from difon.core.store.imported import accept_phrases
from difon.core.store.store import Store
from difon.core.support.errors import TextError

Phrase = tuple[str, str]  # what is said, and what it means


class CommandChoice(QComboBox):
    """A list of the commands, the language's and those that `own` gives."""

    chosen = Signal(str)

    def __init__(self, language: Language, own: Callable[[], Mapping[str, str]] = dict) -> None:
        super().__init__()
        self.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        self.setPlaceholderText(self.tr("Choose a command"))
        self.activated.connect(lambda _: self.chosen.emit(self.currentData()))
        run_in_background(
            lambda: load_commands(language, own()).listing(),
            self._offer,
            owner=self,
            lane=Lane.READ,
        )

    def _offer(self, listing: list[tuple[str, list[Command]]]) -> None:
        for _, commands in listing:
            for command in commands:
                self.addItem(" ".join(f"{command.name} — {command.help}".split()), command.name)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        # In a closed list every arrow key would choose the command it passes.
        if event.key() in (Qt.Key.Key_Up, Qt.Key.Key_Down) or event.text().isalnum():
            self.showPopup()
        else:
            super().keyPressEvent(event)


class PhraseForm(Form):
    def __init__(self, parent: QWidget, store: Store, language: Language, old: Phrase | None = None) -> None:
        super().__init__(
            parent,
            QCoreApplication.translate("PhraseForm", "Phrase"),
            QCoreApplication.translate("PhraseForm", "&Save"),
        )
        self._store, self._language = store, language
        self._old_trigger, meaning = old or ("", "")
        self.trigger = QLineEdit(self._old_trigger)
        self.trigger.setProperty("inside_sentence", True)
        self.meaning = QPlainTextEdit(tabChangesFocus=True)
        self.meaning.setPlainText(meaning)
        self.meaning.setMinimumHeight(em(1.8))
        self.meaning.setMaximumHeight(em(3.5))
        self.setMinimumWidth(em(32))
        self.commands = CommandChoice(language)
        self.commands.chosen.connect(lambda phrase: self.meaning.insertPlainText(f"{{{phrase}}}"))
        self.add(self.trigger, self.tr("When I say"))
        self.add(self.meaning, self.tr("Write this, and do the commands in braces"))
        self.programs = QComboBox()
        self.programs.setSizeAdjustPolicy(self.commands.sizeAdjustPolicy())
        self.programs.activated.connect(
            lambda: self.meaning.insertPlainText(f"{{run {self.programs.currentData()}}}")
        )
        for box, name in (
            (self.commands, self.tr("Put in a command")),
            (self.programs, self.tr("Start a program")),
        ):
            box.setPlaceholderText(name)
            box.setAccessibleName(name)
            self.add(box)
        run_in_background(installed_programs, self._offer_programs, owner=self, lane=Lane.READ)

    def _offer_programs(self, programs: dict[str, str]) -> None:
        for name, line in programs.items():
            self.programs.addItem(name, line)

    def job(self) -> Callable[[], str | None]:
        return partial(self._save, self.trigger.text(), self.meaning.toPlainText())

    def _save(self, trigger: str, meaning: str) -> str | None:
        store, language = self._store, self._language
        if not (trigger.strip() and meaning.strip()):
            return self.tr("Fill in both what you say and what it means.")
        try:
            name = language.fold(language.parse_entry(trigger).written)
        except TextError:
            return self.tr("I cannot tell how “{word}” is said. Use the letters of your language.").format(
                word=trigger
            )
        names = {language.fold(language.parse_entry(stored).written): stored for stored in store.phrases()}
        if names.get(name, self._old_trigger) != self._old_trigger:
            return self.tr("There is already a phrase for “{word}”. Choose another word.").format(
                word=trigger
            )
        save_own_command(store, language, trigger, meaning)
        accept_phrases(store, [trigger.strip()])
        if self._old_trigger and name not in names:
            remove_own_command(store, language, self._old_trigger)
        return None


class PhrasesTab(ListTab[Phrase]):
    def __init__(self, store: Store, language: Language) -> None:
        super().__init__(
            QCoreApplication.translate("PhrasesTab", "Phrases"),
            (
                QCoreApplication.translate("PhrasesTab", "You say"),
                QCoreApplication.translate("PhrasesTab", "What happens"),
            ),
            QCoreApplication.translate(
                "PhrasesTab",
                "One word can write a whole address or signature, or give several commands at once.",
            ),
        )
        self._store, self._language = store, language
        self.new_button = self.add_button(self.tr("&New phrase…"), lambda: self._edit(None), role="primary")
        self.edit_button = self.add_button(
            self.tr("&Edit…"), lambda: self._edit(self.table.chosen()[0]), just_one
        )
        self.accept_button = self.add_button(self.tr("&Accept"), self._accept, self._any_is_off)
        self.delete_button = self.add_delete_button(self._delete)
        self.table.activated.connect(self.edit_button.click)

    def read_rows(self) -> list[Row[Phrase]]:
        waiting = waiting_commands(self._store, self._language)
        off = self.tr("Off until you accept it: {meaning}")
        return [
            Row((trigger, meaning), (trigger, off.format(meaning=meaning)), warns=True)
            if trigger in waiting
            else Row((trigger, meaning), (trigger, meaning))
            for trigger, meaning in self._store.phrases().items()
        ]

    def _any_is_off(self, chosen: list[Phrase]) -> bool:
        return any(row.warns and row.item in chosen for row in self.table.rows)

    def _accept(self) -> None:
        """Shows each meaning in full first: the table may cut off the very part that matters."""
        chosen = self.table.chosen()
        question = self.tr("These imported phrases do more than write text. Switch them on?")
        work = partial(accept_phrases, self._store, [trigger for trigger, _ in chosen])
        listing = "\n".join(f"{trigger}: {' '.join(meaning.split())}" for trigger, meaning in chosen)
        choice = Choice(self.tr("Switch on"), partial(self.change, work), ButtonRole.YesRole)
        ask(self, self.tr("Phrases"), f"{question}\n\n{listing}", [choice])

    def _edit(self, phrase: Phrase | None) -> None:
        form = PhraseForm(self, self._store, self._language, phrase)
        form.finished.connect(self.note_change)
        show_dialog(form)

    def _delete(self) -> None:
        triggers = [trigger for trigger, _ in self.table.chosen()]
        if len(triggers) == 1:
            question = self.tr("Delete the phrase “{word}”?")
        else:
            question = self.tr("Delete the chosen phrases ({count})?")
        self.confirm_deletion(
            question.format(word=triggers[0], count=len(triggers)),
            partial(self.change, lambda: list(map(self._store.remove_phrase, triggers))),
        )
