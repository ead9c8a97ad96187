"""Enrolling recordings that were made earlier."""

import threading
from collections import Counter
from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path

from PySide6.QtCore import QCoreApplication, Signal
from PySide6.QtGui import QHideEvent
from PySide6.QtWidgets import QPlainTextEdit, QProgressBar

from difon.app.background import call_on_interface, run_in_background
from difon.app.problems import explain
from difon.app.widgets.banners import announce
from difon.app.widgets.controls import FlowLayout, button
from difon.app.widgets.file_browser import pick_file
from difon.app.widgets.theme import em, plain_label
from difon.app.wizard.page import Page
from difon.core.corpus.manifest import read_recordings
from difon.core.corpus.recordings import read_recording
from difon.core.results import Recording, TakeReport, TakeStatus
from difon.core.speaker import Speaker
from difon.core.support.errors import DifonError

_MOST_PROBLEMS_LISTED = 300
_TABLE_PATTERNS = "*.tsv *.csv *.txt *.xlsx *.xls *.ods"


@dataclass(frozen=True)
class _Enrolled:
    reports: list[TakeReport]
    problems: list[str]
    notes: list[str]  # on TextGrids that were not used, whose recordings were


def enrol_files(
    speaker: Speaker, path: Path, stopped: threading.Event, progress: Callable[[int, int], None]
) -> _Enrolled:
    """Learn a folder or a manifest. What was read before `stopped` is set is kept."""
    manifest = read_recordings(path, speaker.language)
    problems = list(manifest.problems)
    notes: list[str] = []

    def recordings() -> Iterator[Recording]:
        for done, row in enumerate(manifest.rows):
            if stopped.is_set():
                break
            progress(done, len(manifest.rows))
            try:
                recording = read_recording(row, speaker.language, lambda error: notes.append(str(error)))
            except DifonError as error:
                problems.append(explain(error))
            else:
                yield replace(recording, source=row.file.name)
        progress(0, 0)

    return _Enrolled(speaker.enroll(recordings()), problems, notes)


class FilesPage(Page):
    finished = Signal()

    def __init__(self) -> None:
        super().__init__(QCoreApplication.translate("FilesPage", "Learn from recordings"))
        self.speaker: Speaker | None = None
        self._stopped = threading.Event()
        self.folder_button = button(self.tr("Choose a &folder…"), self._pick_folder)
        self.manifest_button = button(self.tr("Choose a &table…"), self._pick_manifest)
        self.stop_button = button(self.tr("&Stop"), lambda: self._stopped.set())
        self.bar = QProgressBar(textVisible=False)
        self.bar.setAccessibleName(self.tr("Progress"))
        self.bar.setFixedHeight(em(0.5))
        self.summary = plain_label(role="heading")
        self.details = QPlainTextEdit(readOnly=True, tabChangesFocus=True)
        self.details.setAccessibleName(self.tr("Recordings that were not learned"))
        self.details.setMinimumHeight(em(3))
        self.next_button = button(self.tr("&Next"), self.finished.emit, "primary")
        self.buttons = [self.next_button]
        self.setFocusProxy(self.folder_button)

        how = self.tr(
            "Each recording holds one word. Name the files by their words, like молоко.wav, "
            "or list them in a table with the columns “file” and “text”."
        )
        self.column.addWidget(plain_label(how))
        self.column.addLayout(FlowLayout(self.folder_button, self.manifest_button, self.stop_button))
        self.column.addWidget(self.summary)
        self.column.addWidget(self.bar)
        self.column.addWidget(self.details, 100)
        self.column.addStretch(1)
        self.details.hide()
        self._show_work(under_way=False)

    def hideEvent(self, event: QHideEvent) -> None:
        if not event.spontaneous():
            self._stopped.set()

    def _pick_folder(self) -> None:
        pick_file(self, self.tr("Folder of recordings"), "", (), self.learn)

    def _pick_manifest(self) -> None:
        kinds = [self.tr("Tables ({patterns})").format(patterns=_TABLE_PATTERNS), self.tr("All files (*)")]
        pick_file(self, self.tr("Table of recordings"), "", kinds, self.learn)

    def learn(self, path: str | Path) -> None:
        if self.speaker is None:
            return

        def progress(done: int, total: int) -> None:
            call_on_interface(partial(self._show_progress, done, total), owner=self)

        self._stopped = threading.Event()
        self.details.hide()
        self._show_progress(0, 0)
        self._show_work(under_way=True)
        self.stop_button.setFocus()
        work = partial(enrol_files, self.speaker, Path(path), self._stopped, progress)
        run_in_background(work, self._show_intake, lambda error: self._conclude(explain(error)), owner=self)

    def _show_progress(self, done: int, total: int) -> None:
        self.bar.setRange(0, total)
        self.bar.setValue(done)
        reading = self.tr("Reading: {done} of {total}").format(done=done, total=total)
        self.summary.setText(reading if total else self.tr("Learning…"))

    def _show_work(self, *, under_way: bool) -> None:
        self.bar.setVisible(under_way)
        self.stop_button.setVisible(under_way)
        for idle_only in (self.folder_button, self.manifest_button, self.next_button):
            idle_only.setEnabled(not under_way)

    def _show_intake(self, intake: _Enrolled) -> None:
        counts = Counter(report.status for report in intake.reports)
        figures = [
            (self.tr("Already known: {count}."), counts[TakeStatus.ALREADY_STORED]),
            (self.tr("Doubtful: {count}."), counts[TakeStatus.DOUBTFUL]),
            (self.tr("Could not be used: {count}."), counts[TakeStatus.REFUSED] + len(intake.problems)),
        ]
        sentences = [self.tr("Learned: {count}.").format(count=counts[TakeStatus.LEARNED])]
        sentences += [wording.format(count=count) for wording, count in figures if count]
        lines = intake.problems + [self._complaint(report) for report in intake.reports if report.reason]
        lines += intake.notes
        self.details.setPlainText("\n".join(lines[:_MOST_PROBLEMS_LISTED]))
        self.details.setVisible(bool(lines))
        self._conclude(" ".join(sentences))

    def _complaint(self, report: TakeReport) -> str:
        if report.status == TakeStatus.DOUBTFUL:
            wording = self.tr(
                "“{name}” does not sound like “{word}”. If it is right, confirm it among the takes."
            )
        elif report.take_id is None:
            wording = self.tr("“{name}” holds no speech.")
        else:
            wording = self.tr("“{name}” is already stored as another word.")
        return wording.format(name=report.source, word=report.text)

    def _conclude(self, summary: str) -> None:
        self.summary.setText(summary)
        announce(self.summary)
        self._show_work(under_way=False)
        self.next_button.setFocus()
