"""The numbers that are put on controls. Each lies inside its own control, and clear of its label."""

from collections.abc import Iterable, Sequence

from PySide6.QtCore import QPoint, Qt
from PySide6.QtWidgets import QLabel
from shiboken6 import isValid

from difon.app.control.dialog_options import Option, Side
from difon.app.widgets.theme import colours, em, plain_label


def show_badges(options: Sequence[Option]) -> list[QLabel]:
    return [_badge(number, option) for number, option in enumerate(options, 1)]


def remove_badges(badges: Iterable[QLabel]) -> None:
    for badge in filter(isValid, badges):
        badge.hide()
        badge.deleteLater()


def _badge(number: int, option: Option) -> QLabel:
    shades, area = colours(), option.area
    # In a corner there is only the margin above the label.
    font_em, height_em = (0.62, 0.68) if option.side is Side.CORNER else (0.68, 0.85)
    badge = plain_label(str(number), wrap=False)
    badge.setIndent(0)
    badge.setAlignment(Qt.AlignmentFlag.AlignCenter)
    badge.setObjectName("badge")
    badge.setParent(option.widget)
    badge.setAttribute(Qt.WidgetAttribute.WA_TransparentForMouseEvents)
    badge.setStyleSheet(
        f"background: {shades.text}; color: {shades.paper}; font-weight: 600; font-size: {em(font_em)}px;"
        f"border: none; border-radius: {em(0.2)}px; padding: 0; min-height: 0;"
    )
    badge.ensurePolished()
    badge.setFixedSize(max(badge.sizeHint().width() + em(0.1), em(0.75)), em(height_em))
    middle = area.top() + max(0, min(area.height(), em(2)) - badge.height()) // 2
    badge.move(
        {
            Side.CORNER: area.topLeft(),
            Side.START: QPoint(area.left() + em(0.1), middle),
            Side.END: QPoint(area.right() - badge.width() - em(0.15), middle),
        }[option.side]
    )
    badge.show()
    return badge
