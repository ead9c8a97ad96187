"""What dictation is listening for: text, an answer, a dialog's choice, or only the call to wake."""

from dataclasses import dataclass
from pathlib import Path

from difon.core.dictation.commands import Command, CommandSet
from difon.core.dictation.dialogs import Dialog
from difon.core.dictation.document import Word
from difon.core.dictation.outcome import Mode, Question
from difon.core.dictation.requests import Expectation


@dataclass(frozen=True)
class Asked:
    question: Question
    command: Command | None = None
    missed: Word | None = None
    heard_yes: bool = False


@dataclass
class Modes:
    asleep: bool = False
    asked: Asked | None = None
    dialog: Dialog | None = None
    hosted: Mode | None = None
    turn: int = 0  # counts the host's changes of what is listened for

    def current(self, composing: Mode | None) -> Mode:
        if self.asleep:
            return Mode.ASLEEP
        if self.asked:
            return Mode.CONFIRMING
        if self.hosted:
            return self.hosted
        if self.dialog and self.dialog.choices is not None:
            return Mode.CHOOSING
        return composing or Mode.WORDS

    def commands(self, usual: CommandSet) -> CommandSet:
        return self.dialog.commands if self.dialog else usual

    def expectation(self, mode: Mode, usual: CommandSet, vocabulary: str | Path) -> Expectation:
        if mode is Mode.WORDS:
            return Expectation(mode, vocabulary, self.commands(usual).lines(mode))
        lines = self.commands(usual).lines_with_parts(mode)
        return Expectation(mode, vocabulary, lines) if mode is Mode.ASLEEP else Expectation(mode, lines)
