"""A row of large buttons for actions that the menus also have."""

from PySide6.QtCore import QSize, Qt
from PySide6.QtGui import QAction, QFontMetrics
from PySide6.QtWidgets import QApplication, QToolBar, QWidget

from difon.app.widgets.icons import line_icon
from difon.app.widgets.theme import em


class Toolbar(QToolBar):
    def __init__(self, after: QWidget) -> None:
        """The Tab key comes to its buttons `after` that widget."""
        super().__init__()
        self._last = after
        self._pictures: dict[QAction, str] = {}

    def add(self, item: QAction, picture: str, caption: str) -> None:
        self._pictures[item] = picture
        item.setIconText(caption)
        item.setIconVisibleInMenu(False)
        self.addAction(item)
        button = self.widgetForAction(item)
        button.setFocusPolicy(Qt.FocusPolicy.TabFocus)  # a click leaves the cursor in the text
        self.setTabOrder(self._last, button)
        self._last = button

    def fit(self, width: int) -> None:
        """With large text the captions give way, so that every button stays in view."""
        widths = (
            QFontMetrics(QApplication.font()).horizontalAdvance(item.iconText()) for item in self._pictures
        )
        has_room = sum(max(each + em(0.5), em(2.6)) for each in widths) <= width
        style = Qt.ToolButtonStyle
        self.setToolButtonStyle(style.ToolButtonTextUnderIcon if has_room else style.ToolButtonIconOnly)

    def restyle(self) -> None:
        self.setIconSize(QSize(em(1.3), em(1.3)))
        for item, picture in self._pictures.items():
            item.setIcon(line_icon(picture))
