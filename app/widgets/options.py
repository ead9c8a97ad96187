"""Pages of settings, and the tabs that every window has."""

from collections.abc import Callable, Mapping
from typing import Any

from PySide6.QtGui import QResizeEvent
from PySide6.QtWidgets import QCheckBox, QComboBox, QFormLayout, QTabWidget, QWidget

from difon.app.widgets.theme import em, plain_label


class Tabs(QTabWidget):
    def __init__(self) -> None:
        super().__init__()
        self.setAccessibleName(self.tr("Sections"))
        self.tabBar().setAccessibleName(self.accessibleName())

    def tabInserted(self, index: int) -> None:
        self._fit()

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._fit()
        super().resizeEvent(event)

    def _fit(self) -> None:
        """By smaller letters, since a tab that is scrolled out of sight takes its number along."""
        titles = [self.tabText(tab) for tab in range(self.count())]
        room = self.width() - em(0.5 + 1.2 * len(titles))
        share = max(0.5, min(1.0, room / max(1, sum(map(self.fontMetrics().horizontalAdvance, titles)))))
        self.tabBar().setStyleSheet(f"font-size: {share * self.font().pointSizeF():.1f}pt;")


class OptionsPage(QWidget):
    """Every setting has a line under it that says what it is for."""

    def __init__(self) -> None:
        super().__init__()
        self.form = QFormLayout(self)
        self.form.setContentsMargins(em(0.6), em(0.8), em(0.6), 0)
        self.form.setHorizontalSpacing(em(0.8))
        self.form.setVerticalSpacing(em(0.1))
        self.form.setFieldGrowthPolicy(QFormLayout.FieldGrowthPolicy.AllNonFixedFieldsGrow)
        self.form.setRowWrapPolicy(QFormLayout.RowWrapPolicy.WrapLongRows)

    def add(self, label: str, purpose: str, control: QWidget) -> None:
        control.setAccessibleName(label)
        self.form.addRow(plain_label(label, wrap=False), control)
        self._explain(control, purpose)

    def add_choice(
        self,
        label: str,
        purpose: str,
        names: Mapping[Any, str],
        current: object,
        choose: Callable[[Any], object],
    ) -> QComboBox:
        box = combo_box()
        for value, name in names.items():
            box.addItem(name, value)
        if current not in names:  # set from the command line, or a microphone that is away
            box.addItem(str(current), current)
        box.setCurrentIndex([*names, current].index(current))
        box.activated.connect(lambda row: choose(box.itemData(row)))
        self.add(label, purpose, box)
        return box

    def add_tick(self, label: str, purpose: str, ticked: bool, choose: Callable[[bool], object]) -> QCheckBox:
        box = QCheckBox(label)
        box.setChecked(ticked)
        box.toggled.connect(choose)
        self.form.addRow(box)
        self._explain(box, purpose)
        return box

    def _explain(self, control: QWidget, purpose: str) -> None:
        control.setAccessibleDescription(purpose)
        line = plain_label(purpose, "note")
        line.setContentsMargins(0, 0, 0, em(1))
        self.form.addRow(line)


def combo_box() -> QComboBox:
    """One that a long item does not widen."""
    box = QComboBox(maxVisibleItems=12, minimumContentsLength=22)
    box.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
    return box
