"""`difon compose`: the text that dictating some lines would give, with no microphone."""

import sys
from collections.abc import Iterable
from typing import Annotated

import typer

from difon.app.cli.options import DEFAULT_LANGUAGE, LanguageCode
from difon.app.cli.output import warn
from difon.app.cli.reporting import SERVICES, report
from difon.core.dictation.commands.own import enabled_commands
from difon.core.dictation.outcome import Notice
from difon.core.dictation.rehearsal import Rehearsal, WritingSettings
from difon.core.language.language import load_language
from difon.core.support.textfiles import decode, plain


def compose(
    language: LanguageCode = None,
    speaker: Annotated[
        str | None, typer.Option(metavar="NAME", help="Use this speaker's settings and own commands.")
    ] = None,
) -> None:
    """Read utterances from standard input, one a line, and print the text that dictating them gives.

    Without a speaker, phrases and digits are on. Nothing is learned.
    """
    if speaker is None:
        rehearsal = Rehearsal(load_language(language or DEFAULT_LANGUAGE), WritingSettings(), {}, SERVICES)
    else:
        rehearsal = _as_speaker(speaker, language)
    for number, line in enumerate(_lines(), 1):
        if line.strip():
            outcome = rehearsal.say(line)
            if outcome.notice not in (Notice.LEARNED, Notice.UNLEARNED):
                report(outcome, rehearsal.dictation, f"line {number}")
    if text := rehearsal.dictation.document.text:
        print(text, end="" if text.endswith("\n") else "\n")


def _as_speaker(name: str, language: str | None) -> Rehearsal:
    from difon.core.speaker import Speaker

    with Speaker.open(name) as speaker:
        if language not in (None, speaker.language.code):
            cause = f"{speaker.name} speaks {speaker.language.code}, not {language}"
            raise typer.BadParameter(cause, param_hint="--language")
        chosen = speaker.settings
        settings = WritingSettings(chosen.phrases, chosen.digits, chosen.punctuation)
        return Rehearsal(
            speaker.language, settings, enabled_commands(speaker.store, speaker.language), SERVICES
        )


def _lines() -> Iterable[str]:
    if sys.stdin is None:
        return []
    if sys.stdin.isatty():
        warn(f"type one utterance a line; {'Ctrl-Z, Enter' if sys.platform == 'win32' else 'Ctrl-D'} ends")
        return sys.stdin
    return plain(decode(sys.stdin.buffer.read(), "standard input")[0]).split("\n")
