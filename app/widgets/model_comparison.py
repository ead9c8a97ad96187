"""Trying the sentence models on a voice's own takes, and saying which serves it better."""

import json
import sys

from PySide6.QtCore import QProcess, Signal
from PySide6.QtGui import QHideEvent
from PySide6.QtWidgets import QVBoxLayout, QWidget

from difon.app.problems import explain
from difon.app.widgets.banners import announce
from difon.app.widgets.controls import FlowLayout, button
from difon.app.widgets.theme import em, plain_label
from difon.core.support.errors import Code, DifonError


class ModelComparison(QWidget):
    """Runs `difon models compare` as a process, which gives its gigabytes back when it ends."""

    chosen = Signal(str)  # a model's name

    def __init__(self, speaker_name: str) -> None:
        super().__init__()
        self._speaker_name, self._best, self._in_use = speaker_name, "", ""
        self.verdict = plain_label()
        self.start_button = button(self.tr("Compare them on my takes"), self._start)
        self.stop_button = button(self.tr("Stop comparing"), self._stop)
        self.use_button = button(self.tr("Use the best"), lambda: self.chosen.emit(self._best))
        buttons = (self.start_button, self.stop_button, self.use_button)
        for each in buttons:
            each.setAutoDefault(False)
        column = QVBoxLayout(self)
        column.setContentsMargins(0, 0, 0, em(0.8))
        column.addLayout(FlowLayout(*buttons))
        column.addWidget(self.verdict)
        self._process = QProcess(self)
        self._process.finished.connect(self._finish)
        self._process.errorOccurred.connect(self._finish)
        self._is_running = False
        self._say("")

    def set_model_in_use(self, name: str) -> None:
        self._in_use = name
        self.use_button.setVisible(self._best not in ("", name))

    def hideEvent(self, event: QHideEvent) -> None:
        if self._is_running and not self.window().isVisible():
            self._stop()

    def _start(self) -> None:
        self._is_running = True
        self._say(self.tr("Each model is listening to your latest takes. This can take a few minutes."))
        self.stop_button.setFocus()
        command = ["models", "compare", "--json", "--", self._speaker_name]
        self._process.start(sys.executable, ["-P", "-m", "difon.app.cli", *command])

    def _stop(self) -> None:
        self._is_running = False
        self._process.kill()
        self._process.waitForFinished()
        self._process.readAllStandardOutput()
        self._say("")

    def _finish(self) -> None:
        if not self._is_running:
            return None
        self._is_running = False
        standings = list(map(json.loads, bytes(self._process.readAllStandardOutput().data()).splitlines()))
        match standings:
            case [{"error": message, "code": code, "subject": subject}]:
                return self._say(explain(DifonError(message, Code(code), subject)))
            case []:
                complaints = bytes(self._process.readAllStandardError().data()).decode(errors="replace")
                cause = complaints.strip().rpartition("\n")[2] or self._process.errorString()
                return self._say(explain(DifonError(cause)))
        row = self.tr("{name}: {errors} of {words} words wrong, with no help from your voice")
        best = standings[0]["name"] if all(each["is_behind"] for each in standings[1:]) else ""
        verdict = (
            self.tr("{name} understands you best.").format(name=best)
            if best
            else self.tr("None is clearly the best. Reading some sentences may settle it.")
        )
        return self._say("\n".join([verdict, *(row.format(**each) for each in standings)]), best)

    def _say(self, text: str, best: str = "") -> None:
        self._best = best
        self.verdict.setText(text)
        self.verdict.setVisible(bool(text))
        self.start_button.setEnabled(not self._is_running)
        self.stop_button.setVisible(self._is_running)
        self.set_model_in_use(self._in_use)
        announce(self.verdict)
