"""Offering phrases, once, to a voice that has never been asked."""

from functools import partial
from typing import TYPE_CHECKING

from PySide6.QtCore import QObject

from difon.app.background import run_in_background
from difon.app.widgets.banners import Topic
from difon.app.widgets.dialogs import Choice
from difon.app.widgets.writing_options import pauses_inside_words
from difon.app.window.editor_window import EditorWindow

if TYPE_CHECKING:
    from difon.core import Speaker

_OFFERED = "phrases_offered"
_FEWEST_TAKES = 20


class PhraseOffer(QObject):
    def __init__(self, window: EditorWindow) -> None:
        super().__init__(window)
        self._window, self._banners = window, window.page.banners
        window.loop.prepared.connect(self._consider)
        window.voice.changed.connect(self._withdraw)

    def _consider(self) -> None:
        if speaker := self._window.voice.speaker:
            if speaker.settings.phrases:  # turned on in the settings instead
                self._withdraw()
            # A voice that cannot note the offer, such as one on a full disk, gets none.
            run_in_background(
                partial(_is_due, speaker), partial(self._offer, speaker), lambda _: None, owner=self
            )

    def _offer(self, speaker: "Speaker", due: bool) -> None:
        if due and speaker is self._window.voice.speaker:
            text = self.tr("You can now say several words in one breath. Would you like that?")
            choices = [
                Choice(self.tr("Turn on phrases"), partial(self._accept, speaker)),
                Choice(self.tr("Stay with single words"), self._withdraw),
            ]
            self._banners.post(Topic.PHRASES, text, choices, "")

    def _accept(self, speaker: "Speaker") -> None:
        self._withdraw()
        switch_on = partial(setattr, speaker.settings, "phrases", True)
        run_in_background(switch_on, lambda _: self._window.loop.prepare(), owner=self)

    def _withdraw(self) -> None:
        self._banners.clear(Topic.PHRASES)


def _is_due(speaker: "Speaker") -> bool:
    settings = speaker.settings
    if settings.stored("phrases") is not None or settings.stored(_OFFERED):
        return False
    if len(speaker.store.takes()) < _FEWEST_TAKES or pauses_inside_words(speaker):
        return False
    settings.save(_OFFERED, True)
    return True
