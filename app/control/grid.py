"""The mouse by voice: a grid of nine cells, each of which divides into nine again."""

from PySide6.QtCore import QObject, QPoint, QRect, QSize, Qt, QTimer
from PySide6.QtGui import QColor, QCursor, QFont, QGuiApplication, QPainter, QPaintEvent, QRegion
from PySide6.QtWidgets import QWidget

from difon.app.desktop.keys import Button
from difon.app.desktop.typist import Typist
from difon.app.editor.dictation_loop import DictationLoop
from difon.app.widgets.floating import float_above
from difon.app.widgets.theme import LIGHT, em
from difon.core.dictation.outcome import Mode, Request

_SIDE = 3
_SMALLEST_CELL_PX = 2
_LINE_PX = 3
_UNCOVER_MS = 80  # for the window under the grid to be uncovered before it is clicked
_CLICKS = {
    "click": (Button.LEFT, 1),
    "double": (Button.LEFT, 2),
    "right": (Button.RIGHT, 1),
    "middle": (Button.MIDDLE, 1),
}


def cell(area: QRect, number: int) -> QRect:
    """Cells count from 1, row by row, and leave no pixel out."""
    row, column = divmod(number - 1, _SIDE)
    left, right = (area.left() + area.width() * edge // _SIDE for edge in (column, column + 1))
    top, bottom = (area.top() + area.height() * edge // _SIDE for edge in (row, row + 1))
    return QRect(left, top, max(1, right - left), max(1, bottom - top))


class GridOverlay(QWidget):
    """Cut to the shape of its lines and numbers, since not every desktop can show a translucent window."""

    def __init__(self) -> None:
        super().__init__()
        float_above(self)
        self.setWindowFlag(Qt.WindowType.WindowTransparentForInput)
        self.setAccessibleName(self.tr("Mouse grid"))
        self._lines: list[QRect] = []
        self._numbers: list[QRect] = []

    def show_grid(self, screen: QRect, area: QRect) -> None:
        self.setGeometry(screen)
        area = area.translated(-screen.topLeft())
        self._lines = _lines(area)
        self._numbers = [QRect(QPoint(), QSize(em(1.3), em(1.3))) for _ in range(_SIDE**2)]
        key = area if min(area.width(), area.height()) >= _SIDE * em(1.8) else self._key_beside(area)
        for number, place in enumerate(self._numbers, 1):
            place.moveCenter(cell(key, number).center())
        self.setMask(sum(map(QRegion, self._lines + self._numbers), QRegion()))
        self.show()
        self.raise_()
        self.update()

    def paintEvent(self, event: QPaintEvent) -> None:
        font = QFont(self.font())
        font.setBold(True)
        with QPainter(self) as painter:
            painter.setFont(font)
            painter.setPen(QColor(LIGHT.on_accent))
            painter.fillRect(self.rect(), QColor(LIGHT.on_accent))  # an edge that shows on any ground
            for place in self._lines + self._numbers:
                painter.fillRect(place.adjusted(1, 1, -1, -1), QColor(LIGHT.danger))
            for number, place in enumerate(self._numbers, 1):
                painter.drawText(place, Qt.AlignmentFlag.AlignCenter, str(number))

    def _key_beside(self, area: QRect) -> QRect:
        """Numbers would hide cells this small, so they stand next to the grid, in the same order."""
        side = _SIDE * em(1.3)
        fits_right = area.right() + em(1) + side < self.width()
        x = area.right() + em(1) if fits_right else area.left() - em(1) - side
        return QRect(x, max(0, min(area.center().y() - side // 2, self.height() - side)), side, side)


def _lines(area: QRect) -> list[QRect]:
    edges = range(_SIDE + 1) if min(area.width(), area.height()) > 6 * _LINE_PX else (0, _SIDE)
    xs = [area.left() + area.width() * edge // _SIDE - 1 for edge in edges]
    ys = [area.top() + area.height() * edge // _SIDE - 1 for edge in edges]
    return [QRect(x, ys[0], _LINE_PX, area.height() + _LINE_PX) for x in xs] + [
        QRect(xs[0], y, area.width() + _LINE_PX, _LINE_PX) for y in ys
    ]


class SpokenMouse(QObject):
    """The pointer follows the middle of the grid, so that it shows where a click will land."""

    def __init__(self, loop: DictationLoop, typist: Typist) -> None:
        super().__init__(loop)
        self.overlay = GridOverlay()
        self.areas: list[QRect] = []  # the screen, then each cell chosen; empty while there is no grid
        self.grabbed: QPoint | None = None  # where a drag will start
        self._loop, self._typist = loop, typist

    def obey(self, request: Request) -> None:
        order = request.text
        if order == "start":
            screen = QGuiApplication.screenAt(QCursor.pos()) or QGuiApplication.primaryScreen()
            self._show([screen.geometry()])
        elif order in _CLICKS or order == "drop":
            self._finish(order)
        elif order == "cancel" or not self.areas:
            self.cancel()
        elif order == "back":
            self._show(self.areas[:-1] or self.areas)
        elif order == "screen":
            screens = [screen.geometry() for screen in QGuiApplication.screens()]
            place = screens.index(self.areas[0]) if self.areas[0] in screens else -1
            self._show([screens[(place + 1) % len(screens)]])
        elif order == "grab":
            self.grabbed = self.areas[-1].center()
            self._show(self.areas[:1])
        elif self.areas[-1].width() > _SMALLEST_CELL_PX:
            self._show([*self.areas, cell(self.areas[-1], int(order))])

    def cancel(self) -> None:
        if self.areas:
            self.areas, self.grabbed = [], None
            self.overlay.hide()
            self._enter(None)

    def _show(self, areas: list[QRect]) -> None:
        self.areas = areas
        self.overlay.show_grid(areas[0], areas[-1])
        self._typist.move_pointer(areas[-1].center())
        self._enter(Mode.MOUSE)

    def _finish(self, order: str) -> None:
        start, end = self.grabbed, self.areas[-1].center() if self.areas else None

        def act() -> None:
            if order != "drop":
                self._typist.click(*_CLICKS[order], at=end)  # a hand may have knocked the mouse meanwhile
            elif start is not None and end is not None:
                self._typist.drag(start, end)

        self.cancel()
        QTimer.singleShot(_UNCOVER_MS, self, act)

    def _enter(self, mode: Mode | None) -> None:
        if self._loop.dictation:
            self._loop.dictation.enter(mode)
