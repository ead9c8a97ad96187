"""A searchable table of plain text that stays quick with many thousands of rows."""

from collections.abc import Hashable, Sequence
from dataclasses import dataclass, field
from typing import Generic, TypeVar

from PySide6.QtCore import QAbstractTableModel, QModelIndex, QPersistentModelIndex, Qt, Signal
from PySide6.QtGui import QColor, QPainter, QPaintEvent
from PySide6.QtWidgets import QAbstractItemView, QHeaderView, QTableView

from difon.app.widgets.theme import colours, em

T = TypeVar("T", bound=Hashable)
Index = QModelIndex | QPersistentModelIndex

_ROOT = QModelIndex()
_ROWS_MEASURED = 40


def _searchable(text: str) -> str:
    return text.casefold().replace("ё", "е").replace("\N{COMBINING ACUTE ACCENT}", "")


@dataclass
class Row(Generic[T]):
    item: T
    cells: tuple[str, ...]
    warns: bool = False
    haystack: str = field(init=False)

    def __post_init__(self) -> None:
        self.haystack = _searchable("\t".join(self.cells))
        self.cells = tuple(" ".join(cell.replace("\n", " ↵ ").split()) for cell in self.cells)


class _Model(QAbstractTableModel, Generic[T]):
    def __init__(self, headings: Sequence[str], parent: QTableView) -> None:
        super().__init__(parent)
        self._headings = headings
        self.rows: Sequence[Row[T]] = ()

    def replace(self, rows: Sequence[Row[T]]) -> None:
        self.beginResetModel()
        self.rows = rows
        self.endResetModel()

    def rowCount(self, parent: Index = _ROOT) -> int:
        return 0 if parent.isValid() else len(self.rows)

    def columnCount(self, parent: Index = _ROOT) -> int:
        return 0 if parent.isValid() else len(self._headings)

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = 0) -> str | None:
        is_heading = orientation == Qt.Orientation.Horizontal and role == Qt.ItemDataRole.DisplayRole
        return self._headings[section] if is_heading else None

    def data(self, index: Index, role: int = 0) -> str | QColor | None:
        row = self.rows[index.row()]
        if role == Qt.ItemDataRole.DisplayRole:
            return row.cells[index.column()]
        return QColor(colours().warning) if row.warns and role == Qt.ItemDataRole.ForegroundRole else None


class Table(QTableView, Generic[T]):
    """Shows `empty_text` while it has no rows."""

    choice_changed = Signal()

    def __init__(self, name: str, headings: Sequence[str], empty_text: str) -> None:
        super().__init__()
        self.setAccessibleName(name)
        self._empty_text = empty_text
        self._all: Sequence[Row[T]] | None = None
        self._wanted = ""
        self._model: _Model[T] = _Model(headings, self)
        self.setModel(self._model)
        self.setSelectionBehavior(QAbstractItemView.SelectionBehavior.SelectRows)
        self.setTabKeyNavigation(False)
        self.setShowGrid(False)
        self.setWordWrap(False)
        self.setMinimumHeight(em(5.5))
        self.verticalHeader().hide()
        self.verticalHeader().setDefaultSectionSize(em(1.6))
        header = self.horizontalHeader()
        header.setDefaultAlignment(Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignVCenter)
        header.setSectionsClickable(False)
        header.setStretchLastSection(True)
        header.setSectionResizeMode(QHeaderView.ResizeMode.Interactive)
        header.setResizeContentsPrecision(_ROWS_MEASURED)
        self.selectionModel().selectionChanged.connect(self.choice_changed)

    @property
    def rows(self) -> Sequence[Row[T]]:
        """Those that the search leaves."""
        return self._model.rows

    def chosen(self) -> list[T]:
        ranges = self.selectionModel().selection().toList()
        numbers = sorted({number for span in ranges for number in range(span.top(), span.bottom() + 1)})
        return [self.rows[number].item for number in numbers]

    def show_rows(self, rows: Sequence[Row[T]]) -> None:
        """The choice stays on its item, or failing that at its place, so that one can work down the list."""
        first, place = self._all is None, max(0, self.currentIndex().row())
        was_chosen = self.chosen()[:1]
        self._all = rows
        self._narrow(place, was_chosen)
        if first or len(rows) <= _ROWS_MEASURED:
            for column in range(self._model.columnCount() - 1):
                self.resizeColumnToContents(column)
                least = em(9) if column == 0 else 0
                self.setColumnWidth(column, min(em(16), max(least, self.columnWidth(column) + em(0.8))))

    def search(self, text: str) -> None:
        self._wanted = _searchable(text.strip())
        self._narrow(0, [])

    def _narrow(self, place: int, was_chosen: list[T]) -> None:
        self._model.replace([row for row in self._all or () if self._wanted in row.haystack])
        if self.rows:
            kept = (number for number, row in enumerate(self.rows) if row.item in was_chosen)
            self.setCurrentIndex(self._model.index(next(kept, min(place, len(self.rows) - 1)), 0))
        self.choice_changed.emit()

    def paintEvent(self, event: QPaintEvent) -> None:
        super().paintEvent(event)
        if self._all is not None and not self.rows:
            with QPainter(self.viewport()) as painter:
                painter.setPen(QColor(colours().muted))
                painter.drawText(
                    self.viewport().rect().adjusted(em(2), 0, -em(2), 0),
                    Qt.AlignmentFlag.AlignCenter | Qt.TextFlag.TextWordWrap,
                    self.tr("Nothing found.") if self._all else self._empty_text,
                )
