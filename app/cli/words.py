"""`difon words`: the speaker's own words."""

from pathlib import Path
from typing import Annotated

import typer

from difon.app.cli.options import SpeakerName
from difon.app.cli.output import Problems, counted
from difon.app.cli.preparing import speakable
from difon.core.errors import TextError
from difon.core.language.language import Entry, Language
from difon.core.language.wordlist import read_word_list
from difon.core.speaker import Speaker

words = typer.Typer(help="Add, remove or list the speaker's own words.")

Words = Annotated[list[str] | None, typer.Argument(metavar="WORD", help="As in a word list.")]
WordList = Annotated[
    Path | None, typer.Option("--file", metavar="LIST", help="A word list, one entry a line.")
]
Paradigm = Annotated[bool, typer.Option("--paradigm", help="Every form of each word.")]


@words.command()
def add(name: SpeakerName, given: Words = None, file: WordList = None, paradigm: Paradigm = False) -> None:
    """Add words, which then join every built-in vocabulary."""
    _require_words(given, file)
    with Speaker.open(name) as speaker, Problems() as problems:
        lines = _lines(given, file, speaker.language, problems)
        try:
            added = speaker.add_words(lines, paradigm=paradigm)
        except TextError:  # rare, so the lines are not all pronounced twice to find out
            added = speaker.add_words(speakable(lines, speaker.language, problems), paradigm=paradigm)
        print(f"{speaker.name}: {counted(added, 'word')} added")


@words.command()
def remove(name: SpeakerName, given: Words = None, file: WordList = None, paradigm: Paradigm = False) -> None:
    """Remove own words. The built-in vocabularies stay as they are."""
    _require_words(given, file)
    with Speaker.open(name) as speaker, Problems() as problems:
        # Removing needs no pronunciation, so “Microsoft” is enough.
        lines = [*(given or []), *_lines([], file, speaker.language, problems)]
        removed = speaker.remove_words(lines, paradigm=paradigm)
        print(f"{speaker.name}: {counted(removed, 'word')} removed")


@words.command("list")
def list_words(
    name: SpeakerName,
    stress: Annotated[bool, typer.Option("--stress", help="Give the stress too, where it is known.")] = False,
) -> None:
    """Print the own words as a word list."""
    with Speaker.open(name) as speaker:
        entries = speaker.own_words()
    for line in dict.fromkeys(_as_line(entry, stress=stress) for entry in entries):
        print(line)


def _require_words(given: list[str] | None, file: Path | None) -> None:
    if not given and file is None:
        raise typer.BadParameter("give some words, or --file LIST")


def _lines(given: list[str] | None, file: Path | None, language: Language, problems: Problems) -> list[str]:
    """The entries that can be read; the others are named."""
    entries = []
    for word in given or []:
        with problems.caught():
            entries.append(language.parse_entry(word))
    if file is not None:
        with problems.caught():
            listed = read_word_list(file, language)
            problems.report(*listed.problems)
            entries += listed.entries
    return [_as_line(entry, stress=True) for entry in entries]


def _as_line(entry: Entry, *, stress: bool) -> str:
    spoken = entry.spoken if stress else entry.spoken.replace("\\", "")
    return entry.written if spoken == entry.written.lower() else f"{entry.written}={entry.spoken}"
