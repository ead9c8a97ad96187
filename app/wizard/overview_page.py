"""The wizard's last page: how far the voice has come, and the one thing to do next."""

from functools import partial

from PySide6.QtCore import QCoreApplication, Qt, Signal

from difon.app.background import run_in_background
from difon.app.problems import explain
from difon.app.widgets.banners import announce
from difon.app.widgets.controls import button
from difon.app.widgets.model_fetcher import model_fetcher
from difon.app.widgets.theme import plain_label, set_role
from difon.app.wizard.page import Page
from difon.app.wizard.progress import WORDS_TO_DICTATE, Standing, StandingPanel, has_model, standing_of
from difon.app.wizard.sessions import WORDS_IN_A_ROUND, word_session
from difon.core.speaker import Speaker


class OverviewPage(Page):
    session_chosen = Signal(object)  # EnrolmentSession
    more_chosen = Signal()
    dictation_chosen = Signal()

    def __init__(self) -> None:
        super().__init__(QCoreApplication.translate("OverviewPage", "Your voice so far"))
        self._known: tuple[Speaker, Standing] | None = None
        self.panel = StandingPanel()
        self.headline, self.advice = plain_label(role="title"), plain_label(role="muted")
        self.more_button = button(self.tr("&Other ways to teach…"), self.more_chosen.emit)
        self.words_button = button(self.tr("&Read more words"), self.read_words)
        self.dictate_button = button("", self.dictation_chosen.emit)
        self.buttons = [self.words_button, self.dictate_button]
        self.column.addWidget(self.panel)
        self.column.addStretch(1)
        for label in (self.headline, self.advice):
            label.setAlignment(Qt.AlignmentFlag.AlignCenter)
            self.column.addWidget(label)
        self.column.addStretch(1)
        self.column.addWidget(self.more_button, 0, Qt.AlignmentFlag.AlignLeft)
        model_fetcher().changed.connect(self._advise)

    def refresh(self, speaker: Speaker) -> None:
        def show(standing: Standing) -> None:
            self._known = speaker, standing
            self.panel.show_standing(standing)
            self._advise()

        self._known = None
        for waits in self.buttons:
            waits.setEnabled(False)
        run_in_background(
            partial(standing_of, speaker), show, lambda error: self.advice.setText(explain(error)), owner=self
        )

    def read_words(self) -> None:
        if self._known is not None:
            speaker, standing = self._known
            missing = WORDS_TO_DICTATE - standing.words
            self.session_chosen.emit(word_session(speaker, missing if missing > 0 else WORDS_IN_A_ROUND))

    def _advise(self) -> None:
        if self._known is None:
            return
        missing = WORDS_TO_DICTATE - self._known[1].words
        if missing <= 0:
            headline = self.tr("You can dictate now")
            advice = self.tr("Every word that you correct makes Difon more accurate.")
        else:
            headline = self.tr("Words left to read: {count}").format(count=missing)
            advice = (
                self.tr("If your speech is clear, you can try dictating first and read them later.")
                if has_model()
                else self.tr("Difon needs them to understand you.")
            )
        self.headline.setText(headline)
        self.advice.setText(advice)
        self.dictate_button.setText(
            self.tr("&Try dictating now") if missing > 0 and has_model() else self.tr("Start &dictating")
        )
        self.words_button.setEnabled(True)
        self.dictate_button.setEnabled(missing <= 0 or has_model())
        suggested = self.words_button if missing > 0 else self.dictate_button
        for each in self.buttons:
            set_role(each, "primary" if each is suggested else "")
        if self.isVisible():
            suggested.setDefault(True)
            suggested.setFocus()
            announce(self.headline)
