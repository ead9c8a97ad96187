import pytest
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QWidget


@pytest.fixture(autouse=True)
def keys_released():
    """Qt remembers a simulated Ctrl or Shift as held, and a later test's choice in a table would extend."""
    if QApplication.instance() and QApplication.keyboardModifiers():
        QTest.keyClick(QWidget(), Qt.Key.Key_Escape)
