"""Where a dictation stands: which text it writes in, what it listens for, and what it has to report."""

from dataclasses import replace

from difon.core.dictation.commands import Command, CommandSet
from difon.core.dictation.dialogs import Dialog
from difon.core.dictation.modes import Modes
from difon.core.dictation.outcome import Mode, Notice, Outcome, Request
from difon.core.dictation.pauses import Parts
from difon.core.dictation.text_editor import Moment, TextEditor


class DictationState:
    def __init__(self, main: TextEditor) -> None:
        self.main = main
        self.editor = main  # or the one that holds a dialog's answer
        self.modes = Modes()
        self.parts: Parts[Moment] = Parts()
        self.outcome = Outcome()
        self.recorded = False  # what is being done was said in a recording
        self._touches = main.document.touches

    @property
    def mode(self) -> Mode:
        composition = self.editor.intent.composition
        return self.modes.current(composition.mode if composition else None)

    @property
    def composing(self) -> bool:
        return self.mode in (Mode.SPELLING, Mode.NUMBERS)

    @property
    def draft(self) -> str | None:
        return None if self.editor is self.main else self.editor.document.text

    @property
    def commands_in_force(self) -> CommandSet:
        return self.modes.commands(self.main.commands)

    def find(self, phrase: str) -> Command | None:
        return self.commands_in_force.find(self.mode, phrase)

    def move_to(self, main: TextEditor) -> None:
        """Drop every question and half-said command that was meant for the old document."""
        old, self.main = self.main, main
        main.intent = old.intent
        main.interrupt()
        if self.editor is old:
            self.editor = main
        if not self.modes.dialog:
            self.modes.asked = None
        if not self.modes.asleep:
            self.parts.clear()
        self._touches = main.document.touches

    def notice_touches(self) -> None:
        """Once the person has typed or clicked, a pending yes would delete something else than was meant."""
        if self._touches != self.main.document.touches:
            self._touches = self.main.document.touches
            self.parts.clear()
            self.main.interrupt()
            if self.modes.asked and self.modes.asked.command and not self.modes.dialog:
                self.modes.asked = replace(self.modes.asked, command=None)

    def open_dialog(self, dialog: Dialog | None) -> None:
        self.modes.dialog, self.editor = dialog, self.main
        self.new_turn()

    def end_dialog(self) -> None:
        if self.modes.dialog:
            self.open_dialog(None)

    def new_turn(self) -> None:
        self.modes.turn += 1
        self.modes.asked = None
        self.parts.clear()

    def begin_by_hand(self) -> None:
        self.outcome, self.recorded = Outcome(), False
        self.parts.clear()
        self.notice_touches()

    def tell(self, notice: Notice, subject: str) -> None:
        self.outcome = replace(self.outcome, notice=notice, subject=subject)

    def request(self, request: Request) -> None:
        self.outcome = replace(self.outcome, requests=(*self.outcome.requests, request))

    def name_command(self, phrase: str) -> None:
        self.outcome = replace(self.outcome, command=phrase)

    def close(self) -> Outcome:
        if self.editor is not self.main:
            self.editor.document.commit()
        return replace(self.outcome, edits=self.main.document.commit())
