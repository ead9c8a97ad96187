"""Offering the pretrained model, and showing how its download goes."""

import json
import sys
from functools import cache
from pathlib import Path

from PySide6.QtCore import QCoreApplication, QObject, QProcess, Signal
from PySide6.QtWidgets import QFrame, QProgressBar, QVBoxLayout

from difon.app import download, settings
from difon.app.background import Lane, run_in_background
from difon.app.problems import explain
from difon.app.widgets.controls import FlowLayout, button
from difon.app.widgets.file_browser import pick_file
from difon.app.widgets.theme import em, plain_label, set_role
from difon.core.pretrained.catalogue import RECOMMENDED
from difon.core.support.errors import Code, DifonError

DECLINED = settings.Setting("model_declined", False)


class ModelFetcher(QObject):
    """Runs `difon models get` as a process: converting would stall the window."""

    changed = Signal()

    def __init__(self, parent: QObject | None) -> None:
        super().__init__(parent)
        self.progress: tuple[str, int, int] | None = None  # None while nothing is being fetched
        self.problem = ""
        self._process = QProcess(self)
        self._process.readyReadStandardOutput.connect(self._read)
        self._process.finished.connect(self._finish)
        self._process.errorOccurred.connect(self._finish)

    def start(self, folder: Path | None = None) -> None:
        if self.progress is None:
            self.progress, self.problem = ("downloading", 0, RECOMMENDED.download_megabytes), ""
            source = ["--from", str(folder)] if folder else []
            self._process.start(
                sys.executable, ["-P", "-m", "difon.app.cli", "models", "get", "--json", *source]
            )
            self.changed.emit()

    def stop(self) -> None:
        """What has been fetched is kept for next time."""
        self.progress = None
        self._process.kill()
        self._process.waitForFinished()

    def remove(self) -> None:
        def done(error: Exception | None) -> None:
            self.problem = explain(error) if error else ""
            self.changed.emit()

        run_in_background(lambda: download.remove(RECOMMENDED), done, done, owner=self, lane=Lane.READ)

    def _read(self) -> None:
        while self._process.canReadLine():
            news = json.loads(bytes(self._process.readLine().data()))
            if "error" in news:
                self.problem = explain(DifonError(news["error"], Code(news["code"]), news["subject"]))
            elif "stage" in news and self.progress:
                self.progress = news["stage"], news["done"], news["total"]
        self.changed.emit()

    def _finish(self) -> None:
        self._read()
        if self.progress and not (self.problem or RECOMMENDED.installed_at):
            self.problem = self.tr(
                "The speech model could not be prepared. Close other programs and try again."
            )
        self.progress = None
        self.changed.emit()


@cache
def model_fetcher() -> ModelFetcher:
    application = QCoreApplication.instance()
    fetcher = ModelFetcher(application)
    if application:
        application.aboutToQuit.connect(fetcher.stop)
    return fetcher


class ModelOffer(QFrame):
    """With `once`, as in the wizard, it is gone after a no, and if the model is there already."""

    def __init__(self, *, once: bool) -> None:
        super().__init__()
        self._once, self._fetcher = once, model_fetcher()
        self.text, self.bar = plain_label(), QProgressBar(textVisible=False)
        self.bar.setAccessibleName(self.tr("Download"))
        self.download_button = button(self.tr("Download the model"), self._fetcher.start)
        self.folder_button = button(self.tr("I have its files…"), self._choose_files)
        self.decline_button = button(self.tr("No, thanks"), self._decline)
        self.stop_button = button(self.tr("Stop the download"), self._fetcher.stop)
        self.remove_button = button(self.tr("Remove the model"), self._fetcher.remove)
        row, column = FlowLayout(), QVBoxLayout(self)
        for each in (
            self.download_button,
            self.folder_button,
            self.decline_button,
            self.stop_button,
            self.remove_button,
        ):
            each.setAutoDefault(False)
            row.addWidget(each)
        column.setContentsMargins(em(0.7), em(0.4), em(0.7), em(0.4))
        column.addWidget(self.text)
        column.addWidget(self.bar)
        column.addLayout(row)
        set_role(self, "card")
        self._fetcher.changed.connect(self._refresh)
        self._refresh()
        if once and not self._fetcher.progress and (DECLINED.get() or RECOMMENDED.installed_at):
            self.hide()

    def _refresh(self) -> None:
        progress, problem = self._fetcher.progress, self._fetcher.problem
        installed = progress is None and RECOMMENDED.installed_at is not None
        idle = not (progress or installed)
        self.text.setText(problem or self._wording(progress, installed))
        set_role(self.text, "warning" if problem else "")
        if progress:
            self.bar.setRange(0, progress[2])
            self.bar.setValue(progress[1])
        for widget, shown in (
            (self.bar, progress),
            (self.stop_button, progress),
            (self.download_button, idle),
            (self.folder_button, idle),
            (self.decline_button, idle and self._once),
            (self.remove_button, not (progress or self._once) and RECOMMENDED.folder.exists()),
        ):
            widget.setVisible(bool(shown))

    def _wording(self, progress: tuple[str, int, int] | None, installed: bool) -> str:
        if installed:
            return self.tr("The speech model is installed. Your voice moves over to it by itself.")
        if progress and progress[0] == "downloading":
            text = self.tr("Downloading the speech model: {done} of {total} MB. You can go on meanwhile.")
            return text.format(done=progress[1], total=progress[2])
        if progress:
            return self.tr("Preparing the speech model, which takes about a minute. You can go on meanwhile.")
        text = self.tr(
            "A speech model halves Difon’s mistakes, most of all in noise, echo and whole phrases. It is a "
            "download of {download} MB from Hugging Face, and then takes {kept} MB. "
            "Your speech is never sent anywhere."
        )
        return text.format(download=RECOMMENDED.download_megabytes, kept=RECOMMENDED.megabytes)

    def _choose_files(self) -> None:
        pick_file(
            self,
            self.tr("The folder with the model’s files"),
            "",
            (),
            lambda name: self._fetcher.start(Path(name)),
        )

    def _decline(self) -> None:
        DECLINED.set(True)
        self.hide()
