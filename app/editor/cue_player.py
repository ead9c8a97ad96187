"""Playing a cue when listening starts or stops, and when a word is rejected."""

from functools import partial

from PySide6.QtCore import QObject

from difon.app import settings
from difon.app.background import Lane, run_in_background
from difon.app.devices import playback
from difon.app.devices.cues import Cue
from difon.app.devices.listener import Listener
from difon.app.editor.dictation_loop import DictationLoop
from difon.app.widgets.dialogs import another_window_records
from difon.app.widgets.status import Ear
from difon.core.dictation.outcome import Mode, Notice, Outcome


class CuePlayer(QObject):
    """The listener is deaf while anything is played, so no cue is played over a word that has begun."""

    def __init__(self, listener: Listener, loop: DictationLoop) -> None:
        super().__init__(loop)
        self._loop = loop
        self._ear = Ear.OFF
        self._in_word = False
        listener.in_word.connect(partial(setattr, self, "_in_word"))
        loop.happened.connect(self._note_rejection)

    def show_ear(self, ear: Ear) -> None:
        before, self._ear = self._ear, ear
        # With a key held, speech begins at once, and the hand knows the state anyway.
        by_hand = settings.PUSH_TO_TALK.get() or settings.TALK_KEY.get()
        if (
            Ear.LISTENING in (ear, before)
            and ear is not before
            and not (by_hand and Ear.OFF in (ear, before))
        ):
            self._play(Cue.LISTENING if ear is Ear.LISTENING else Cue.ASLEEP)

    def _note_rejection(self, outcome: Outcome) -> None:
        if outcome.notice is Notice.NOT_UNDERSTOOD and self._loop.mode is not Mode.READING:
            self._play(Cue.REJECTED)

    def _play(self, cue: Cue) -> None:
        if settings.CUES.get() and not self._in_word and not another_window_records():
            # With no loudspeaker a cue is simply not heard.
            run_in_background(partial(playback.play, cue.sound()), None, lambda _: None, lane=Lane.READ)
