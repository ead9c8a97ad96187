"""The speaker's choices of how speech becomes text, as the wizard and the settings both offer them."""

from functools import partial
from typing import TYPE_CHECKING

from PySide6.QtCore import QSignalBlocker, Signal
from PySide6.QtWidgets import QCheckBox, QVBoxLayout, QWidget

from difon.app.background import run_in_background
from difon.app.problems import explain

if TYPE_CHECKING:
    from difon.core import Speaker


class WritingOptions(QWidget):
    changed = Signal()
    problem = Signal(str)

    def __init__(self) -> None:
        super().__init__()
        self._speaker: Speaker | None = None
        self.boxes = {
            "phrases": QCheckBox(self.tr("Hear several words said in one breath")),
            "digits": QCheckBox(self.tr("Write numbers in digits")),
            "punctuation": QCheckBox(self.tr("Put in commas and full stops for me")),
        }
        column = QVBoxLayout(self)
        column.setContentsMargins(0, 0, 0, 0)
        for name, box in self.boxes.items():
            box.toggled.connect(partial(self._store, name))
            column.addWidget(box)

    def show_speaker(self, speaker: "Speaker") -> None:
        self._speaker = speaker
        for name, box in self.boxes.items():
            with QSignalBlocker(box):
                box.setChecked(getattr(speaker.settings, name))

    def _store(self, name: str, wanted: bool) -> None:
        if self._speaker:
            run_in_background(
                partial(setattr, self._speaker.settings, name, wanted),
                lambda _: self.changed.emit(),
                lambda error: self.problem.emit(explain(error)),
                owner=self,
            )
