"""The curves and images of the timeline, drawn by pyqtgraph one above another."""

from collections.abc import Sequence
from enum import Enum, auto
from typing import Any

import numpy as np
import pyqtgraph as pg
import PySide6.QtWidgets  # noqa: F401  pyqtgraph adopts whichever Qt is imported before it
from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QColor
from PySide6.QtWidgets import QWidget

from difon.app.theme import colours, em
from difon.app.viewer.analysis import TOP_HZ, Analysis, closeness
from difon.app.viewer.pyramid import Stretch
from difon.core.acoustics.oscillation import FEATURES
from difon.core.voice.results import Alignment


class Track(Enum):
    WAVE = auto()
    CLASSES = auto()
    PHONES = auto()
    DIPHONES = auto()
    SPECTRUM = auto()
    VARIATION = auto()
    FEATURES = auto()
    PATH = auto()


TIERS = (Track.CLASSES, Track.PHONES, Track.DIPHONES)
_HEIGHT_SHARES = {Track.WAVE: 4, Track.SPECTRUM: 4, Track.VARIATION: 2, Track.FEATURES: 3, Track.PATH: 5}


class Plots:
    """`widget` only draws. Each plot is given just the stretch in view, at the screen's resolution."""

    def __init__(self) -> None:
        self._canvas = pg.GraphicsLayoutWidget()
        self.widget: QWidget = self._canvas
        self.widget.setAttribute(Qt.WidgetAttribute.WA_TransparentForMouseEvents)
        self.widget.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self._boxes: dict[Track, Any] = {}
        self._items: dict[Track, Any] = {}

    def arrange(self, tracks: Sequence[Track], alignment: Alignment | None, gutter: int) -> None:
        """Lay the tracks out anew, leaving `gutter` pixels at the left for their names."""
        canvas = self._canvas
        canvas.setBackground(colours().paper)
        old, canvas.ci = canvas.ci, pg.GraphicsLayout()
        old.clear()
        canvas.setCentralItem(grid := canvas.ci)
        grid.setContentsMargins(gutter, em(0.3), em(0.6), 0)
        grid.setSpacing(2)
        self._boxes, self._items = {}, {}
        for row, track in enumerate(tracks):
            box = self._boxes[track] = pg.ViewBox(enableMouse=False, enableMenu=False, defaultPadding=0)
            box.disableAutoRange()
            grid.addItem(box, row, 1)
            if track in TIERS:
                grid.layout.setRowFixedHeight(row, em(1.2))
            else:
                grid.layout.setRowPreferredHeight(row, 0)
                grid.layout.setRowStretchFactor(row, _HEIGHT_SHARES[track])
                scale = _axis("left", box)
                scale.setWidth(em(1.4))
                scale.setTicks([self._fill(track, box, alignment)])
                grid.addItem(scale, row, 0)
        if tracks:
            clock = _axis("bottom", self._boxes[tracks[0]])
            clock.setHeight(em(1.1))
            grid.addItem(clock, len(tracks), 1)
        grid.layout.activate()

    def _fill(self, track: Track, box: Any, alignment: Alignment | None) -> list[tuple[float, str]]:
        """Put the track's item into its box, and give the marks of its scale."""
        theme = colours()
        match track:
            case Track.WAVE:
                item, heights, marks = pg.PlotCurveItem(pen=pg.mkPen(theme.text)), (-1.03, 1.03), []
            case Track.VARIATION:
                item, heights, marks = pg.PlotCurveItem(pen=pg.mkPen(theme.accent)), (0, 1.05), []
            case Track.SPECTRUM:
                marks = [(float(hz), str(hz // 1000)) for hz in range(2000, TOP_HZ, 2000)]
                item, heights = _image(theme.text), (0, TOP_HZ)
            case Track.FEATURES:
                marks = [(number - 0.5, str(number)) for number in (5, 15, 25)]
                item, heights = _image(theme.accent, theme.text), (0, FEATURES)
            case _:
                if alignment is not None:
                    _draw_path(box, alignment)
                return []
        self._items[track] = item
        box.addItem(item)
        box.setYRange(*heights)
        return marks

    def area(self, track: Track) -> QRectF:
        """Where a track lies, in the widget's pixels."""
        box = self._boxes[track]
        return QRectF(box.pos(), box.size())

    def draw(self, analysis: Analysis, start_s: float, end_s: float) -> None:
        pictures, view = analysis.pictures, (start_s, end_s, self.widget.width())
        for box in self._boxes.values():
            box.setXRange(start_s, end_s)
        if item := self._items.get(Track.WAVE):
            lows, highs = pictures.lows.between(*view), pictures.highs.between(*view)
            strokes = np.stack([lows.values, highs.values], axis=1).ravel() / pictures.peak
            item.setData(lows.centres_s.repeat(2), strokes)
        if item := self._items.get(Track.VARIATION):
            curve = analysis.variation.between(*view)
            item.setData(curve.centres_s, curve.values)
        if item := self._items.get(Track.SPECTRUM):
            _place(item, pictures.spectrogram.between(*view), TOP_HZ)
        if item := self._items.get(Track.FEATURES):
            _place(item, pictures.features.between(*view), FEATURES)


def _axis(side: str, box: Any) -> Any:
    axis = pg.AxisItem(side, linkView=box, maxTickLength=3, pen=colours().line, textPen=colours().muted)
    font = axis.font()
    font.setPixelSize(em(0.65))
    axis.setStyle(tickFont=font, maxTickLevel=1, maxTextLevel=1)
    return axis


def _image(*inks: str) -> Any:
    stops = [QColor(colour) for colour in (colours().paper, *inks)]
    table = pg.ColorMap(np.linspace(0, 1, len(stops)), stops).getLookupTable(nPts=256)
    image = pg.ImageItem(axisOrder="row-major")
    image.setLookupTable(table)
    return image


def _place(image: Any, stretch: Stretch, height: float) -> None:
    image.setVisible(bool(stretch.values.size))
    if stretch.values.size:
        image.setImage(np.ascontiguousarray(stretch.values.T), autoLevels=False, levels=(0, 255))
        image.setRect(QRectF(stretch.start_s, 0, stretch.duration_s, height))


def _draw_path(box: Any, alignment: Alignment) -> None:
    """The word's template runs upwards, and the path shows which of its frames each moment was matched to."""
    times_s, rows = alignment.times_s, len(alignment.distances)
    step_s = float(np.median(np.diff(times_s))) if len(times_s) > 1 else 0.01
    # Input frames may have been dropped from the middle, so each goes to the column of its own moment.
    columns = np.rint((times_s - times_s[0]) / step_s).astype(np.intp)
    shades = np.zeros((columns[-1] + 1, rows), np.uint8)
    shades[columns] = closeness(alignment.distances).T
    image = _image(colours().accent)
    image.setOpacity(0.7)
    _place(image, Stretch(shades, float(times_s[0]), step_s), rows)
    centres_s, heights = times_s + step_s / 2, alignment.path + 0.5
    box.addItem(image)
    box.addItem(pg.PlotCurveItem(centres_s, heights, pen=pg.mkPen(colours().danger, width=2), antialias=True))
    box.setYRange(0, rows)
