"""What can be chosen in a window, a menu or a list, read off its widgets."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from functools import partial
from typing import Protocol, runtime_checkable

from PySide6.QtCore import QPoint, QRect, Qt
from PySide6.QtGui import QAction, QKeyEvent
from PySide6.QtWidgets import (
    QAbstractButton,
    QAbstractItemView,
    QAbstractScrollArea,
    QAbstractSpinBox,
    QApplication,
    QCheckBox,
    QComboBox,
    QDialog,
    QDialogButtonBox,
    QHeaderView,
    QKeySequenceEdit,
    QLineEdit,
    QMenu,
    QMenuBar,
    QPlainTextEdit,
    QRadioButton,
    QTabBar,
    QTabWidget,
    QWidget,
)

from difon.app.widgets.dialogs import ButtonRole
from difon.app.widgets.theme import em

MAX_OPTIONS = 20  # the numbers that the commands know

TextField = QLineEdit | QPlainTextEdit

_FIRST_ROW = "first_numbered_row"


@runtime_checkable
class OpensRows(Protocol):
    """A list in which choosing a row does more than select it."""

    def open_row(self, row: int) -> None: ...


@dataclass(frozen=True)
class Option:
    label: str
    widget: QWidget
    area: QRect  # the control's own, inside `widget`
    choose: Callable[[], object] = field(compare=False)
    number_at_end: bool = False  # where the beginning holds text or a tick
    role: ButtonRole = ButtonRole.InvalidRole
    text_field: TextField | None = None  # what is dictated into once this is chosen


def options_of(surface: QWidget) -> list[Option]:
    """In reading order."""
    widgets = _widgets_in(surface)
    options = [option for widget in widgets for option in _options_in(widget)]
    # The rows of lists come last, so that it is they that are cut, and never the way out.
    options += [row for view in _lists(widgets) for row in _numbered_rows(view)]
    return sorted(options[:MAX_OPTIONS], key=_reading_order)


def scroll(surface: QWidget, direction: int) -> None:
    """Pass the numbers on to a list's next rows (+1) or its earlier ones (-1), or else turn the page."""
    widgets, options = _widgets_in(surface), options_of(surface)
    for view in _lists(widgets):
        rows = [
            view.indexAt(option.area.center()).row() for option in options if option.widget is view.viewport()
        ]
        if rows and (rows[0] > 0 if direction < 0 else rows[-1] < view.model().rowCount() - 1):
            page = MAX_OPTIONS - len(options) + len(rows)
            page = min(
                page,
                max(1, view.viewport().height() // view.visualRect(view.model().index(rows[0], 0)).height()),
            )
            first = rows[-1] + 1 if direction > 0 else max(0, rows[0] - page)
            view.scrollTo(view.model().index(first, 0), QAbstractItemView.ScrollHint.PositionAtTop)
            # The last screenful may hold more rows than there are numbers, and cannot scroll further.
            view.setProperty(_FIRST_ROW, [first, view.verticalScrollBar().value(), view.model().rowCount()])
            return
    for area in widgets:
        if isinstance(area, QAbstractScrollArea) and not isinstance(area, QAbstractItemView):
            turn_page(area, direction)


def turn_page(area: QAbstractScrollArea, direction: int) -> None:
    bar = area.verticalScrollBar()
    bar.setValue(bar.value() + direction * max(1, bar.pageStep() * 4 // 5))


def dismiss(surface: QWidget) -> None:
    if isinstance(surface, QDialog):
        surface.reject()
    elif isinstance(combo := surface.parentWidget(), QComboBox):
        combo.hidePopup()
    else:
        surface.close()


def _widgets_in(surface: QWidget) -> list[QWidget]:
    return [
        widget
        for widget in (surface, *surface.findChildren(QWidget))
        if widget.window() is surface.window() and widget.isVisible() and widget.isEnabled()
    ]


def _lists(widgets: list[QWidget]) -> list[QAbstractItemView]:
    return [
        view for view in widgets if isinstance(view, QAbstractItemView) and not isinstance(view, QHeaderView)
    ]


def _options_in(widget: QWidget) -> Iterator[Option]:
    name, area, parent = widget.accessibleName(), widget.rect(), widget.parentWidget()
    if isinstance(widget, QMenu | QMenuBar):
        for action in widget.actions():
            if action.isEnabled() and action.isVisible() and not action.isSeparator():
                place = widget.actionGeometry(action)
                yield Option(_plain(action.text()), widget, place, partial(_trigger, widget, action))
    elif isinstance(widget, QTabBar):
        for tab in range(widget.count()):
            yield Option(
                _plain(widget.tabText(tab)), widget, widget.tabRect(tab), partial(widget.setCurrentIndex, tab)
            )
    elif widget.focusPolicy() == Qt.FocusPolicy.NoFocus or isinstance(
        parent, QAbstractSpinBox | QKeySequenceEdit
    ):
        return
    elif isinstance(widget, QCheckBox | QRadioButton):
        area.setWidth(min(area.width(), widget.sizeHint().width() + em(1.5)))
        yield Option(_plain(widget.text()), widget, area, partial(_press, widget), number_at_end=True)
    elif isinstance(widget, QAbstractButton):
        role = parent.buttonRole(widget) if isinstance(parent, QDialogButtonBox) else ButtonRole.InvalidRole
        yield Option(name or _plain(widget.text()), widget, area, partial(_press, widget), role=role)
    elif isinstance(widget, QComboBox):
        yield Option(name, widget, area, widget.showPopup, number_at_end=True)
    elif isinstance(widget, TextField):
        if not (widget.isReadOnly() or widget.property("is_page")):
            name = name or (parent.accessibleName() if parent else "")
            yield Option(name, widget, area, widget.setFocus, number_at_end=True, text_field=widget)
    elif name and not isinstance(widget, QAbstractScrollArea | QTabWidget):
        # Whatever is worked by keys takes the focus, and then the keys that are said.
        yield Option(name, widget, area, widget.setFocus, number_at_end=True)


def _numbered_rows(view: QAbstractItemView) -> Iterator[Option]:
    model, viewport = view.model(), view.viewport()
    first = max(0, view.indexAt(QPoint(4, 4)).row())
    asked, *state = view.property(_FIRST_ROW) or [0]
    if state == [view.verticalScrollBar().value(), model.rowCount()]:
        first = max(first, asked)
    for row in range(first, min(first + MAX_OPTIONS, model.rowCount())):
        index = model.index(row, view.property("label_column") or 0)
        place = view.visualRect(index)
        if place.isValid() and (place.bottom() <= viewport.height() or row == first):
            area = QRect(0, place.top(), viewport.width(), place.height())
            at_end = not view.property("label_column")  # the columns before the label are for numbers
            area.setLeft(0 if at_end else em(0.3))
            yield Option(str(index.data()), viewport, area, partial(_pick_row, view, row), at_end)


def _pick_row(view: QAbstractItemView, row: int) -> None:
    """A row with a tick is first selected, and ticked or cleared when it is chosen again."""
    index, ticks = view.model().index(row, 0), Qt.ItemDataRole.CheckStateRole
    if (tick := index.data(ticks)) is not None and view.currentIndex() == index:
        other = (
            Qt.CheckState.Unchecked if Qt.CheckState(tick) == Qt.CheckState.Checked else Qt.CheckState.Checked
        )
        view.model().setData(index, other, ticks)
    view.setCurrentIndex(index)
    if isinstance(combo := view.window().parentWidget(), QComboBox):
        combo.hidePopup()
        combo.setCurrentIndex(row)
        combo.activated.emit(row)
        combo.textActivated.emit(combo.itemText(row))
    elif isinstance(view, OpensRows):
        view.open_row(row)


def _press(button: QAbstractButton) -> None:
    if isinstance(button.window(), QDialog):
        button.setFocus()  # which also scrolls it into view
    button.click()


def _trigger(menu: QMenu | QMenuBar, action: QAction) -> None:
    if isinstance(menu, QMenuBar) and isinstance(opened := action.menu(), QMenu):
        opened.popup(menu.mapToGlobal(menu.actionGeometry(action).bottomLeft()))
        return
    menu.setActiveAction(action)
    QApplication.sendEvent(
        menu, QKeyEvent(QKeyEvent.Type.KeyPress, Qt.Key.Key_Return, Qt.KeyboardModifier.NoModifier)
    )


def _reading_order(option: Option) -> tuple[int, int]:
    corner = option.widget.mapTo(option.widget.window(), option.area.topLeft())
    return corner.y(), corner.x()


def _plain(label: str) -> str:
    return "&".join(part.replace("&", "") for part in label.split("&&")).rstrip("…: ").strip()
