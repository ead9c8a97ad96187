"""The viewer's window: its menus and buttons around the timeline."""

from collections.abc import Callable, Sequence
from functools import partial
from pathlib import Path

from PySide6.QtCore import QSignalBlocker
from PySide6.QtGui import QAction, QCloseEvent, QImageWriter, QKeySequence
from PySide6.QtWidgets import QComboBox, QCompleter, QMainWindow, QMenu, QVBoxLayout, QWidget

from difon.app.background import Lane, run_in_background
from difon.app.devices import playback
from difon.app.devices.capture import Capture
from difon.app.devices.listener import Listener
from difon.app.problems import explain
from difon.app.viewer.gestures import Gestures
from difon.app.viewer.legend import Legend
from difon.app.viewer.plots import Track
from difon.app.viewer.selection_bar import SelectionBar
from difon.app.viewer.study import Study
from difon.app.viewer.subject import Subject
from difon.app.viewer.timeline import Timeline
from difon.app.widgets.banners import announce
from difon.app.widgets.controls import FlowLayout, Scrolled, button, fit_to_screen
from difon.app.widgets.file_browser import pick_file, standard_folder
from difon.app.widgets.name_dialog import pick_target
from difon.app.widgets.theme import Role, em, plain_label, set_role
from difon.core.audio.formats import SOUND_PATTERNS
from difon.core.audio.sound import Sound
from difon.core.audio.spans import Span
from difon.core.corpus.textgrid import CLASS_TIER, DIPHONE_TIER, PHONE_TIER, write_textgrid
from difon.core.speaker import Speaker


class Viewer(QMainWindow):
    """Shows any recording. With a speaker it also shows DTW paths, and stores their takes' boundaries."""

    def __init__(self, speaker: Speaker | None, listener: Listener, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self.timeline = Timeline()
        self.study = Study(self.timeline, speaker)
        self.selection_bar = SelectionBar(self.timeline)
        self._capture = Capture(listener, self)
        self.message = plain_label()
        self.record_button = button(self.tr("&Record"), self._toggle_recording)
        self.play_button = button(self.tr("&Play"), self.play)
        self.transitions_button = button(self.tr("&Transitions only"), self._toggle_transitions)
        self.transitions_button.setCheckable(True)
        self.transitions_button.setToolTip(
            self.tr("Interphoneme processing: cut out the steady middles of the sounds")
        )
        self.word = QComboBox(
            editable=True, insertPolicy=QComboBox.InsertPolicy.NoInsert, minimumContentsLength=15
        )
        self.word.setAccessibleName(self.tr("Compare with a word"))
        self.word.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        self.word.setCompleter(QCompleter(self))  # an empty one: the box's own would finish a word unasked
        self.word.textActivated.connect(self.study.compare)
        if field := self.word.lineEdit():
            field.setPlaceholderText(self.word.accessibleName())
            field.returnPressed.connect(self._compare_typed)
        self._need_recording: list[QAction] = []
        self._make_menus()
        self._lay_out()

        Gestures(self.timeline).play_asked.connect(self.play)
        self.study.changed.connect(self._refresh)
        self.study.said.connect(self._say)
        self._capture.heard.connect(self._show_recorded)
        listener.problem.connect(self._show_microphone_problem)
        self.timeline.show_nothing(self.tr("Open a recording, or press Record and say a word."))
        self._say("", "")
        self._refresh()

    def _lay_out(self) -> None:
        centre = QWidget()
        column = QVBoxLayout(centre)
        column.setContentsMargins(em(0.4), em(0.3), em(0.4), em(0.3))
        column.setSpacing(em(0.25))
        self.open_button = button(self.tr("&Open…"), self._ask_file)
        column.addLayout(
            FlowLayout(
                self.open_button, self.record_button, self.play_button, self.transitions_button, self.word
            )
        )
        column.addWidget(self.timeline, 1)
        column.addWidget(self.selection_bar)
        column.addWidget(Legend())
        column.addWidget(self.message)
        self.setCentralWidget(Scrolled(centre))
        fit_to_screen(self, 70, 42)

    def _make_menus(self) -> None:
        timeline, keys = self.timeline, QKeySequence.StandardKey
        file = self.menuBar().addMenu(self.tr("&File"))
        file.addAction(self.tr("&Open…"), keys.Open, self._ask_file)
        picture = partial(self._ask_where, ".png", self.export_picture)
        self._add(file, self.tr("Save a &picture…"), "Ctrl+S", picture)
        grid = partial(self._ask_where, ".TextGrid", self.export_textgrid)
        self.textgrid_action = self._add(file, self.tr("Save a &TextGrid…"), "Ctrl+T", grid)
        file.addSeparator()
        file.addAction(self.tr("&Close"), QKeySequence("Ctrl+W"), self.close)

        sound = self.menuBar().addMenu(self.tr("&Sound"))
        self._add(sound, self.tr("&Play"), "F5", self.play)
        self._add(sound, self.tr("&Stop playing"), "F6", playback.stop)
        sound.addSeparator()
        self.reset_action = sound.addAction(
            self.tr("Find the &boundaries automatically"), self.study.reset_boundaries
        )

        view = self.menuBar().addMenu(self.tr("&View"))
        self._add(view, self.tr("Zoom &in"), "Ctrl++", partial(timeline.zoom, 2))
        self._add(view, self.tr("Zoom &out"), "Ctrl+-", partial(timeline.zoom, 0.5))
        self._add(view, self.tr("Zoom to the &selection"), "Ctrl+E", self._zoom_to_selection)
        self._add(view, self.tr("Show &all"), "Ctrl+0", lambda: timeline.set_view(0, timeline.duration_s))
        view.addSeparator()
        for track in (Track.DIPHONES, Track.SPECTRUM, Track.VARIATION, Track.FEATURES, Track.PATH):
            shown = view.addAction(timeline.names[track])
            shown.setCheckable(True)
            shown.setChecked(True)
            shown.toggled.connect(partial(timeline.set_track_shown, track))

    def _add(self, menu: QMenu, text: str, keys: str, act: Callable[[], object]) -> QAction:
        """A menu item that needs a recording."""
        action = menu.addAction(text)
        action.setShortcut(QKeySequence(keys))
        action.triggered.connect(lambda: act())
        self._need_recording.append(action)
        return action

    def set_speaker(self, speaker: Speaker | None) -> None:
        """Call it before the old speaker is closed, so that a boundary moved just now is still stored."""
        if speaker is not self.study.speaker:
            self.study.set_speaker(speaker)

    def show_sound(self, sound: Sound, word: str | None = None, candidates: Sequence[str] = ()) -> None:
        self._load(partial(Subject, sound, word or "", word, tuple(candidates)))

    def show_phrase(self, sound: Sound, words: Sequence[Span], chosen_s: float) -> None:
        self._load(partial(Subject.of_phrase, sound, words, chosen_s))

    def show_take(self, take_id: int) -> None:
        if self.study.speaker is not None:
            self._load(partial(Subject.of_take, self.study.speaker.store, take_id))

    def open_file(self, path: Path | str) -> None:
        self._load(partial(Subject.of_file, Path(path)))

    def _load(self, read: Callable[[], Subject]) -> None:
        self._stop_recording()
        self.study.load(read)
        self.timeline.setFocus()

    def play(self) -> None:
        """The selection, or else what is in view."""
        timeline, span = self.timeline, self.timeline.selection
        if timeline.analysis is not None:
            start_s, end_s = (span.start_s, span.end_s) if span else (timeline.start_s, timeline.end_s)
            play = partial(playback.play, timeline.analysis.sound.cut(start_s, end_s))
            run_in_background(play, on_error=self._fail, owner=self, lane=Lane.READ)

    def export_picture(self, path: Path) -> None:
        image = self.timeline.grab().toImage()

        def save() -> None:
            if not QImageWriter(str(path), b"png").write(image):
                raise OSError(self.tr("{path} cannot be written. Choose another folder.").format(path=path))

        self._export(path, save)

    def export_textgrid(self, path: Path) -> None:
        if (analysis := self.timeline.analysis) is not None:
            labels = analysis.labels
            tiers = {CLASS_TIER: labels.segments, PHONE_TIER: labels.phones, DIPHONE_TIER: labels.diphones}
            tiers |= {"words": tuple(words)} if (words := self.timeline.spans(Track.WORDS)) else {}
            self._export(path, partial(write_textgrid, path, tiers, analysis.sound.duration_s))

    def closeEvent(self, event: QCloseEvent) -> None:
        self.study.flush()
        self._stop_recording()
        playback.stop()

    def _export(self, path: Path, write: Callable[[], None]) -> None:
        saved = self.tr("Saved as {path}").format(path=path)
        run_in_background(write, lambda _: self._say(saved, "good"), self._fail, owner=self, lane=Lane.FILES)

    def _ask_file(self) -> None:
        kinds = [self.tr("Recordings ({patterns})").format(patterns=SOUND_PATTERNS), self.tr("All files (*)")]
        pick_file(self, self.tr("Open a recording"), "", kinds, self.open_file)

    def _ask_where(self, suffix: str, export: Callable[[Path], None]) -> None:
        name = Path(subject.name).stem if (subject := self.study.subject) else ""
        name = name or self.tr("Recording")
        pick_target(self, standard_folder() / f"{name}{suffix}", export)

    def _compare_typed(self) -> None:
        # A word of the list has been announced by the box itself.
        if self.word.findText(self.word.currentText()) < 0:
            self.study.compare(self.word.currentText().strip())

    def _zoom_to_selection(self) -> None:
        if span := self.timeline.selection:
            self.timeline.set_view(span.start_s - span.duration_s / 10, span.end_s + span.duration_s / 10)

    def _toggle_transitions(self) -> None:
        self.study.show_transitions(self.transitions_button.isChecked())

    def _toggle_recording(self) -> None:
        if self._capture.is_on:
            self._stop_recording()
            self._say("", "")
        else:
            self.record_button.setText(self.tr("Stop &recording"))
            self._say(self.tr("● Listening. Say a word, then wait a moment."), "danger")
            self._capture.start(self.study.speaker)

    def _stop_recording(self) -> None:
        self._capture.stop()
        self.record_button.setText(self.tr("&Record"))

    def _show_recorded(self, sound: Sound) -> None:
        self.show_sound(sound)

    def _show_microphone_problem(self, problem: str) -> None:
        if self._capture.is_on:
            self._stop_recording()
            self._say(problem, "danger")

    def _refresh(self) -> None:
        study, subject = self.study, self.study.subject
        name = subject.name if subject else ""
        self.setWindowTitle(self.tr("{name} — Viewer").format(name=name) if name else self.tr("Viewer"))
        for action in self._need_recording:
            action.setEnabled(subject is not None)
        self.play_button.setEnabled(subject is not None)
        self.transitions_button.setEnabled(study.is_labelled and bool(self.timeline.spans(Track.CLASSES)))
        self.textgrid_action.setEnabled(study.is_labelled)
        self.transitions_button.setChecked(study.shows_transitions)
        self.reset_action.setEnabled(
            bool(self.timeline.editable and subject and subject.take and subject.take.boundaries)
        )
        self.word.setEnabled(subject is not None and subject.may_be_a_word)
        typed = self.word.currentText() if self.word.hasFocus() else study.compared
        with QSignalBlocker(self.word):
            self.word.clear()
            self.word.addItems(
                list(dict.fromkeys(filter(None, (subject.written, *subject.candidates)))) if subject else []
            )
            self.word.setCurrentIndex(self.word.findText(typed))
            self.word.setEditText(typed)
        self.selection_bar.refresh()

    def _fail(self, error: Exception) -> None:
        self._say(explain(error), "danger")

    def _say(self, text: str, role: Role) -> None:
        self.message.setText(text)
        set_role(self.message, role)
        announce(self.message)
