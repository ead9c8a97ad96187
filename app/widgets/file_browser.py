"""Choosing a file or a folder. The system's own dialog cannot be worked by voice, so Difon has its own."""

import os
import re
from collections.abc import Callable, Sequence
from fnmatch import fnmatch
from functools import partial
from pathlib import Path

from PySide6.QtCore import QDir, QStandardPaths, Qt
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QComboBox, QDialog, QHBoxLayout, QLineEdit, QListWidget, QWidget

from difon.app.background import Lane, run_in_background
from difon.app.widgets.controls import ElidedLabel, FlowLayout, button, fit_to_screen
from difon.app.widgets.dialogs import button_box, dialog_layout, show_dialog
from difon.app.widgets.theme import em, plain_label, set_role

Place = QStandardPaths.StandardLocation


def standard_folder(place: Place = Place.DocumentsLocation) -> Path:
    return Path(QStandardPaths.writableLocation(place))


def pick_file(
    parent: QWidget, title: str, folder: str, kinds: Sequence[str], then: Callable[[str], object]
) -> None:
    """Ask for an existing file of one of the `kinds`, such as "Texts (*.txt)", or with none for a folder."""
    dialog = FileBrowser(parent, title, Path(folder) if folder else standard_folder(), kinds)
    dialog.accepted.connect(lambda: then(str(dialog.chosen)))
    show_dialog(dialog)


class _Listing(QListWidget):
    def open_row(self, row: int) -> None:
        self.activated.emit(self.model().index(row, 0))


class FileBrowser(QDialog):
    def __init__(self, parent: QWidget, title: str, folder: Path, kinds: Sequence[str]) -> None:
        super().__init__(parent)
        self.folder = self.chosen = next(
            (each for each in (folder, *folder.parents) if each.is_dir()), Path.home()
        )
        self._wants_file = bool(kinds)
        self._paths: list[Path] = []
        self._where = ElidedLabel("heading", Qt.TextElideMode.ElideLeft)
        self.note = plain_label(role="muted")
        self.list = _Listing()
        self.list.setUniformItemSizes(True)
        self.list.setAccessibleName(self.tr("Folders and files"))
        self.list.setMinimumHeight(em(3))
        self.list.setStyleSheet(f"QListWidget::item {{ padding: {em(0.15)}px; }}")
        self.list.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.list.activated.connect(lambda index: self._enter(self._paths[index.row()]))
        self.name = QLineEdit(placeholderText=self.tr("Part of a name, or a whole path"))
        self.name.setAccessibleName(self.tr("Search"))
        self.name.textChanged.connect(self._narrow)
        self.kind = QComboBox(minimumContentsLength=12)
        self.kind.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        self.kind.setAccessibleName(self.tr("Kind of file"))
        for kind in kinds:
            self.kind.addItem(kind.partition(" (")[0], re.findall(r"\*[^ )]*", kind))
        self.kind.activated.connect(self._narrow)
        self._entries: list[tuple[Path, bool]] = []
        self._lay_out(title)
        self._show(self.folder)

    def _lay_out(self, title: str) -> None:
        places = FlowLayout(button(self.tr("&Up"), self._go_up))
        for name, place in (
            (self.tr("&Documents"), Place.DocumentsLocation),
            (self.tr("&Home"), Place.HomeLocation),
        ):
            if standard_folder(place).is_dir():
                places.addWidget(button(name, partial(self._show, standard_folder(place))))
        row = QHBoxLayout()
        row.addWidget(self.name, 3)
        if self._wants_file:
            row.addWidget(self.kind, 2)
        else:
            places.addWidget(button(self.tr("&New folder"), self._make_folder))
        layout = dialog_layout(self, title)
        layout.setSpacing(em(0.3))
        layout.setContentsMargins(em(0.6), em(0.4), em(0.6), em(0.4))
        layout.addWidget(self._where)
        layout.addLayout(places)
        layout.addWidget(self.list, 1)
        layout.addWidget(self.note)
        layout.addLayout(row)
        layout.addWidget(
            button_box(self, self.tr("&Open") if self._wants_file else self.tr("&Choose this folder"))
        )
        fit_to_screen(self, 38, 32)
        self.list.setFocus()

    def accept(self) -> None:
        if typed := self._typed_path():
            self._enter(typed)
        elif not self._wants_file:
            self.chosen = self.folder
            super().accept()
        elif self._paths:
            self._enter(self._paths[max(0, self.list.currentRow())])

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Backspace:
            self._go_up()
        # Enter in the list has opened its row already.
        elif not (
            self.list.hasFocus() and self._paths and event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter)
        ):
            super().keyPressEvent(event)

    def _typed_path(self) -> Path | None:
        text = self.name.text().strip()
        path = self.folder / os.path.expanduser(text)  # noqa: PTH111 (Path's own raises for "~nobody")
        return path if text and os.access(path, os.F_OK) else None

    def _enter(self, path: Path) -> None:
        if path.is_dir():
            self._show(path)
        elif self._wants_file:
            self.chosen = path
            super().accept()

    def _go_up(self) -> None:
        if self.folder.parent != self.folder:
            self._show(self.folder.parent)
        elif len(drives := QDir.drives()) > 1:
            self._list(self.folder, [(Path(drive.filePath()), True) for drive in drives])

    def _make_folder(self) -> None:
        name = self.name.text().strip()
        if not name or Path(name).name != name:
            self._say(self.tr("First give the new folder’s name in the field below."), warn=True)
            return
        try:
            (self.folder / name).mkdir(exist_ok=True)
        except OSError as error:
            self._say(self.tr("The folder cannot be made ({cause}).").format(cause=error.strerror), warn=True)
        else:
            self._show(self.folder / name)

    def _show(self, folder: Path) -> None:
        def fail(error: Exception) -> None:
            self._say(self.tr("“{name}” cannot be opened.").format(name=folder.name), warn=True)

        run_in_background(
            partial(_entries, folder), partial(self._list, folder), fail, owner=self, lane=Lane.FILES
        )

    def _list(self, folder: Path, entries: list[tuple[Path, bool]]) -> None:
        self.folder, self._entries = folder, entries
        self._where.setText(str(folder))
        self.name.clear()
        self._narrow()

    def _narrow(self) -> None:
        patterns, wanted = self.kind.currentData() or (), self.name.text().strip().casefold()
        shown = [
            (path, is_folder)
            for path, is_folder in self._entries
            if wanted in path.name.casefold()
            and (is_folder or any(fnmatch(path.name.lower(), pattern.lower()) for pattern in patterns))
        ]
        self._paths = [path for path, _ in shown]
        self.list.clear()
        self.list.addItems([(path.name or path.drive) + os.sep * is_folder for path, is_folder in shown])
        self.list.setCurrentRow(0)
        nothing = (
            self.tr("There is nothing here to open.")
            if self._wants_file
            else self.tr("There are no folders here.")
        )
        self._say("" if shown else nothing)

    def _say(self, text: str, *, warn: bool = False) -> None:
        self.note.setText(text)
        self.note.setVisible(bool(text))
        set_role(self.note, "warning" if warn else "muted")


def _entries(folder: Path) -> list[tuple[Path, bool]]:
    """Each visible entry and whether it is a folder, the folders first."""
    with os.scandir(folder) as listing:
        found = [(Path(entry.path), entry.is_dir()) for entry in listing if not entry.name.startswith(".")]
    return sorted(found, key=lambda entry: (not entry[1], entry[0].name.casefold()))
