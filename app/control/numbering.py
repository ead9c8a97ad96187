"""Which of a window's options carry a number, when there are more of them than the commands can count."""

from PySide6.QtWidgets import QAbstractItemView, QAbstractScrollArea, QWidget

from difon.app.control.dialog_options import Option, controls_in, lists_in, reading_order, rows_of, widgets_in
from difon.app.widgets.dialogs import ButtonRole

MAX_OPTIONS = 20  # the numbers that the commands know

_KEPT_FOR_A_LIST = 3
_PAGE, _FIRST_ROW = "numbered_page", "first_numbered_row"


def options_of(surface: QWidget) -> list[Option]:
    """In reading order. Lists share the numbers that the controls leave."""
    pages, views = _pages(surface), lists_in(surface)
    controls = pages[_page(surface, len(pages))]
    share = (MAX_OPTIONS - len(controls)) // max(1, len(views))
    rows = [row for view in views for row in rows_of(view, _first_row(view), share)]
    return sorted(controls + rows, key=reading_order)


def scroll(surface: QWidget, direction: int) -> None:
    """Go on (+1) or back (-1): through a list's rows, else the page, else the other controls."""
    views = lists_in(surface)
    areas = [
        area
        for area in widgets_in(surface)
        if isinstance(area, QAbstractScrollArea) and not isinstance(area, QAbstractItemView)
    ]
    if not (
        any(_scroll_list(surface, view, direction) for view in views if _end_shows(view, direction))
        or any([turn_page(area, direction) for area in areas])  # noqa: C419 (every one is turned)
        or any(_scroll_list(surface, view, direction) for view in views)
    ):
        count = len(_pages(surface))
        surface.setProperty(_PAGE, max(0, min(_page(surface, count) + direction, count - 1)))


def turn_page(area: QAbstractScrollArea, direction: int) -> bool:
    """False if it is at that end already."""
    bar = area.verticalScrollBar()
    before = bar.value()
    bar.setValue(before + direction * max(1, bar.pageStep() * 4 // 5))
    return bar.value() != before


def _pages(surface: QWidget) -> list[list[Option]]:
    """The controls that are numbered together. The buttons that answer a dialog are among them always."""
    controls = sorted(controls_in(surface), key=reading_order)
    answers = [option for option in controls if option.role != ButtonRole.InvalidRole]
    others = [option for option in controls if option.role == ButtonRole.InvalidRole]
    size = MAX_OPTIONS - len(answers) - _KEPT_FOR_A_LIST * len(lists_in(surface))
    return [others[first : first + size] + answers for first in range(0, max(1, len(others)), size)]


def _page(surface: QWidget, count: int) -> int:
    return min(int(surface.property(_PAGE) or 0), count - 1)


def _first_row(view: QAbstractItemView) -> int:
    asked, *state = view.property(_FIRST_ROW) or [0]
    return int(asked) if state == [view.verticalScrollBar().value(), view.model().rowCount()] else 0


def _end_shows(view: QAbstractItemView, direction: int) -> bool:
    """A list that runs off its page must be brought into view before its rows move."""
    seen, whole = view.viewport().visibleRegion().boundingRect(), view.viewport().rect()
    return not seen.isEmpty() and (
        seen.bottom() == whole.bottom() if direction > 0 else seen.top() == whole.top()
    )


def _scroll_list(surface: QWidget, view: QAbstractItemView, direction: int) -> bool:
    options, model = options_of(surface), view.model()
    own = [option for option in options if option.widget is view.viewport()]
    rows = [option.row for option in own]
    if not rows or (rows[0] == 0 if direction < 0 else rows[-1] == model.rowCount() - 1):
        return False
    in_view = max(1, view.viewport().height() // own[0].area.height())
    numbers = len(rows) + (MAX_OPTIONS - len(options)) // len(lists_in(surface))
    first = rows[-1] + 1 if direction > 0 else max(0, rows[0] - min(numbers, in_view))
    view.scrollTo(model.index(first, 0), QAbstractItemView.ScrollHint.PositionAtTop)
    # The last screenful may hold more rows than there are numbers, and cannot scroll further.
    view.setProperty(_FIRST_ROW, [first, view.verticalScrollBar().value(), model.rowCount()])
    return True
