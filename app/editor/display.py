"""Showing the state of dictation wherever it must be seen: bar, banners, page border, title and tray."""

from functools import partial
from typing import TYPE_CHECKING

from PySide6.QtCore import QObject

from difon.app.editor.banners import Topic
from difon.app.editor.dialogs import Choice
from difon.app.editor.status import Ear, ear_colour
from difon.app.editor.wording import Wording
from difon.app.listener import ListenerState
from difon.core.dictation.outcome import Mode

if TYPE_CHECKING:
    from difon.app.window import MainWindow


class Display(QObject):
    def __init__(self, window: "MainWindow", wording: Wording) -> None:
        super().__init__(window)
        self._window, self._wording = window, wording
        self._banners = window.page.banners
        window.listener.problem.connect(self._show_microphone_problem)
        window.files.changed.connect(self._show_title)

    def refresh(self) -> None:
        window, page, ear = self._window, self._window.page, self._window.microphone.ear
        loop, speaker = window.loop, window.voice.speaker
        hint = self._wording.hint(ear) if speaker or window.voice.opening else ""
        mode = self._wording.mode()
        page.status.show_state(ear, mode, hint)
        page.status.commands.setEnabled(loop.dictation is not None)
        page.view.show_border(ear_colour(ear))
        page.voice.setText(self.tr("Voice: {name}").format(name=speaker.name) if speaker else "")
        if loop.dictation:
            listed = loop.mode if loop.mode in (Mode.SPELLING, Mode.NUMBERS) else Mode.WORDS
            page.commands.show_commands(loop.dictation.commands, listed)
        if window.listener.state is ListenerState.LISTENING:
            self._banners.clear(Topic.MICROPHONE)
        question = self._show_question()
        usual = hint if mode or ear is Ear.ASLEEP or not loop.ready else page.notice.text()
        window.desktop.show_status(
            f"{question} {hint}" if question else usual, asleep=loop.mode is Mode.ASLEEP
        )
        self._show_voice()
        self._show_title()

    def _show_question(self) -> str:
        loop = self._window.loop
        if not (loop.dictation and loop.dictation.question):
            self._banners.clear(Topic.QUESTION)
            return ""

        def answer(yes: bool) -> None:
            loop.act(lambda dictation: dictation.answer(yes))

        text = self._wording.question(loop.dictation.question)
        choices = [
            Choice(self.tr("&Yes"), partial(answer, True)),
            Choice(self.tr("&No"), partial(answer, False)),
        ]
        self._banners.post(Topic.QUESTION, text, choices, "heading")
        return text

    def _show_voice(self) -> None:
        voice, companions = self._window.voice, self._window.companions
        if voice.problem:
            self._banners.post(
                Topic.VOICE, voice.problem, [Choice(self.tr("Voices…"), companions.manage)], "danger"
            )
        elif voice.speaker is None and not voice.opening:
            text = self.tr("To dictate, first teach Difon your voice. It takes a few minutes.")
            self._banners.post(Topic.VOICE, text, [Choice(self.tr("Begin…"), companions.teach)], "")
        else:
            self._banners.clear(Topic.VOICE)

    def _show_microphone_problem(self, text: str) -> None:
        window = self._window
        choices = [
            Choice(self.tr("Settings…"), window.open_settings),
            Choice(self.tr("Close"), partial(self._banners.clear, Topic.MICROPHONE)),
        ]
        self._banners.post(Topic.MICROPHONE, text, choices)

    def _show_title(self) -> None:
        """The title is all that a task bar shows, so it too says when words are being written."""
        files = self._window.files
        listening = "● " if self._window.microphone.ear is Ear.LISTENING else ""
        name = files.title + "*" * files.modified
        self._window.setWindowTitle(listening + self.tr("{name} — Difon").format(name=name))
