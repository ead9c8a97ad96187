"""Naming a file that is about to be written."""

import re
from collections.abc import Callable
from functools import partial
from pathlib import Path

from PySide6.QtCore import QCoreApplication, Qt
from PySide6.QtWidgets import QDialog, QHBoxLayout, QLineEdit, QPushButton, QWidget

from difon.app.widgets.dialogs import ButtonRole, Choice, ask, button_box, dialog_layout, show_dialog
from difon.app.widgets.file_browser import pick_file
from difon.app.widgets.theme import plain_label

_FORBIDDEN_IN_NAMES = re.compile(r'[<>:"/\\|?*\x00-\x1f\s]+')
_WINDOWS_DEVICE = re.compile(r"(con|prn|aux|nul|com\d|lpt\d)(?=\.|$)", re.IGNORECASE)
_MAX_NAME_LETTERS = 100


def file_name(title: str, suffix: str = ".txt") -> str:
    """A name that every system accepts for what was typed or said; empty if nothing of it is left.

    Plain text may keep any extension that it was given.
    """
    name = _FORBIDDEN_IN_NAMES.sub(" ", title)[:_MAX_NAME_LETTERS].strip(" .")
    if _WINDOWS_DEVICE.match(name):
        name = f"_{name}"
    extension = r"\.[a-z]{1,4}" if suffix == ".txt" else re.escape(suffix)
    return name if not name or re.search(f"{extension}$", name, re.IGNORECASE) else name + suffix


def pick_target(parent: QWidget, suggestion: Path, then: Callable[[Path], object]) -> None:
    """Ask where to write a file of the suggestion's kind, and whether to replace one that is there."""

    def named() -> None:
        path = dialog.path
        if not path.exists():
            then(path)
            return
        question = QCoreApplication.translate("NameDialog", "“{name}” already exists. Replace it?")
        other = QCoreApplication.translate("NameDialog", "Choose another name")
        choices = [
            Choice(other, partial(pick_target, parent, path, then), ButtonRole.NoRole),
            Choice(
                QCoreApplication.translate("NameDialog", "Replace"), partial(then, path), ButtonRole.YesRole
            ),
        ]
        ask(parent, dialog.windowTitle(), question.format(name=path.name), choices)

    dialog = NameDialog(parent, suggestion.parent, suggestion.stem, suggestion.suffix)
    dialog.accepted.connect(named)
    show_dialog(dialog)


class NameDialog(QDialog):
    def __init__(self, parent: QWidget, folder: Path, name: str, suffix: str = ".txt") -> None:
        super().__init__(parent)
        self.setProperty("asks_text", True)
        self._folder, self._suffix = folder, suffix
        self.name = QLineEdit(name)
        self.name.setAccessibleName(self.tr("Name of the file"))
        self.name.selectAll()
        self._where = plain_label(role="muted")
        other_folder = QPushButton(self.tr("Other &folder…"))
        other_folder.setAutoDefault(False)
        other_folder.clicked.connect(self._pick_folder)

        layout = dialog_layout(self, self.tr("Save"))
        layout.addWidget(plain_label(self.tr("Name of the file"), "heading"))
        named = QHBoxLayout()
        named.addWidget(self.name, 1)
        named.addWidget(plain_label(suffix, "muted", wrap=False))
        layout.addLayout(named)
        row = QHBoxLayout()
        row.addWidget(self._where, 1)
        row.addWidget(other_folder)
        layout.addLayout(row)
        layout.addWidget(button_box(self, self.tr("&Save")))
        self._show_folder(str(folder))

    @property
    def path(self) -> Path:
        return self._folder / file_name(self.name.text(), self._suffix)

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
