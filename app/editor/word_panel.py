"""The dictated word at the cursor: its sound, and what else it could be."""

from collections.abc import Sequence

from PySide6.QtCore import QSize, Qt, Signal
from PySide6.QtGui import QColor, QKeyEvent, QPainter, QPaintEvent, QResizeEvent
from PySide6.QtWidgets import (
    QHeaderView,
    QLineEdit,
    QTreeWidget,
    QTreeWidgetItem,
    QVBoxLayout,
    QWidget,
)

from difon.app.widgets.controls import ElidedLabel, FlowLayout, button
from difon.app.widgets.strip import WordStrip
from difon.app.widgets.theme import colours, em, set_role
from difon.core.dictation.text.word import DictatedWord
from difon.core.results import Alternative

NUMBERED = 9  # alternatives that have a key and a spoken number


class WordList(QTreeWidget):
    picked = Signal(str)

    def __init__(self) -> None:
        super().__init__()
        self.setAccessibleName(self.tr("Alternatives"))
        self.setColumnCount(3)
        self.setHeaderHidden(True)
        self.setRootIsDecorated(False)
        self.setUniformRowHeights(True)
        self.setAllColumnsShowFocus(True)
        self.header().setStretchLastSection(False)
        self.header().setMinimumSectionSize(0)
        self.header().setSectionResizeMode(QHeaderView.ResizeMode.ResizeToContents)
        self.header().setSectionResizeMode(1, QHeaderView.ResizeMode.Stretch)
        self.setProperty("label_column", 1)
        self.itemClicked.connect(self._pick)

    def sizeHint(self) -> QSize:
        return self.minimumSizeHint()

    def minimumSizeHint(self) -> QSize:
        return QSize(em(8), em(3.2))

    def words(self) -> list[str]:
        return [item.text(1) for item in self.findItems("", Qt.MatchFlag.MatchContains)]

    def add(self, word: str, *, written: bool, number: str = "", score: str = "", detail: str = "") -> None:
        item = QTreeWidgetItem(self, [number, word, score])
        item.setToolTip(2, detail)
        item.setData(0, Qt.ItemDataRole.AccessibleTextRole, f"{number} {word} {score}")
        item.setTextAlignment(2, Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter)
        for column in (0, 2):
            item.setForeground(column, QColor(colours().muted))
        if written:
            self.setCurrentItem(item)

    def reveal(self, row: int) -> None:
        if item := self.topLevelItem(row):
            self.scrollToItem(item, QTreeWidget.ScrollHint.PositionAtTop)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter, Qt.Key.Key_Space) and (
            item := self.currentItem()
        ):
            self._pick(item)
        else:
            super().keyPressEvent(event)

    def paintEvent(self, event: QPaintEvent) -> None:
        super().paintEvent(event)
        if not self.topLevelItemCount():
            text = self.tr("Words that sound like the one at the cursor are listed here.")
            area = self.viewport().rect().adjusted(em(0.5), 0, -em(0.5), 0)
            flags = Qt.AlignmentFlag.AlignCenter | Qt.TextFlag.TextWordWrap
            with QPainter(self.viewport()) as painter:
                painter.setPen(QColor(colours().muted))
                if area.contains(painter.boundingRect(area, flags, text)):
                    painter.drawText(area, flags, text)

    def restyle(self) -> None:
        shades = colours()
        self.setStyleSheet(
            f"QTreeWidget {{ border: 1px solid {shades.line}; border-radius: 8px; padding: 3px;"
            f" outline: none; background: {shades.paper}; }}"
            f"QTreeWidget:focus {{ border: 2px solid {shades.accent}; padding: 2px; }}"
            f"QTreeWidget::item {{ padding: 5px {em(0.3)}px; }}"
            f"QTreeWidget::item:hover {{ background: {shades.window}; }}"
            f"QTreeWidget::item:selected {{ background: {shades.chosen}; color: {shades.text}; }}"
        )

    def open_row(self, row: int) -> None:
        if item := self.topLevelItem(row):
            self._pick(item)

    def _pick(self, item: QTreeWidgetItem) -> None:
        self.picked.emit(item.text(1))


class WordPanel(QWidget):
    hear_asked = Signal()
    confirmed = Signal()
    more_asked = Signal()
    forms_asked = Signal()
    typed = Signal(str)

    def __init__(self) -> None:
        super().__init__()
        self.heading = ElidedLabel()
        self.strip = WordStrip()
        self.list = WordList()
        self.hear = button(self.tr("Hear"), self.hear_asked.emit)
        self.confirm = button(self.tr("It’s right"), self.confirmed.emit)
        self.more = button(self.tr("More"), self.more_asked.emit)
        self.forms = button(self.tr("Forms"), self.forms_asked.emit)
        self.field = QLineEdit(placeholderText=self.tr("Or type the right word"))
        self.field.setAccessibleName(self.tr("Type the right word"))
        self.field.setProperty("inside_sentence", True)
        self.field.returnPressed.connect(lambda: self.typed.emit(self.field.text().strip()))

        column = QVBoxLayout(self)
        column.setContentsMargins(0, 0, 0, 0)
        column.setSpacing(6)
        column.addWidget(self.heading)
        column.addWidget(self.strip)
        column.addWidget(self.list, 1)
        column.addWidget(self.field)
        self._buttons = self.hear, self.confirm, self.more, self.forms
        column.addLayout(row := FlowLayout(*self._buttons, justified=True))
        row.setSpacing(6)
        self.show_word(None)

    def restyle(self) -> None:
        """The buttons are narrow, so the room for their numbers is above their labels."""
        self.list.restyle()
        for each in self._buttons:
            each.setStyleSheet(f"QPushButton {{ padding: 0 2px; min-height: {em(2)}px; }}")

    def resizeEvent(self, event: QResizeEvent) -> None:
        # With large text on a small screen, the room goes to the alternatives.
        cramped = self.height() < em(22)
        self.strip.setMaximumHeight(self.strip.minimumSizeHint().height() if cramped else self.height())
        self.strip.setVisible((self.parentWidget() or self).height() >= em(13.5))

    def show_word(self, word: DictatedWord | None) -> None:
        for control in (self.list, self.field, self.hear, self.confirm, self.more, self.forms):
            control.setEnabled(word is not None)
        if word is None:
            self.heading.setText(self.tr("No word chosen"))
            set_role(self.heading, "muted")
            self.list.clear()
            return
        wording = self.tr("“{word}”: not sure") if word.doubtful else self.tr("“{word}”")
        self.heading.setText(
            wording.format(word=word.word[:60])
            if word.word
            else self.tr("Not understood: was it one of these?")
        )
        heard = word.sound.duration_s > 0
        for control, useful in (
            (self.hear, heard),
            (self.more, heard),
            (self.confirm, heard and word.word),
            (self.forms, word.word),
        ):
            control.setEnabled(bool(useful))
        set_role(self.heading, "warning" if word.doubtful else "heading")
        self.show_alternatives(word.alternatives, word.word)

    def show_alternatives(self, alternatives: Sequence[Alternative], written: str) -> None:
        self.list.clear()
        scored = any(alternative.probability for alternative in alternatives)  # unless there was no sound
        for number, alternative in enumerate(alternatives, 1):
            percent = round(100 * alternative.probability)
            self.list.add(
                alternative.word,
                written=alternative.word == written,
                number=str(number) if number <= NUMBERED else "",
                score=(f"{percent}%" if percent else "<1%") * scored,
                detail=self.tr("Distance: {distance}").format(distance=f"{alternative.distance:.1f}"),
            )

    def show_forms(self, forms: Sequence[str], written: str) -> None:
        self.list.clear()
        for form in forms:
            self.list.add(form, written=form == written)
