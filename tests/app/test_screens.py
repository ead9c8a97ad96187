"""No screen has a fault that a program can see, and the program does see them."""

import subprocess
import sys

import pytest
from PySide6.QtWidgets import QLabel, QPushButton, QVBoxLayout, QWidget

from tests.support.scenario import CHECKOUT
from tests.support.windows import shown
from tools.screenshots.faults import faults, hidden_by_badges, unnumbered, untranslated


@pytest.mark.slow
def test_every_screen_is_whole_translated_and_within_reach_of_speech(tmp_path):
    looks = ["en-light-1", "ru-light-2", "kk-dark-2.5"]
    command = [sys.executable, "-m", "tools.screenshots", "--review", tmp_path, "--looks", *looks]
    review = subprocess.run(command, cwd=CHECKOUT, capture_output=True, text=True, check=False, timeout=1200)
    assert (review.stdout, review.returncode) == ("", 0), review.stderr
    assert "Traceback" not in review.stderr
    assert len(list(tmp_path.glob("*-ru-light-2.png"))) > 50


def test_each_kind_of_fault_is_noticed(qtbot):
    window, label, button = QWidget(), QLabel("A line that is much too long"), QPushButton("Кнопка")
    column = QVBoxLayout(window)
    column.addWidget(label)
    column.addWidget(button)
    shown(qtbot, window)
    assert (faults(window), unnumbered(window)) == ([], [])
    assert untranslated(window) == [f"not translated: {label.text()}"]

    badge = QLabel("1", button)
    badge.setGeometry(button.rect())
    assert hidden_by_badges([badge]) == ["number 1 hides part of QPushButton 'Кнопка'"]

    column.setEnabled(False)
    label.setGeometry(button.geometry().adjusted(0, 0, -button.width() // 2, 0))
    assert [fault.partition(":")[0] for fault in faults(window)] == ["overlap", "cut"]
    button.move(0, window.height())
    assert unnumbered(window) == ["out of reach: Кнопка"]
    window.resize(window.screen().size() * 2)
    assert faults(window)[0] == "larger than the screen"
