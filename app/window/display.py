"""Showing the state of dictation wherever it must be seen: bar, banners, page border, title and tray."""

from functools import partial

from PySide6.QtCore import QObject

from difon.app.devices.listener import ListenerState
from difon.app.widgets.banners import Topic
from difon.app.widgets.dialogs import Choice
from difon.app.widgets.status import Ear, ear_colour
from difon.app.window.editor_window import EditorWindow
from difon.core.dictation.outcome import Mode


class Display(QObject):
    def __init__(self, window: EditorWindow) -> None:
        super().__init__(window)
        self._window, self._messages = window, window.messages
        self._floated = False
        self._banners = window.page.banners
        window.listener.problem.connect(self._show_microphone_problem)
        window.files.changed.connect(self._show_title)

    def refresh(self) -> None:
        window, page, ear = self._window, self._window.page, self._window.microphone.ear
        loop, speaker = window.loop, window.voice.speaker
        hint = self._messages.hint(ear) if speaker or window.voice.opening else ""
        mode = self._messages.mode()
        if ear is Ear.LISTENING and loop.ready and not mode and page.banners.isVisible():
            hint = self._messages.with_phrases(self.tr("To press a button, say “{numbers}”."))
        elif loop.mode is Mode.KEYS:
            hint = f"{window.keyboard.so_far}   {hint}".lstrip()
        page.status.show_state(ear, mode, hint)
        page.status.commands.setEnabled(loop.dictation is not None)
        page.view.show_border(ear_colour(ear))
        page.voice.setText(self.tr("Voice: {name}").format(name=speaker.name) if speaker else "")
        if loop.dictation:
            listed = (
                loop.mode if loop.mode in (Mode.SPELLING, Mode.NUMBERS, Mode.KEYS, Mode.MOUSE) else Mode.WORDS
            )
            for panel in (page.commands, window.floating_commands):
                panel.show_commands(loop.dictation.commands, listed)
            self._show_alphabet(listed in (Mode.SPELLING, Mode.KEYS))
        if window.listener.state is ListenerState.LISTENING:
            self._banners.clear(Topic.MICROPHONE)
        question = self._show_question()
        usual = hint if mode or ear is Ear.ASLEEP or not loop.ready else page.notice.text()
        window.desktop.show_status(
            f"{question} {hint}" if question else usual, asleep=loop.mode is Mode.ASLEEP
        )
        self._show_voice()
        self._show_title()

    def _show_alphabet(self, wanted: bool) -> None:
        """Nobody remembers the words for letters and keys, so they come up by themselves."""
        window = self._window
        away = window.desktop.document is not None
        in_panel = (
            window.page.word_panel.field.hasFocus()
        )  # which must not be hidden while it is spelled into
        window.page.insist_on_commands(wanted and not away and not in_panel)
        if wanted and away and window.floating_commands.isHidden():
            self._floated = True
            window.floating_commands.pop_up()
        elif (self._floated and not wanted) or not away:
            self._floated = False
            window.floating_commands.hide()

    def _show_question(self) -> str:
        loop = self._window.loop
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
