"""`difon recognize`: the word, or the phrase, in each file."""

from collections.abc import Sequence
from pathlib import Path
from typing import Annotated

import typer

from difon.app.cli.options import Json, SpeakerName, VocabularyName
from difon.app.cli.output import Problems, print_json, warn
from difon.app.cli.preparing import prepare
from difon.core.audio.reading import read_sound
from difon.core.results import Alternative, Recognition
from difon.core.speaker import Speaker

MAX_TOP = 1000


def recognize(
    name: SpeakerName,
    files: Annotated[
        list[str], typer.Argument(metavar="FILE", help="Recordings of one word, or one phrase, each.")
    ],
    vocabulary_name: VocabularyName = "full",
    top: Annotated[int, typer.Option(metavar="N", min=1, max=MAX_TOP, help="How many words to list.")] = 5,
    phrase: Annotated[
        bool, typer.Option("--phrase", help="Each file is a phrase said in one breath.")
    ] = False,
    as_json: Json = False,
) -> None:
    """Recognise one word, or one phrase, in each file. Changes nothing in the speaker."""
    with Speaker.open(name) as speaker, Problems() as problems:
        vocabulary = prepare(speaker, vocabulary_name, problems)
        for file in files:
            with problems.caught(str(Path(file))):
                sound = read_sound(Path(file))
                if phrase:
                    result = speaker.recognize_phrase(sound, vocabulary, top)
                    (_print_phrase_object if as_json else _print_phrase_line)(file, result)
                else:
                    result = speaker.recognize(sound, vocabulary, top)
                    (_print_object if as_json else _print_line)(file, result)
                if result.sounds_like_phrase:
                    warn(f"{file}: it sounds like several words; use --phrase for those")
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
        alternatives=_listed(result.alternatives),
        capped=result.capped,
        ms=round(result.ms, 2),
    )


def _print_phrase_line(file: str, result: Recognition) -> None:
    doubts = [
        f"{word.word}? ({', '.join(other.word for other in word.alternatives if other.word != word.word)})"
        for word in result.words
        if word.unsure
    ]
    verdict = "rejected" if result.word is None else f"{result.confidence:.0%}{' unsure' * result.unsure}"
    print(file, result.word or "-", verdict, "; ".join(doubts).replace(" ()", ""), sep="\t")


def _print_phrase_object(file: str, result: Recognition) -> None:
    words = [
        {
            "word": word.word,
            "start": round(word.start_s, 3),
            "end": round(word.end_s, 3),
            "confidence": round(word.confidence, 4),
            "unsure": word.unsure,
            "alternatives": _listed(word.alternatives),
        }
        for word in (result.words if result.word else ())
    ]
    print_json(
        file=file, text=result.word or "", written=result.written or "", words=words, ms=round(result.ms, 2)
    )


def _listed(alternatives: Sequence[Alternative]) -> list[dict[str, object]]:
    return [
        {"word": each.word, "distance": round(each.distance, 3), "probability": round(each.probability, 4)}
        for each in alternatives
    ]
