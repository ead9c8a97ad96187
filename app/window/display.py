"""Showing the state of dictation on the page: in its bar, its banners and its border."""

from functools import partial

from PySide6.QtCore import QObject, Signal

from difon.app.editor.dictation_loop import DictationLoop
from difon.app.editor.layout import EditorLayout
from difon.app.editor.messages import Messages
from difon.app.editor.voice import Voice
from difon.app.widgets.banners import Topic
from difon.app.widgets.dialogs import Choice
from difon.app.widgets.status import Ear, ear_colour
from difon.core.dictation.outcome import Mode


class Display(QObject):
    summarised = Signal(str, bool)  # in one line, for where the page is out of sight; and whether asleep
    teaching_wanted = Signal()
    voices_wanted = Signal()
    settings_wanted = Signal()

    def __init__(self, page: EditorLayout, voice: Voice, loop: DictationLoop, messages: Messages) -> None:
        super().__init__(loop)
        self._page, self._voice, self._loop, self._messages = page, voice, loop, messages
        self._banners = page.banners

    def refresh(self, ear: Ear, keys_so_far: str) -> None:
        page, loop, speaker = self._page, self._loop, self._voice.speaker
        hint = self._messages.hint(ear) if speaker or self._voice.opening else ""
        mode = self._messages.mode()
        if ear is Ear.LISTENING and loop.ready and not mode and page.banners.isVisible():
            hint = self._messages.with_phrases(self.tr("To press a button, say “{numbers}”."))
        elif loop.mode is Mode.KEYS:
            hint = f"{keys_so_far}   {hint}".lstrip()
        page.status.show_state(ear, mode, hint)
        page.status.commands.setEnabled(loop.dictation is not None)
        page.view.show_border(ear_colour(ear))
        page.voice.setText(self.tr("Voice: {name}").format(name=speaker.name) if speaker else "")
        if ear in (Ear.LISTENING, Ear.ASLEEP):
            self._banners.clear(Topic.MICROPHONE)
        question = self._show_question()
        usual = hint if mode or ear is Ear.ASLEEP or not loop.ready else page.notice.text()
        self.summarised.emit(f"{question} {hint}" if question else usual, loop.mode is Mode.ASLEEP)
        self._show_voice()

    def show_microphone_problem(self, text: str) -> None:
        choices = [
            Choice(self.tr("Settings…"), self.settings_wanted.emit),
            Choice(self.tr("Close"), partial(self._banners.clear, Topic.MICROPHONE)),
        ]
        self._banners.post(Topic.MICROPHONE, text, choices)

    def _show_question(self) -> str:
        loop = self._loop
        if not (loop.dictation and loop.dictation.question):
            self._banners.clear(Topic.QUESTION)
            return ""

        def answer(yes: bool) -> None:
            loop.act(lambda dictation: dictation.answer(yes))

        text = self._messages.question(loop.dictation.question)
        choices = [
            Choice(self.tr("&Yes"), partial(answer, True)),
            Choice(self.tr("&No"), partial(answer, False)),
        ]
        self._banners.post(Topic.QUESTION, text, choices, "heading")
        return text

    def _show_voice(self) -> None:
        voice = self._voice
        if voice.problem:
            self._banners.post(
                Topic.VOICE, voice.problem, [Choice(self.tr("Voices…"), self.voices_wanted.emit)], "danger"
            )
        elif voice.speaker is None and not voice.opening:
            text = self.tr("To dictate, first teach Difon your voice. It takes a few minutes.")
            self._banners.post(Topic.VOICE, text, [Choice(self.tr("Begin…"), self.teaching_wanted.emit)], "")
        else:
            self._banners.clear(Topic.VOICE)
