"""The word to read, as large as its room allows."""

from PySide6.QtCore import QPointF, QSize, Qt
from PySide6.QtGui import QColor, QFont, QFontMetricsF, QPainter, QPaintEvent, QTextCharFormat, QTextLayout
from PySide6.QtWidgets import QLabel, QSizePolicy

from difon.app.widgets.theme import colours, em

_STRESS = "\N{COMBINING ACUTE ACCENT}"


class PromptLabel(QLabel):
    """The stressed vowel is coloured as well as accented. The word is grey while it cannot be answered."""

    def __init__(self) -> None:
        super().__init__()
        self.setTextFormat(Qt.TextFormat.PlainText)
        self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Expanding)

    def sizeHint(self) -> QSize:
        return QSize(em(20), em(3))

    def minimumSizeHint(self) -> QSize:
        return QSize(em(8), em(2.4))

    def paintEvent(self, event: QPaintEvent) -> None:
        text = " ".join(self.text().split())
        layout = QTextLayout(text, self._fitting_font(text))
        layout.beginLayout()
        line = layout.createLine()
        layout.endLayout()
        corner = QPointF(self.width() - line.naturalTextWidth(), self.height() - line.height()) / 2
        with QPainter(self) as painter:
            painter.setPen(QColor(colours().text if self.isEnabled() else colours().muted))
            layout.draw(painter, corner, _stressed_vowels(text) if self.isEnabled() else [])

    def _fitting_font(self, text: str) -> QFont:
        font = QFont(self.font())
        font.setPixelSize(100)
        metrics = QFontMetricsF(font)
        scale = min(
            0.94 * self.width() / max(1.0, metrics.horizontalAdvance(text)), self.height() / metrics.height()
        )
        font.setPixelSize(max(em(0.8), min(em(5), int(100 * scale))))
        return font


def _stressed_vowels(text: str) -> list[QTextLayout.FormatRange]:
    ink = QTextCharFormat()
    ink.setForeground(QColor(colours().accent))
    vowels = []
    for place, letter in enumerate(text):
        if letter == _STRESS:
            vowel = QTextLayout.FormatRange()
            vowel.start, vowel.length, vowel.format = place - 1, 2, ink
            vowels.append(vowel)
    return vowels
