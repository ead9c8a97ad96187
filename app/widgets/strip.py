"""One word's waveform with its labels. It needs no plotting library, so any window can afford it."""

from collections.abc import Sequence

import numpy as np
from PySide6.QtCore import QLineF, QRectF, QSize, Qt
from PySide6.QtGui import QColor, QPainter, QPaintEvent
from PySide6.QtWidgets import QFrame, QSizePolicy

from difon.app.widgets.theme import colours, em
from difon.core.audio.sound import Sound
from difon.core.audio.spans import Span

_MARGIN_S = 0.06
_WIDEST_EM = 44


def tint(colour: str, opacity: float) -> QColor:
    tinted = QColor(colour)
    tinted.setAlphaF(opacity)
    return tinted


class WordStrip(QFrame):
    """The W, C, F and P bands behind the waveform, and under it the phones if they are known."""

    def __init__(self, placeholder: str = "") -> None:
        super().__init__()
        self._placeholder = placeholder
        self.setAccessibleName(self.tr("Waveform of the last word"))
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Preferred)
        self.clear()

    def sizeHint(self) -> QSize:
        return QSize(em(16), em(4.5))

    def minimumSizeHint(self) -> QSize:
        return QSize(em(6), em(2.4))

    def clear(self) -> None:
        self.show_word(Sound(np.zeros(0, np.float32), 1), (), ())

    def show_word(self, sound: Sound, segments: Sequence[Span], phones: Sequence[Span] = ()) -> None:
        self._segments = segments
        self._labels, self._named = phones or segments, bool(phones)
        self._start_s, end_s = 0.0, sound.duration_s
        if self._labels:
            self._start_s = max(0.0, self._labels[0].start_s - _MARGIN_S)
            end_s = self._labels[-1].end_s + _MARGIN_S
        self._sound = sound.cut(self._start_s, end_s)
        self.setAccessibleDescription(" ".join(span.label for span in self._labels))
        self.update()

    def paintEvent(self, event: QPaintEvent) -> None:
        super().paintEvent(event)
        if not len(self._sound.samples):
            with QPainter(self) as painter:
                painter.setPen(QColor(colours().muted))
                painter.drawText(self.rect(), Qt.AlignmentFlag.AlignCenter, self._placeholder)
            return
        margin = max(em(0.3), (self.width() - em(_WIDEST_EM)) // 2)
        area = QRectF(self.rect()).adjusted(margin, em(0.3), -margin, -em(0.1))
        wave = area.adjusted(0, 0, 0, -em() if self._named else 0)
        theme = colours()
        with QPainter(self) as painter:
            for span in self._segments:
                painter.fillRect(self._place(span, wave), tint(theme.kinds[span.label], 0.3))
            for span in self._labels:
                place = self._place(span, area)
                painter.setPen(QColor(theme.line))
                painter.drawLine(place.topLeft(), place.bottomLeft())
                painter.drawLine(place.topRight(), place.bottomRight())
                place.setTop(wave.bottom())
                if self._named and self.fontMetrics().horizontalAdvance(span.label) <= place.width():
                    painter.setPen(QColor(theme.text))
                    painter.drawText(place, Qt.AlignmentFlag.AlignCenter, span.label)
            painter.setPen(QColor(theme.text))
            painter.drawLines(self._strokes(wave))

    def _place(self, span: Span, area: QRectF) -> QRectF:
        scale = area.width() / self._sound.duration_s
        left = area.left() + (span.start_s - self._start_s) * scale
        return QRectF(left, area.top(), span.duration_s * scale, area.height()).intersected(area)

    def _strokes(self, area: QRectF) -> list[QLineF]:
        """For each column of pixels, a line from its lowest sample to its highest."""
        samples = self._sound.samples
        starts = np.linspace(0, len(samples), max(1, int(area.width())), endpoint=False).astype(np.intp)
        scale = area.height() / 2 / max(float(np.abs(samples).max()), 1e-4)
        lows, highs = (
            (area.center().y() - scale * extreme.reduceat(samples, starts)).tolist()
            for extreme in (np.minimum, np.maximum)
        )
        return [
            QLineF(area.left() + x, low, area.left() + x, high)
            for x, (low, high) in enumerate(zip(lows, highs, strict=True))
        ]
