"""A segmentation as a picture: waveform, variation and tiers over one time axis. It needs no screen."""

import math
import sys
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from PySide6.QtCore import QBuffer, QLineF, QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QFont, QFontInfo, QGuiApplication, QImage, QImageWriter, QPainter

from difon.core.audio.sound import Sound
from difon.core.audio.spans import Span
from difon.core.segmentation.record import Segmentation

_INK, _FAINT = QColor("#1f2430"), QColor("#8a909c")
_TINTS = {"W": QColor("#fbd9a8"), "C": QColor("#b9dcf5"), "F": QColor("#bfe8d4"), "P": QColor("#e2d5ec")}
_LEFT, _RIGHT, _TEXT = 100, 24, 16
_TITLE, _WAVE, _CURVE, _TIER, _AXIS = 40, 240, 110, 36, 40
_PIXELS_PER_S, _NARROWEST, _WIDEST = 600, 1200, 16_000
_MARGIN_S = 0.1
_CENTRED = Qt.AlignmentFlag.AlignCenter


def draw_png(sound: Sound, found: Segmentation, title: str) -> bytes:
    """The part of the recording that has segments, of which there must be some."""
    # Only Linux may lack a screen, and only there does the offscreen platform find the system's fonts.
    platform = ["-platform", "offscreen"] if sys.platform == "linux" else []
    _application = QGuiApplication.instance() or QGuiApplication(["difon", *platform])

    start_s = max(found.segments[0].start_s - _MARGIN_S, 0)
    end_s = min(found.segments[-1].end_s + _MARGIN_S, sound.duration_s)
    width = min(max(round((end_s - start_s) * _PIXELS_PER_S), _NARROWEST), _WIDEST)
    tiers = {"class": found.segments, "phone": found.phones, "diphone": found.diphones}
    tiers = {name: spans for name, spans in tiers.items() if spans}
    tiers_top = _TITLE + _WAVE + _CURVE
    image = QImage(_LEFT + width + _RIGHT, tiers_top + _TIER * len(tiers) + _AXIS, QImage.Format.Format_RGB32)
    image.fill(QColor("white"))
    with QPainter(image) as painter:
        font = painter.font()
        font.setPixelSize(_TEXT)
        if QFontInfo(font).family() == "DejaVu Sans":
            font.setFeature(QFont.Tag("mark"), 0)  # its own placing puts stress marks a line too high
        painter.setFont(font)
        sheet = _Sheet(painter, start_s, end_s, width)
        sheet.title(title)
        sheet.bands(found.segments, _TITLE, _WAVE + _CURVE + _TIER)
        sheet.waveform(sound, _TITLE)
        sheet.variation(found, _TITLE + _WAVE)
        for row, (name, spans) in enumerate(tiers.items()):
            sheet.tier(name, spans, tiers_top + row * _TIER)
        sheet.axis(tiers_top + len(tiers) * _TIER)
    buffer = QBuffer()
    QImageWriter(buffer, b"png").write(image)
    return bytes(buffer.data().data())


@dataclass(frozen=True)
class _Sheet:
    painter: QPainter
    start_s: float
    end_s: float
    width: int

    def title(self, text: str) -> None:
        self.painter.setPen(_INK)
        self.painter.drawText(QRectF(_LEFT, 0, self.width, _TITLE), Qt.AlignmentFlag.AlignVCenter, text)

    def bands(self, segments: Sequence[Span], top: int, height: int) -> None:
        for span in segments:
            self.painter.fillRect(self._box(span, top, height).adjusted(1, 0, 0, 0), _TINTS[span.label])

    def waveform(self, sound: Sound, top: int) -> None:
        self._frame("signal", top, _WAVE)
        samples = sound.cut(self.start_s, self.end_s).samples
        firsts = np.arange(self.width) * len(samples) // self.width
        # Each column reaches to the next one's first sample, so that steep slopes have no gaps.
        following = samples[np.append(firsts[1:], -1)]
        scale = 0.47 * _WAVE / (float(np.abs(samples).max()) or 1)
        low, high = (
            top + _WAVE / 2 - scale * f(f.reduceat(samples, firsts), following)
            for f in (np.minimum, np.maximum)
        )
        self.painter.drawLines(
            [QLineF(x, a, x, b + 0.01) for x, (a, b) in enumerate(zip(low, high, strict=True), _LEFT)]
        )

    def variation(self, found: Segmentation, top: int) -> None:
        self._frame("variation", top, _CURVE)
        scale = 0.9 * _CURVE / (float(found.variation.max(initial=0)) or 1)
        for time_s, value in zip(found.times_s.tolist(), found.variation.tolist(), strict=True):
            if self.start_s <= time_s <= self.end_s - found.window_s:
                window = Span("", time_s, time_s + found.window_s)
                self.painter.fillRect(self._box(window, top + _CURVE - scale * value, scale * value), _FAINT)

    def tier(self, name: str, spans: Sequence[Span], top: int) -> None:
        self._frame(name, top, _TIER)
        for span in spans:
            box = self._box(span, top, _TIER)
            self.painter.setPen(_FAINT)
            self.painter.drawRect(box)
            self.painter.setPen(_INK)
            if self.painter.fontMetrics().horizontalAdvance(span.label) <= box.width() + 2:
                self.painter.drawText(box, _CENTRED | Qt.TextFlag.TextDontClip, span.label)

    def axis(self, top: int) -> None:
        least_s = 80 * (self.end_s - self.start_s) / self.width
        decade = 10 ** math.floor(math.log10(least_s))
        step_s = next(decade * factor for factor in (1, 2, 5, 10) if decade * factor >= least_s)
        self._name("seconds", top, _AXIS)
        for tick in range(math.ceil(self.start_s / step_s), math.floor(self.end_s / step_s) + 1):
            x = self._x(tick * step_s)
            self.painter.drawLine(QPointF(x, top), QPointF(x, top + 6))
            self.painter.drawText(QRectF(x - 40, top, 80, _AXIS), _CENTRED, f"{tick * step_s:g}")

    def _frame(self, name: str, top: int, height: int) -> None:
        self.painter.setPen(_FAINT)
        self.painter.drawRect(_LEFT, top, self.width, height)
        self._name(name, top, height)

    def _name(self, name: str, top: int, height: int) -> None:
        self.painter.setPen(_INK)
        self.painter.drawText(QRectF(8, top, _LEFT - 8, height), Qt.AlignmentFlag.AlignVCenter, name)

    def _box(self, span: Span, top: float, height: float) -> QRectF:
        left, right = round(self._x(span.start_s)), round(self._x(span.end_s))
        return QRectF(left, top, right - left, height)

    def _x(self, time_s: float) -> float:
        return _LEFT + self.width * (time_s - self.start_s) / (self.end_s - self.start_s)
