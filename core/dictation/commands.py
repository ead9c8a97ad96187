"""The phrases that mean something in each mode: the language's own, and the speaker's."""

import re
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, replace
from functools import cache
from pathlib import Path
from typing import Any

from difon.core.dictation.actions import WRITING, Action, Verb, parse_action
from difon.core.dictation.files import read_table
from difon.core.dictation.outcome import Mode
from difon.core.dictation.slots import Slots, expand
from difon.core.language.language import Entry, Language
from difon.core.language.numerals import load_numerals
from difon.core.store.store import Store
from difon.core.support.errors import TextError

_FILES = (
    "commands.toml",
    "editing.toml",
    "window.toml",
    "computer.toml",
    "phrases.toml",
    "spelling.toml",
    "numbers.toml",
)
_MEANING_PART = re.compile(r"\{(?P<command>[^{}]+)\}|(?P<text>(?:[^{}]|\{\{|\}\})+)|.")


@dataclass(frozen=True)
class Command:
    entry: Entry
    actions: tuple[Action, ...]
    modes: frozenset[Mode]
    help: str = ""
    heading: str = ""
    essential: bool = False  # worth enrolling before anything else is dictated
    synonyms: tuple[Entry, ...] = ()
    listed: bool = True  # of a family such as «delete N words», one stands for all
    saved_text: bool = False  # it writes a text of the speaker's own

    @property
    def phrase(self) -> str:
        return self.entry.written

    @property
    def writes(self) -> bool:
        """Whether all it does is put something into the text, as a word would."""
        return all(action.verb in WRITING for action in self.actions)


class CommandSet:
    """Where two commands share a phrase and a mode, the later one has it."""

    def __init__(self, language: Language, commands: Iterable[Command]) -> None:
        self.language = language
        self.commands = tuple(commands)
        # Asked for at every utterance.
        self.lines, self.lines_with_parts = cache(self._lines), cache(self._lines_with_parts)
        self._known: dict[Mode, dict[str, tuple[Entry, Command]]] = {mode: {} for mode in Mode}
        for command in self.commands:
            for entry in (command.entry, *command.synonyms):
                for mode in command.modes:
                    self._known[mode][language.fold(entry.written)] = entry, command

    def find(self, mode: Mode, phrase: str) -> Command | None:
        known = self._known[mode].get(self.language.fold(phrase))
        return known[1] if known else None

    def goes_on_after(self, mode: Mode, words: str) -> bool:
        """Whether some phrase has these words before its end."""
        inside = f" {self.language.fold(words)} "
        return any(inside in f" {phrase}" for phrase in self._known[mode])

    def phrase_for(self, action: str) -> str:
        """What to say for an action, spelled as in the data files ("wake", "variant 2"); "" if nothing."""
        command = self._doing(parse_action(action))
        return command.phrase if command else ""

    def writing(self, text: str) -> Command | None:
        """The command that writes just this sign or saved phrase."""
        return self._doing(Action(Verb.WRITE, text))

    def _doing(self, action: Action) -> Command | None:
        return next((command for command in self.commands if command.actions == (action,)), None)

    def _lines(self, mode: Mode) -> tuple[str, ...]:
        """The mode's phrases, as word-list lines."""
        return tuple(f"{entry.written}={entry.spoken}" for entry, _ in self._known[mode].values())

    def _lines_with_parts(self, mode: Mode) -> tuple[str, ...]:
        """A whole vocabulary for the mode: its phrases, and their words for those who pause between them."""
        parts: dict[str, str] = {}
        # A word with no vowel stays with the next: alone it would match any hiss.
        word = re.compile(rf"(?:[^ {self.language.alphabet.vowels}]+ )*[^ ]+", re.IGNORECASE)
        for entry, _ in self._known[mode].values():
            written, spoken = word.findall(entry.written), word.findall(entry.spoken)
            if len(written) == len(spoken):
                parts.update(zip(written, spoken, strict=True))
        extra = (f"{written}={spoken}" for written, spoken in parts.items() if not self.find(mode, written))
        return (*self.lines(mode), *extra)

    def listing(self) -> list[tuple[str, list[Command]]]:
        """Every command that can still be said, under its heading."""
        groups: dict[str, list[Command]] = {}
        for command in self.commands:
            if command.listed and any(self.find(mode, command.phrase) is command for mode in command.modes):
                group = groups.setdefault(command.heading, [])
                if all(command.phrase != other.phrase for other in group):
                    group.append(command)
        return list(groups.items())


def load_commands(language: Language, own: Mapping[str, str] | None = None) -> CommandSet:
    """The language's commands and the speaker's `own`: trigger to meaning, as in `Store.phrases`."""
    built_in, _ = _built_in(language)
    if not own:
        return built_in
    commands = list(built_in.commands)
    for trigger, meaning in own.items():
        try:
            commands += _own_commands(language, trigger, meaning)
        except TextError:
            continue  # it was checked when saved: a command it names has since left the language's files
    return CommandSet(language, commands)


def essential_prompts(language: Language) -> list[Entry]:
    """The commands without which nobody can write hands-free, to be enrolled like words."""
    return list(
        dict.fromkeys(command.entry for command in load_commands(language).commands if command.essential)
    )


def save_phrase(store: Store, language: Language, trigger: str, meaning: str) -> None:
    """Make `trigger` write `meaning`, doing the commands that it has in braces."""
    _own_commands(language, trigger, meaning)
    remove_phrase(store, language, trigger)
    store.set_phrase(trigger.strip(), meaning)


def remove_phrase(store: Store, language: Language, trigger: str) -> bool:
    """Remove an own command, whatever case or stress marks it was saved with. False if there is none."""

    def name(line: str) -> str:
        try:
            return language.fold(language.parse_entry(line).written)
        except TextError:
            return line

    matching = [stored for stored in store.phrases() if name(stored) == name(trigger)]
    for stored in matching:
        store.remove_phrase(stored)
    return bool(matching)


def _own_commands(language: Language, trigger: str, meaning: str) -> list[Command]:
    """A command for each mode in which the whole meaning makes sense, so a new name for «yes» works."""
    built_in, heading = _built_in(language)
    entry = language.parse_entry(trigger)
    if not meaning.strip():
        raise TextError(f"«{entry.written}» has no meaning; give the text or the {{command}} it stands for")
    by_mode: dict[Mode, tuple[Action, ...]] = dict.fromkeys(Mode, ())
    for part in _MEANING_PART.finditer(meaning):
        if not part[0].strip(" "):
            continue  # spaces between two commands
        actions = _part_actions(part, built_in)
        by_mode = {mode: by_mode[mode] + actions[mode] for mode in by_mode if mode in actions}
    if not by_mode:
        raise TextError(f"«{meaning}» mixes commands of different modes; split it into two phrases")
    for sequence in by_mode.values():
        # The host acts once the edits are made, so nothing can be written after its turn.
        hosted = [action.service is not None for action in sequence]
        if hosted != sorted(hosted):
            raise TextError(f"«{meaning}» goes on after a key or a file command; put those last")
    saved_text = any(part["text"] and part[0].strip(" ") for part in _MEANING_PART.finditer(meaning))
    return [
        Command(entry, by_mode[mode], frozenset({mode}), meaning, heading, saved_text=saved_text)
        for mode in by_mode
    ]


def _part_actions(part: re.Match[str], built_in: CommandSet) -> dict[Mode, tuple[Action, ...]]:
    if text := part["text"]:
        return {Mode.WORDS: (Action(Verb.WRITE, text.replace("{{", "{").replace("}}", "}")),)}
    if not part["command"]:
        raise TextError(f"«{part.string}» has a lone {part[0]}; close it, or double it to have it written")
    name = " ".join(part["command"].split())
    if name.startswith(f"{Verb.RUN} "):
        return {Mode.WORDS: (parse_action(part["command"].strip()),)}
    if name.startswith(f"{Verb.KEY} "):
        return {Mode.WORDS: (parse_action(name.lower()),)}
    actions = {mode: command.actions for mode in Mode if (command := built_in.find(mode, name))}
    if not actions:
        raise TextError(f"there is no command «{name}»; look it up in the list of commands")
    return actions


@cache
def _built_in(language: Language) -> tuple[CommandSet, str]:
    """The language's commands, and its heading for the speaker's own."""
    paths = [language.folder / "dictation" / name for name in _FILES]
    tables = [read_table(path) for path in paths]
    slots = read_table(language.folder / "dictation" / "slots.toml")
    commands = [
        command
        for path, table in zip(paths, tables, strict=True)
        for command in _read(language, path, table, slots)
    ]
    numerals = list(_numerals(language, tables[-1].get("numerals_heading", "")))
    return CommandSet(language, commands + numerals), tables[0].get("own_heading", "")


def _numerals(language: Language, heading: str) -> Iterator[Command]:
    """Every form of every number word. The list of commands shows the plainest of each."""
    numerals = load_numerals(language)
    for line, listed in numerals.vocabulary.items():
        entry = language.parse_entry(line)
        term = numerals.term(entry.written)
        actions, value = (Action(Verb.NUMBER, entry.written),), str(term.scale or term.value)
        yield Command(entry, actions, frozenset({Mode.NUMBERS}), value, heading, listed=listed)


def _read(language: Language, path: Path, table: dict[str, Any], slots: Slots) -> Iterator[Command]:
    for group in table.get("group", []):
        place = f"{path}, group {group.get('heading', 'without a heading')}"
        try:
            heading, modes, lines = group["heading"], frozenset(map(Mode, group["modes"])), group["commands"]
        except (KeyError, ValueError) as error:
            cure = f"give it a heading, commands, and modes from {', '.join(Mode)}"
            raise TextError(f"{place}: {error}; {cure}") from None
        for phrases, value in lines.items():
            try:
                for command in _commands(language, phrases, value, slots):
                    yield replace(command, modes=modes, heading=heading)
            except TextError as error:
                raise TextError(f"{place}, {phrases}: {error}") from None


def _commands(
    language: Language, phrases: str, value: str | dict[str, Any], slots: Slots
) -> Iterator[Command]:
    fields: dict[str, Any] = value if isinstance(value, dict) else {"do": value}
    essential, help_text = fields.get("essential", False), fields.get("help")
    for number, (wordings, meaning) in enumerate(expand(phrases, str(fields.get("do", "")), slots)):
        action = parse_action(meaning)
        entry, *synonyms = map(language.parse_entry, wordings)
        shown = action.request.text if action.request else action.argument
        listed = number == 0 or help_text is None  # a family's help describes it whole
        yield Command(
            entry, (action,), frozenset(), help_text or shown, "", essential, tuple(synonyms), listed
        )
