"""`difon words`: the speaker's own words, and the built-in ones that they block."""

import shlex
import sys
from pathlib import Path
from typing import Annotated

import typer
from rich.console import Console
from rich.prompt import Prompt

from difon.app.cli.options import Encoding, SpeakerName
from difon.app.cli.output import Problems, counted, warn
from difon.app.cli.preparing import speakable
from difon.core.language.language import Entry, Language
from difon.core.language.names import WordKind
from difon.core.language.wordlist import read_word_list
from difon.core.speaker import Speaker
from difon.core.support.errors import TextError

words = typer.Typer(help="Add or remove the speaker's own words, and block built-in ones.")

Words = Annotated[list[str] | None, typer.Argument(metavar="WORD", help="As in a word list.")]
WordList = Annotated[
    Path | None, typer.Option("--file", metavar="LIST", help="A word list, one entry a line.")
]
Paradigm = Annotated[bool, typer.Option("--paradigm", help="Every form of each word.")]


@words.command()
def add(
    name: SpeakerName,
    given: Words = None,
    file: WordList = None,
    encoding: Encoding = None,
    paradigm: Paradigm = False,
    kind: Annotated[
        WordKind | None, typer.Option("--as", help="Every form, declined as this kind of word.")
    ] = None,
) -> None:
    """Add words, which then join every built-in vocabulary."""
    _require_words(given, file)
    with Speaker.open(name) as speaker, Problems() as problems:
        language = speaker.language
        entries = _entries(given, file, encoding, language, problems)
        if paradigm or kind:
            kinds = [kind] * len(entries) if kind else _kinds(entries, language, may_ask=file is None)
            entries = [form for pair in zip(entries, kinds, strict=True) for form in language.paradigm(*pair)]
        lines = [_as_line(entry, stress=True) for entry in entries]
        try:
            added = speaker.add_words(lines)
        except TextError:  # rare, so the lines are not all pronounced twice to find out
            added = speaker.add_words(speakable(lines, language, problems))
        print(f"{speaker.name}: {counted(added, 'word')} added")


@words.command()
def remove(
    name: SpeakerName,
    given: Words = None,
    file: WordList = None,
    encoding: Encoding = None,
    paradigm: Paradigm = False,
) -> None:
    """Remove own words. A built-in word cannot be removed, but it can be blocked."""
    _require_words(given, file)
    with Speaker.open(name) as speaker, Problems() as problems:
        language = speaker.language
        # Removing needs no pronunciation, so “Microsoft” is enough.
        lines = [
            *(given or []),
            *(_as_line(each, stress=True) for each in _entries([], file, encoding, language, problems)),
        ]
        own = {language.fold(entry.written) for entry in speaker.own_words()}
        for word in (line.partition("=")[0] for line in lines):
            if language.fold(word) not in own and language.look_up(word):
                cure = shlex.join(["difon", "words", "block", speaker.name, word])
                problems.report(f"«{word}» is a built-in word, not an own one; to be rid of it, run: {cure}")
        removed = speaker.remove_words(lines, paradigm=paradigm)
        print(f"{speaker.name}: {counted(removed, 'word')} removed")


@words.command()
def block(
    name: SpeakerName,
    given: Words = None,
    file: WordList = None,
    encoding: Encoding = None,
    paradigm: Paradigm = False,
) -> None:
    """Never write or offer these built-in words."""
    _require_words(given, file)
    with Speaker.open(name) as speaker, Problems() as problems:
        named = [entry.written for entry in _entries(given, file, encoding, speaker.language, problems)]
        for word in [word for word in named if not speaker.language.look_up(word)]:
            problems.report(
                f"«{word}» is not a built-in word; check its spelling, or remove it if it is an own one"
            )
        blocked = speaker.blocked_words.block(filter(speaker.language.look_up, named), paradigm=paradigm)
        print(f"{speaker.name}: {counted(blocked, 'word')} blocked")


@words.command()
def unblock(
    name: SpeakerName,
    given: Words = None,
    file: WordList = None,
    encoding: Encoding = None,
    paradigm: Paradigm = False,
) -> None:
    """Offer blocked words again."""
    _require_words(given, file)
    with Speaker.open(name) as speaker, Problems() as problems:
        named = [entry.written for entry in _entries(given, file, encoding, speaker.language, problems)]
        unblocked = speaker.blocked_words.unblock(named, paradigm=paradigm)
        print(f"{speaker.name}: {counted(unblocked, 'word')} unblocked")


@words.command("list")
def list_words(
    name: SpeakerName,
    stress: Annotated[bool, typer.Option("--stress", help="Give the stress too, where it is known.")] = False,
    blocked: Annotated[bool, typer.Option("--blocked", help="The blocked words instead.")] = False,
) -> None:
    """Print the own words as a word list."""
    with Speaker.open(name) as speaker:
        own = (_as_line(entry, stress=stress) for entry in speaker.own_words())
        lines = speaker.blocked_words.words() if blocked else list(dict.fromkeys(own))
    for line in lines:
        print(line)


def _kinds(entries: list[Entry], language: Language, *, may_ask: bool) -> list[WordKind]:
    """What each word is. Where that is unclear a person at the terminal is asked, and a script is told."""
    chosen = []
    for entry in entries:
        kind, *others = language.kinds(entry)
        if others and may_ask and sys.stdin.isatty():
            question = f"What is «{entry.written}»?"
            kind = WordKind(
                Prompt.ask(
                    question,
                    console=Console(stderr=True),
                    choices=[*map(str, (kind, *others))],
                    default=str(kind),
                )
            )
        elif others:
            warn(f"«{entry.written}» is declined as: {kind}; if not so, give --as {' or '.join(others)}")
        chosen.append(kind)
    return chosen


def _require_words(given: list[str] | None, file: Path | None) -> None:
    if not given and file is None:
        raise typer.BadParameter("give some words, or --file LIST")


def _entries(
    given: list[str] | None, file: Path | None, encoding: str | None, language: Language, problems: Problems
) -> list[Entry]:
    """The entries that can be read; the others are named."""
    entries = []
    for word in given or []:
        with problems.caught():
            entries.append(language.parse_entry(word))
    if file is not None:
        with problems.caught():
            listed = read_word_list(file, language, encoding)
            problems.report(*listed.problems)
            entries += listed.entries
    return entries


def _as_line(entry: Entry, *, stress: bool) -> str:
    spoken = entry.spoken if stress else entry.spoken.replace("\\", "")
    return entry.written if spoken == entry.written.lower() else f"{entry.written}={entry.spoken}"
