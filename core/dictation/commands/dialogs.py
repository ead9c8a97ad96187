"""The commands that hold while one of the host's dialogs is open."""

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, replace

from difon.core.dictation.commands.actions import Action, Verb
from difon.core.dictation.commands.command_set import Command, CommandSet
from difon.core.dictation.outcome import Mode, Request, Service
from difon.core.language.language import Entry, Language
from difon.core.support.errors import TextError

_LETTERS = re.compile(r"[^\W\d_]+")
_SHOW_NUMBERS = Action(Verb.HOST, "show numbers")
_LONGEST_LABEL = 4  # words; a longer label is called by its beginning


@dataclass(frozen=True)
class Dialog:
    commands: CommandSet
    choices: tuple[str, ...] | None  # None when a text is asked for

    def reply(self, action: Action, draft: str | None) -> Request:
        """What the host is told when `action` ends the dialog."""
        if action.verb is Verb.CHOOSE and self.choices:
            index = int(action.argument) - 1
            return Request(Service.CHOSEN, self.choices[index], index)
        if action.verb is Verb.DONE and draft is not None:
            return Request(Service.ANSWERED, draft.strip())
        return Request(Service.CANCELLED)


def choice_dialog(commands: CommandSet, choices: Sequence[str], yes: int | None, no: int | None) -> Dialog:
    """A choice is made by its number, by its label where the language can say it, or by yes or no."""
    here = frozenset({Mode.CHOOSING})
    answers = {Verb.YES: yes, Verb.NO: no}
    kept = []
    for command in commands.commands:
        action = command.actions[0]
        if action.verb in answers:
            kept.append(replace(command, modes=command.modes - here))
            if (index := answers[action.verb]) is not None and Mode.CHOOSING in command.modes:
                kept.append(replace(command, actions=(_choosing(index),), modes=here))
        elif action.verb is not Verb.CHOOSE or int(action.argument) <= len(choices):
            kept.append(command)
    labels = [_spoken_label(commands.language, label) for label in choices]
    uses = Counter(labels)
    numbered = CommandSet(commands.language, (c for c in kept if c.actions[0].verb is Verb.CHOOSE))
    for index, entry in enumerate(labels):
        if entry and uses[entry] == 1 and not numbered.find(Mode.CHOOSING, entry.written):
            kept.append(Command(entry, (_choosing(index),), here))
    return Dialog(CommandSet(commands.language, kept), tuple(choices))


def text_dialog(commands: CommandSet) -> Dialog:
    """The words that end spelling end the answer too, and the host can be asked only for its buttons."""
    kept = [
        replace(command, modes=command.modes | {Mode.WORDS})
        if command.actions[0].verb in (Verb.DONE, Verb.CANCEL)
        else command
        for command in commands.commands
        if not command.actions[-1].service or command.actions == (_SHOW_NUMBERS,)
    ]
    return Dialog(CommandSet(commands.language, kept), None)


def _choosing(index: int) -> Action:
    return Action(Verb.CHOOSE, str(index + 1))


def _spoken_label(language: Language, label: str) -> Entry | None:
    words = []
    for word in _LETTERS.findall(label.replace("&", "").lower()):
        try:
            words.append(language.alphabet.parse_entry(word).written)
        except TextError:
            continue  # a file's extension, or a name in another script
    return language.parse_entry(" ".join(words[:_LONGEST_LABEL])) if words else None
