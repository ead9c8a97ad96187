"""Dictating from a sound file instead of the microphone."""

from collections.abc import Iterator
from functools import partial
from pathlib import Path

from PySide6.QtCore import QObject, QTimer, Signal
from PySide6.QtWidgets import QApplication

from difon.app.background import Lane, run_in_background
from difon.app.editor.dictation_loop import DictationLoop
from difon.app.problems import explain
from difon.core.audio.endpointer import Endpointer, Utterance
from difon.core.support.errors import AudioError

RETRY_MS = 200


def utterances_in(path: Path, pause_s: float) -> Iterator[Utterance]:
    """A file that breaks off gives all its words before it raises."""
    from difon.core.audio.reading import stream_sound

    endpointer = None
    damage = None
    try:
        for block in stream_sound(path):
            endpointer = endpointer or Endpointer(block.rate, pause_s)
            yield from endpointer.feed(block.samples)
    except AudioError as error:
        damage = error
    if endpointer:
        yield from endpointer.flush()
    if damage:
        raise damage


class RecordingReader(QObject):
    """Reads no further than the next word, so a recording of any length can be stopped at once."""

    finished = Signal(int)  # how many utterances there were
    problem = Signal(str)

    def __init__(self, loop: DictationLoop) -> None:
        super().__init__(loop)
        self._loop = loop
        self._utterances: Iterator[Utterance] | None = None
        self._awaiting_loop = False
        self._count = 0
        loop.drained.connect(self._go_on)

    @property
    def reading(self) -> bool:
        return self._utterances is not None

    def start(self, path: Path, pause_s: float) -> None:
        self._utterances, self._count, self._awaiting_loop = utterances_in(path, pause_s), 0, False
        self._read(self._utterances)

    def stop(self) -> None:
        if self.reading:
            self._utterances = None
            self.finished.emit(self._count)

    def _go_on(self) -> None:
        if self._awaiting_loop and self._utterances:
            self._awaiting_loop = False
            self._read(self._utterances)

    def _read(self, utterances: Iterator[Utterance]) -> None:
        def fail(error: Exception) -> None:
            if utterances is self._utterances:
                self.stop()
                self.problem.emit(explain(error))

        work = partial(next, utterances, None)
        run_in_background(work, partial(self._hand_over, utterances), fail, owner=self, lane=Lane.READ)

    def _hand_over(self, source: Iterator[Utterance], utterance: Utterance | None) -> None:
        if source is not self._utterances:
            return
        if utterance is None:
            self.stop()
        elif QApplication.activeModalWidget():  # the recording's words are no answer to a dialog
            QTimer.singleShot(RETRY_MS, self, partial(self._hand_over, source, utterance))
        else:
            self._count += 1
            self._awaiting_loop = True
            self._loop.take(utterance)
