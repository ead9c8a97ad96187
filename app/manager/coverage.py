"""The map of diphones: which pairs of sounds the voice has been heard to make."""

from collections.abc import Callable, Sequence
from enum import Enum, auto

import numpy as np
from PySide6.QtCore import QLocale, QPointF, QRectF, QSize, Qt, Signal
from PySide6.QtGui import QColor, QFont, QKeyEvent, QMouseEvent, QPainter, QPaintEvent, QPen, QShowEvent
from PySide6.QtWidgets import QFrame, QHBoxLayout, QVBoxLayout, QWidget

from difon.app.background import run_in_background
from difon.app.problems import explain
from difon.app.widgets.banners import announce
from difon.app.widgets.controls import Scrolled
from difon.app.widgets.strip import tint
from difon.app.widgets.theme import colours, em, plain_label
from difon.core.language.language import Language
from difon.core.support.arrays import Floats, Ints
from difon.core.training.prompts import Coverage

_OFTEN = 3  # times heard
_COMMON = 1 / 2000  # share of all the pairs in running speech
_STEPS = {Qt.Key.Key_Up: (-1, 0), Qt.Key.Key_Down: (1, 0), Qt.Key.Key_Left: (0, -1), Qt.Key.Key_Right: (0, 1)}


class Shade(Enum):
    OFTEN = auto()
    HEARD = auto()
    WANTED = auto()
    RARE = auto()

    @classmethod
    def of(cls, heard: int, use: float) -> "Shade":
        if heard:
            return cls.OFTEN if heard >= _OFTEN else cls.HEARD
        return cls.WANTED if use >= _COMMON else cls.RARE

    def colour(self) -> QColor:
        theme = colours()
        return {
            Shade.OFTEN: QColor(theme.accent),
            Shade.HEARD: tint(theme.accent, 0.5),
            Shade.WANTED: QColor(theme.kinds["W"]),
            Shade.RARE: tint(theme.line, 0.4),
        }[self]


class CoverageMap(QWidget):
    """A row for each first sound and a column for each second. The arrows and the mouse pick a pair."""

    picked = Signal(str)  # the pair, in words

    def __init__(self, names: Sequence[str]) -> None:
        super().__init__()
        self.setAccessibleName(self.tr("Map of sound pairs"))
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.setMouseTracking(True)
        self._names = names
        self._heard: Ints = np.zeros((len(names), len(names)), np.intp)
        self._use: Floats = np.zeros(self._heard.shape)
        self._pair = 0, 0

    def minimumSizeHint(self) -> QSize:
        return QSize(12, 8) * (len(self._names) + 2)

    def show_coverage(self, coverage: Coverage) -> None:
        self._heard, self._use = coverage.heard, coverage.use / max(float(coverage.use.sum()), 1e-12)
        most_wanted = int(np.argmax(np.where(self._heard, 0, self._use)))
        self._pick(*divmod(most_wanted, len(self._names)))

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if step := _STEPS.get(Qt.Key(event.key())):
            self._pick(self._pair[0] + step[0], self._pair[1] + step[1])
        else:
            super().keyPressEvent(event)

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        origin = self._cell(0, 0)
        offset = event.position() - origin.topLeft()
        self._pick(int(offset.y() // origin.height()), int(offset.x() // origin.width()))

    def _pick(self, first: int, second: int) -> None:
        last = len(self._names) - 1
        self._pair = first, second = min(max(first, 0), last), min(max(second, 0), last)
        words = self.tr("{first} → {second}\nTimes heard: {count}\nShare of speech: {share}").format(
            first=self._names[first],
            second=self._names[second],
            count=int(self._heard[self._pair]),
            share=QLocale().toString(100 * float(self._use[self._pair]), "f", 2) + "%",
        )
        self.setAccessibleDescription(words)
        self.picked.emit(words)
        self.update()

    def _cell(self, row: int, column: int) -> QRectF:
        """Two rows and columns before the first are for the names."""
        width, height = (extent / (len(self._names) + 2) for extent in (self.width(), self.height()))
        return QRectF((column + 2) * width, (row + 2) * height, width, height)

    def paintEvent(self, event: QPaintEvent) -> None:
        theme, inks = colours(), {shade: shade.colour() for shade in Shade}
        with QPainter(self) as painter:
            painter.fillRect(self.rect(), QColor(theme.paper))
            for row, column in np.argwhere(self._heard + self._use).tolist():
                shade = Shade.of(self._heard[row, column], self._use[row, column])
                painter.fillRect(self._cell(row, column).adjusted(0, 0, -1, -1), inks[shade])
            self._paint_names(painter)
            painter.setPen(QPen(QColor(theme.text), 3 if self.hasFocus() else 1))
            painter.drawRect(self._cell(*self._pair).adjusted(-1, -1, 0, 0))

    def _paint_names(self, painter: QPainter) -> None:
        cell, font = self._cell(0, 0), QFont(self.font())
        font.setPixelSize(max(9, int(min(0.8 * cell.width(), 1.4 * cell.height()))))
        painter.setFont(font)
        painter.setPen(QColor(colours().text))
        centred = Qt.AlignmentFlag.AlignCenter | Qt.TextFlag.TextDontClip
        for number, name in enumerate(self._names):
            painter.drawText(self._cell(-1, number).translated(QPointF(0, -cell.height() / 2)), centred, name)
            # Rows are lower than a readable letter, so their names take turns in two columns.
            painter.drawText(self._cell(number, number % 2 - 2), centred, name)


class _Swatch(QFrame):
    def __init__(self, shade: Shade) -> None:
        super().__init__()
        self._shade = shade
        self.setFixedSize(em(0.8), em(0.8))

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            painter.fillRect(self.rect(), QColor(colours().paper))
            painter.fillRect(self.rect(), self._shade.colour())


class CoverageTab(QWidget):
    def __init__(self, language: Language, measure: Callable[[], Coverage]) -> None:
        super().__init__()
        self._measure = measure
        self.map = CoverageMap([phone.name for phone in language.phones])
        self.share = plain_label(role="title")
        self.meaning = plain_label(
            self.tr("of sound pairs heard, counted by how often they are used"), "muted"
        )
        self.pair = plain_label()
        self.map.picked.connect(self._describe)

        side = QWidget()
        column = QVBoxLayout(side)
        column.setContentsMargins(0, 0, 0, 0)
        column.addWidget(self.share)
        column.addWidget(self.meaning)
        column.addStretch()
        column.addWidget(self.pair)
        column.addStretch()
        for shade, meaning in (
            (Shade.OFTEN, self.tr("heard often")),
            (Shade.HEARD, self.tr("heard once or twice")),
            (Shade.WANTED, self.tr("not heard, common")),
            (Shade.RARE, self.tr("not heard, rare")),
        ):
            entry = QHBoxLayout()
            entry.addWidget(_Swatch(shade))
            entry.addWidget(plain_label(meaning), 1)
            column.addLayout(entry)
        legend = Scrolled(side)
        legend.setFixedWidth(em(13))
        row = QHBoxLayout(self)
        row.setSpacing(em(0.6))
        row.addWidget(Scrolled(self.map), 1)
        row.addWidget(legend)

    def showEvent(self, event: QShowEvent) -> None:
        run_in_background(
            self._measure,
            self._show,
            lambda error: self.pair.setText(explain(error)),
            owner=self,
        )

    def _show(self, coverage: Coverage) -> None:
        self.share.setText(f"{coverage.share:.0%}")
        self.map.show_coverage(coverage)

    def _describe(self, pair: str) -> None:
        if pair != self.pair.text():
            self.pair.setText(pair)
            announce(self.pair)
