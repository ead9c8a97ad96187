"""`difon prompts`: what to read aloud for enrolment."""

from typing import Annotated

import typer

from difon.app.cli.options import DEFAULT_LANGUAGE, LanguageCode
from difon.core.language.language import load_language
from difon.core.speaker import Speaker
from difon.core.training.prompts import next_prompts, nonsense_prompts

_USUAL_COUNT = 20


def prompts(
    name: Annotated[
        str | None, typer.Argument(metavar="SPEAKER", help="Choose what this speaker lacks.")
    ] = None,
    count: Annotated[
        int | None,
        typer.Option(metavar="N", min=1, help=f"Default: {_USUAL_COUNT} words, or all the nonsense."),
    ] = None,
    code: LanguageCode = None,
    nonsense: Annotated[
        bool, typer.Option("--nonsense", help="Made-up words that cover every diphone.")
    ] = False,
) -> None:
    """Print words to record for enrolment, the most useful first."""
    if name is None:
        language = load_language(code or DEFAULT_LANGUAGE)
        entries = [] if nonsense else next_prompts(language, [], count=count or _USUAL_COUNT)
    else:
        with Speaker.open(name) as speaker:
            language = speaker.language
            if code not in (None, language.code):
                raise typer.BadParameter(f"“{speaker.name}” speaks {language.code}; leave out --language")
            entries = [] if nonsense else speaker.enrolment.next_prompts(count or _USUAL_COUNT)
    for entry in nonsense_prompts(language)[:count] if nonsense else entries:
        print(language.stressed(entry))
