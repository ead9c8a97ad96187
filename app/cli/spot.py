"""`difon spot`: where given words occur in a recording."""

from pathlib import Path
from typing import Annotated

import typer

from difon.app.cli.options import Json, SpeakerName
from difon.app.cli.output import Problems, print_json
from difon.app.cli.preparing import speakable
from difon.core.audio.reading import stream_sound
from difon.core.speaker import Speaker


def spot(
    name: SpeakerName,
    file: Annotated[Path, typer.Argument(metavar="FILE", help="A recording of any length.")],
    words: Annotated[list[str], typer.Argument(metavar="WORD", help="Words or phrases to find.")],
    as_json: Json = False,
) -> None:
    """Find where these words occur in running speech."""
    with Speaker.open(name) as speaker, Problems() as problems:
        wanted = speakable(words, speaker.language, problems)
        for found in speaker.spot(stream_sound(file), wanted) if wanted else ():
            start, end = round(found.start_s, 2), round(found.end_s, 2)
            if as_json:
                print_json(word=found.word, start=start, end=end, confidence=round(found.confidence, 4))
            else:
                print(f"{start:.2f}\t{end:.2f}\t{found.word}\t{found.confidence:.0%}")
