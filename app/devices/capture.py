"""Borrowing the microphone from dictation."""

from typing import TYPE_CHECKING

from PySide6.QtCore import QObject, Signal
from PySide6.QtWidgets import QWidget

from difon.app.devices.listener import Listener, ListenerState
from difon.core.audio.endpointer import SpeechSegment

if TYPE_CHECKING:
    from difon.core import Speaker

# Longer than dictation's pause, which is learned from the gaps inside these very takes.
_PAUSE_S, _SLOW_PAUSE_S = 1.1, 2.2


class Capture(QObject):
    """While it is on, words come here and are not written. Afterwards the listener is as it was found."""

    heard = Signal(object)  # Sound

    def __init__(self, listener: Listener, owner: QWidget) -> None:
        super().__init__(owner)
        self.listener = listener
        self._owner = owner
        self._speaker: Speaker | None = None
        self._found: tuple[ListenerState, float] | None = None
        self._in_word = self._stale = False
        listener.utterance.connect(self._hear)
        listener.in_word.connect(self._note_word)

    @property
    def is_on(self) -> bool:
        return self._found is not None

    def start(self, speaker: "Speaker | None") -> None:
        self._speaker = speaker
        if self._found is None:
            self._found = self.listener.state, self.listener.pause_s
        self._owner.window().setProperty("records", True)
        self._lengthen_pause()
        self.listener.start()
        self.drop_word_under_way()

    def stop(self) -> None:
        if self._found is None:
            return
        (state, self.listener.pause_s), self._found = self._found, None
        if state == ListenerState.OFF:
            self.listener.stop()
        self._owner.window().setProperty("records", False)

    def release(self) -> None:
        """Leave the microphone on, for its level, but let words answer the window again."""
        self._owner.window().setProperty("records", False)

    def drop_word_under_way(self) -> None:
        """A word that began before the prompt was shown cannot be the answer to it."""
        self._stale = self._in_word

    def _note_word(self, in_word: bool) -> None:
        self._in_word = in_word
        if in_word:
            self._stale = False
            self._lengthen_pause()  # a voice that was opened meanwhile has set its own

    def _lengthen_pause(self) -> None:
        if self._found is not None:
            slow = self._speaker and self._speaker.settings.slow_speech
            self.listener.pause_s = max(_SLOW_PAUSE_S if slow else _PAUSE_S, self._found[1])

    def _hear(self, utterance: SpeechSegment) -> None:
        stale, self._stale = self._stale, False
        if self.is_on and not stale:
            self.heard.emit(utterance.sound)
