"""What is drawn over the plots: the tracks' names, the labelled tiers, the boundaries and the selection."""

from bisect import bisect_left, bisect_right
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from operator import attrgetter

from PySide6.QtCore import QLineF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPen

from difon.app.viewer.plots import Track
from difon.app.widgets.strip import tint
from difon.app.widgets.theme import colours, em
from difon.core.audio.spans import Span
from difon.core.results import Alignment


@dataclass(frozen=True)
class Ruler:
    """Between seconds and pixels, for the stretch in view."""

    start_s: float
    end_s: float
    left: float
    width: float

    def x(self, time_s: float) -> float:
        return self.left + (time_s - self.start_s) * self.width / (self.end_s - self.start_s)

    def time_s(self, x: float) -> float:
        return self.start_s + (x - self.left) * (self.end_s - self.start_s) / self.width

    def place(self, span: Span, area: QRectF) -> QRectF:
        left, right = self.x(max(span.start_s, self.start_s)), self.x(min(span.end_s, self.end_s))
        return QRectF(left, area.top(), max(0.0, right - left), area.height())

    def visible(self, spans: Sequence[Span]) -> Sequence[Span]:
        first = bisect_right(spans, self.start_s, key=attrgetter("end_s"))
        return spans[first : bisect_left(spans, self.end_s, key=attrgetter("start_s"))]

    def legible(self, spans: Sequence[Span], least_px: int) -> Sequence[Span]:
        """The spans in view, or none if there are fewer than `least_px` pixels for each."""
        visible = self.visible(spans)
        return visible if len(visible) * least_px <= self.width else ()


def paint_names(
    painter: QPainter, areas: Mapping[Track, QRectF], names: Mapping[Track, str], focused: Track | None
) -> None:
    theme = colours()
    for track, area in areas.items():
        painter.setPen(QColor(theme.accent if track == focused else theme.muted))
        gutter = QRectF(em(0.4), area.top(), area.left(), area.height())
        painter.drawText(gutter, Qt.AlignmentFlag.AlignVCenter | Qt.TextFlag.TextDontClip, names[track])
        painter.setPen(tint(theme.line, 0.6))
        painter.drawLine(QLineF(0, area.bottom() + 1, area.right(), area.bottom() + 1))


def paint_bands(
    painter: QPainter, ruler: Ruler, segments: Sequence[Span], wave: QRectF, tier: QRectF
) -> None:
    """The classes' colours, pale over the wave and strong in their tier. At most one band a pixel."""
    scale = ruler.width / (ruler.end_s - ruler.start_s)
    origin, left, right = ruler.left - ruler.start_s * scale, round(wave.left()), round(wave.right())
    columns: dict[str, list[tuple[int, int]]] = {kind: [] for kind in colours().kinds}
    for span in ruler.visible(segments):
        start, end = round(origin + span.start_s * scale), round(origin + span.end_s * scale)
        if end > start:
            columns[span.label].append((max(start, left), min(end, right)))
    painter.setPen(Qt.PenStyle.NoPen)
    for area, opacity in ((wave, 0.2), (tier, 0.5)):
        top, height = area.top(), area.height()
        for kind, colour in colours().kinds.items():
            painter.setBrush(tint(colour, opacity))
            painter.drawRects([QRectF(start, top, end - start, height) for start, end in columns[kind]])
    painter.setBrush(Qt.BrushStyle.NoBrush)


def paint_tier(painter: QPainter, ruler: Ruler, spans: Sequence[Span], area: QRectF) -> None:
    legible, theme = ruler.legible(spans, em(0.4)), colours()
    paint_boundaries(painter, ruler, legible, area, QColor(theme.muted))
    painter.setPen(QColor(theme.text))
    metrics = painter.fontMetrics()
    for span in legible:
        place = ruler.place(span, area)
        if metrics.horizontalAdvance(span.label) <= place.width():
            painter.drawText(place, Qt.AlignmentFlag.AlignCenter, span.label)


def paint_boundaries(
    painter: QPainter, ruler: Ruler, spans: Sequence[Span], area: QRectF, ink: QColor
) -> None:
    painter.setPen(ink)
    painter.drawLines([QLineF(x, area.top(), x, area.bottom()) for x in _edges(ruler, spans)])


def paint_path_labels(painter: QPainter, ruler: Ruler, alignment: Alignment, area: QRectF) -> None:
    """The phones of the word that is being compared, where its path puts them."""
    paint_boundaries(painter, ruler, alignment.phones, area, tint(colours().muted, 0.45))
    # The path climbs from corner to corner, which leaves the other two corners free.
    half = len(alignment.phones) // 2
    for phones, top in (
        (alignment.phones[:half], area.top()),
        (alignment.phones[half:], area.bottom() - em()),
    ):
        paint_tier(painter, ruler, phones, QRectF(area.left(), top, area.width(), em()))


def paint_handles(painter: QPainter, ruler: Ruler, spans: Sequence[Span], area: QRectF) -> None:
    for x in _edges(ruler, spans):
        painter.fillRect(
            QRectF(x - em(0.1), area.top(), em(0.2) + 1, area.height()), QColor(colours().accent)
        )


def paint_selection(painter: QPainter, ruler: Ruler, span: Span, whole: QRectF, tier: QRectF | None) -> None:
    accent = colours().accent
    painter.fillRect(ruler.place(span, whole), tint(accent, 0.14))
    paint_boundaries(painter, ruler, [span], whole, QColor(accent))
    if tier is not None and ruler.visible([span]):
        painter.setPen(QPen(QColor(accent), 2))
        painter.drawRect(ruler.place(span, tier))


def _edges(ruler: Ruler, spans: Sequence[Span]) -> list[float]:
    moments_s = {moment for span in spans for moment in (span.start_s, span.end_s)}
    return [ruler.x(moment) for moment in moments_s if ruler.start_s <= moment <= ruler.end_s]
