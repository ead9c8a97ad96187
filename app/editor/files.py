"""New, open, save and recover: no path through here loses text without asking."""

import re
from collections.abc import Callable
from dataclasses import replace
from functools import partial
from pathlib import Path

from PySide6.QtCore import QObject, QTimer, Signal

from difon.app import settings
from difon.app.background import Lane, run_in_background
from difon.app.editor.recovery import UnsavedText, draft_path, read_draft, write_draft
from difon.app.editor.text_view import TextView
from difon.app.editor.textfile import TextFile
from difon.app.problems import explain
from difon.app.widgets.dialogs import ButtonRole, Choice, ask, show_dialog
from difon.app.widgets.file_browser import pick_file, standard_folder
from difon.app.widgets.name_dialog import NameDialog, file_name
from difon.core.support.errors import Code, TextError

MAX_RECENT_FILES = 8
DRAFT_DELAY_MS = 1000
WORDS_IN_SUGGESTED_NAME = 4
ENCODINGS = {
    "UTF-8": "utf-8",
    "Windows-1251": "cp1251",
    "KZ-1048": "kz1048",
    "KOI8-R": "koi8-r",
    "DOS 866": "cp866",
    "Mac Cyrillic": "mac-cyrillic",
    "ISO 8859-5": "iso8859-5",
    "Windows-1252": "cp1252",
    "UTF-16 LE": "utf-16-le",
    "UTF-16 BE": "utf-16-be",
}

Then = Callable[[], object]


def recent_files() -> list[Path]:
    return [Path(name) for name in settings.RECENT_FILES.get()]


def documents_folder() -> Path:
    """Where a new document goes: beside the latest one."""
    if recent := recent_files():
        return recent[0].parent
    return standard_folder()


class Files(QObject):
    changed = Signal()  # `file` or `modified`
    saved = Signal()
    not_saved = Signal(str)  # why
    recovered = Signal()
    problem = Signal(str)

    def __init__(self, view: TextView) -> None:
        super().__init__(view)
        self.file: TextFile | None = None
        self._origin: Path | None = None  # the document, other than plain text, that the text came from
        self._view = view
        self._saved_text: str | None = ""
        self._draft_path = draft_path()
        self._restored = False
        self._draft_timer = QTimer(self, singleShot=True, interval=DRAFT_DELAY_MS)
        self._draft_timer.timeout.connect(self.keep_draft)
        view.edited.connect(self._note_edit)

    @property
    def modified(self) -> bool:
        return self._view.model.text != self._saved_text

    @property
    def title(self) -> str:
        return self.file.path.name if self.file else self.tr("Untitled")

    def restore(self, path: Path | None = None, *, latest: bool = False) -> None:
        """At the start: bring back unsaved text, then open `path`, or failing both the `latest` document."""
        self._restored = True
        if draft := read_draft(self._draft_path):
            self._show(draft.file, draft.text, saved=False)
            self.recovered.emit()
        elif latest and not path:
            path = next(iter(recent_files()), None)
        if path:
            self.open(path)

    def new(self) -> None:
        self.settle(partial(self._show, None, ""))

    def open(self, path: Path, encoding: str | None = None) -> None:
        def offer(loaded: tuple[TextFile | None, str]) -> None:
            # Asked only now, so that words dictated while the file was being read are not lost.
            reopening = self.file is not None and self.file.path == path
            show = partial(self._show, *loaded, origin=None if loaded[0] else path)
            self.settle(show, after_saving=(lambda: None) if reopening else None)

        def fail(error: Exception) -> None:
            if not path.exists():
                self._remember(path, keep=False)
            if isinstance(error, TextError) and error.code is Code.BAD_ENCODING:
                self._ask_encoding(path)
            else:
                self.problem.emit(explain(error))

        path = path.absolute()
        run_in_background(partial(TextFile.read, path, encoding), offer, fail, owner=self, lane=Lane.FILES)

    def reopen(self) -> None:
        """For a file whose letters came out wrong."""
        if path := self.file.path if self.file else self._origin:
            self._ask_encoding(path)
        else:
            self.problem.emit(self.tr("Open a file first."))

    def _ask_encoding(self, path: Path) -> None:
        choices = [Choice(label, partial(self.open, path, name)) for label, name in ENCODINGS.items()]
        question = self.tr("Which encoding is “{name}” in?").format(name=path.name)
        ask(self._view.window(), self.tr("Encoding"), question, choices)

    def browse(self) -> None:
        kinds = (
            self.tr("Texts and documents") + " (*.txt *.md *.docx *.odt *.rtf *.pdf *.html *.htm)",
            self.tr("All files (*)"),
        )
        folder = str(documents_folder())
        pick_file(self._view.window(), self.tr("Open"), folder, kinds, lambda name: self.open(Path(name)))

    def choose_recent(self) -> None:
        if choices := [Choice(path.stem, partial(self.open, path)) for path in recent_files()]:
            ask(self._view.window(), self.tr("Recent files"), self.tr("Which file shall I open?"), choices)
        else:
            self.problem.emit(self.tr("There are no recent files yet."))

    def save(self, then: Then | None = None) -> None:
        if self.file is None:
            self.save_as(then)
        else:
            question = self.tr("Another program has changed “{name}”. Replace it with this text?")
            self._write_unless_in_the_way(self.file, question, then)

    def save_as(self, then: Then | None = None) -> None:
        def named() -> None:
            if self.file and self.file.path == dialog.path:
                self.save(then)
                return
            if self.protects(dialog.path):
                return
            file = replace(self.file, path=dialog.path, stamp=None) if self.file else TextFile(dialog.path)
            self._write_unless_in_the_way(file, self.tr("“{name}” already exists. Replace it?"), then)

        path = self.suggested_path()
        dialog = NameDialog(self._view.window(), path.parent, path.name.removesuffix(".txt"))
        dialog.accepted.connect(named)
        show_dialog(dialog)

    def suggested_path(self) -> Path:
        """The document's own, or one named after its first words."""
        if self.file:
            return self.file.path
        if self._origin:
            return self._origin.with_name(f"{self._origin.stem} 2.txt")
        first_clause = re.split(r"[\n.,;:!?]", self._view.model.text.lstrip()[:200])[0]
        first_words = " ".join(first_clause.split()[:WORDS_IN_SUGGESTED_NAME])
        return documents_folder() / (file_name(first_words) or file_name(self.title))

    def protects(self, path: Path) -> bool:
        """Whether writing there would replace the document that was opened. If so, the user is told."""
        if is_origin := bool(
            self._origin and self._origin.exists() and path.exists() and path.samefile(self._origin)
        ):
            wording = self.tr("“{name}” is the original document, and stays as it is. Choose another name.")
            self.problem.emit(wording.format(name=path.name))
        return is_origin

    def settle(self, then: Then, *, after_saving: Then | None = None) -> None:
        """Go on to `then` once the text is saved or its owner has given it up."""
        if not self.modified:
            then()
            return
        choices = [
            Choice(self.tr("Save"), partial(self.save, after_saving or then), ButtonRole.YesRole),
            Choice(self.tr("Don’t save"), then, ButtonRole.NoRole),
        ]
        question = self.tr("Save the changes to “{name}”?").format(name=self.title)
        ask(self._view.window(), self.tr("Unsaved text"), question, choices)

    def keep_draft(self) -> None:
        self._store_draft(UnsavedText(self._view.model.text, self.file) if self.modified else None)

    def drop_draft(self) -> None:
        self._store_draft(None)

    def _store_draft(self, draft: UnsavedText | None) -> None:
        def fail(error: Exception) -> None:
            wording = self.tr("The safety copy of your text cannot be written ({cause}). Save often.")
            self.problem.emit(wording.format(cause=error))

        self._draft_timer.stop()
        if not self._restored:  # the draft on the disk is still the last run's
            return
        work = partial(write_draft, self._draft_path, draft)
        run_in_background(work, None, fail, owner=self, lane=Lane.FILES)

    def _note_edit(self) -> None:
        # Not restarted by each word: someone who never pauses is protected too.
        if not self._draft_timer.isActive():
            self._draft_timer.start()
        self.changed.emit()

    def _show(
        self, file: TextFile | None, text: str, *, saved: bool = True, origin: Path | None = None
    ) -> None:
        self.file, self._origin = file, origin
        self._view.load(text)
        self._saved_text = self._view.model.text if saved else None
        if path := file.path if file else origin:
            self._remember(path)
        self.keep_draft()
        self.changed.emit()

    def _write_unless_in_the_way(self, file: TextFile, question: str, then: Then | None) -> None:
        if not file.would_overwrite():
            self._write(file, then)
            return
        choices = [
            Choice(self.tr("Choose another name"), partial(self.save_as, then), ButtonRole.NoRole),
            Choice(self.tr("Replace"), partial(self._write, file, then), ButtonRole.YesRole),
        ]
        ask(self._view.window(), self.tr("Save"), question.format(name=file.path.name), choices)

    def _write(self, file: TextFile, then: Then | None) -> None:
        model, text = self._view.model, self._view.model.text

        def done(written: TextFile) -> None:
            self._remember(written.path)
            if self._view.model is not model:
                return
            self.file, self._saved_text = written, text
            self.keep_draft()
            self.changed.emit()
            self.saved.emit()
            if then:
                self.settle(then)

        def fail(error: Exception) -> None:
            wording = self.tr("“{name}” was not saved ({cause}). Your text is still here: save it elsewhere.")
            self.not_saved.emit(
                wording.format(name=file.path.name, cause=getattr(error, "strerror", None) or error)
            )

        run_in_background(partial(file.write, text), done, fail, owner=self, lane=Lane.FILES)

    def _remember(self, path: Path, *, keep: bool = True) -> None:
        paths = [path] * keep + [other for other in recent_files() if other != path]
        settings.RECENT_FILES.set(tuple(map(str, paths[:MAX_RECENT_FILES])))
