"""Under the timeline: its scroll bar, what is selected, and the fields that move a phone's boundaries."""

from functools import partial

from PySide6.QtCore import QLocale, QSignalBlocker, Qt
from PySide6.QtWidgets import QHBoxLayout, QScrollBar, QSpinBox, QVBoxLayout, QWidget

from difon.app.viewer.gestures import NUDGE_S
from difon.app.viewer.plots import Track
from difon.app.viewer.timeline import Timeline
from difon.app.widgets.banners import announce
from difon.app.widgets.theme import em, plain_label


class SelectionBar(QWidget):
    def __init__(self, timeline: Timeline) -> None:
        super().__init__()
        self._timeline = timeline
        self.scroll_bar = QScrollBar(Qt.Orientation.Horizontal)
        self.scroll_bar.setAccessibleName(self.tr("Place in the recording"))
        self.description = plain_label(role="muted")
        self.start, self.end = (
            self._field(self.tr("Start of the phone"), 0),
            self._field(self.tr("End of the phone"), 1),
        )

        row = QHBoxLayout()
        row.addWidget(self.description, 1)
        row.addWidget(self.start)
        row.addWidget(self.end)
        column = QVBoxLayout(self)
        column.setContentsMargins(0, 0, 0, 0)
        column.setSpacing(em(0.2))
        column.addWidget(self.scroll_bar)
        column.addLayout(row)
        self.scroll_bar.valueChanged.connect(self._scroll)
        timeline.view_changed.connect(self._show_view)
        timeline.selection_changed.connect(self.refresh)

    def _field(self, name: str, side: int) -> QSpinBox:
        field = QSpinBox(suffix=self.tr(" ms"), singleStep=_ms(NUDGE_S))
        field.setKeyboardTracking(False)
        field.setAccessibleName(name)
        field.setToolTip(name)
        field.valueChanged.connect(partial(self._move, side))
        return field

    def refresh(self) -> None:
        timeline, span = self._timeline, self._timeline.selection
        is_phone = timeline.tier == Track.PHONES and timeline.selected_number() is not None
        for field, time_s in (
            (self.start, span.start_s if span else 0),
            (self.end, span.end_s if span else 0),
        ):
            field.setVisible(timeline.editable)
            field.setEnabled(is_phone)
            with QSignalBlocker(field):
                field.setMaximum(_ms(timeline.duration_s))
                field.setValue(_ms(time_s))
        if span is not None:
            start, end = (QLocale().toString(moment, "f", 3) for moment in (span.start_s, span.end_s))
            times = self.tr("{start}–{end} s, {length} ms").format(
                start=start, end=end, length=_ms(span.duration_s)
            )
            text = f"{span.label}   {times}".strip()
        elif timeline.editable:
            text = self.tr("Drag a boundary, or select a phone and set its ends.")
        else:
            text = self.tr("Click or use the arrows to select; Space plays.") if timeline.analysis else ""
        self.description.setText(text)
        timeline.setAccessibleDescription(text)
        announce(self.description)

    def _move(self, side: int, ms: int) -> None:
        if (number := self._timeline.selected_number()) is not None:
            self._timeline.move_boundary(number + side, ms / 1000)

    def _show_view(self) -> None:
        timeline, bar = self._timeline, self.scroll_bar
        width = _ms(timeline.end_s - timeline.start_s)
        with QSignalBlocker(bar):
            bar.setRange(0, _ms(timeline.duration_s) - width)
            bar.setPageStep(width)
            bar.setSingleStep(max(1, width // 20))
            bar.setValue(_ms(timeline.start_s))

    def _scroll(self, ms: int) -> None:
        timeline = self._timeline
        timeline.set_view(ms / 1000, ms / 1000 + timeline.end_s - timeline.start_s)


def _ms(seconds: float) -> int:
    return round(1000 * seconds)
