"""Opening the conversation, and keeping dictation out of it."""

from functools import partial
from importlib import import_module
from typing import TYPE_CHECKING

from PySide6.QtCore import QObject, Signal
from PySide6.QtWidgets import QWidget

from difon.app import settings
from difon.app.background import Lane, run_in_background
from difon.app.conversation.switch import SwitchWatch
from difon.app.desktop.foreground import bring_to_front
from difon.app.devices.listener import Listener
from difon.app.editor.dictation_loop import DictationLoop
from difon.app.editor.microphone_control import MicrophoneControl
from difon.app.editor.voice import Voice
from difon.app.widgets.dialogs import another_window_records
from difon.app.widgets.status import Ear

if TYPE_CHECKING:
    from difon.app.conversation.view import ConversationView
    from difon.core import Sound, Speaker
    from difon.core.audio.endpointer import SpeechSegment
    from difon.core.conversation.session import Conversation


class Conversing(QObject):
    """Dictation is asleep afterwards, so that the talk that goes on is not written down."""

    began = Signal()
    kept = Signal(str)
    problem = Signal(str)
    waiting = Signal(str)  # for a switch to lead back into it: what to tell the person, or nothing any more

    def __init__(
        self,
        window: QWidget,
        voice: Voice,
        loop: DictationLoop,
        microphone: MicrophoneControl,
        listener: Listener,
    ) -> None:
        super().__init__(window)
        self.view: ConversationView | None = None
        self._window, self._voice, self._loop = window, voice, loop
        self._microphone, self._listener = microphone, listener
        self._is_wanted = self._is_paused = False
        self._watch: SwitchWatch | None = None
        loop.prepared.connect(self._prepare)
        loop.happened.connect(self._note_waking)
        listener.utterance.connect(self._hear_switch)
        voice.nobody_enrolled.connect(self.close)

    def open(self, *, paused: bool = False) -> None:
        """As soon as the voice is ready."""
        if self.view:
            bring_to_front(self.view)
        elif self._voice.speaker or self._voice.opening:
            self._is_wanted, self._is_paused = True, paused
            self._prepare()

    def close(self) -> None:
        self._is_wanted = False
        if self.view:
            self.view.reject()
        self._stop_waiting()

    def _prepare(self) -> None:
        if not (self._is_wanted and self._loop.ready and (speaker := self._voice.speaker)):
            return
        if speaker.settings.profile == "classic":
            self._is_wanted = False
            self.problem.emit(self.tr("A conversation needs the standard method. Choose it in the settings."))
            return
        work = partial(_conversation_of, speaker, settings.VOCABULARY.get())
        run_in_background(work, self._show, owner=self, lane=Lane.RECOGNIZE)

    def _show(self, conversation: "Conversation") -> None:
        from difon.app.conversation.view import ConversationView

        is_wanted, self._is_wanted = self._is_wanted, False
        if not is_wanted or conversation.speaker is not self._voice.speaker or another_window_records():
            return
        self._stop_waiting()
        self.began.emit()
        self._microphone.turn_on(asleep=True)
        conversation.is_paused = self._is_paused
        self.view = view = ConversationView(conversation, self._listener, self._window)
        view.kept.connect(self.kept)
        view.finished.connect(self._forget)
        view.showFullScreen()
        view.activateWindow()

    def _forget(self) -> None:
        if view := self.view:
            view.deleteLater()
            if view.has_switch or settings.START_IN_CONVERSATION.get():
                self._wait_for_switch()
        self.view = None
        self._loop.set_asleep(True)  # the microphone's key wakes it, even behind a conversation
        self._microphone.release()

    def _wait_for_switch(self) -> None:
        """It may be all that the person can work. This ends once anybody types, clicks or dictates."""
        self._watch = SwitchWatch(self)
        self._watch.pressed.connect(self.open)
        self._watch.needless.connect(self._stop_waiting)
        bring_to_front(self._window)
        self._window.windowHandle().installEventFilter(self._watch)
        self.waiting.emit(self.tr("Press your switch to go back to the conversation."))

    def _stop_waiting(self) -> None:
        if watch := self._watch:
            self._watch = None
            self._window.windowHandle().removeEventFilter(watch)
            watch.deleteLater()
            self.waiting.emit("")

    def _note_waking(self) -> None:
        if self._microphone.ear is Ear.LISTENING:
            self._stop_waiting()

    def _hear_switch(self, utterance: "SpeechSegment") -> None:
        def answer(is_bound: bool) -> None:
            if is_bound and self._watch:
                self.open()

        if self._watch and (speaker := self._voice.speaker):
            work = partial(_is_bound, speaker, utterance.sound, settings.VOCABULARY.get())
            run_in_background(work, answer, owner=self, lane=Lane.RECOGNIZE)


def _vocabulary(chosen: str) -> str:
    from difon.core.language.vocabulary import BUILT_IN_SIZES

    return chosen if chosen in BUILT_IN_SIZES else "full"


def _conversation_of(speaker: "Speaker", vocabulary: str) -> "Conversation":
    from difon.core.conversation.session import Conversation

    import_module("difon.app.conversation.view")
    return Conversation(speaker, _vocabulary(vocabulary))


def _is_bound(speaker: "Speaker", sound: "Sound", vocabulary: str) -> bool:
    from difon.core.conversation.editing import bound_takes

    if not (bound := bound_takes(speaker)):
        return False
    heard = speaker.recognize(sound, _vocabulary(vocabulary))
    return heard.word in bound and not heard.unsure
