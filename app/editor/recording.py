"""Dictating from a sound file instead of the microphone."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field, replace
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

from PySide6.QtCore import QObject, QTimer, Signal
from PySide6.QtWidgets import QApplication, QWidget

from difon.app.background import Lane, run_in_background
from difon.app.devices.listener import Listener, ListenerState
from difon.app.editor.dictation_loop import DictationLoop
from difon.app.editor.files import documents_folder
from difon.app.problems import explain
from difon.app.widgets.dialogs import ButtonRole, Choice, QuestionDialog, show_dialog
from difon.app.widgets.file_browser import pick_file
from difon.core.audio.endpointer import Endpointer, SpeechSegment
from difon.core.audio.formats import SOUND_PATTERNS
from difon.core.audio.sound import Sound
from difon.core.audio.spool import Spool
from difon.core.dictation.outcome import Mode
from difon.core.support.errors import AudioError

if TYPE_CHECKING:
    from difon.core.dictation.listening.requests import RecognitionResponse

RETRY_MS = 200


def utterances_in(blocks: Iterable[Sound], pause_s: float) -> Iterator[SpeechSegment]:
    """A file that breaks off gives all its words before it raises."""
    endpointer = None
    damage = None
    try:
        for block in blocks:
            endpointer = endpointer or Endpointer(block.rate, pause_s)
            yield from endpointer.feed(block.samples)
    except AudioError as error:
        damage = error
    if endpointer:
        yield from endpointer.flush()
    if damage:
        raise damage


@dataclass(eq=False)
class _Recording:
    name: str
    utterances: Iterator[SpeechSegment] = field(default_factory=lambda: iter(()))
    spool: Spool | None = None
    duration_s: float | None = None
    words: int = 0
    is_paused: bool = False
    is_own_voice: bool | None = None  # None until the person has said
    lessons: list[Callable[[], None]] = field(default_factory=list)  # corrections that wait for that

    def read(self, path: Path, pause_s: float) -> Iterator[SpeechSegment]:
        from difon.core.audio.reading import expected_duration_s, stream_sound

        self.duration_s, self.spool = expected_duration_s(path), Spool()
        yield from utterances_in(self.spool.keeping(stream_sound(path)), pause_s)


class RecordingReader(QObject):
    """Reads no further than the next word, so a recording of any length can be stopped at once.

    A recording may be anybody's, so nothing is learned from its words until the person calls it theirs.
    """

    started = Signal()
    progressed = Signal(str)  # how far it is, in words
    finished = Signal(int)  # how many words were heard
    problem = Signal(str)

    def __init__(self, loop: DictationLoop, listener: Listener, window: QWidget) -> None:
        super().__init__(loop)
        self._loop, self._listener, self._window = loop, listener, window
        self._current: _Recording | None = None
        self._sources: dict[int, _Recording] = {}  # by the utterance's id
        self._awaiting_loop = False
        self._was_listening = False
        loop.heard.connect(self._count)
        loop.drained.connect(self._go_on)
        loop.consent_needed.connect(self._ask_whose_voice)

    @property
    def reading(self) -> bool:
        return self._current is not None

    @property
    def can_play(self) -> bool:
        return any(recording.words for recording in self._sources.values())

    def spool_of(self, utterance_id: int) -> Spool | None:
        """The sound of the recording that an utterance came from."""
        return recording.spool if (recording := self._sources.get(utterance_id)) else None

    def choose(self) -> None:
        kinds = (self.tr("Recordings ({patterns})").format(patterns=SOUND_PATTERNS), self.tr("All files (*)"))
        title, folder = self.tr("Dictate from a recording"), str(documents_folder())
        pick_file(self._window, title, folder, kinds, lambda name: self.start(Path(name)))

    def start(self, path: Path) -> None:
        self._was_listening |= self._listener.state is not ListenerState.OFF
        self._listener.stop()
        self._loop.set_asleep(False)
        self._current = recording = _Recording(path.name)
        recording.utterances = recording.read(path, self._listener.pause_s)
        self._awaiting_loop = False
        self.started.emit()
        self._loop.act(lambda dictation: dictation.begin_recording())
        self.progressed.emit(self.tr("Writing down “{name}”…").format(name=recording.name))
        self._read(recording)

    def stop(self) -> None:
        if recording := self._current:
            self._current, recording.utterances = None, iter(())  # which closes the file
            if self._was_listening:  # someone with no hands could not turn it on again
                self._was_listening = False
                self._listener.start()
            self.finished.emit(recording.words)

    def forget(self) -> None:
        """The text that the recordings were written into is gone."""
        self.stop()
        self._sources.clear()

    def _go_on(self) -> None:
        if self._awaiting_loop and self._current:
            self._awaiting_loop = False
            self._read(self._current)

    def _read(self, recording: _Recording) -> None:
        def fail(error: Exception) -> None:
            if recording is self._current:
                self.stop()
                self.problem.emit(explain(error))

        work = partial(next, recording.utterances, None)
        run_in_background(work, partial(self._hand_over, recording), fail, owner=self, lane=Lane.READ)

    def _hand_over(self, recording: _Recording, utterance: SpeechSegment | None) -> None:
        if recording is not self._current:
            return
        if utterance is None:
            self.stop()
            return
        self._pause(recording, self._listener.state is not ListenerState.OFF or self._loop.busy)
        if recording.is_paused or QApplication.activeModalWidget():  # a question may be about the text
            QTimer.singleShot(RETRY_MS, self, partial(self._hand_over, recording, utterance))
        else:
            self._awaiting_loop = True
            self._sources[self._loop.take(replace(utterance, recorded=True))] = recording

    def _pause(self, recording: _Recording, wanted: bool) -> None:
        """With the microphone on, a menu, the grid or sleep would swallow the recording's words."""
        if wanted == recording.is_paused:
            return
        recording.is_paused = wanted
        if wanted:
            wording = self.tr("“{name}” waits until the microphone is off.")
        else:
            wording = self.tr("Writing down “{name}”…")
            if self._loop.mode is Mode.ASLEEP:
                self._loop.set_asleep(False)
        self.progressed.emit(wording.format(name=recording.name))

    def _count(self, response: "RecognitionResponse") -> None:
        if (recording := self._sources.get(response.utterance.id)) and response.recognition:
            recording.words += len((response.recognition.word or "").split())
            if recording is self._current:
                self.progressed.emit(self._progress(recording, response.end_s))

    def _progress(self, recording: _Recording, done_s: float) -> str:
        name, total_s = recording.name, recording.duration_s
        if total_s is None or done_s > total_s + 1:  # the file does not know its length
            return self.tr("Writing down “{name}”: {done}").format(name=name, done=_clock(done_s))
        wording = self.tr("Writing down “{name}”: {done} of {total}")
        return wording.format(name=name, done=_clock(min(done_s, total_s)), total=_clock(total_s))

    def _ask_whose_voice(self, utterance_id: int, learn: Callable[[], None]) -> None:
        recording = self._sources.get(utterance_id)
        if recording is None or recording.is_own_voice:
            learn()
        elif recording.is_own_voice is None:
            recording.lessons.append(learn)
            if len(recording.lessons) == 1:
                QTimer.singleShot(0, self, partial(self._ask, recording))  # once the correction is made

    def _ask(self, recording: _Recording) -> None:
        def answer(is_own_voice: bool) -> None:
            recording.is_own_voice = is_own_voice
            while is_own_voice and recording.lessons:
                recording.lessons.pop(0)()

        question = self.tr("Whose voice is in “{name}”? Difon should learn only from yours.")
        choices = [
            Choice(self.tr("Someone else’s"), partial(answer, False), ButtonRole.NoRole),
            Choice(self.tr("Mine"), partial(answer, True), ButtonRole.YesRole),
        ]
        dialog = QuestionDialog(
            self._window, self.tr("Whose voice?"), question.format(name=recording.name), choices
        )
        dialog.rejected.connect(recording.lessons.clear)
        show_dialog(dialog)


def _clock(seconds: float) -> str:
    minutes, seconds = divmod(round(seconds), 60)
    return f"{minutes // 60}:{minutes % 60:02}:{seconds:02}" if minutes >= 60 else f"{minutes}:{seconds:02}"
