"""Reading the text back, sentence by sentence, while dictation listens only for the order to stop."""

import re
from collections import deque
from functools import partial

from PySide6.QtCore import QObject, QTimer, Signal

from difon.app.devices.system_voice import SystemVoice
from difon.app.editor.dictation_loop import DictationLoop
from difon.app.editor.stop_listener import StopListener
from difon.app.editor.text_view import TextView

_SENTENCE = re.compile(r"\S[^\n]*?(?:[.!?…]+[»”\")]*(?=\s)|$)", re.MULTILINE)
_GAP_MS = 700  # between sentences, so that a loudspeaker leaves room to be stopped


class ReadingAloud(QObject):
    changed = Signal()
    problem = Signal(str)

    def __init__(self, stop_listener: StopListener, loop: DictationLoop, view: TextView) -> None:
        super().__init__(loop)
        self.active = False
        self._stop_listener, self._loop, self._view = stop_listener, loop, view
        self._sentences: deque[tuple[int, int]] = deque()
        self._selection = 0, 0
        self._voice = SystemVoice(self)
        self._gap = QTimer(self, singleShot=True, interval=_GAP_MS)
        self._voice.finished.connect(self._go_on)
        self._gap.timeout.connect(self._read_next)
        for signal in (view.edited, view.loaded):
            signal.connect(partial(self.stop, restore=False))

    def start(self) -> None:
        """The selection, or else the whole text."""
        self.stop()
        model = self._view.model
        start, end = model.selection if model.anchor != model.cursor else (0, len(model.text))
        self._sentences = deque(match.span() for match in _SENTENCE.finditer(model.text, start, end))
        if self._sentences and self._loop.dictation:
            self.active, self._selection = True, (model.anchor, model.cursor)
            self._stop_listener.begin()
            self._read_next()
            self.changed.emit()

    def stop(self, *, restore: bool = True) -> None:
        """The cursor goes back to where it was, or the next word would replace the sentence being read."""
        if self.active:
            self.active = False
            self._gap.stop()
            self._voice.stop()
            if restore:
                self._view.select(*self._selection)
            self._stop_listener.end()
            self.changed.emit()

    def _read_next(self) -> None:
        start, end = self._sentences.popleft()
        self._view.select(start, end)
        if dictation := self._loop.dictation:
            self._voice.say(self._view.model.text[start:end], dictation.speaker.language.code)

    def _go_on(self, said: bool) -> None:
        if said and self._sentences:
            self._gap.start()
            return
        self.stop()
        if not said:
            self.problem.emit(
                self.tr(
                    "The system has no voice for this language. Add one in its speech settings; "
                    "on Linux, install espeak-ng."
                )
            )
