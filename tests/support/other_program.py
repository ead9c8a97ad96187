"""Another program's window, for scenarios: a text field that reports what it holds."""

import json
import subprocess
import sys
import threading

from PySide6.QtCore import QMimeData
from PySide6.QtWidgets import QApplication, QPlainTextEdit

from tests.support.scenario import run_tool, wait, wait_until


class OtherProgram:
    """It has the focus once it is made, and ends with the scenario."""

    def __init__(self, *, read_only=False, clipboard=None):
        """`clipboard` is what it has copied: for each MIME type, a text and how often it repeats."""
        self.text, self.window, self.active = "", None, False
        command = [sys.executable, "-m", __name__, json.dumps([read_only, clipboard])]
        self.process = subprocess.Popen(command, stdout=subprocess.PIPE, text=True)
        threading.Thread(target=self._read, daemon=True).start()
        wait_until(lambda: self.active)

    def activate(self):
        run_tool("xdotool", "windowactivate", "--sync", self.window)
        wait_until(lambda: self.active)
        wait(0.2)

    def expect(self, text, timeout_s=30):
        try:
            wait_until(lambda: self.text == text, timeout_s)
        except TimeoutError:
            raise AssertionError(f"the other window holds {self.text!r}, not {text!r}") from None

    def _read(self):
        for line in self.process.stdout:
            self.text, self.window, self.active = json.loads(line)


if __name__ == "__main__":
    read_only, clipboard = json.loads(sys.argv[1])
    application = QApplication(["other"])
    field = QPlainTextEdit(readOnly=read_only)

    def report():
        print(json.dumps([field.toPlainText(), field.winId(), field.isActiveWindow()]), flush=True)

    if clipboard:
        data = QMimeData()
        for kind, (text, times) in clipboard.items():
            data.setData(kind, text.encode() * times)
        application.clipboard().setMimeData(data)
    field.textChanged.connect(report)
    application.focusChanged.connect(report)
    field.resize(500, 300)
    field.show()
    application.exec()
