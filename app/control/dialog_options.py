"""What can be chosen in a dialog, a menu or a drop-down list, read off its widgets."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from functools import partial

from PySide6.QtCore import QModelIndex, QPoint, Qt
from PySide6.QtGui import QAction, QKeyEvent
from PySide6.QtWidgets import (
    QAbstractButton,
    QAbstractItemView,
    QAbstractSpinBox,
    QApplication,
    QCheckBox,
    QComboBox,
    QDialog,
    QDialogButtonBox,
    QFileDialog,
    QHeaderView,
    QKeySequenceEdit,
    QLineEdit,
    QMenu,
    QTabBar,
    QWidget,
)

from difon.app.widgets.dialogs import ButtonRole
from difon.app.widgets.theme import em

MAX_OPTIONS = 20  # the numbers that the commands know


@dataclass(frozen=True)
class Option:
    label: str
    corner: tuple[int, int]  # where its number is shown, in its window
    choose: Callable[[], object] = field(compare=False)
    role: ButtonRole = ButtonRole.InvalidRole
    text_field: QLineEdit | None = None  # what is dictated into once this is chosen


def options_of(surface: QWidget) -> list[Option]:
    """In reading order."""
    if isinstance(surface, QMenu):
        return [
            Option(
                _plain(action.text()),
                _corner(surface, surface.actionGeometry(action).topLeft()),
                partial(_trigger, surface, action),
            )
            for action in surface.actions()
            if action.isEnabled() and action.isVisible() and not action.isSeparator()
        ]
    if isinstance(surface, QFileDialog):
        # It may be the system's own, whose controls cannot be reached; at least it must not be a trap.
        return [Option(QApplication.translate("QPlatformTheme", "Cancel"), (0, 0), surface.reject)]
    widgets = [
        widget
        for widget in surface.findChildren(QWidget)
        if widget.window() is surface and widget.isVisible() and widget.isEnabled()
    ]
    options = [option for widget in widgets for option in _options_in(widget)]
    # The rows of lists come last, so that it is they that are cut, and never the way out.
    views = [widget for widget in widgets if isinstance(widget, QAbstractItemView)]
    options += [row for view in views if not isinstance(view, QHeaderView) for row in _visible_rows(view)]
    return sorted(options[:MAX_OPTIONS], key=lambda option: option.corner[::-1])


def dismiss(surface: QWidget) -> None:
    if isinstance(surface, QDialog):
        surface.reject()
    elif isinstance(combo := surface.parentWidget(), QComboBox):
        combo.hidePopup()
    else:
        surface.close()


def _options_in(widget: QWidget) -> Iterator[Option]:
    name, corner, parent = widget.accessibleName(), _corner(widget, QPoint()), widget.parentWidget()
    if isinstance(widget, QAbstractButton) and widget.focusPolicy() != Qt.FocusPolicy.NoFocus:
        role = parent.buttonRole(widget) if isinstance(parent, QDialogButtonBox) else ButtonRole.InvalidRole
        if isinstance(widget, QCheckBox):  # beside the box, whose tick must stay in sight
            corner = _corner(widget, QPoint(-em(0.3), em(0.3)))
        yield Option(_plain(widget.text()) or name, corner, widget.click, role)
    elif isinstance(widget, QComboBox):
        yield Option(name, corner, widget.showPopup)
    elif isinstance(widget, QLineEdit):
        if not (widget.isReadOnly() or isinstance(parent, QComboBox | QAbstractSpinBox | QKeySequenceEdit)):
            yield Option(name, corner, widget.setFocus, text_field=widget)
    elif isinstance(widget, QTabBar):
        for tab in range(widget.count()):
            corner = _corner(widget, widget.tabRect(tab).topLeft())
            yield Option(_plain(widget.tabText(tab)), corner, partial(widget.setCurrentIndex, tab))


def _visible_rows(view: QAbstractItemView) -> Iterator[Option]:
    first = max(0, view.indexAt(QPoint(2, 2)).row())
    for row in range(first, min(first + MAX_OPTIONS, view.model().rowCount())):
        index = view.model().index(row, 0)
        place = view.visualRect(index)
        end = QPoint(view.viewport().width() - em(0.6), place.center().y() - em(0.15))  # clear of the text
        if place.isValid() and place.bottom() <= view.viewport().height():
            yield Option(str(index.data()), _corner(view.viewport(), end), partial(_pick_row, view, row))


def _pick_row(view: QAbstractItemView, row: int) -> None:
    index: QModelIndex = view.model().index(row, 0)
    view.setCurrentIndex(index)
    if isinstance(combo := view.window().parentWidget(), QComboBox):
        combo.hidePopup()
        combo.setCurrentIndex(row)
        combo.activated.emit(row)


def _trigger(menu: QMenu, action: QAction) -> None:
    menu.setActiveAction(action)
    QApplication.sendEvent(
        menu, QKeyEvent(QKeyEvent.Type.KeyPress, Qt.Key.Key_Return, Qt.KeyboardModifier.NoModifier)
    )


def _corner(widget: QWidget, point: QPoint) -> tuple[int, int]:
    inside = widget.mapTo(widget.window(), point)
    return inside.x(), inside.y()


def _plain(label: str) -> str:
    return "&".join(part.replace("&", "") for part in label.split("&&")).rstrip("…: ").strip()
