"""The tab of whole-word templates: any sound, bound to any text or command."""

from collections import defaultdict
from dataclasses import dataclass
from functools import partial

from PySide6.QtCore import QCoreApplication
from PySide6.QtWidgets import QDialog, QWidget

from difon.app.devices.listener import Listener
from difon.app.manager.form import LineForm
from difon.app.manager.phrases import CommandChoice
from difon.app.manager.tab import ListTab, just_one
from difon.app.manager.table import Row
from difon.app.widgets.controls import fit_to_screen
from difon.app.widgets.dialogs import dialog_layout, show_dialog
from difon.app.wizard.session_page import SessionPage
from difon.app.wizard.sessions import Prompt, SoundSession
from difon.core.dictation.commands.own import load_commands
from difon.core.speaker import Speaker
from difon.core.store.take import Origin

TAKES_OF_A_SOUND = 3


@dataclass(frozen=True)
class BoundSound:
    text: str
    take_ids: tuple[int, ...]


class SoundRecorder(QDialog):
    def __init__(self, parent: QWidget, speaker: Speaker, listener: Listener, text: str, takes: int) -> None:
        super().__init__(parent)
        self.page = SessionPage(listener)
        column = dialog_layout(self, self.tr("Record a sound"))
        column.addWidget(self.page, 1)
        self.page.prompter.buttons.addWidget(self.page.stop_button)
        fit_to_screen(self, 40, 22)
        self.page.finished.connect(self.accept)
        session = SoundSession(speaker, [Prompt(text, text, repeat=repeat) for repeat in range(takes)])
        self.page.begin(session, self.tr("Make any sound that will stand for this, the same each time."))


class SoundsTab(ListTab[BoundSound]):
    def __init__(self, speaker: Speaker, listener: Listener) -> None:
        super().__init__(
            QCoreApplication.translate("SoundsTab", "Sounds"),
            (
                QCoreApplication.translate("SoundsTab", "Stands for"),
                QCoreApplication.translate("SoundsTab", "Takes"),
                QCoreApplication.translate("SoundsTab", "What happens"),
            ),
            QCoreApplication.translate(
                "SoundsTab",
                "Any sound that you can repeat may stand for a name, a foreign word or a command. "
                "It need not be a word at all.",
            ),
        )
        self._speaker, self._listener = speaker, listener
        self._store, self._language = speaker.store, speaker.language
        self.new_button = self.add_button(self.tr("&New sound…"), self._ask_text, role="primary")
        self.play_button = self.add_button(self.tr("&Play"), self._play, just_one)
        self.more_button = self.add_button(self.tr("&Record once more…"), self._record_more, just_one)
        self.delete_button = self.add_delete_button(self._delete)
        self.table.activated.connect(self.play_button.click)

    def read_rows(self) -> list[Row[BoundSound]]:
        take_ids = defaultdict(list)
        for take in self._store.takes():
            if take.origin == Origin.TEMPLATE:
                take_ids[take.text].append(take.id)
        language = self._language
        commands = load_commands(language, self._store.phrases()).commands
        effects = {language.fold(command.name): command.help for command in commands}
        return [
            Row(
                BoundSound(text, tuple(ids)),
                (text, str(len(ids)), effects.get(language.fold(text), self.tr("it is written"))),
            )
            for text, ids in sorted(take_ids.items(), key=lambda pair: pair[0].casefold())
        ]

    def _ask_text(self) -> None:
        def check(text: str) -> str:
            return "" if text.strip() else self.tr("Type a text, or choose a command.")

        form = LineForm(
            self, self.tr("New sound"), self.tr("&Record"), self.tr("Text that the sound will write"), check
        )
        commands = CommandChoice(self._language, self._store.phrases)
        commands.chosen.connect(form.line.setText)
        form.add(commands, self.tr("Or a command that it will give"))
        form.accepted.connect(lambda: self._record(form.line.text().strip(), TAKES_OF_A_SOUND))
        show_dialog(form)

    def _record_more(self) -> None:
        self._record(self.table.chosen()[0].text, 1)

    def _record(self, text: str, takes: int) -> None:
        recorder = SoundRecorder(self, self._speaker, self._listener, text, takes)
        recorder.finished.connect(self.note_change)
        show_dialog(recorder)

    def _play(self) -> None:
        self.play(partial(self._store.sound, self.table.chosen()[0].take_ids[-1]))

    def _delete(self) -> None:
        sounds = self.table.chosen()
        if len(sounds) == 1:
            question = self.tr("Delete the sound for “{text}”?")
        else:
            question = self.tr("Delete the chosen sounds ({count})?")
        take_ids = [take_id for sound in sounds for take_id in sound.take_ids]
        self.confirm_deletion(
            question.format(text=sounds[0].text, count=len(sounds)),
            partial(self.change, partial(self._speaker.remove_take, *take_ids)),
        )
