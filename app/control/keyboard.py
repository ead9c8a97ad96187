"""Pressing keys by voice: in one phrase, or modifier by modifier for those who pause."""

from PySide6.QtCore import QObject

from difon.app.desktop.hub import Desktop
from difon.app.desktop.keys import MODIFIERS, Chord
from difon.app.editor.dictation_loop import DictationLoop
from difon.core.dictation.outcome import Mode, Request


class SpokenKeyboard(QObject):
    def __init__(self, loop: DictationLoop, desktop: Desktop) -> None:
        super().__init__(loop)
        self._loop, self._desktop = loop, desktop
        self._held: list[str] = []
        self._times = 1
        self._active = False

    @property
    def so_far(self) -> str:
        """What has been named before the key, as "Ctrl + Shift + … × 3"."""
        if not self._held and self._times == 1:
            return ""
        keys = " + ".join([*map(str.capitalize, self._held), "…"])
        return keys if self._times == 1 else f"{keys} × {self._times}"

    def prepare(self, request: Request) -> None:
        if request.text in MODIFIERS:
            self._held = list(dict.fromkeys([*self._held, request.text]))
        elif request.text.isdigit():
            self._times = int(request.text)
        elif request.text == "start":
            self._active = True
            self._enter(Mode.KEYS)
        else:
            self.cancel()

    def press(self, request: Request) -> None:
        self._desktop.press(Chord.parse("+".join([*self._held, request.text])), self._times * request.count)
        self.cancel()

    def cancel(self) -> None:
        if self._active:
            self._active, self._held, self._times = False, [], 1
            self._enter(None)

    def _enter(self, mode: Mode | None) -> None:
        if self._loop.dictation:
            self._loop.dictation.enter(mode)
