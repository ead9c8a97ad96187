"""All the tracks on one time axis: what is in view and what is selected."""

from bisect import bisect_right
from collections.abc import Callable, Sequence
from operator import attrgetter

from PySide6.QtCore import QEvent, QRectF, Qt, Signal
from PySide6.QtGui import QColor, QPainter, QPaintEvent, QResizeEvent
from PySide6.QtWidgets import QWidget

from difon.app.viewer import overlay
from difon.app.viewer.analysis import Analysis, move_boundary
from difon.app.viewer.overlay import Ruler
from difon.app.viewer.plots import TIERS, Plots, Track
from difon.app.widgets.strip import tint
from difon.app.widgets.theme import colours, em
from difon.core.audio.spans import Span
from difon.core.results import Alignment

NARROWEST_VIEW_S = 0.005


class _Glass(QWidget):
    """A clear sheet over the plots."""

    def __init__(self, parent: QWidget, paint: Callable[[QPainter], None]) -> None:
        super().__init__(parent)
        self.setAttribute(Qt.WidgetAttribute.WA_TransparentForMouseEvents)
        self._paint = paint

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            self._paint(painter)


class Timeline(QWidget):
    view_changed = Signal()
    selection_changed = Signal()
    boundary_moved = Signal()

    def __init__(self) -> None:
        super().__init__()
        self.setAccessibleName(self.tr("Recording"))
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.setMinimumSize(em(14), em(9))
        self.names = {
            Track.WAVE: self.tr("Wave"),
            Track.CLASSES: self.tr("Classes"),
            Track.WORDS: self.tr("Words"),
            Track.PHONES: self.tr("Phones"),
            Track.DIPHONES: self.tr("Diphones"),
            Track.SPECTRUM: self.tr("Spectrum"),
            Track.VARIATION: self.tr("Variation"),
            Track.FEATURES: self.tr("Features"),
            Track.PATH: self.tr("DTW path"),
        }
        self.analysis: Analysis | None = None
        self.alignment: Alignment | None = None
        self._words: Sequence[Span] = ()
        self.tracks: list[Track] = []
        self.start_s, self.end_s = 0.0, 1.0
        self.selection: Span | None = None
        self.tier = Track.CLASSES  # the one that the arrow keys walk along
        self.editable = False  # whether the phones' boundaries can be moved
        self._hidden: set[Track] = set()
        self._placeholder = ""
        self._plots = Plots(self)
        self._plots.restyle()
        self._glass = _Glass(self, self._paint)
        self._arrange()

    @property
    def duration_s(self) -> float:
        return max(NARROWEST_VIEW_S, self.analysis.sound.duration_s) if self.analysis else 1.0

    @property
    def ruler(self) -> Ruler:
        area = self.area(self.tracks[0]) if self.tracks else QRectF(self.rect())
        return Ruler(self.start_s, self.end_s, area.left(), max(1.0, area.width()))

    def area(self, track: Track) -> QRectF:
        return self._plots.areas[track]

    def spans(self, tier: Track) -> Sequence[Span]:
        if self.analysis is None:
            return ()
        labels = self.analysis.labels
        tiers = {Track.CLASSES: labels.segments, Track.PHONES: labels.phones, Track.DIPHONES: labels.diphones}
        return self._words if tier is Track.WORDS else tiers[tier]

    def selected_number(self) -> int | None:
        """Which span of `tier` the selection is, if it is one."""
        spans, selection = self.spans(self.tier), self.selection
        number = bisect_right(spans, selection.start_s, key=attrgetter("start_s")) - 1 if selection else -1
        return number if number >= 0 and spans[number] == selection else None

    def show_nothing(self, placeholder: str) -> None:
        self._placeholder = placeholder
        self.analysis = self.alignment = None
        self._arrange()
        self.select(None)
        self.set_view(0, 1)

    def show_recording(self, analysis: Analysis, words: Sequence[Span] = ()) -> None:
        """Start afresh, with the whole recording in view. `words` are those of a phrase."""
        self.analysis, self.alignment, self._words = analysis, None, words
        self.tier = Track.PHONES if analysis.labels.phones else Track.CLASSES
        self._arrange()
        self.select(None)
        self.set_view(0, self.duration_s)

    def show_labels(self, analysis: Analysis, alignment: Alignment | None) -> None:
        """The same recording, labelled anew. The view stays, and so does the selection if it can."""
        number = self.selected_number()
        self.analysis, self.alignment = analysis, alignment
        self._arrange()
        if number is not None:
            spans = self.spans(self.tier)
            self.select(spans[number] if number < len(spans) else None)

    def set_track_shown(self, track: Track, shown: bool) -> None:
        (self._hidden.discard if shown else self._hidden.add)(track)
        self._arrange()

    def set_view(self, start_s: float, end_s: float) -> None:
        width_s = min(max(end_s - start_s, NARROWEST_VIEW_S), self.duration_s)
        self.start_s = min(max(start_s, 0.0), self.duration_s - width_s)
        self.end_s = self.start_s + width_s
        self._draw()
        self.view_changed.emit()

    def scroll_by(self, views: float) -> None:
        shift_s = views * (self.end_s - self.start_s)
        self.set_view(self.start_s + shift_s, self.end_s + shift_s)

    def zoom(self, factor: float, around_s: float | None = None) -> None:
        """Around the selection while that is in view, unless told otherwise."""
        if around_s is None:
            around_s = (self.start_s + self.end_s) / 2
            if self.selection and self.start_s <= (middle_s := _middle_s(self.selection)) <= self.end_s:
                around_s = middle_s
        factor = min(factor, (self.end_s - self.start_s) / NARROWEST_VIEW_S)
        self.set_view(
            around_s - (around_s - self.start_s) / factor, around_s + (self.end_s - around_s) / factor
        )

    def select(self, span: Span | None) -> None:
        self.selection = span
        self._glass.update()
        self.selection_changed.emit()

    def select_at(self, time_s: float, tier: Track) -> None:
        """The tier's span at that moment, if it has one."""
        self.tier, spans = tier, self.spans(tier)
        number = bisect_right(spans, time_s, key=attrgetter("start_s")) - 1
        self.select(spans[number] if number >= 0 and time_s < spans[number].end_s else None)

    def step(self, direction: int, *, extend: bool = False) -> None:
        """Select the tier's next span (+1) or the one before (-1), and bring it into view."""
        spans, old = self.spans(self.tier), self.selection
        if not spans:
            return
        if old is None:
            number = bisect_right(spans, self.start_s, key=attrgetter("end_s"))
        elif direction > 0:
            number = bisect_right(spans, old.end_s + 1e-6, key=attrgetter("end_s"))
        else:
            number = bisect_right(spans, old.start_s - 1e-6, key=attrgetter("start_s")) - 1
        new = spans[min(max(number, 0), len(spans) - 1)]
        if new.start_s < self.start_s or new.end_s > self.end_s:
            half_s = (self.end_s - self.start_s) / 2
            self.set_view(_middle_s(new) - half_s, _middle_s(new) + half_s)
        self.select(
            Span("", min(old.start_s, new.start_s), max(old.end_s, new.end_s)) if extend and old else new
        )

    def step_tier(self, direction: int) -> None:
        tiers = [track for track in self.tracks if track in TIERS]
        if tiers:
            place = tiers.index(self.tier) + direction if self.tier in tiers else 0
            self.tier = tiers[min(max(place, 0), len(tiers) - 1)]
            if self.selection:
                self.select_at(_middle_s(self.selection), self.tier)
            self._glass.update()

    def move_boundary(self, boundary: int, time_s: float) -> None:
        """Boundary i starts phone i. A selected phone stays selected."""
        if self.analysis is None or not self.editable:
            return
        number = self.selected_number() if self.tier == Track.PHONES else None
        old = self.analysis.labels.phones
        phones = move_boundary(old, boundary, time_s, self.duration_s)
        self.analysis, self.tier = self.analysis.with_phones(phones), Track.PHONES
        self.select(phones[min(boundary, len(phones) - 1) if number is None else number])
        if phones != old:
            self.boundary_moved.emit()

    def resizeEvent(self, event: QResizeEvent) -> None:
        for sheet in (self._plots.widget, self._glass):
            sheet.setGeometry(self.rect())
        self._arrange()

    def changeEvent(self, event: QEvent) -> None:
        if event.type() in (QEvent.Type.PaletteChange, QEvent.Type.FontChange):
            self._plots.restyle()
            self._arrange()

    def _arrange(self) -> None:
        absent = self._hidden | {tier for tier in TIERS[1:] if not self.spans(tier)}
        if self.alignment is None:
            absent.add(Track.PATH)
        else:
            self._plots.draw_path(self.alignment)
        self.tracks = [track for track in Track if track not in absent] if self.analysis else []
        widest = max(
            self.fontMetrics().horizontalAdvance(self.names[track]) for track in Track if track not in TIERS
        )
        self._plots.arrange(self.tracks, widest + em(0.4))
        self._draw()

    def _draw(self) -> None:
        if self.analysis is not None:
            self._plots.draw(self.analysis, self.start_s, self.end_s)
        self._glass.update()

    def _paint(self, painter: QPainter) -> None:
        theme = colours()
        if self.hasFocus():
            painter.setPen(QColor(theme.accent))
            painter.drawRect(self.rect().adjusted(0, 0, -1, -1))
        if not self.tracks:
            painter.setPen(QColor(theme.muted))
            room = self.rect().adjusted(em(2), 0, -em(2), 0)
            painter.drawText(room, Qt.AlignmentFlag.AlignCenter | Qt.TextFlag.TextWordWrap, self._placeholder)
            return
        ruler, areas = self.ruler, self._plots.areas
        segments, phones = self.spans(Track.CLASSES), self.spans(Track.PHONES)
        lined = ruler.legible(phones or segments, em(1.5))
        overlay.paint_names(painter, areas, self.names, self.tier if self.hasFocus() else None)
        overlay.paint_bands(painter, ruler, segments, areas[Track.WAVE], areas[Track.CLASSES])
        for track, area in areas.items():
            if track in TIERS:
                overlay.paint_tier(painter, ruler, self.spans(track), area)
            elif track == Track.PATH and self.alignment is not None:
                overlay.paint_path_labels(painter, ruler, self.alignment, area)
            else:
                overlay.paint_boundaries(painter, ruler, lined, area, tint(theme.muted, 0.4))
        if self.editable and Track.PHONES in areas:
            overlay.paint_handles(painter, ruler, phones, areas[Track.PHONES])
        if self.selection is not None:
            whole = areas[self.tracks[0]].united(areas[self.tracks[-1]])
            tier = areas.get(self.tier) if self.selected_number() is not None else None
            overlay.paint_selection(painter, ruler, self.selection, whole, tier)


def _middle_s(span: Span) -> float:
    return (span.start_s + span.end_s) / 2
