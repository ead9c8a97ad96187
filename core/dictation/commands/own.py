"""The speaker's own commands: a trigger, and a meaning made of text and {commands}."""

import re
from collections.abc import Mapping

from difon.core.dictation.commands.actions import COMPOSING, WRITING, Action, Verb, parse_action
from difon.core.dictation.commands.built_in import built_in_commands
from difon.core.dictation.commands.command_set import Command, CommandSet
from difon.core.dictation.outcome import Mode
from difon.core.language.language import Language, language_codes, load_language
from difon.core.store.imported import imported_phrases
from difon.core.store.store import Store
from difon.core.support.errors import TextError

_MEANING_PART = re.compile(r"\{(?P<command>[^{}]+)\}|(?P<text>(?:[^{}]|\{\{|\}\})+)|.")


def load_commands(language: Language, own: Mapping[str, str] | None = None) -> CommandSet:
    """The language's commands and the speaker's `own`: trigger to meaning, as in `Store.phrases`."""
    built_in, _ = built_in_commands(language)
    if not own:
        return built_in
    commands = list(built_in.commands)
    for trigger, meaning in own.items():
        try:
            commands += _own_commands(language, trigger, meaning)
        except TextError:
            continue  # it was checked when saved: a command it names has since left the language's files
    return CommandSet(language, commands)


def save_own_command(store: Store, language: Language, trigger: str, meaning: str) -> None:
    """Make `trigger` write `meaning`, doing the commands that it has in braces."""
    _own_commands(language, trigger, meaning)
    remove_own_command(store, language, trigger)
    store.set_phrase(trigger.strip(), meaning)


def remove_own_command(store: Store, language: Language, trigger: str) -> bool:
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


def waiting_commands(store: Store, language: Language) -> dict[str, str]:
    """The imported ones that are off until accepted: someone else's file may do no more than write text."""
    phrases = imported_phrases(store)
    own = (
        load_commands(language, phrases).commands[len(load_commands(language).commands) :] if phrases else ()
    )
    # An own command's help is its meaning.
    risky = {each.help for each in own if {action.verb for action in each.actions} - WRITING - COMPOSING}
    return {trigger: meaning for trigger, meaning in phrases.items() if meaning in risky}


def waiting_commands_of(name: str) -> dict[str, str]:
    """For a speaker who is not open, and whose language may not be installed."""
    with Store.open(name) as store:
        is_known = store.language in language_codes()
        return waiting_commands(store, load_language(store.language)) if is_known else {}


def enabled_commands(store: Store, language: Language) -> dict[str, str]:
    """The own commands that may be carried out."""
    waiting = waiting_commands(store, language)
    return {trigger: meaning for trigger, meaning in store.phrases().items() if trigger not in waiting}


def _own_commands(language: Language, trigger: str, meaning: str) -> list[Command]:
    """A command for each mode in which the whole meaning makes sense, so a new name for «yes» works."""
    built_in, heading = built_in_commands(language)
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
