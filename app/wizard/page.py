"""What every page of the wizard has."""

from PySide6.QtWidgets import QGridLayout, QPushButton, QVBoxLayout, QWidget

from difon.app.widgets.theme import em, plain_label


class Page(QWidget):
    """`buttons` stand at the foot of the window, where they never scroll away. The last is the default."""

    def __init__(self, title: str) -> None:
        super().__init__()
        self.title = title
        self.buttons: list[QPushButton] = []
        self.column = QVBoxLayout(self)
        self.column.setContentsMargins(0, 0, 0, 0)
        self.column.setSpacing(em(0.5))

    def add_fields(self, *rows: tuple[str, QWidget]) -> None:
        """Controls, each beside its label."""
        grid = QGridLayout()
        grid.setColumnStretch(1, 100)
        grid.setColumnStretch(2, 1)
        for row, (text, field) in enumerate(rows):
            label = plain_label(text, wrap=False)
            label.setBuddy(field)
            field.setMaximumWidth(em(24))
            grid.addWidget(label, row, 0)
            grid.addWidget(field, row, 1)
        self.column.addLayout(grid)
