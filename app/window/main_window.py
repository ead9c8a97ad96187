"""The main window: it makes the editor's parts, gives each what it needs, and joins their signals."""

from functools import partial
from pathlib import Path

from PySide6.QtCore import QByteArray, QEvent, Qt, QTimer, Signal
from PySide6.QtGui import QCloseEvent, QShowEvent
from PySide6.QtWidgets import QApplication, QMainWindow

from difon.app import settings
from difon.app.background import wait_for_background
from difon.app.control.actions import ActionRegistry
from difon.app.control.dialog_voice import DialogVoice
from difon.app.control.grid import SpokenMouse
from difon.app.control.keyboard import SpokenKeyboard
from difon.app.desktop.hub import Desktop
from difon.app.devices import playback
from difon.app.devices.listener import Listener
from difon.app.editor.corrections import Corrections
from difon.app.editor.cue_player import CuePlayer
from difon.app.editor.dictation_loop import DictationLoop
from difon.app.editor.exporting import Exporter
from difon.app.editor.files import Files
from difon.app.editor.layout import EditorLayout
from difon.app.editor.messages import Messages
from difon.app.editor.microphone_control import MicrophoneControl
from difon.app.editor.reading_aloud import ReadingAloud
from difon.app.editor.recording import RecordingReader
from difon.app.editor.recording_player import RecordingPlayer
from difon.app.editor.stop_listener import StopListener
from difon.app.editor.voice import Voice
from difon.app.problems import explain
from difon.app.widgets.banners import Topic
from difon.app.widgets.controls import fit_to_screen, keep_on_screen
from difon.app.widgets.dialogs import Choice, show_dialog, surface_in_front
from difon.app.widgets.status import Ear
from difon.app.window.command_list import CommandList
from difon.app.window.companions import Companions
from difon.app.window.conversing import Conversing
from difon.app.window.display import Display
from difon.app.window.help import Help, Practice
from difon.app.window.languages import Languages
from difon.app.window.menus import Menus
from difon.app.window.spoken import serve_spoken_input
from difon.core.dictation.outcome import Mode, Notice, Outcome, Request, Service
from difon.core.dictation.text.word import DictatedWord

_GOOD_NEWS = (None, Notice.LEARNED, Notice.UNLEARNED, Notice.SAY_WORD)


class MainWindow(QMainWindow):
    """Making it does nothing slow and touches no device: `start` does."""

    closed = Signal()

    def __init__(self, listener: Listener | None = None) -> None:
        super().__init__()
        self.listener = listener or Listener(self)
        self.page = page = EditorLayout()
        self.files = Files(page.view)
        self.voice = Voice(self)
        self.loop = DictationLoop(self.voice, page.view)
        self.microphone = MicrophoneControl(self.listener, self.voice, self.loop)
        self.corrections = Corrections(self.loop, page.view, page.word_panel, page.waveform)
        self.dialog_voice = DialogVoice(self.loop)
        self.recording = RecordingReader(self.loop, self.listener, self)
        self.companions = Companions(self, self.voice, self.listener)
        self.languages = Languages(self.voice, page.banners)
        self.desktop = Desktop(self.listener, self)
        self.conversing = Conversing(self, self.voice, self.loop, self.microphone, self.listener)
        self.messages = Messages(self.loop)
        self.registry = ActionRegistry(self)
        self.mouse = SpokenMouse(self.loop, self.desktop.typist)
        self.keyboard = SpokenKeyboard(self.loop, self.desktop)
        self._stop_listener = StopListener(self.listener, self.loop)
        self.reading = ReadingAloud(self._stop_listener, self.loop, page.view)
        self.player = RecordingPlayer(
            self.recording, self._stop_listener, self.listener, self.loop, page.view
        )
        self.exporter = Exporter(page.view, self.files)
        self.help = Help(self, self.messages)
        self.practice = Practice(page.banners, self.loop, self.messages)
        self.commands = CommandList(page, self.loop, self.desktop, self.messages)
        self.menus = Menus(self.menuBar(), self.registry, page, self.loop, self.dialog_voice)
        self._display = Display(page, self.voice, self.loop, self.messages)
        self._restyling = QTimer(self, singleShot=True)
        self._cues = CuePlayer(self.listener, self.loop)
        self._may_close = self._shut = False
        self.setCentralWidget(page)
        self._add_actions()
        self._connect_display()
        self._connect_microphone()
        self._connect_dictation()
        self._connect_recordings()
        self._connect_files()
        self._connect_conversation()
        if not self.restoreGeometry(QByteArray.fromBase64(settings.WINDOW_GEOMETRY.get().encode())):
            fit_to_screen(self, 70, 42)
        self._restyling.timeout.connect(self._restyle)
        page.restyle()
        page.view.setFocus()
        self._refresh()

    def start(self, path: Path | None = None, *, asleep: bool = False, converse: bool = False) -> None:
        self.voice.nobody_enrolled.connect(self.companions.teach, Qt.ConnectionType.SingleShotConnection)
        self.voice.open()
        self.files.restore(path, latest=asleep)
        self.desktop.start()
        if asleep:
            self.microphone.turn_on(asleep=True)
        if converse:
            self.conversing.open(paused=asleep)

    def shut_down(self) -> None:
        """Let go of devices and files. Unsaved text stays in the draft, unless its owner gave it up."""
        if self._shut:
            return
        self._shut = True
        if self._may_close:
            self.files.drop_draft()
        else:
            self.files.keep_draft()
        settings.WINDOW_GEOMETRY.set(bytes(self.saveGeometry().toBase64().data()).decode())
        self.recording.stop()
        self.reading.stop()
        self.player.stop()
        self.mouse.cancel()
        self.commands.floating.close()
        self.companions.close()
        self.conversing.close()
        self.listener.close()
        playback.stop()
        self.desktop.close()
        self.voice.close()
        wait_for_background()

    def complain(self, text: str) -> None:
        self.page.banners.post(Topic.PROBLEM, text, role="danger")

    def open_settings(self) -> None:
        from difon.app.window.preferences import PreferencesDialog

        dialog = PreferencesDialog(self, self.voice.speaker)
        dialog.microphone_changed.connect(self._adopt_microphone_settings)
        dialog.vocabulary_changed.connect(self.loop.prepare)
        dialog.profile_chosen.connect(self.loop.switch_profile)
        dialog.talk_key_chosen.connect(self.desktop.adopt_talk_key)
        dialog.hotkey_chosen.connect(self.desktop.set_hotkey)
        dialog.finished.connect(self._adopt_microphone_settings)
        show_dialog(dialog)

    def closeEvent(self, event: QCloseEvent) -> None:
        def close_for_good() -> None:
            self._may_close = True
            self.close()

        if self.files.modified and not self._may_close:
            event.ignore()
            self.desktop.come_back()
            self.files.settle(close_for_good)
        else:
            self.hide()
            self.shut_down()
            self.closed.emit()

    def showEvent(self, event: QShowEvent) -> None:
        self.windowHandle().installEventFilter(self.microphone)
        keep_on_screen(self)

    def changeEvent(self, event: QEvent) -> None:
        super().changeEvent(event)
        if event.type() in (QEvent.Type.PaletteChange, QEvent.Type.FontChange):
            self._restyling.start()

    def _add_actions(self) -> None:
        menus = self.menus
        menus.add_file(self.files, self.exporter, self.open_settings, self.close)
        menus.add_edit(self._copy_all, self._paste_all)
        menus.add_dictation(
            self.microphone, self.desktop, self.reading, self.recording, self.player, self.conversing.open
        )
        menus.add_word(self.corrections, self._add_word)
        menus.add_voice(self.companions, self._view_word, self.languages.switch)
        menus.add_view(self.microphone)
        menus.add_help(self.help, self.practice.start, self.commands.show)
        menus.add_context_menu()
        menus.add_toolbars()
        self.registry.serve(Service.MENU, self._open_menu)
        serve_spoken_input(
            self.registry, self.desktop, self.mouse, self.keyboard, self.dialog_voice, self.commands
        )
        self.page.view.moved.connect(self.registry.refresh)
        self.page.panels_changed.connect(self.registry.refresh)

    def _connect_display(self) -> None:
        self._display.summarised.connect(self.desktop.show_status)
        self._display.offered.connect(self.desktop.offer)
        self._display.teaching_wanted.connect(self.companions.teach)
        self._display.voices_wanted.connect(self.companions.manage)
        self._display.settings_wanted.connect(self.open_settings)
        self.languages.teaching_wanted.connect(self.companions.teach)
        for sign in (self.page.language, self.desktop.strip.language):
            sign.clicked.connect(self.languages.switch)
            self._display.language_changed.connect(sign.show_language)
        self.listener.problem.connect(self._display.show_microphone_problem)
        self.files.changed.connect(self._show_title)

    def _connect_microphone(self) -> None:
        listener, microphone, page = self.listener, self.microphone, self.page
        page.microphone.pressed.connect(microphone.press)
        page.microphone.released.connect(microphone.release)
        page.microphone.clicked.connect(microphone.click)
        listener.level.connect(page.level.show_level)
        listener.in_word.connect(page.level.show_word)
        listener.state_changed.connect(self._refresh)
        microphone.voice_needed.connect(self.companions.teach)
        self.companions.dictation_wanted.connect(self._begin_dictating)
        self.companions.listening_wanted.connect(self._listen)
        self.desktop.talk_key_moved.connect(microphone.hold)
        self.desktop.toggle_requested.connect(microphone.toggle)

    def _connect_dictation(self) -> None:
        loop, page, desktop = self.loop, self.page, self.desktop
        loop.happened.connect(self._serve)
        loop.microphone_news.connect(
            lambda news: page.banners.post(Topic.SOUND, self.messages.microphone(news))
        )
        loop.prepared.connect(lambda: self.registry.show_names(loop.name_for))
        loop.prepared.connect(self._check_model)
        self.registry.window_needed.connect(self._come_forward)
        self.reading.changed.connect(self._refresh)
        self._stop_listener.ended.connect(self._refresh)
        self.reading.problem.connect(self.complain)
        self.voice.changed.connect(self._leave_modes)
        self.voice.taught_changed.connect(self._refresh)
        self.voice.nobody_enrolled.connect(self.microphone.turn_off)
        for signal in (loop.learned, self.companions.voice_edited):
            signal.connect(self.voice.count_takes)
        for source in (loop.changed, loop.drained, self.dialog_voice.changed, desktop.elsewhere_changed):
            source.connect(self._refresh)
        for source in (loop.problem, self.corrections.problem, desktop.problem):
            source.connect(self.complain)
        self.corrections.told.connect(page.tell)
        self.corrections.unknown_typed.connect(page.offer_word)
        self.companions.voice_edited.connect(self._adopt_voice_edits)
        page.word_wanted.connect(self._add_word)
        page.panels_changed.connect(self.corrections.draw_waveform)
        for signal in (desktop.target_changed, self.recording.started, self.recording.finished):
            signal.connect(self._aim)
        desktop.word_chosen.connect(self._correct_elsewhere)
        desktop.place_chosen.connect(lambda number: loop.perform(f"choose {number}"))
        desktop.quit_requested.connect(self.close)

    def _connect_recordings(self) -> None:
        recording, player = self.recording, self.player
        recording.progressed.connect(self._show_progress)
        recording.finished.connect(self._finish_recording)
        self.page.view.loaded.connect(recording.forget)
        player.followed.connect(partial(self.corrections.show_panel, False))
        player.changed.connect(self._show_playing)
        for source in (recording.problem, player.problem):
            source.connect(self.complain)

    def _connect_files(self) -> None:
        self.desktop.open_requested.connect(self.files.open)
        self.files.problem.connect(self.complain)
        self.files.not_saved.connect(self._offer_other_place)
        self.files.saved.connect(self._note_saved)
        self.exporter.problem.connect(self.complain)
        self.exporter.done.connect(partial(self.page.tell, role="good"))
        self.exporter.done.connect(self.loop.accept_text)
        recovered = self.tr("The text that you had not saved last time is back.")
        self.files.recovered.connect(partial(self.page.banners.post, Topic.RECOVERY, recovered, (), "good"))
        # A message goes early once it has plainly been dealt with.
        for signal in (self.page.view.edited, self.page.view.loaded, self.files.saved):
            signal.connect(partial(self.page.banners.clear, Topic.RECOVERY))
        for signal in (self.page.view.loaded, self.files.saved):
            signal.connect(self.practice.stop)
            signal.connect(partial(self.page.banners.clear, Topic.PROBLEM))
            signal.connect(partial(self.page.banners.clear, Topic.UNSAVED))

    def _connect_conversation(self) -> None:
        self.desktop.conversation_requested.connect(self.conversing.open)
        self.companions.conversation_wanted.connect(self.conversing.open)
        self.conversing.began.connect(self._leave_modes)
        self.conversing.kept.connect(self._append)
        self.conversing.problem.connect(self.complain)
        back = [Choice(self.tr("Conversation"), self.conversing.open)]
        self.conversing.waiting.connect(lambda text: self.page.banners.post(Topic.SWITCH, text, back, "good"))

    def _append(self, lines: str) -> None:
        view = self.page.view
        view.select(*[len(view.model.text)] * 2)
        view.insertPlainText("\n" * bool(view.model.text) + lines)

    def _serve(self, outcome: Outcome) -> None:
        if self.loop.mode is not Mode.READING or outcome.notice is None:  # it hears its own voice then
            self._tell(outcome)
        if self.desktop.document and outcome.command:  # the strip has room for one message
            self.page.banners.clear(Topic.PROBLEM)
        self.desktop.catch_up(outcome)
        for request in outcome.requests:
            if request.service is not Service.FORMAT and not self.registry.trigger(request):
                self._tell(Outcome(notice=Notice.NOTHING_TO_DO, subject=outcome.command))

    def _aim(self) -> None:
        """A recording is written on the page, and never typed into another program."""
        self.loop.write_into(None if self.recording.reading else self.desktop.document)

    def _tell(self, outcome: Outcome) -> None:
        self.page.tell(self.messages.notice(outcome), "" if outcome.notice in _GOOD_NEWS else "warning")

    def _open_menu(self, request: Request) -> None:
        surface = self.dialog_voice.surface
        if surface is None or surface.window() is self:
            self.desktop.come_back()
            self.menus.open(request.text)

    def _copy_all(self) -> None:
        QApplication.clipboard().setText(self.page.view.model.text)
        self.loop.accept_text()
        self.page.tell(self.tr("The whole text is copied."))

    def _paste_all(self) -> None:
        self.loop.accept_text()
        self.desktop.paste(self.page.view.model.text)

    def _add_word(self) -> None:
        self.corrections.offer_word(self.page.offered_word)

    def _view_word(self) -> None:
        self.companions.view(self.corrections.word, self.loop.document.words)

    def _come_forward(self) -> None:
        if not self.isActiveWindow() and surface_in_front() is None:
            self.desktop.come_back()

    def _correct_elsewhere(self, word: DictatedWord, text: str) -> None:
        self.loop.act(lambda dictation: dictation.correct(word, text))

    def _offer_other_place(self, problem: str) -> None:
        choices = [
            Choice(self.tr("Save as…"), self.files.save_as),
            Choice(self.tr("Close"), partial(self.page.banners.clear, Topic.UNSAVED)),
        ]
        self.page.banners.post(Topic.UNSAVED, problem, choices, "danger")

    def _note_saved(self) -> None:
        self.loop.accept_text()
        if file := self.files.file:
            report = self.tr("Saved as {path}").format(path=file.path)
            if file.original:
                kept = self.tr("It is in UTF-8 now; the original is kept as “{name}”.")
                report += ". " + kept.format(name=file.original.name)
            self.page.tell(report, "good")

    def _show_progress(self, text: str) -> None:
        self.page.banners.post(Topic.RECORDING, text, [Choice(self.tr("Stop"), self.recording.stop)], "")

    def _finish_recording(self, words: int) -> None:
        self.page.banners.clear(Topic.RECORDING)
        play = [Choice(self.tr("Play it (Shift+F4)"), self.player.toggle)] if words else []
        self.page.tell(self.tr("Words heard in the recording: {count}").format(count=words), "", play)

    def _show_playing(self) -> None:
        text = self.tr("Playing the recording. Click a word to correct it.") if self.player.active else ""
        self.page.banners.post(Topic.PLAYING, text, [Choice(self.tr("Pause"), self.player.stop)], "")
        self._refresh()

    def _begin_dictating(self) -> None:
        self._listen()
        if not settings.PRACTISED.get() and not self.page.view.model.text:
            self.practice.start()

    def _listen(self) -> None:
        if not self.microphone.is_at_hand or self.microphone.is_on:
            self.microphone.turn_on()

    def _check_model(self) -> None:
        if (speaker := self.voice.speaker) and (problem := speaker.trainers.problem):
            self.complain(explain(problem))

    def _leave_modes(self) -> None:
        self.mouse.cancel()
        self.keyboard.cancel()
        self.recording.stop()
        self.reading.stop()
        self.player.stop()

    def _adopt_microphone_settings(self) -> None:
        self.listener.set_device(settings.MICROPHONE.get())
        self.microphone.adopt_pause()
        self._refresh()

    def _adopt_voice_edits(self) -> None:
        self.microphone.adopt_pause()
        self.loop.act(lambda dictation: dictation.reload_commands())
        self.loop.prepare()

    def _restyle(self) -> None:
        self.page.restyle()
        self._refresh()
        keep_on_screen(self)

    def _refresh(self) -> None:
        expected = (self.microphone.is_at_hand or self.loop.busy) and not self.recording.reading
        listening = self.microphone.is_on or expected
        if not listening or self.loop.mode is Mode.ASLEEP:
            self.mouse.cancel()
            self.keyboard.cancel()
        self.dialog_voice.set_listening(listening)
        self._cues.show_ear(self.microphone.ear)
        self.commands.refresh()
        self._display.refresh(self.microphone.ear, self.keyboard.so_far)
        self.registry.refresh()
        self._show_title()

    def _show_title(self) -> None:
        """The title is all that a task bar shows, so it too says when words are being written."""
        listening = "● " if self.microphone.ear is Ear.LISTENING else ""
        name = self.files.title + "*" * self.files.modified
        self.setWindowTitle(listening + self.tr("{name} — Difon").format(name=name))
