"""The work behind the viewer: loading, labelling, comparing and storing, all off the interface thread."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import partial
from typing import TypeVar

from PySide6.QtCore import QObject, QTimer, Signal

from difon.app import settings
from difon.app.background import Lane, run_in_background
from difon.app.problems import explain
from difon.app.viewer.analysis import Analysis, Pictures
from difon.app.viewer.legend import Yardstick
from difon.app.viewer.plots import Track
from difon.app.viewer.subject import Subject
from difon.app.viewer.timeline import Timeline
from difon.app.widgets.theme import Role
from difon.core.audio.spans import Span
from difon.core.results import Alignment
from difon.core.segmentation.record import Segmentation
from difon.core.speaker import Speaker
from difon.core.support.errors import AudioError, TextError

T = TypeVar("T")

_SETTLE_MS = 600  # a boundary is stored once it has stayed put this long


class Study(QObject):
    """Keeps the timeline showing `subject`. A result that arrives after the subject changed is dropped."""

    changed = Signal()
    said = Signal(str, str)  # a message and its role

    def __init__(self, timeline: Timeline, speaker: Speaker | None) -> None:
        super().__init__(timeline)
        self.speaker = speaker
        self.subject: Subject | None = None
        self.is_labelled = False  # to its very end
        self.compared = ""  # the word whose path is shown
        self._timeline = timeline
        self._whole: tuple[Analysis, Alignment | None] | None = None  # put aside while only transitions show
        self._turn = self._moves = 0
        self._yardstick: Yardstick | None = None
        self._unsaved = QTimer(self, singleShot=True, interval=_SETTLE_MS)
        self._unsaved.timeout.connect(self._save_boundaries)
        timeline.boundary_moved.connect(self._note_move)

    @property
    def shows_transitions(self) -> bool:
        return self._whole is not None

    def set_speaker(self, speaker: Speaker | None) -> None:
        """The recording stays in view, but it is no longer anybody's take."""
        self.flush()
        self._turn += 1
        self.speaker, self._yardstick = speaker, None
        if self.subject is not None:
            self.subject = replace(self.subject, take=None)
            if not self.is_labelled:
                self.load(partial(replace, self.subject))
        self._announce()

    def load(self, read: Callable[[], Subject]) -> None:
        self.flush()
        self._turn += 1
        speaker = self.speaker

        def work() -> tuple[Subject, Analysis, list[Span]]:
            subject = read()
            first, *rest = subject.pieces()
            return subject, Analysis.of(Pictures.of(subject.sound), subject.labels_of(first, speaker)), rest

        self._timeline.editable = False  # a move made now would be stored in the take that is coming
        self._say(self.tr("Analysing…"), "muted")
        self._run(work, lambda found: self._show(*found))

    def _show(self, subject: Subject, analysis: Analysis, unlabelled: list[Span]) -> None:
        self.subject, self._whole, self.compared = subject, None, ""
        self._timeline.show_recording(analysis, subject.words)
        if subject.chosen_s is not None:
            self._timeline.select_at(subject.chosen_s, Track.WORDS)
        self._label(subject, analysis, unlabelled)
        if self.speaker is not None and not subject.candidates:
            guess = partial(subject.guesses, self.speaker, settings.VOCABULARY.get())
            self._run(guess, self._offer, Lane.RECOGNIZE)

    def _label(self, subject: Subject, analysis: Analysis, unlabelled: list[Span]) -> None:
        self.is_labelled, speaker = not unlabelled, self.speaker

        def work() -> Analysis:
            labels = [analysis.labels, subject.labels_of(unlabelled[0], speaker)]
            return Analysis.of(analysis.pictures, Segmentation.joined(labels))

        def show(further: Analysis) -> None:
            self._timeline.show_labels(further, None)
            self._label(subject, further, unlabelled[1:])

        if unlabelled:
            share = unlabelled[0].start_s / subject.sound.duration_s
            self._say(self.tr("Labelling: {share:.0%}").format(share=share), "muted")
            self._run(work, show)
        else:
            self._say(
                "" if analysis.labels.segments else self.tr("There is no speech in this recording."),
                "warning",
            )
        self._announce()

    def _offer(self, candidates: Sequence[str]) -> None:
        if self.subject is not None and candidates:
            self.subject = replace(self.subject, candidates=candidates)
            self._announce()

    def compare(self, word: str) -> None:
        """Show the word's DTW path. A recording that is no stored take also gets the word's phones."""
        self.flush()
        self.show_transitions(False)
        subject, speaker, analysis = self.subject, self.speaker, self._timeline.analysis
        if subject is None or analysis is None:
            return
        if not word:
            self.compared = ""
            self._timeline.show_labels(analysis, None)
            self._say("", "")
            return
        line = subject.word if subject.word and word == subject.written else word
        named = subject.named(line)

        def work() -> tuple[Analysis, Alignment | None] | str:
            try:
                alignment = speaker.align(subject.sound, line) if speaker else None
                if speaker and self._yardstick is None:
                    self._yardstick = Yardstick.of(speaker)
                return Analysis.of(analysis.pictures, named.labels(speaker)), alignment
            except TextError:
                return self.tr("I cannot tell how “{word}” is said. Use the letters of your language.")
            except AudioError:
                return self.tr("“{word}” cannot be fitted to this recording.")

        def show(found: tuple[Analysis, Alignment | None] | str) -> None:
            if isinstance(found, str):
                self._say(found.format(word=word), "danger")
                return
            self.subject = self.subject and self.subject.named(line)
            self.compared, self._whole = word, None
            self._timeline.show_labels(*found)
            if alignment := found[1]:
                self._say(self._describe(word, alignment.distance), "")
            else:
                self._say(self.tr("The DTW path needs a voice to compare with."), "muted")
            self._announce()

        self._run(work, show, Lane.WRITE if subject.take else Lane.READ)

    def _describe(self, word: str, distance: float) -> str:
        text = self.tr("Distance to “{word}”: {distance:.0f}. The smaller, the closer.")
        if yardstick := self._yardstick:
            scale = self.tr(
                "Your takes lie at about {own:.0f} from their words, and {other:.0f} from others."
            )
            text += " " + scale.format(own=yardstick.own, other=yardstick.other)
        return text.format(word=word, distance=distance)

    def show_transitions(self, only: bool) -> None:
        """Apply interphoneme processing, or go back to the whole recording."""
        timeline, analysis = self._timeline, self._timeline.analysis
        if not only and self._whole is not None:
            (whole, alignment), self._whole = self._whole, None
            timeline.show_recording(whole, self.subject.words if self.subject else ())
            timeline.show_labels(whole, alignment)
            self._say("", "")
            self._announce()
        elif only and self._whole is None and analysis is not None and analysis.labels.segments:
            self.flush()

            def show(shorter: Analysis) -> None:
                self._whole = self._whole or (timeline.analysis or analysis, timeline.alignment)
                timeline.show_recording(shorter)
                spoken_s = sum(span.duration_s for span in analysis.labels.segments)
                kept = self.tr("The steady middles are cut out; {share:.0%} of the speech is left.")
                self._say(kept.format(share=min(1, shorter.sound.duration_s / spoken_s)), "")
                self._announce()

            self._run(analysis.transitions_only, show)

    def reset_boundaries(self) -> None:
        self._unsaved.stop()
        self._store(())

    def flush(self) -> None:
        """Store a boundary that was moved only just now."""
        if self._unsaved.isActive():
            self._unsaved.stop()
            self._save_boundaries()

    def _note_move(self) -> None:
        self._moves += 1
        self._unsaved.start()

    def _save_boundaries(self) -> None:
        self._store(self._timeline.spans(Track.PHONES))

    def _store(self, phones: Sequence[Span]) -> None:
        subject, speaker, analysis = self.subject, self.speaker, self._timeline.analysis
        if subject is None or subject.take is None or speaker is None or analysis is None:
            return
        take_id, moves = subject.take.id, self._moves
        compared = subject.word if self.compared == subject.written else None

        def work() -> tuple[Analysis, Alignment | None]:
            speaker.enrolment.set_boundaries(take_id, phones)
            alignment = speaker.align(subject.sound, compared) if compared else None
            return Analysis.of(analysis.pictures, subject.labels(speaker)), alignment

        def show(found: tuple[Analysis, Alignment | None]) -> None:
            if self.subject is not None and self.subject.take is not None:
                self.subject = replace(
                    self.subject, take=replace(self.subject.take, boundaries=tuple(phones))
                )
            if self._whole is not None:
                self._whole = found[0], found[1] or self._whole[1]
            elif moves == self._moves:
                self._timeline.show_labels(found[0], found[1] or self._timeline.alignment)
                saved = self.tr("Saved. These boundaries now count in training.")
                self._say(
                    saved if phones else self.tr("The boundaries are found automatically again."), "good"
                )
            self._announce()

        self._run(work, show, Lane.WRITE)

    def _run(self, work: Callable[[], T], then: Callable[[T], object], lane: Lane = Lane.READ) -> None:
        turn = self._turn

        def conclude(result: T) -> None:
            if turn == self._turn:
                then(result)

        def fail(error: Exception) -> None:
            if turn == self._turn or lane == Lane.WRITE:
                self._say(explain(error), "danger")
                self._announce()

        run_in_background(work, conclude, fail, owner=self, lane=lane)

    def _say(self, text: str, role: Role) -> None:
        self.said.emit(text, role)

    def _announce(self) -> None:
        stored = self.subject is not None and self.subject.take is not None
        self._timeline.editable = (
            stored and not self.shows_transitions and bool(self._timeline.spans(Track.PHONES))
        )
        self._timeline.update()
        self.changed.emit()
