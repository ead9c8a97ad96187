"""The microphone for the windows: words, level and trouble as Qt signals."""

import itertools
import logging
import threading
from collections import deque
from collections.abc import Callable
from dataclasses import dataclass, field, replace
from enum import Enum, auto

import numpy as np
from PySide6.QtCore import QObject, Qt, Signal, Slot

from difon.app.devices import playback
from difon.app.devices.microphone import Microphone, MicrophoneError, MicrophoneFault
from difon.core.audio.endpointer import DEFAULT_PAUSE_S, Endpointer, SpeechSegment
from difon.core.audio.quality import SILENCE_DB, level_db
from difon.core.audio.repair import centred
from difon.core.audio.sound import Sound
from difon.core.support.arrays import Floats

_RETRY_S = 1.0
_ROOM_EVERY_S = 3.0
_DRAFT_EVERY_S = 0.2

log = logging.getLogger(__name__)


class ListenerState(Enum):
    OFF = auto()
    STARTING = auto()
    LISTENING = auto()
    WAITING = auto()  # for a microphone that is missing; it resumes by itself


@dataclass(frozen=True)
class _Block:
    sound: Sound
    played_here: bool


@dataclass
class _Recording:
    duration_s: float
    parts: list[Floats] = field(default_factory=list)
    rate: int = 16_000


class _Capture(threading.Thread):
    """Keeps a microphone open, since opening and closing one can take long, and queues what comes."""

    def __init__(self, device: str | None, previous: "_Capture | None", wake: Callable[[], None]) -> None:
        super().__init__(name="difon-microphone", daemon=True)
        self.events: deque[_Block | MicrophoneFault] = deque()
        self.stopping = threading.Event()
        self._device, self._previous, self._wake = device, previous, wake

    def run(self) -> None:
        if self._previous:  # a device may allow only one stream
            self._previous.join()
            self._previous = None
        logged = False
        while not self.stopping.is_set():
            try:
                with Microphone(self._device) as microphone:
                    for samples in microphone.blocks():
                        self._post(_Block(Sound(samples, microphone.rate), playback.is_audible()))
                        if self.stopping.is_set():
                            return
            except MicrophoneError as error:
                self._post(error.fault)
                if error.fault is MicrophoneFault.NO_LIBRARY:
                    return
            except Exception:  # whatever a driver does, the window must not wait for a dead thread
                if not logged:
                    log.exception("The microphone failed")
                    logged = True
                self._post(MicrophoneFault.REFUSED)
            self.stopping.wait(_RETRY_S)

    def _post(self, event: _Block | MicrophoneFault) -> None:
        self.events.append(event)
        try:
            self._wake()
        except RuntimeError:  # the listener was destroyed with its window
            self.stopping.set()


class Listener(QObject):
    """Lives on the interface thread, and emits there. It is deaf to what `playback` plays."""

    utterance = Signal(object)  # SpeechSegment, whose id is never repeated
    speaking = Signal(object)  # the SpeechSegment so far, several times a second; None when it is over
    paused = Signal(object)  # the SpeechSegment that the pause will end; None if that is no longer so
    level = Signal(float)  # dB below full scale
    in_word = Signal(bool)
    room_sound = Signal(object)  # Sound
    recorded = Signal(object)  # Sound
    state_changed = Signal(object)  # ListenerState
    problem = Signal(str)  # cause and cure, in the interface's language
    _arrived = Signal()

    def __init__(self, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self.state = ListenerState.OFF
        self.device: str | None = None
        self.pause_s = DEFAULT_PAUSE_S
        self._ids = itertools.count(1)
        self._wants_words = False
        self._in_word = False
        self._since_room_s = self._since_draft_s = 0.0
        self._early: SpeechSegment | None = None
        self._capture: _Capture | None = None
        self._endpointer: Endpointer | None = None
        self._recording: _Recording | None = None
        self._arrived.connect(self._take_events, Qt.ConnectionType.QueuedConnection)

    def start(self) -> None:
        self._wants_words = True
        if self.state is ListenerState.OFF:
            self._open()

    def stop(self) -> None:
        """Switch off. The word being spoken, or the recording, is emitted before this returns."""
        self._take_events()
        self._wants_words = False
        self._shut()
        self.finish_recording()

    def close(self) -> None:
        """Stop, and wait for the device to be released, as before leaving the program."""
        self.stop()
        if self._capture:
            self._capture.join(timeout=2)

    def set_device(self, name: str | None) -> None:
        """Use one of `input_devices()`, or with None the system's default."""
        if (name or None) != self.device:
            self.device = name or None
            if self.state is not ListenerState.OFF:
                self._open()

    def record(self, duration_s: float) -> None:
        """Emit the next seconds as `recorded`, instead of words. A microphone that was off goes off again."""
        self._end_word()
        self._recording = _Recording(duration_s)
        if self.state is ListenerState.OFF:
            self._open()

    def finish_recording(self) -> None:
        """Emit what `record` has so far, if anything."""
        recording, self._recording = self._recording, None
        if recording is None:
            return
        if not self._wants_words:
            self._shut()
        if recording.parts:
            self.recorded.emit(Sound(centred(np.concatenate(recording.parts)), recording.rate))

    def _open(self) -> None:
        self._end_word()
        if self._capture:
            self._capture.stopping.set()
        if self._recording:
            self._recording.parts.clear()  # the next device may have another rate
        self._capture = _Capture(self.device, self._capture, lambda: self._arrived.emit())
        self._capture.start()
        self._set_state(ListenerState.STARTING)

    def _shut(self) -> None:
        if self._capture:
            self._capture.stopping.set()
        self._end_word()
        self.level.emit(SILENCE_DB)
        self._set_state(ListenerState.OFF)

    @Slot()
    def _take_events(self) -> None:
        # Whoever hears a signal may stop or restart the listener, so look again after each event.
        while (capture := self._capture) and capture.events and not capture.stopping.is_set():
            event = capture.events.popleft()
            if isinstance(event, MicrophoneFault):
                self._lose_microphone(event)
            else:
                self._set_state(ListenerState.LISTENING)
                self._hear(event)

    def _hear(self, block: _Block) -> None:
        self.level.emit(level_db(block.sound.samples))
        if block.played_here:
            self._end_word()
        elif self._recording:
            self._add_to_recording(self._recording, block.sound)
        elif self._wants_words:
            self._find_words(block.sound)

    def _add_to_recording(self, recording: _Recording, sound: Sound) -> None:
        recording.parts.append(sound.samples)
        recording.rate = sound.rate
        if len(recording.parts) * sound.duration_s >= recording.duration_s:
            self.finish_recording()

    def _find_words(self, sound: Sound) -> None:
        endpointer = self._endpointer = self._endpointer or Endpointer(sound.rate)
        endpointer.pause_s = self.pause_s
        self._emit_words(endpointer.feed(sound.samples), in_word=endpointer.in_word)
        self._emit_early(endpointer.early if self._endpointer else None)
        self._since_draft_s += sound.duration_s
        if self._since_draft_s >= _DRAFT_EVERY_S and not self._early and (so_far := endpointer.so_far()):
            self._since_draft_s = 0
            self.speaking.emit(so_far)
        self._since_room_s += sound.duration_s
        if self._since_room_s >= _ROOM_EVERY_S and not self._in_word and (room := endpointer.room_sound()):
            self._since_room_s = 0
            self.room_sound.emit(room)

    def _end_word(self) -> None:
        endpointer, self._endpointer = self._endpointer, None
        if endpointer:
            self._emit_words(endpointer.flush(), in_word=False)
            self._emit_early(None)

    def _emit_early(self, early: SpeechSegment | None) -> None:
        if early is not self._early:
            self._early = early
            self.paused.emit(early)

    def _emit_words(self, utterances: list[SpeechSegment], *, in_word: bool) -> None:
        ended = self._in_word and not in_word
        if in_word != self._in_word:
            self._in_word = in_word
            self.in_word.emit(in_word)
        for utterance in utterances:
            self.utterance.emit(replace(utterance, id=next(self._ids)))
        if ended:
            self.speaking.emit(None)

    def _lose_microphone(self, fault: MicrophoneFault) -> None:
        self._end_word()
        self.level.emit(SILENCE_DB)
        if self.state in (ListenerState.STARTING, ListenerState.LISTENING):
            self._set_state(ListenerState.WAITING)
            self.problem.emit(self._explain(fault))
        self.finish_recording()

    def _set_state(self, state: ListenerState) -> None:
        if state is not self.state:
            self.state = state
            self.state_changed.emit(state)

    def _explain(self, fault: MicrophoneFault) -> str:
        return {
            MicrophoneFault.NO_LIBRARY: self.tr(
                "The sound library PortAudio is missing, so no microphone can be used. Install it "
                "(on Debian or Ubuntu: libportaudio2) and start Difon again. Files still work."
            ),
            MicrophoneFault.NO_SOUND_SYSTEM: self.tr(
                "The system’s sound service does not answer. Difon keeps trying; if this lasts, restart the "
                "computer."
            ),
            MicrophoneFault.NOT_FOUND: self.tr(
                "The microphone was not found. Plug it in, or choose another in the settings."
            ),
            MicrophoneFault.REFUSED: self.tr(
                "The microphone cannot be opened. Check that it is plugged in, that no other program holds "
                "it, and that the privacy settings let Difon use it."
            ),
            MicrophoneFault.UNPLUGGED: self.tr(
                "The microphone was unplugged. Nothing is lost: plug it in again and go on."
            ),
        }[fault]
