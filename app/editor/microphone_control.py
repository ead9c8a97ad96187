"""Turning the microphone on and off, and passing on what it hears."""

from functools import partial

from PySide6.QtCore import QEvent, QObject, Qt, Signal
from PySide6.QtGui import QKeyEvent

from difon.app import settings
from difon.app.background import run_in_background
from difon.app.devices.listener import Listener, ListenerState
from difon.app.editor.dictation_loop import DictationLoop
from difon.app.editor.voice import Voice
from difon.app.widgets.dialogs import another_window_records, surface_in_front
from difon.app.widgets.status import Ear
from difon.core.audio.endpointer import SpeechSegment
from difon.core.audio.sound import Sound
from difon.core.dictation.outcome import Mode

MICROPHONE_KEY = Qt.Key.Key_F2


class MicrophoneControl(QObject):
    """As an event filter of the window, it sees the push-to-talk key being let go."""

    voice_needed = Signal()

    def __init__(self, listener: Listener, voice: Voice, loop: DictationLoop) -> None:
        super().__init__(loop)
        self._listener, self._voice, self._loop = listener, voice, loop
        self._digesting_room = self._key_is_down = False
        listener.set_device(settings.MICROPHONE.get())
        listener.utterance.connect(self._pass_word)
        listener.speaking.connect(lambda speech: loop.draft(None if another_window_records() else speech))
        listener.paused.connect(lambda speech: loop.anticipate(None if another_window_records() else speech))
        listener.room_sound.connect(self._pass_room)
        voice.changed.connect(self.adopt_pause)
        loop.learned.connect(self.adopt_pause)

    @property
    def is_on(self) -> bool:
        return self._listener.state is not ListenerState.OFF

    @property
    def is_at_hand(self) -> bool:
        """On, or one press of a held key away: numbers must stay up between two presses."""
        return self.is_on or settings.PUSH_TO_TALK.get() or bool(settings.TALK_KEY.get())

    @property
    def ear(self) -> Ear:
        if not self.is_on:
            return Ear.OFF
        if self._listener.state is ListenerState.WAITING:
            return Ear.MISSING
        return Ear.ASLEEP if self._loop.mode is Mode.ASLEEP else Ear.LISTENING

    def turn_on(self, *, asleep: bool = False) -> None:
        if self._voice.speaker is None and not self._voice.opening:
            self.voice_needed.emit()
            return
        if asleep != (self._loop.mode is Mode.ASLEEP):
            self._loop.set_asleep(asleep)
        self._listener.start()

    def turn_off(self) -> None:
        self._listener.stop()

    def toggle(self) -> None:
        if self.is_on:
            self.turn_off()
        else:
            self.turn_on()

    def toggle_sleep(self) -> None:
        self.turn_on(asleep=self.ear is not Ear.ASLEEP)

    def press(self) -> None:
        if settings.PUSH_TO_TALK.get():
            self.turn_on()

    def release(self) -> None:
        if settings.PUSH_TO_TALK.get():
            self.turn_off()

    def hold(self, down: bool) -> None:
        if down:
            self.turn_on()
        else:
            self.turn_off()

    def click(self) -> None:
        if not settings.PUSH_TO_TALK.get():
            self.toggle()

    def adopt_pause(self) -> None:
        def adopt(pause_s: float) -> None:
            if not another_window_records():
                self._listener.pause_s = pause_s

        if speaker := self._voice.speaker:
            run_in_background(lambda: speaker.settings.pause_s, adopt, owner=self)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if isinstance(event, QKeyEvent) and event.key() == MICROPHONE_KEY and not event.isAutoRepeat():
            self._key_is_down = event.type() != QEvent.Type.KeyRelease
            if not self._key_is_down:
                self.release()
        elif event.type() == QEvent.Type.FocusOut and self._key_is_down:  # its release will go elsewhere
            self._key_is_down = False
            self.release()
        return False

    def _pass_word(self, utterance: SpeechSegment) -> None:
        # A word for a dialog cannot wait for the voice to load: by then it might answer another one.
        if not another_window_records() and (self._loop.ready or surface_in_front() is None):
            self._loop.take(utterance)

    def _pass_room(self, room: Sound) -> None:
        def done(_: object) -> None:
            self._digesting_room = False

        if (speaker := self._voice.speaker) and self._loop.ready and not self._digesting_room:
            self._digesting_room = True
            run_in_background(partial(speaker.hear_room, room), done, done, owner=self)
