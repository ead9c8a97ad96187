"""What the viewer's colours and distances mean."""

from dataclasses import dataclass
from itertools import pairwise
from statistics import median
from typing import Self

from PySide6.QtCore import QEvent
from PySide6.QtGui import QColor
from PySide6.QtWidgets import QWidget

from difon.app.widgets.controls import FlowLayout
from difon.app.widgets.strip import tint
from difon.app.widgets.theme import colours, em, plain_label
from difon.core.speaker import Speaker
from difon.core.store.take import Origin
from difon.core.support.errors import DifonError

_TAKES_MEASURED = 8


class Legend(QWidget):
    def __init__(self) -> None:
        super().__init__()
        meanings = {
            "W": self.tr("vowel"),
            "C": self.tr("voiced consonant"),
            "F": self.tr("hiss"),
            "P": self.tr("stop or pause"),
        }
        self._labels = {
            kind: plain_label(f"{kind}  {meaning}", wrap=False) for kind, meaning in meanings.items()
        }
        self.setLayout(FlowLayout(*self._labels.values()))
        self._restyle()

    def changeEvent(self, event: QEvent) -> None:
        if event.type() == QEvent.Type.PaletteChange:
            self._restyle()

    def _restyle(self) -> None:
        for kind, label in self._labels.items():
            shade = tint(colours().kinds[kind], 0.5).name(QColor.NameFormat.HexArgb)  # as in the track
            label.setStyleSheet(f"background: {shade}; padding: 0 {em(0.3)}px;")


@dataclass(frozen=True)
class Yardstick:
    """The median distances of a speaker's latest takes to their own words, and to each other's."""

    own: float
    other: float

    @classmethod
    def of(cls, speaker: Speaker) -> Self | None:
        learned = (
            take for take in speaker.store.takes() if take.origin != Origin.TEMPLATE and not take.doubtful
        )
        takes = list({take.text: take for take in learned}.values())[-_TAKES_MEASURED:]
        own, other = [], []
        for take, neighbour in pairwise(takes):
            sound = speaker.store.sound(take.id)
            try:
                pair = [
                    speaker.align(sound, f"{each.text}={each.spoken}").distance for each in (take, neighbour)
                ]
            except DifonError:  # a long word cannot be fitted to a short take
                continue
            own.append(pair[0])
            other.append(pair[1])
        return cls(median(own), median(other)) if own else None
