"""Dictated text on standard output, where what is printed cannot be taken back."""

import sys
from enum import StrEnum, auto
from typing import Self

from difon.app.cli.escaping import escaped, masked
from difon.app.cli.output import print_json
from difon.core.dictation.session import Dictation
from difon.core.dictation.text.subtitles import Cue, cues, subrip, webvtt
from difon.core.dictation.text.timeline import Timing

_OPEN_CHARACTERS = 200  # the end of the text is held back, so that it can still be corrected by voice


class Format(StrEnum):
    TEXT = auto()
    JSON = auto()
    SRT = auto()
    VTT = auto()


class Transcript:
    """For a `with` block, at whose end the rest of the text is printed, whatever ended it."""

    def __init__(self, dictation: Dictation) -> None:
        self._dictation = dictation
        self._document = dictation.document

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        text = self._document.text
        ending = "\n" if text and not text.endswith("\n") else ""
        print(self._document.settle(len(text)), end=ending)

    def update(self, *, everything: bool) -> None:
        text = self._document.text
        end = len(text) if everything else text.rfind(" ", 0, self._open_from())
        if end > self._document.settled:
            print(self._document.settle(end), end="", flush=True)

    def _open_from(self) -> int:
        return max(self._document.selection[0] - _OPEN_CHARACTERS, 0)


class TimedTranscript(Transcript):
    """The text with its times, printed whole at the end."""

    def __init__(self, dictation: Dictation, form: Format) -> None:
        super().__init__(dictation)
        self._format = form

    def __exit__(self, *failure: object) -> None:
        text, timings = self._document.text, self._document.timings
        if any(failure) and not text:
            return
        said = cues(text, timings)
        if self._format is Format.JSON:
            words = [
                {"word": text[each.start : each.end], **_times(each), "unsure": each.unsure}
                for each in timings
            ]
            print_json(text=text, segments=[{"text": cue.text, **_times(cue)} for cue in said], words=words)
        else:
            print(subrip(said) if self._format is Format.SRT else webvtt(said), end="")

    def update(self, *, everything: bool) -> None:
        pass


class LiveTranscript(Transcript):
    """On a terminal the held-back end is shown too, with the last word's numbered alternatives below it."""

    def __enter__(self) -> Self:
        from rich.console import Console
        from rich.live import Live

        terminal = getattr(sys.stdout, "unescaped", sys.stdout)  # it moves the cursor
        self._live = Live(console=Console(file=terminal), auto_refresh=False, transient=True)
        self._live.start()
        return self

    def __exit__(self, *details: object) -> None:
        self._live.stop()
        super().__exit__(*details)

    def update(self, *, everything: bool) -> None:
        from rich.text import Text

        document = self._document
        # The live area starts on a line of its own, so text leaves it a whole line at a time.
        end = document.text.rfind("\n", document.settled, self._open_from())
        if end < 0 and self._open_from() - document.settled > _OPEN_CHARACTERS:
            end = document.text.rfind(" ", document.settled, self._open_from())
        if end >= 0:
            self._live.console.print(Text(escaped(document.settle(end + 1)[:-1])), soft_wrap=True)
        shown = Text(masked(document.text))
        shown.stylize("reverse", *document.selection)
        for word in document.words:
            if word.doubtful:
                shown.stylize("underline", word.start, word.end)
        alternatives = document.current.alternatives if document.current else ()
        numbered = "  ".join(f"{number} {other.word}" for number, other in enumerate(alternatives, 1))
        status = Text(f"\n[{self._dictation.mode}] {escaped(numbered)}", style="dim")
        self._live.update(Text.assemble(shown[document.settled :], status), refresh=True)


def _times(said: Timing | Cue) -> dict[str, float]:
    return {"start": round(said.start_s, 2), "end": round(said.end_s, 2)}
