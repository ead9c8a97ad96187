"""`difon transcribe`: the phones and diphones of written words."""

from collections.abc import Sequence
from itertools import pairwise
from typing import Annotated

import typer

from difon.app.cli.options import DEFAULT_LANGUAGE, Json, LanguageCode, ProfileName
from difon.app.cli.output import Problems, print_json
from difon.core.classic.units import diphone_names
from difon.core.language.language import Language, load_language
from difon.core.language.phones import SILENCE


def transcribe(
    words: Annotated[list[str], typer.Argument(metavar="WORD", help="As in a word list.")],
    code: LanguageCode = None,
    profile: Annotated[ProfileName, typer.Option(help="Whose names to use.")] = "standard",
    as_json: Json = False,
) -> None:
    """Print the phones and diphones of each way to say each word."""
    language = load_language(code or DEFAULT_LANGUAGE)
    with Problems() as problems:
        for word in words:
            with problems.caught():
                entry, printed = language.parse_entry(word), []
                for pronunciation in language.pronounce(entry):
                    phones, diphones = names = _NAMERS[profile](pronunciation.phones, language)
                    if names in printed:  # the classic names tell fewer sounds apart
                        continue
                    printed.append(names)
                    ipa = "".join(language.phones[phone].ipa for phone in pronunciation.phones)
                    variant = pronunciation.variant
                    if as_json:
                        print_json(
                            word=entry.written, phones=phones, diphones=diphones, ipa=ipa, variant=variant
                        )
                    else:
                        cells = (entry.written, " ".join(phones), " ".join(diphones), f"[{ipa}]", variant)
                        print("\t".join(cells).rstrip())


def _standard_names(phones: Sequence[int], language: Language) -> tuple[list[str], list[str]]:
    names = [language.phones[phone].name for phone in (SILENCE, *phones, SILENCE)]
    return names[1:-1], [f"{before}-{after}" for before, after in pairwise(names)]


def _classic_names(phones: Sequence[int], language: Language) -> tuple[list[str], list[str]]:
    return [language.phones[phone].classic for phone in phones], diphone_names(phones, language)


_NAMERS = {"standard": _standard_names, "classic": _classic_names}
