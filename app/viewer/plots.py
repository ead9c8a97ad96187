"""The curves and images of the timeline, drawn by pyqtgraph one above another."""

from collections.abc import Sequence
from enum import Enum, auto
from typing import Any

import numpy as np
import pyqtgraph as pg
from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QColor, QFont
from PySide6.QtWidgets import QApplication, QGraphicsView, QWidget

from difon.app.viewer.analysis import TOP_HZ, Analysis, closeness
from difon.app.viewer.pyramid import Stretch
from difon.app.widgets.theme import colours, em
from difon.core.audio.spectra import HOP_S
from difon.core.classic.oscillation import FEATURES
from difon.core.results import Alignment


class Track(Enum):
    WAVE = auto()
    CLASSES = auto()
    WORDS = auto()
    PHONES = auto()
    DIPHONES = auto()
    SPECTRUM = auto()
    VARIATION = auto()
    FEATURES = auto()
    PATH = auto()


TIERS = (Track.CLASSES, Track.WORDS, Track.PHONES, Track.DIPHONES)

_HEIGHT_SHARES = {Track.WAVE: 4, Track.SPECTRUM: 4, Track.VARIATION: 2, Track.FEATURES: 3, Track.PATH: 5}
_GAP_PX = 2


class Plots:
    """`widget` only draws. Each plot is given just the stretch in view, at the screen's resolution.

    The items are made once and kept: one that was thrown away could be collected on a worker's thread.
    """

    def __init__(self, parent: QWidget) -> None:
        self._canvas = pg.GraphicsView(parent)
        # Its owner says when to paint. Left to itself it would paint every frame a second time.
        self._canvas.setViewportUpdateMode(QGraphicsView.ViewportUpdateMode.NoViewportUpdate)
        self.widget: QWidget = self._canvas
        self.widget.setAttribute(Qt.WidgetAttribute.WA_TransparentForMouseEvents)
        self.widget.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.areas: dict[Track, QRectF] = {}  # of the tracks shown, in the widget's pixels
        self._boxes = {
            track: pg.ViewBox(enableMouse=False, enableMenu=False, defaultPadding=0)
            for track in _HEIGHT_SHARES
        }
        self._wave, self._variation, self._path = (pg.PlotCurveItem() for _ in range(3))
        self._spectrum, self._features, self._closeness = (
            pg.ImageItem(axisOrder="row-major") for _ in range(3)
        )
        for track, item, heights in (
            (Track.WAVE, self._wave, (-1.03, 1.03)),
            (Track.SPECTRUM, self._spectrum, (0, TOP_HZ)),
            (Track.VARIATION, self._variation, (0, 1.05)),
            (Track.FEATURES, self._features, (0, FEATURES)),
            (Track.PATH, self._closeness, (0, 1)),
            (Track.PATH, self._path, (0, 1)),
        ):
            self._boxes[track].setRange(xRange=(0, 1), yRange=heights)
            self._boxes[track].addItem(item)
        self._clock = pg.AxisItem("bottom", maxTickLength=3)
        self._scales = {
            Track.SPECTRUM: _scale(TOP_HZ, [(hz, str(hz // 1000)) for hz in range(2000, TOP_HZ, 2000)]),
            Track.FEATURES: _scale(FEATURES, [(number - 0.5, str(number)) for number in (5, 15, 25)]),
        }
        for item in (*self._boxes.values(), *self._scales.values(), self._clock):
            self._canvas.addItem(item)

    def restyle(self) -> None:
        theme, font = colours(), QFont(QApplication.font())
        font.setPixelSize(em(0.65))
        self._canvas.setBackground(theme.paper)
        self._wave.setPen(theme.text)
        self._variation.setPen(theme.accent)
        self._path.setPen(theme.danger, width=2)
        self._spectrum.setLookupTable(_shades(theme.paper, theme.text))
        self._features.setLookupTable(_shades(theme.paper, theme.accent, theme.text))
        self._closeness.setLookupTable(_shades(theme.paper, theme.accent))
        for axis in (*self._scales.values(), self._clock):
            axis.setPen(theme.line)
            axis.setTextPen(theme.muted)
            axis.setStyle(
                tickFont=font, maxTickLevel=1, maxTextLevel=1, hideOverlappingLabels=axis is self._clock
            )

    def arrange(self, tracks: Sequence[Track], gutter: int) -> None:
        """Share the widget among the tracks, leaving `gutter` pixels at the left for their names."""
        tier_height, clock_height, scale_width = em(1.1), em(0.95), em(1.2)
        left, top = gutter + scale_width, _GAP_PX
        width = max(1, self.widget.width() - left - em(0.5))
        spare = self.widget.height() - top - clock_height - _GAP_PX * len(tracks)
        spare -= tier_height * sum(track in TIERS for track in tracks)
        shares = sum(_HEIGHT_SHARES.get(track, 0) for track in tracks)
        plots = sum(track not in TIERS for track in tracks)
        least = min(em(0.9), spare // max(1, plots))  # for its name
        spare -= least * plots
        self.areas = {}
        for track in tracks:
            height = (
                tier_height if track in TIERS else max(1, least + spare * _HEIGHT_SHARES[track] // shares)
            )
            self.areas[track] = QRectF(left, top, width, height)
            top += height + _GAP_PX
        for track, box in self._boxes.items():
            box.setVisible(track in self.areas)
            box.setGeometry(self.areas.get(track, QRectF(0, 0, 1, 1)))
        for track, scale in self._scales.items():
            area = self.areas.get(track, QRectF())
            scale.setVisible(area.height() >= em(2.4))
            scale.setWidth(scale_width)
            scale.setGeometry(QRectF(left - scale_width, area.top(), scale_width, area.height()))
        self._clock.setVisible(bool(tracks))
        self._clock.setHeight(clock_height)
        self._clock.setGeometry(QRectF(left, top, width, clock_height))

    def draw(self, analysis: Analysis, start_s: float, end_s: float) -> None:
        pictures, view = analysis.pictures, (start_s, end_s, self.widget.width())
        self._clock.setRange(start_s, end_s)
        for box in self._boxes.values():
            box.setXRange(start_s, end_s)
        lows, highs = pictures.lows.between(*view), pictures.highs.between(*view)
        strokes = np.stack([lows.values, highs.values], axis=1).ravel() / pictures.peak
        self._wave.setData(lows.centres_s.repeat(2), strokes)
        curve = analysis.variation.between(*view)
        self._variation.setData(curve.centres_s, curve.values)
        _place(self._spectrum, pictures.spectrogram.between(*view), TOP_HZ)
        _place(self._features, pictures.features.between(*view), FEATURES)

    def draw_path(self, alignment: Alignment) -> None:
        """The word's template runs upwards, and the path shows the frame of it that each moment matched."""
        times_s, rows = alignment.times_s, len(alignment.distances)
        # A hesitation inside the word has no frames, so each frame goes to the column of its own moment.
        columns = np.rint((times_s - times_s[0]) / HOP_S).astype(np.intp)
        shades = np.zeros((columns[-1] + 1, rows), np.uint8)
        shades[columns] = closeness(alignment.distances).T
        _place(self._closeness, Stretch(shades, float(times_s[0]), HOP_S), 1)
        self._path.setData(times_s + HOP_S / 2, (alignment.path + 0.5) / rows, antialias=True)


def _scale(top: float, marks: Sequence[tuple[float, str]]) -> Any:
    axis = pg.AxisItem("left", maxTickLength=3)
    axis.setStyle(tickTextOffset=1)
    axis.setRange(0, top)
    axis.setTicks([marks])
    return axis


def _shades(*inks: str) -> Any:
    return pg.ColorMap(np.linspace(0, 1, len(inks)), list(map(QColor, inks))).getLookupTable(nPts=256)


def _place(image: Any, stretch: Stretch, height: float) -> None:
    image.setVisible(bool(stretch.values.size))
    if stretch.values.size:
        image.setImage(np.ascontiguousarray(stretch.values.T), autoLevels=False, levels=(0, 255))
        image.setRect(QRectF(stretch.start_s, 0, stretch.duration_s, height))
