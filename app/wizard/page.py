"""What every page of the wizard has."""

from PySide6.QtWidgets import QPushButton, QVBoxLayout, QWidget

from difon.app.theme import em


class Page(QWidget):
    """`buttons` stand at the foot of the window, where they never scroll away. The last is the default."""

    def __init__(self, title: str) -> None:
        super().__init__()
        self.title = title
        self.buttons: list[QPushButton] = []
        self.column = QVBoxLayout(self)
        self.column.setContentsMargins(0, 0, 0, 0)
        self.column.setSpacing(em(0.5))
