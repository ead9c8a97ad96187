"""What can be chosen in a window, a menu or a list, read off its widgets."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from enum import Enum, auto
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
    QScrollArea,
    QTabBar,
    QTabWidget,
    QWidget,
)

from difon.app.widgets.dialogs import ButtonRole
from difon.app.widgets.theme import em

_ARROW_PX = 18

TextField = QLineEdit | QPlainTextEdit


class Side(Enum):
    """Where a control has room for its number."""

    CORNER = auto()
    START = auto()
    END = auto()


@runtime_checkable
class OpensRows(Protocol):
    """A list in which choosing a row does more than select it."""

    def open_row(self, row: int) -> None: ...


@dataclass(frozen=True)
class Option:
    label: str
    widget: QWidget
    area: QRect  # of the control inside `widget`, without any arrow or button at its end
    choose: Callable[[], object] = field(compare=False)
    side: Side = Side.END
    role: ButtonRole = ButtonRole.InvalidRole
    text_field: TextField | None = None  # what is dictated into once this is chosen
    row: int = -1  # of a list


def controls_in(surface: QWidget) -> list[Option]:
    return [option for widget in widgets_in(surface) for option in _options_in(widget)]


def dismiss(surface: QWidget) -> None:
    if isinstance(surface, QDialog):
        surface.reject()
    elif isinstance(combo := surface.parentWidget(), QComboBox):
        combo.hidePopup()
    else:
        surface.close()


def widgets_in(surface: QWidget) -> list[QWidget]:
    return [
        widget
        for widget in (surface, *surface.findChildren(QWidget))
        if widget.window() is surface.window() and widget.isVisible() and widget.isEnabled()
    ]


def lists_in(surface: QWidget) -> list[QAbstractItemView]:
    return [
        view
        for view in widgets_in(surface)
        if isinstance(view, QAbstractItemView) and not isinstance(view, QHeaderView)
    ]


def _options_in(widget: QWidget) -> Iterator[Option]:
    name, area, parent = widget.accessibleName(), widget.rect(), widget.parentWidget()
    if isinstance(widget, QMenu | QMenuBar):
        for action in widget.actions():
            if action.isEnabled() and action.isVisible() and not action.isSeparator():
                place = widget.actionGeometry(action)
                side = Side.START if isinstance(widget, QMenu) else Side.CORNER
                yield Option(_plain(action.text()), widget, place, partial(_trigger, widget, action), side)
    elif isinstance(widget, QTabBar):
        for tab in range(widget.count()):
            choose = partial(widget.setCurrentIndex, tab)
            yield Option(_plain(widget.tabText(tab)), widget, widget.tabRect(tab), choose, Side.CORNER)
    elif widget.focusPolicy() == Qt.FocusPolicy.NoFocus or isinstance(
        parent, QAbstractSpinBox | QKeySequenceEdit
    ):
        return
    elif isinstance(widget, QCheckBox | QRadioButton):
        area.setWidth(min(area.width(), widget.sizeHint().width()))
        yield Option(_plain(widget.text()), widget, area, partial(_press, widget))
    elif isinstance(widget, QAbstractButton):
        role = parent.buttonRole(widget) if isinstance(parent, QDialogButtonBox) else ButtonRole.InvalidRole
        yield Option(name or _plain(widget.text()), widget, area, partial(_press, widget), Side.CORNER, role)
    elif isinstance(widget, QComboBox):
        # One that takes text is numbered on its arrow, since its field has a number of its own.
        yield Option(
            name, widget, area.adjusted(0, 0, 0 if widget.isEditable() else -_ARROW_PX, 0), widget.showPopup
        )
    elif isinstance(widget, TextField):
        if not (widget.isReadOnly() or widget.property("is_page")):
            area.adjust(0, 0, -em(1.2) if isinstance(parent, QComboBox) else 0, 0)
            name = name or (parent.accessibleName() if parent else "")
            yield Option(name, widget, area, widget.setFocus, text_field=widget)
    elif name and not isinstance(widget, QAbstractScrollArea | QTabWidget):
        # Whatever is worked by keys takes the focus, and then the keys that are said.
        area.adjust(0, 0, -em(1.6) if isinstance(widget, QKeySequenceEdit) else 0, 0)
        yield Option(name, widget, area, widget.setFocus)


def rows_of(view: QAbstractItemView, first: int, most: int) -> Iterator[Option]:
    """Those in view, from the row `first` on."""
    model, viewport = view.model(), view.viewport()
    first = max(first, view.indexAt(QPoint(4, 4)).row())
    label_column = view.property("label_column") or 0  # the columns before it are for numbers
    for row in range(first, min(first + most, model.rowCount())):
        index = model.index(row, label_column)
        place = view.visualRect(index)
        if place.isValid() and (place.bottom() <= viewport.height() or row == first):
            area = QRect(0, place.top(), viewport.width(), place.height())
            area.setLeft(em(0.3) if label_column else 0)
            # It ends with its text: at the far end of a wide row, the eye would lose the number.
            if (last := view.indexAt(QPoint(area.right() - 4, area.center().y()))).isValid():
                has_tick = last.data(Qt.ItemDataRole.CheckStateRole) is not None
                width = max(em(8), view.sizeHintForIndex(last).width() + em(2.8 if has_tick else 1.8))
                area.setWidth(min(area.width(), view.visualRect(last).left() + width))
            side = Side.START if label_column else Side.END
            yield Option(str(index.data()), viewport, area, partial(_pick_row, view, row), side, row=row)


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


def reading_order(option: Option) -> tuple[int, ...]:
    """What scrolls is counted where its frame stands, so that scrolling changes no number."""
    window = option.widget.window()
    corner = option.widget.mapTo(window, option.area.topLeft())
    frames = [area for area in window.findChildren(QScrollArea) if area.isAncestorOf(option.widget)]
    frame = frames[0].mapTo(window, QPoint()) if frames else corner
    return frame.y(), frame.x(), corner.y(), corner.x()


def _plain(label: str) -> str:
    return "&".join(part.replace("&", "") for part in label.split("&&")).rstrip("…: ").strip()
