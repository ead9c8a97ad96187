"""What a program can see to be wrong with a window."""

import re
from collections.abc import Iterator, Sequence
from itertools import combinations

from PySide6.QtCore import QRect, QSize, Qt
from PySide6.QtWidgets import (
    QAbstractButton,
    QAbstractScrollArea,
    QAbstractSpinBox,
    QCheckBox,
    QComboBox,
    QLabel,
    QLineEdit,
    QMenu,
    QMenuBar,
    QRadioButton,
    QScrollArea,
    QTabBar,
    QToolButton,
    QWidget,
)

from difon.app.control.dialog_options import controls_in, lists_in
from difon.app.control.numbering import options_of, scroll
from difon.app.widgets.controls import ElidedLabel
from difon.app.widgets.theme import em

_SAME_IN_ANY_LANGUAGE = re.compile(
    r"\S*[/@.]\w\S*|PDF|Word|TextGrid|DTW|FLAC|OK|Hugging Face|[Ww]hisper[\w-]*|"
    r"Documents|Ctrl\S*|«(file|text)»"
)
_STUMP = re.compile(r"\d*\s*…\w{1,3}")  # all that is left of a numbered word
_BORDER_PX = 4
_INK = 80  # a spread of lightness that no gradient or shading has
_MOST_SCROLLS = 100


def faults(window: QWidget) -> list[str]:
    """Parts that are off the screen, cut or laid over each other."""
    found, room = [], window.screen().availableGeometry()
    if window.width() > room.width() or window.height() > room.height():
        found.append("larger than the screen")
    for widget in _shown(window):
        if _is_cut(widget):
            found.append(f"cut: {_name(widget)}")
        laid_out = widget.layout() and not isinstance(widget, QAbstractScrollArea)
        children = [child for child in _shown(widget) if child.parentWidget() is widget] if laid_out else []
        found += [
            f"overlap: {_name(one)} and {_name(other)}"
            for one, other in combinations(children, 2)
            if one.geometry().intersects(other.geometry())
        ]
        found += [
            f"sticks out: {_name(child)}"
            for child in children
            if not child.size().isEmpty() and not widget.rect().contains(child.geometry())
        ]
    return found


def untranslated(window: QWidget) -> list[str]:
    """Latin words in an interface that is written in Cyrillic."""
    return [
        f"not translated: {text}"
        for widget in _shown(window)
        for text in (*_texts(widget), widget.windowTitle(), widget.accessibleName())
        if re.search(
            "[A-Za-z]{3}", _SAME_IN_ANY_LANGUAGE.sub("", text.replace("&", "")).removesuffix("Difon")
        )
    ]


def hidden_by_badges(badges: Sequence[QLabel]) -> list[str]:
    """The buttons, tabs and menus that have anything drawn under a badge."""
    found = []
    for badge in badges:
        badge.hide()
        control = badge.parentWidget()
        if isinstance(control, QAbstractButton | QTabBar | QMenu | QMenuBar):
            inside = control.rect().adjusted(_BORDER_PX, _BORDER_PX, -_BORDER_PX, -_BORDER_PX)
            if _has_ink(control, badge.geometry().adjusted(1, 1, -1, -1).intersected(inside)):
                found.append(f"number {badge.text()} hides part of {_name(control)}")
    return found


def unnumbered(surface: QWidget) -> list[str]:
    """The controls and rows that never show a number, however far the window is scrolled by voice."""
    left = {(option.widget, option.label, option.row) for option in controls_in(surface)}
    for view in lists_in(surface):
        left |= {(view.viewport(), "", row) for row in range(view.model().rowCount())}
    bars = [area.verticalScrollBar() for area in surface.findChildren(QAbstractScrollArea)]
    positions = [bar.value() for bar in bars]
    for direction in (1, -1):
        for _ in range(_MOST_SCROLLS):
            if not left:
                break
            left -= {
                (option.widget, option.label if option.row < 0 else "", option.row)
                for option in options_of(surface)
                if option.row >= 0
                or _is_in_view(option.widget, QRect(option.area.topLeft(), QSize(em(0.5), em(0.5))))
            }
            scroll(surface, direction)
    for bar, position in zip(bars, positions, strict=True):
        bar.setValue(position)
    return sorted(f"out of reach: {label or f'row {row}'}" for _, label, row in left)


def _is_cut(widget: QWidget) -> bool:
    if isinstance(widget, QScrollArea):
        return widget.horizontalScrollBar().maximum() > 0
    if isinstance(widget, QTabBar):
        return widget.tabRect(widget.count() - 1).right() > widget.width()
    if isinstance(widget, QLabel) and widget.text() and not isinstance(widget, ElidedLabel):
        wrapping = Qt.TextFlag.TextWordWrap if widget.wordWrap() else 0
        area = widget.contentsRect()
        needed = widget.fontMetrics().boundingRect(area, int(wrapping), widget.text().replace("&", ""))
        return needed.width() > area.width() + 2 or needed.height() > area.height() + 2
    if isinstance(widget, QCheckBox | QRadioButton | QToolButton) and widget.text():
        return widget.sizeHint().width() > widget.width()
    if isinstance(widget, QAbstractButton) and _STUMP.fullmatch(widget.text()):
        return True
    if isinstance(widget, QAbstractButton) and widget.text():
        needed_size = widget.fontMetrics().size(Qt.TextFlag.TextShowMnemonic, widget.text())
        return needed_size.width() > widget.width() or needed_size.height() > widget.height()
    is_field = isinstance(widget, QLineEdit | QComboBox | QAbstractSpinBox)
    return is_field and widget.height() < widget.fontMetrics().height()


def _is_in_view(widget: QWidget, area: QRect) -> bool:
    parent = None if widget.isWindow() else widget.parentWidget()
    return widget.rect().contains(area) and (
        parent is None or _is_in_view(parent, area.translated(widget.pos()))
    )


def _has_ink(control: QWidget, area: QRect) -> bool:
    window = control.window()
    if area.isEmpty() or not _is_in_view(control, area):
        return False
    image = window.grab(QRect(control.mapTo(window, area.topLeft()), area.size())).toImage()
    shades = [image.pixelColor(x, y).lightness() for x in range(image.width()) for y in range(image.height())]
    return max(shades) - min(shades) > _INK


def _shown(parent: QWidget) -> list[QWidget]:
    return [
        widget
        for widget in (parent, *parent.findChildren(QWidget))
        if widget.isVisible() and widget.window() is parent.window()
    ]


def _texts(widget: QWidget) -> Iterator[str]:
    if isinstance(widget, QLabel | QAbstractButton):
        yield widget.text()
    elif isinstance(widget, QLineEdit):
        yield widget.placeholderText()
    elif isinstance(widget, QComboBox):
        yield widget.currentText()
    elif isinstance(widget, QTabBar):
        yield from map(widget.tabText, range(widget.count()))
    elif isinstance(widget, QMenu | QMenuBar):
        yield from (action.text() for action in widget.actions())


def _name(widget: QWidget) -> str:
    return f"{type(widget).__name__} {next(_texts(widget), widget.accessibleName())[:40]!r}"
