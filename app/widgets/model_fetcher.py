"""Fetching, checking and removing models for the window, which may close the page meanwhile."""

import json
import sys
from functools import cache
from pathlib import Path

from PySide6.QtCore import QCoreApplication, QObject, QProcess, Signal

from difon.app import download
from difon.app.background import Lane, run_in_background
from difon.app.problems import explain
from difon.core.pretrained.catalogue import PretrainedModel, known_models
from difon.core.support.errors import Code, DifonError


class ModelFetcher(QObject):
    """Runs `difon models get` as a process: converting would stall the window."""

    changed = Signal()  # what is installed, or being fetched
    advanced = Signal()

    def __init__(self, parent: QObject | None) -> None:
        super().__init__(parent)
        self.queue: list[PretrainedModel] = []  # the first is being fetched
        self.progress = ("", 0, 0)
        self.problem = ""
        self._damaged: set[tuple[str, float | None]] = set()  # names, and times of installing
        self._process = QProcess(self)
        self._process.readyReadStandardOutput.connect(self._read)
        self._process.finished.connect(self._finish)
        self._process.errorOccurred.connect(self._fail_to_start)

    def has(self, model: PretrainedModel) -> bool:
        return model.installed_at is not None and (model.name, model.installed_at) not in self._damaged

    def start(self, *models: PretrainedModel, folder: Path | None = None) -> None:
        if not self.queue:
            self.queue, self.problem = list(models), ""
            self._fetch_first(folder)

    def stop(self) -> None:
        """What has been fetched is kept for next time."""
        self.queue = []
        self._process.kill()
        self._process.waitForFinished()

    def check(self) -> None:
        """Find damaged models, which takes reading them through."""

        def damaged() -> set[tuple[str, float | None]]:
            return {(each.name, each.installed_at) for each in known_models() if not download.is_sound(each)}

        def done(found: set[tuple[str, float | None]]) -> None:
            self._damaged = found
            self.changed.emit()

        run_in_background(damaged, done, owner=self, lane=Lane.READ)

    def remove(self, model: PretrainedModel) -> None:
        run_in_background(
            lambda: download.remove(model),
            lambda _: self.report(None),
            self.report,
            owner=self,
            lane=Lane.READ,
        )

    def report(self, error: Exception | None) -> None:
        self.problem = explain(error) if error else ""
        self.changed.emit()

    def _fetch_first(self, folder: Path | None = None) -> None:
        model = self.queue[0]
        self.progress = ("converting", 0, 0) if folder else ("downloading", 0, model.download_megabytes)
        options = [
            "--json",
            f"--language={model.language or 'all'}",
            *([f"--from={folder}"] if folder else []),
        ]
        self._process.start(
            sys.executable, ["-P", "-m", "difon.app.cli", "models", "get", model.name, *options]
        )
        self.changed.emit()

    def _read(self) -> None:
        while self._process.canReadLine():
            news = json.loads(bytes(self._process.readLine().data()))
            if "error" in news:
                self.problem = explain(DifonError(news["error"], Code(news["code"]), news["subject"]))
            elif "stage" in news:
                self.progress = news["stage"], news["done"], news["total"]
        self.advanced.emit()

    def _fail_to_start(self, error: QProcess.ProcessError) -> None:
        if error == QProcess.ProcessError.FailedToStart:
            self._finish(1, QProcess.ExitStatus.CrashExit)

    def _finish(self, status: int, way: QProcess.ExitStatus) -> None:
        self._read()
        if self.queue and (status or way != QProcess.ExitStatus.NormalExit):
            otherwise = self.tr("The speech model could not be prepared. Close other programs and try again.")
            self.queue, self.problem = [], self.problem or otherwise
        self.queue = self.queue[1:]
        if self.queue:
            self._fetch_first()
        else:
            self.changed.emit()


@cache
def model_fetcher() -> ModelFetcher:
    application = QCoreApplication.instance()
    fetcher = ModelFetcher(application)
    if application:
        application.aboutToQuit.connect(fetcher.stop)
    return fetcher
