"""There are only twenty numbers, and a window may hold more than that."""

import pytest
from PySide6.QtWidgets import QCheckBox, QDialog, QLabel, QListWidget

from difon.app.control import dialog_voice
from difon.app.control.numbering import MAX_OPTIONS
from difon.app.widgets.controls import FlowLayout, scrolled_column
from difon.app.widgets.dialogs import button_box, dialog_layout, show_dialog
from tests.support.windows import PATIENCE_MS, settle


def crowded(writer, boxes, rows=0, *, scrolled=False):
    dialog = QDialog(writer.window)
    layout = dialog_layout(dialog, "Crowded")
    controls = [QCheckBox(f"box {number}") for number in range(boxes)]
    if scrolled:
        column = scrolled_column(layout)
        for control in controls:
            column.addWidget(control)
    else:
        layout.addLayout(FlowLayout(*controls))
    if rows:
        (column if scrolled else layout).addWidget(listing := QListWidget())
        listing.addItems([f"row {number}" for number in range(rows)])
    layout.addWidget(button_box(dialog, "Accept"))
    dialog.resize(600, 250 if scrolled else 600)
    show_dialog(dialog)
    settle()
    return controls


@pytest.mark.parametrize(("boxes", "rows", "scrolled"), [(18, 10, False), (45, 0, False), (25, 0, True)])
def test_scrolling_gives_every_control_and_row_a_number_and_keeps_the_way_out(writer, boxes, rows, scrolled):
    controls = crowded(writer, boxes, rows, scrolled=scrolled)
    first, seen = writer.labels, set()
    for _ in range(12):
        labels = writer.labels
        assert len(labels) <= MAX_OPTIONS
        assert {"Accept", "Cancel"} < set(labels)
        seen.update(labels)
        writer.say("прокрутить вниз")
    assert len(seen) == boxes + rows + 2
    writer.choose(controls[-1].text())
    assert [control for control in controls if control.isChecked()] == controls[-1:]
    writer.say(", ".join(["прокрутить вверх"] * 12))
    assert writer.labels == first


def test_turning_the_page_changes_no_number(writer):
    controls = crowded(writer, 15, scrolled=True)
    before = writer.labels
    writer.say("прокрутить вниз")
    assert controls[0].visibleRegion().isEmpty()
    assert writer.labels == before


def test_a_list_below_the_edge_is_brought_into_view_before_its_rows_move(writer):
    controls = crowded(writer, 10, 30, scrolled=True)
    writer.say("прокрутить вниз")
    assert controls[0].visibleRegion().isEmpty()
    assert "row 0" in writer.labels


def test_the_numbers_follow_dialogs_and_menus_with_nothing_said(speaker, launch, monkeypatch, qtbot):
    def numbered(widget):
        qtbot.waitUntil(lambda: voice.surface is widget, timeout=PATIENCE_MS)
        qtbot.waitUntil(lambda: not voice._settling.isActive())  # nothing looks while nothing changes

    monkeypatch.setattr(dialog_voice, "SETTLE_MS", 10)
    writer = launch()
    writer.window.microphone.turn_on()
    voice, menu = writer.window.dialog_voice, writer.window.menus.menus["word"]
    numbered(None)
    [box] = crowded(writer, 1)
    numbered(box.window())
    assert box.findChild(QLabel, "badge")
    box.setEnabled(False)
    qtbot.waitUntil(lambda: {option.label for option in voice.options} == {"Accept", "Cancel"})
    box.window().reject()
    numbered(None)
    writer.window.activateWindow()
    writer.say("сегодня")
    numbered(None)
    menu.popup(writer.window.pos())
    numbered(menu)
    [submenu] = filter(None, (action.menu() for action in menu.actions()))
    submenu.popup(writer.window.pos())
    numbered(submenu)
    submenu.close()
    numbered(menu)
    menu.close()
    numbered(None)
