"""Buttons and containers that keep a window usable when its text is doubled."""

from collections.abc import Callable, Iterable

from PySide6.QtCore import QPoint, QRect, QSize, Qt
from PySide6.QtGui import QPainter, QPaintEvent
from PySide6.QtWidgets import (
    QApplication,
    QBoxLayout,
    QFrame,
    QLabel,
    QLayout,
    QLayoutItem,
    QPushButton,
    QScrollArea,
    QSizePolicy,
    QVBoxLayout,
    QWidget,
)

from difon.app.widgets.theme import Role, em, set_role


def button(text: str, action: Callable[[], object], role: Role = "") -> QPushButton:
    """A button that Enter presses while it has the focus."""
    made = QPushButton(text)
    made.setAutoDefault(True)
    made.clicked.connect(lambda: action())
    set_role(made, role)
    return made


def fit_to_screen(window: QWidget, width_em: float, height_em: float) -> None:
    """Give a window this size in lines of text, or as much of it as the screen has."""
    window.resize(em(width_em), em(height_em))
    keep_on_screen(window)


def scrolled_column(parent: QBoxLayout) -> QVBoxLayout:
    """A column inside `parent` for what may be too tall for a small screen."""
    content = QWidget()
    column = QVBoxLayout(content)
    column.setContentsMargins(0, 0, 0, 0)
    column.setSpacing(parent.spacing())
    parent.addWidget(Scrolled(content), 1)
    return column


def keep_on_screen(window: QWidget) -> None:
    """Shrink and move a window until all of it shows, even below the size that its contents ask for."""
    screen = window.screen().availableGeometry()
    room = screen.size() - QSize(16, 48)  # for the frame and the title bar
    window.setMinimumSize(window.minimumSizeHint().expandedTo(window.minimumSize()).boundedTo(room / 2))
    if window.isMaximized():
        return
    window.resize(window.size().boundedTo(room))
    frame = window.frameGeometry()
    if window.isVisible() and not screen.contains(frame):
        x = max(screen.left(), min(frame.left(), screen.right() - frame.width()))
        window.move(x, max(screen.top(), min(frame.top(), screen.bottom() - frame.height())))


def tab_last(window: QWidget, widgets: Iterable[QWidget]) -> None:
    """Have the Tab key come to these widgets, in their order, after all the window's others."""
    for widget in widgets:
        window.setTabOrder(window.previousInFocusChain() or window, widget)


class ElidedLabel(QLabel):
    """One line that takes what width it is given, and puts an ellipsis for the part that does not fit."""

    def __init__(self, role: Role = "", cut: Qt.TextElideMode = Qt.TextElideMode.ElideRight) -> None:
        super().__init__()
        self._cut = cut
        self.setTextFormat(Qt.TextFormat.PlainText)
        self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        set_role(self, role)

    def paintEvent(self, event: QPaintEvent) -> None:
        shown = self.fontMetrics().elidedText(self.text(), self._cut, self.width())
        with QPainter(self) as painter:
            painter.drawText(self.rect(), self.alignment(), shown)


class Scrolled(QScrollArea):
    """Scrolls `content` only when it does not fit, and keeps the control with the focus in view."""

    def __init__(self, content: QWidget) -> None:
        super().__init__()
        self.setWidget(content)
        self.setWidgetResizable(True)
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        if isinstance(application := QApplication.instance(), QApplication):
            application.focusChanged.connect(self._follow)

    def _follow(self, _: QWidget | None, focused: QWidget | None) -> None:
        if focused is not None and self.isAncestorOf(focused):
            self.ensureWidgetVisible(focused, 0, em(0.5))


class FlowLayout(QLayout):
    """A row of widgets that wraps like a line of text."""

    def __init__(self, *widgets: QWidget) -> None:
        super().__init__()
        self._items: list[QLayoutItem] = []
        self.setContentsMargins(0, 0, 0, 0)
        self.setSpacing(em(0.4))
        for widget in widgets:
            self.addWidget(widget)

    def addItem(self, item: QLayoutItem) -> None:
        self._items.append(item)

    def count(self) -> int:
        return len(self._items)

    def itemAt(self, index: int) -> QLayoutItem | None:
        return self._items[index] if 0 <= index < len(self._items) else None

    def takeAt(self, index: int) -> QLayoutItem | None:
        return self._items.pop(index) if 0 <= index < len(self._items) else None

    def expandingDirections(self) -> Qt.Orientation:
        return Qt.Orientation(0)

    def hasHeightForWidth(self) -> bool:
        return True

    def heightForWidth(self, width: int) -> int:
        return max((place.bottom() + 1 for _, place in self._places(width)), default=0)

    def sizeHint(self) -> QSize:
        return self.minimumSize()

    def minimumSize(self) -> QSize:
        size = QSize(0, 0)
        for item in self._items:
            size = size.expandedTo(item.minimumSize())
        return size

    def setGeometry(self, area: QRect) -> None:
        super().setGeometry(area)
        for item, place in self._places(area.width()):
            item.setGeometry(place.translated(area.topLeft()))

    def _places(self, width: int) -> list[tuple[QLayoutItem, QRect]]:
        shown = [item for item in self._items if not item.isEmpty()]
        height = max((item.sizeHint().height() for item in shown), default=0)
        lines: list[list[QLayoutItem]] = []
        for item in shown:
            if not lines or self._width_of([*lines[-1], item]) > width:
                lines.append([])
            lines[-1].append(item)
        places = []
        for number, line in enumerate(lines):
            corner = QPoint(0, number * (height + self.spacing()))
            for item in line:
                size = QSize(item.sizeHint().width(), height)
                places.append((item, QRect(corner, size)))
                corner = corner + QPoint(size.width() + self.spacing(), 0)
        return places

    def _width_of(self, line: list[QLayoutItem]) -> int:
        return sum(item.sizeHint().width() for item in line) + self.spacing() * (len(line) - 1)
