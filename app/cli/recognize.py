"""`difon recognize`: the word in each file."""

from pathlib import Path
from typing import Annotated

import typer

from difon.app.cli.options import Json, SpeakerName, VocabularyName
from difon.app.cli.output import Problems, print_json, warn
from difon.app.cli.preparing import prepare
from difon.core.audio.reading import read_sound
from difon.core.results import Recognition
from difon.core.speaker import Speaker

MAX_TOP = 1000


def recognize(
    name: SpeakerName,
    files: Annotated[list[str], typer.Argument(metavar="FILE", help="Recordings of one word each.")],
    vocabulary_name: VocabularyName = "full",
    top: Annotated[int, typer.Option(metavar="N", min=1, max=MAX_TOP, help="How many words to list.")] = 5,
    as_json: Json = False,
) -> None:
    """Recognise one word in each file. Changes nothing in the speaker."""
    with Speaker.open(name) as speaker, Problems() as problems:
        vocabulary = prepare(speaker, vocabulary_name, problems)
        for file in files:
            with problems.caught(str(Path(file))):
                result = speaker.recognize(read_sound(Path(file)), vocabulary, top)
                (_print_object if as_json else _print_line)(file, result)
                if result.capped:
                    warn(f"{file}: the search reached its work limit, so a better word may have been missed")


def _print_line(file: str, result: Recognition) -> None:
    verdict = "rejected" if result.word is None else f"{result.confidence:.0%}{' unsure' * result.unsure}"
    others = ", ".join(choice.word for choice in result.alternatives if choice.word != result.word)
    print(file, result.word or "-", verdict, others, sep="\t")


def _print_object(file: str, result: Recognition) -> None:
    print_json(
        file=file,
        word=result.word,
        confidence=round(result.confidence, 4),
        unsure=result.unsure,
        alternatives=[
            {
                "word": choice.word,
                "distance": round(choice.distance, 3),
                "probability": round(choice.probability, 4),
            }
            for choice in result.alternatives
        ],
        capped=result.capped,
        ms=round(result.ms, 2),
    )
