"""Naming a document. The system's own dialog cannot be answered by voice, so it only picks the folder."""

from pathlib import Path

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QDialog, QHBoxLayout, QLineEdit, QPushButton, QWidget

from difon.app.editor.textfile import file_name
from difon.app.widgets.dialogs import button_box, dialog_layout, pick_file
from difon.app.widgets.theme import plain_label


class NameDialog(QDialog):
    def __init__(self, parent: QWidget, folder: Path, name: str) -> None:
        super().__init__(parent)
        self.setProperty("asks_text", True)
        self._folder = folder
        self.name = QLineEdit(name)
        self.name.setAccessibleName(self.tr("Name of the file"))
        self.name.selectAll()
        self._where = plain_label(role="muted")
        other_folder = QPushButton(self.tr("Other &folder…"))
        other_folder.setAutoDefault(False)
        other_folder.clicked.connect(self._pick_folder)

        layout = dialog_layout(self, self.tr("Save"))
        layout.addWidget(plain_label(self.tr("Name of the file"), "heading"))
        layout.addWidget(self.name)
        row = QHBoxLayout()
        row.addWidget(self._where, 1)
        row.addWidget(other_folder)
        layout.addLayout(row)
        layout.addWidget(button_box(self, self.tr("&Save")))
        self._show_folder(str(folder))

    @property
    def path(self) -> Path:
        return self._folder / file_name(self.name.text())

    def accept(self) -> None:
        if file_name(self.name.text()):
            super().accept()
        else:
            self.name.clear()
            self.name.setPlaceholderText(self.tr("The name needs a letter or a digit"))
            self.name.setFocus(Qt.FocusReason.OtherFocusReason)

    def _pick_folder(self) -> None:
        pick_file(self, self.tr("Folder"), str(self._folder), (), self._show_folder)

    def _show_folder(self, folder: str) -> None:
        self._folder = Path(folder)
        self._where.setText(self.tr("In the folder {folder}").format(folder=self._folder))
