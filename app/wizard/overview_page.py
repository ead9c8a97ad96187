"""Where the wizard rests between rounds: how far the voice has come, and what can be done next."""

from functools import partial

from PySide6.QtCore import QCoreApplication, Signal
from PySide6.QtWidgets import QCheckBox, QGridLayout

from difon.app.background import run_in_background
from difon.app.problems import explain
from difon.app.widgets.banners import announce
from difon.app.widgets.controls import button
from difon.app.widgets.theme import em, plain_label, set_role
from difon.app.widgets.writing_options import WritingOptions
from difon.app.wizard.page import Page
from difon.app.wizard.progress import WORDS_TO_DICTATE, Standing, StandingPanel, command_prompts
from difon.app.wizard.sessions import (
    WORDS_IN_A_ROUND,
    EnrolmentSession,
    NonsenseSession,
    Prompt,
    SentenceSession,
    SoundSession,
    WordSession,
)
from difon.core.speaker import Speaker
from difon.core.store.take import Origin


class OverviewPage(Page):
    session_chosen = Signal(object)  # EnrolmentSession
    microphone_chosen = Signal()
    files_chosen = Signal()
    dictation_chosen = Signal()

    def __init__(self) -> None:
        super().__init__(QCoreApplication.translate("OverviewPage", "Your voice so far"))
        self._known: tuple[Speaker, Standing, list[Prompt]] | None = None
        self._has_sentences = False
        self.panel = StandingPanel()
        self.advice = plain_label(role="heading")
        self.words_button = button(self.tr("&Read more words"), self.read_words)
        self.sentences_button = button(self.tr("Read &sentences"), self._read_sentences)
        self.writing = WritingOptions()
        self.commands_button = button(self.tr("Teach the c&ommands"), self._teach_commands)
        self.files_button = button(self.tr("Learn from &files…"), self.files_chosen.emit)
        self.microphone_button = button(self.tr("Check the &microphone"), self.microphone_chosen.emit)
        self.nonsense = QCheckBox(self.tr("Read made-&up words, as in the published method"))
        self.dictate_button = button(self.tr("Start &dictating"), self.dictation_chosen.emit, "primary")
        self.buttons = [self.dictate_button]

        self.column.addWidget(self.panel)
        self.column.addWidget(self.advice)
        self.column.addWidget(
            plain_label(self.tr("While the buttons carry numbers, say a number to press one."), "muted")
        )
        choices = QGridLayout()
        choices.setColumnStretch(1, 1)
        choices.setHorizontalSpacing(em(0.8))
        choices.setVerticalSpacing(em(0.3))
        for row, (choice, purpose) in enumerate(
            (
                (self.words_button, self.tr("Twenty more words make fewer mistakes")),
                (self.sentences_button, self.tr("Ten short ones make phrases more accurate")),
                (self.commands_button, self.tr("Any sound can stand for a command")),
                (self.files_button, self.tr("Recordings that were made earlier")),
                (self.microphone_button, self.tr("For a new microphone or room")),
            )
        ):
            choices.addWidget(choice, row, 0)
            choices.addWidget(plain_label(purpose, "muted"), row, 1)
        self.column.addLayout(choices)
        self.column.addWidget(self.writing)
        self.column.addStretch(1)
        self.column.addWidget(self.nonsense)
        self.writing.changed.connect(self._offer_sentences)
        self.writing.problem.connect(self.advice.setText)

    def refresh(self, speaker: Speaker) -> None:
        self._known = None
        for waits in (self.words_button, self.sentences_button, self.commands_button, self.dictate_button):
            waits.setEnabled(False)
        run_in_background(
            partial(_look_at, speaker),
            partial(self._show, speaker),
            lambda error: self.advice.setText(explain(error)),
            owner=self,
        )

    def _show(self, speaker: Speaker, found: tuple[Standing, list[Prompt], bool]) -> None:
        standing, prompts, self._has_sentences = found
        self._known = speaker, standing, prompts
        self.panel.show_standing(standing)
        self.writing.show_speaker(speaker)
        self._offer_sentences()
        missing = WORDS_TO_DICTATE - standing.words
        self.words_button.setEnabled(True)
        self.commands_button.setEnabled(bool(prompts))
        self.dictate_button.setEnabled(missing <= 0)
        set_role(self.words_button, "primary" if missing > 0 else "")
        if missing > 0:
            advice = self.tr("Words left to read before you can dictate: {count}.").format(count=missing)
            suggested = self.words_button
        elif any(prompt.repeat for prompt in prompts):
            advice = self.tr(
                "You can dictate now. If Difon mistakes your commands, come back and teach them."
            )
            suggested = self.dictate_button
        else:
            advice = self.tr(
                "You can dictate now. More words, and every correction, make Difon more accurate."
            )
            suggested = self.dictate_button
        self.advice.setText(advice)
        if self.isVisible():
            suggested.setFocus()
            announce(self.advice)

    def read_words(self) -> None:
        if self._known is not None:
            speaker, standing, _ = self._known
            count = (
                WORDS_TO_DICTATE - standing.words if standing.words < WORDS_TO_DICTATE else WORDS_IN_A_ROUND
            )
            session: EnrolmentSession = (NonsenseSession if self.nonsense.isChecked() else WordSession)(
                speaker, count
            )
            self.session_chosen.emit(session)

    def _offer_sentences(self) -> None:
        """They come after the words, and only for someone who dictates in phrases."""
        if self._known is not None:
            speaker, standing, _ = self._known
            is_ready = standing.words >= WORDS_TO_DICTATE and speaker.settings.phrases
            self.sentences_button.setEnabled(is_ready and self._has_sentences)

    def _read_sentences(self) -> None:
        if self._known is not None:
            self.session_chosen.emit(SentenceSession(self._known[0]))

    def _teach_commands(self) -> None:
        if self._known is not None:
            speaker, _, prompts = self._known
            self.session_chosen.emit(SoundSession(speaker, prompts))


def _look_at(speaker: Speaker) -> tuple[Standing, list[Prompt], bool]:
    _ = speaker.settings.phrases  # it measures the new takes, which is too slow for the interface thread
    takes = speaker.store.takes()
    words = sum(take.origin != Origin.TEMPLATE and not take.doubtful for take in takes)
    standing = Standing(words, *speaker.enrolment.accuracy())
    return standing, command_prompts(speaker.language, takes), bool(SentenceSession(speaker).unread())
