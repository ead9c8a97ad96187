import pytest
from PySide6.QtCore import Qt
from PySide6.QtGui import QColor
from PySide6.QtWidgets import QCheckBox, QListWidget, QListWidgetItem, QRadioButton

from difon.app.widgets.theme import DARK, LIGHT, _palette, _style_sheet, plain_label


def contrast(*colours):
    """As the Web Content Accessibility Guidelines define it."""

    def luminance(colour):
        channels = QColor(colour).getRgbF()[:3]
        linear = [c / 12.92 if c <= 0.04045 else ((c + 0.055) / 1.055) ** 2.4 for c in channels]
        return 0.2126 * linear[0] + 0.7152 * linear[1] + 0.0722 * linear[2]

    darker, lighter = sorted(map(luminance, colours))
    return (lighter + 0.05) / (darker + 0.05)


@pytest.mark.parametrize("c", [LIGHT, DARK], ids=["light", "dark"])
def test_all_text_can_be_read(c):
    inks = (c.text, c.muted, c.accent, c.good, c.warning, c.danger)
    pairs = [(ink, ground) for ink in inks for ground in (c.window, c.paper, c.alert)]
    pairs += [(c.text, ground) for ground in (c.doubt, c.chosen, c.button)]
    pairs += [(c.on_accent, ground) for ground in (c.accent, c.danger, c.warning)]
    assert contrast("#000000", "#ffffff") == pytest.approx(21)
    assert [pair for pair in pairs if contrast(*pair) < 4.5] == []


def unticked_list():
    rows = QListWidget()
    QListWidgetItem("", rows).setCheckState(Qt.CheckState.Unchecked)
    return rows


@pytest.mark.parametrize("make", [QCheckBox, QRadioButton, unticked_list])
def test_an_empty_box_can_be_seen_in_the_dark(qtbot, make):
    qtbot.addWidget(widget := make())
    widget.setPalette(_palette(DARK))
    widget.setStyleSheet(_style_sheet(DARK, 10))
    image = widget.grab().toImage()
    assert max(contrast(image.pixelColor(x, y), DARK.window) for x in range(12) for y in range(12)) >= 3


def test_markup_in_a_label_is_shown_not_obeyed(qapp):
    marked, bare = plain_label("<b>x</b>", wrap=False), plain_label("x", wrap=False)
    assert marked.sizeHint().width() > 3 * bare.sizeHint().width()
