"""`difon segment`: the W/C/F/P labels of a recording, for people and for other programs."""

import csv
import os
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Annotated

import numpy as np
import typer

from difon.app.cli.options import Json, LanguageCode, ProfileName
from difon.app.cli.output import Problems, print_json, print_rows
from difon.core.audio.reading import read_sound
from difon.core.audio.sound import Sound
from difon.core.corpus.textgrid import CLASS_TIER, DIPHONE_TIER, PHONE_TIER, is_as_written, write_textgrid
from difon.core.language.language import load_language
from difon.core.segmentation.record import Segmentation
from difon.core.support.errors import AudioError, DifonError
from difon.core.training import labelling

_LONGEST_S = 30 * 60
_OPENINGS = {"TextGrid": b'File type = "ooText', "PNG picture": b"\x89PNG", "table of steps": b"start,end"}


def segment(
    file: Annotated[Path, typer.Argument(metavar="FILE", help="A recording: one word, or running speech.")],
    speaker: Annotated[str | None, typer.Option(metavar="S", help="Use this speaker's calibration.")] = None,
    profile: Annotated[
        ProfileName | None,
        typer.Option(help="classic uses the published fixed rules. Default: the speaker's, or standard."),
    ] = None,
    word: Annotated[
        str | None, typer.Option(metavar="W", help="What is said; adds phones and diphones.")
    ] = None,
    language: LanguageCode = None,
    json: Json = False,
    textgrid: Annotated[Path | None, typer.Option(metavar="OUT", help="Write a TextGrid for Praat.")] = None,
    plot: Annotated[Path | None, typer.Option(metavar="OUT.png", help="Draw the labelled waveform.")] = None,
    table: Annotated[
        Path | None, typer.Option("--csv", metavar="OUT", help="Write every step's value for each window.")
    ] = None,
    force: Annotated[bool, typer.Option("--force", help="Replace a TextGrid that was edited.")] = False,
) -> None:
    """Label vowels (W), voiced consonants (C), voiceless fricatives (F) and pause-like sounds (P)."""
    if speaker is not None and language is not None:
        raise typer.BadParameter("a speaker has a language of their own, so leave out --language")
    outputs = [path for path in (textgrid, plot, table) if path]
    if len({path.resolve() for path in (file, *outputs)}) <= len(outputs):
        raise typer.BadParameter("the recording and each output need a file of their own")
    for path, kind in ((textgrid, "TextGrid"), (plot, "PNG picture"), (table, "table of steps")):
        if path and not _may_replace(path, kind):
            raise DifonError(f"{path}: exists and is not a {kind}; give the name of a new file")
    if textgrid and not force and _is_edited(textgrid):
        raise DifonError(f"{textgrid}: may hold corrections made by hand; give another name, or --force")

    with Problems() as problems, problems.caught(str(file)):
        sound = read_sound(file, max_s=_LONGEST_S) if word is None else read_sound(file)
        found = _segment(sound, speaker, profile, word, language)
        if not found.segments:
            raise AudioError("there is no speech in it; check the microphone and record it again")
        if textgrid:
            tiers = {CLASS_TIER: found.segments, PHONE_TIER: found.phones, DIPHONE_TIER: found.diphones}
            with _writing(textgrid, problems):
                write_textgrid(textgrid, tiers, sound.duration_s)
        if table:
            with _writing(table, problems):
                _write_steps(table, found)
        if plot:
            from difon.app.cli.segment_picture import draw_png

            with _writing(plot, problems):
                plot.write_bytes(draw_png(sound, found, title=f"{file.name}  {word or ''}"))
        _print_segments(found, json)


def _may_replace(path: Path, kind: str) -> bool:
    """Only an earlier output of the same kind, so that a slip of the hand destroys no recording."""
    try:
        if not path.is_file():
            return True
        with path.open("rb") as file:
            head = file.read(64)
    except OSError:
        return not os.path.exists(path)  # noqa: PTH110 (Path.exists raises on an impossible name)
    return not head or _OPENINGS[kind] in head.replace(b"\0", b"")  # Praat saves in UTF-16


def _is_edited(grid: Path) -> bool:
    return os.path.isfile(grid) and grid.stat().st_size > 0 and not is_as_written(grid)  # noqa: PTH113


def _segment(
    sound: Sound, name: str | None, profile: str | None, word: str | None, language: str | None
) -> Segmentation:
    if name is None:
        return labelling.segment(
            sound, profile or "standard", word=word, language=load_language(language or "ru")
        )
    from difon.core import Speaker

    with Speaker.open(name) as speaker:
        return speaker.segment(sound, word, profile=profile)


def _print_segments(found: Segmentation, json: bool) -> None:
    phones = [{"phone": phone.label} for phone in found.phones] or [{}] * len(found.segments)
    rows = zip(found.segments, phones, strict=True)
    if json:
        for span, phone in rows:
            print_json(start=round(span.start_s, 4), end=round(span.end_s, 4), label=span.label, **phone)
    else:
        print_rows(
            [f"{span.start_s:.3f}", f"{span.end_s:.3f}", span.label, *phone.values()] for span, phone in rows
        )


def _write_steps(path: Path, found: Segmentation) -> None:
    columns = {"start": found.times_s, "end": found.times_s + found.window_s, **found.steps}
    cells = [
        np.char.mod("%.4f", column) if column.dtype.kind == "f" else column for column in columns.values()
    ]
    with path.open("w", encoding="utf-8", newline="") as file:
        csv.writer(file).writerows([columns, *zip(*cells, strict=True)])


@contextmanager
def _writing(path: Path, problems: Problems) -> Iterator[None]:
    try:
        yield
    except OSError as error:
        problems.report(f"{path}: cannot be written ({error.strerror or error}); choose another place")
