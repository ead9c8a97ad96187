"""Arguments and options that several commands share."""

from collections.abc import Sequence
from pathlib import Path
from typing import Annotated, Literal

import typer

from difon.core.support.errors import TextError

BUILT_IN_VOCABULARIES = ("30k", "100k", "full", "templates")

DEFAULT_LANGUAGE = "ru"
ProfileName = Literal["standard", "classic"]


def _known_language(code: str | None) -> str | None:
    from difon.core.language.language import language_codes

    if code is not None and code not in language_codes():
        raise typer.BadParameter(f"“{code}” is none of {_listed(language_codes())}")
    return code


def _known_encoding(name: str | None) -> str | None:
    try:
        "a".encode("ascii" if name is None else name)
    except (LookupError, ValueError):
        raise typer.BadParameter(f"“{name}” is no text encoding; try koi8-r, cp866 or cp1251") from None
    return name


def _listed(names: Sequence[str]) -> str:
    return ", ".join(sorted(names))


SpeakerName = Annotated[str, typer.Argument(metavar="SPEAKER", help="The speaker's name.")]
Json = Annotated[bool, typer.Option("--json", help="Print one JSON object a line.")]
LanguageCode = Annotated[
    str | None,
    typer.Option(
        "--language", metavar="ru|kk", callback=_known_language, help=f"Default: {DEFAULT_LANGUAGE}."
    ),
]
Encoding = Annotated[
    str | None,
    typer.Option(
        metavar="NAME",
        callback=_known_encoding,
        help="The file's encoding, such as koi8-r or cp866. Unicode and Windows-1251 need none.",
    ),
]
VocabularyName = Annotated[
    str,
    typer.Option(
        "--vocabulary", metavar="V", help="30k, 100k, full, templates (bound sounds only), or a word list."
    ),
]


def chosen_vocabulary(name: str) -> str | Path:
    """A built-in vocabulary's name, or a word list's path."""
    if name in BUILT_IN_VOCABULARIES:
        return name
    if not Path(name).exists():
        raise TextError(f"{name}: no such word list; give its path, or {_listed(BUILT_IN_VOCABULARIES)}")
    return Path(name)
