"""The speaker whom the window listens to."""

from functools import partial
from typing import TYPE_CHECKING

from PySide6.QtCore import QObject, Signal

from difon.app import settings
from difon.app.background import Lane, run_in_background, wait_for_background
from difon.app.problems import explain

if TYPE_CHECKING:
    from difon.core import Speaker


class Voice(QObject):
    changed = Signal()
    nobody_enrolled = Signal()

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self.speaker: Speaker | None = None
        self.opening = False
        self.problem = ""  # why there is no speaker, if one should have opened
        self._attempt = 0

    def open(self, name: str = "") -> None:
        """Without a name: the speaker of last time, or failing that any."""

        def opened(attempt: int, speaker: "Speaker | None") -> None:
            if attempt != self._attempt:
                if speaker:
                    speaker.close()
            elif speaker:
                self.adopt(speaker)
            else:
                self._settle("")
                self.nobody_enrolled.emit()

        def failed(attempt: int, error: Exception) -> None:
            if attempt == self._attempt:
                self._settle(explain(error))

        self._let_go()
        self.opening = True
        self.changed.emit()
        work = partial(_open_speaker, name, settings.SPEAKER.get())
        run_in_background(work, partial(opened, self._attempt), partial(failed, self._attempt), owner=self)

    def adopt(self, speaker: "Speaker") -> None:
        """Take over an open speaker, and the duty of closing it."""
        if speaker is not self.speaker:
            self._let_go()
            self.speaker = speaker
            settings.SPEAKER.set(speaker.name)
            self._settle("")

    def close(self) -> None:
        """Returns with the file closed and everything that was being learned in it."""
        self._let_go()
        wait_for_background()

    def _let_go(self) -> None:
        self._attempt += 1
        if self.speaker is not None:
            speaker, self.speaker = self.speaker, None
            self._settle("")
            run_in_background(partial(_close_speaker, speaker))

    def _settle(self, problem: str) -> None:
        self.opening, self.problem = False, problem
        self.changed.emit()


def _close_speaker(speaker: "Speaker") -> None:
    wait_for_background(Lane.RECOGNIZE, Lane.READ)
    speaker.close()


def _open_speaker(name: str, last_name: str) -> "Speaker | None":
    from difon.core import Speaker
    from difon.core.store.speakers import list_speakers

    if not name:
        known = sorted(list_speakers(), key=lambda info: (info.name != last_name, info.problem is not None))
        if not known:
            return None
        name = known[0].name
    return Speaker.open(name, background=True)
