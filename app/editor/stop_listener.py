"""While Difon itself is heard, dictation listens only for the order to stop."""

from functools import partial

from PySide6.QtCore import QObject, QTimer, Signal

from difon.app.devices.listener import Listener
from difon.app.editor.dictation_loop import DictationLoop
from difon.core.dictation.outcome import Mode

_QUIET_MS = 400


class StopListener(QObject):
    ended = Signal()

    def __init__(self, listener: Listener, loop: DictationLoop) -> None:
        super().__init__(loop)
        self._loop = loop
        self._in_word = False
        self._quiet = QTimer(self, singleShot=True, interval=_QUIET_MS)
        self._quiet.timeout.connect(self._resume_dictation)
        listener.in_word.connect(partial(setattr, self, "_in_word"))

    def begin(self) -> None:
        self._quiet.stop()
        if self._loop.dictation:
            self._loop.dictation.enter(Mode.READING)

    def end(self) -> None:
        """Only once the last of the sound has gone through the microphone and been rejected."""
        self._quiet.start()

    def _resume_dictation(self) -> None:
        if self._in_word or self._loop.busy:
            self._quiet.start()
        elif self._loop.dictation:
            self._loop.dictation.enter(None)
            self.ended.emit()
