"""`difon phrases`: a speaker's saved phrases and own commands."""

from pathlib import Path
from typing import Annotated

import typer

from difon.app.cli.options import Json, SpeakerName
from difon.app.cli.output import Problems, print_json, print_rows
from difon.core.audio.reading import read_sound
from difon.core.dictation.commands.own import (
    enabled_commands,
    load_commands,
    remove_own_command,
    save_own_command,
    waiting_commands,
)
from difon.core.dictation.outcome import Mode
from difon.core.language.language import Language, load_language
from difon.core.results import TakeStatus
from difon.core.store.imported import accept_phrases
from difon.core.store.store import Store
from difon.core.support.errors import AudioError, TextError

phrases = typer.Typer(help="Saved phrases and own commands.", rich_markup_mode=None)


@phrases.command()
def add(
    name: SpeakerName,
    trigger: Annotated[str, typer.Argument(help="The word or words to say.")],
    meaning: Annotated[str, typer.Argument(help="Text to write, with {commands} or {key ctrl+enter} in it.")],
) -> None:
    """Make a word write a phrase, do commands, or both."""
    with Store.open(name) as store:
        save_own_command(store, load_language(store.language), trigger, meaning)
        accept_phrases(store, [trigger.strip()])


@phrases.command()
def accept(name: SpeakerName, triggers: Annotated[list[str], typer.Argument(metavar="TRIGGER...")]) -> None:
    """Switch on imported phrases that do more than write text."""
    with Store.open(name) as store, Problems() as problems:
        language, own = load_language(store.language), store.phrases()
        for trigger in triggers:
            named = [stored for stored in own if _name(stored, language) == _name(trigger, language)]
            if not named:
                problems.report(f"{name} has no phrase «{trigger}»; see `difon phrases list {name}`")
            accept_phrases(store, named)
            for stored in named:
                print(f"«{stored}» is on: {own[stored]}")


def _name(trigger: str, language: Language) -> str:
    return language.fold(trigger.rpartition("=")[0] or trigger)


@phrases.command()
def remove(name: SpeakerName, triggers: Annotated[list[str], typer.Argument(metavar="TRIGGER...")]) -> None:
    """Remove saved phrases or own commands."""
    with Store.open(name) as store, Problems() as problems:
        for trigger in triggers:
            if not remove_own_command(store, load_language(store.language), trigger):
                problems.report(f"{name} has no phrase «{trigger}»; see `difon phrases list {name}`")


@phrases.command("list")
def list_phrases(
    name: SpeakerName,
    everything: Annotated[bool, typer.Option("--all", help="The language's commands too.")] = False,
    json: Json = False,
) -> None:
    """List a speaker's phrases, or everything that can be said."""
    with Store.open(name) as store:
        language = load_language(store.language)
        own, waiting = enabled_commands(store, language), waiting_commands(store, language)
    listing = load_commands(language, own).listing() if everything else []
    rows = [(command.name, command.help, heading) for heading, commands in listing for command in commands]
    rows = rows or [(trigger, meaning, "") for trigger, meaning in own.items()]
    if not json:
        off = [(*phrase, "off until accepted") for phrase in waiting.items()]
        print_rows([*(row if everything or off else row[:2] for row in rows), *off])
        return
    for phrase, meaning, heading in rows:
        print_json(phrase=phrase, meaning=meaning, group=heading, enabled=True)
    for phrase, meaning in waiting.items():
        print_json(phrase=phrase, meaning=meaning, group="", enabled=False)


@phrases.command()
def bind(
    name: SpeakerName,
    phrase: Annotated[str, typer.Argument(help="A command, or a saved phrase's trigger.")],
    files: Annotated[list[Path], typer.Argument(metavar="FILE...", help="Recordings of the sound.")],
) -> None:
    """Let any sound stand for a command."""
    from difon.core.speaker import Speaker

    with Speaker.open(name) as speaker, Problems() as problems:
        commands = load_commands(speaker.language, speaker.store.phrases())
        command = next(filter(None, (commands.find(mode, phrase) for mode in Mode)), None)
        if command is None:
            raise TextError(f"there is no command «{phrase}»; see `difon phrases list {name} --all`")
        for file in files:
            with problems.caught(str(file)):
                report = speaker.bind(read_sound(file), command.name)
                if report.status is TakeStatus.REFUSED:
                    raise AudioError(report.reason)
