"""The main window's parts, and what menus and banners can ask of them."""

from pathlib import Path

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QApplication, QMainWindow

from difon.app import settings
from difon.app.control.actions import ActionRegistry
from difon.app.control.dialog_voice import DialogVoice
from difon.app.control.grid import SpokenMouse
from difon.app.control.keyboard import SpokenKeyboard
from difon.app.desktop.hub import Desktop
from difon.app.devices.listener import Listener
from difon.app.editor.commands_panel import FloatingCommands
from difon.app.editor.corrections import Corrections
from difon.app.editor.dictation_loop import DictationLoop
from difon.app.editor.exporting import Exporter
from difon.app.editor.files import Files, documents_folder
from difon.app.editor.layout import EditorLayout
from difon.app.editor.messages import Messages
from difon.app.editor.microphone_control import MicrophoneControl
from difon.app.editor.reading_aloud import ReadingAloud
from difon.app.editor.recording import RecordingReader
from difon.app.editor.voice import Voice
from difon.app.widgets.banners import Topic
from difon.app.widgets.dialogs import Choice, show_dialog
from difon.app.widgets.file_browser import pick_file
from difon.app.widgets.floating import can_float
from difon.app.window.companions import Companions
from difon.app.window.help import Help, Practice
from difon.core.audio.formats import SOUND_PATTERNS


class EditorWindow(QMainWindow):
    settings_changed = Signal()

    def __init__(self, listener: Listener | None) -> None:
        super().__init__()
        self.listener = listener or Listener(self)
        self.page = page = EditorLayout()
        self.files = Files(page.view)
        self.voice = Voice(self)
        self.loop = DictationLoop(self.voice, page.view)
        self.microphone = MicrophoneControl(self.listener, self.voice, self.loop)
        self.corrections = Corrections(self.loop, page.view, page.word_panel)
        self.dialog_voice = DialogVoice(self.loop)
        self.recording = RecordingReader(self.loop, self)
        self.companions = Companions(self, self.voice, self.listener)
        self.desktop = Desktop(self.listener, self)
        self.messages = Messages(self.loop)
        self.registry = ActionRegistry(self)
        self.mouse = SpokenMouse(self.loop, self.desktop.typist)
        self.keyboard = SpokenKeyboard(self.loop, self.desktop)
        self.reading = ReadingAloud(self.listener, self.loop, page.view)
        self.exporter = Exporter(page.view, self.files)
        self.help = Help(self, self.messages)
        self.practice = Practice(page.banners, self.loop, self.messages)
        self.floating_commands = FloatingCommands()

    def complain(self, text: str) -> None:
        self.page.banners.post(Topic.PROBLEM, text, role="danger")

    def perform(self, action: str) -> None:
        """Do a spoken command, named as in the language's files."""
        self.dialog_voice.look()  # the menu from which it was chosen has closed just now
        self.loop.act(lambda dictation: dictation.perform(dictation.commands.phrase_for(action)))

    def copy_all(self) -> None:
        QApplication.clipboard().setText(self.page.view.model.text)
        self.loop.accept_text()
        self.page.tell(self.tr("The whole text is copied."))

    def paste_all(self) -> None:
        self.loop.accept_text()
        self.desktop.paste(self.page.view.model.text)

    def show_commands(self) -> None:
        """Asked for again, the list turns its page. Over another program it floats, and leaves the focus."""
        away = self.desktop.document is not None and can_float()
        panel = self.floating_commands if away else self.page.commands
        if panel.isVisible():
            panel.turn_page()
        elif away:
            self.floating_commands.pop_up()
        else:
            self.desktop.come_back()
            self.page.show_commands(True)
        self.page.tell(self.messages.about_commands())

    def hide_commands(self) -> None:
        self.floating_commands.hide()
        self.page.show_commands(False)

    def add_word(self) -> None:
        self.corrections.offer_word(self.page.offered_word)

    def choose_recording(self) -> None:
        kinds = (self.tr("Recordings ({patterns})").format(patterns=SOUND_PATTERNS), self.tr("All files (*)"))
        folder = str(documents_folder())
        pick_file(
            self,
            self.tr("Dictate from a recording"),
            folder,
            kinds,
            lambda name: self.read_recording(Path(name)),
        )

    def read_recording(self, path: Path) -> None:
        self.microphone.turn_off()
        self.loop.set_asleep(False)
        text = self.tr("Writing down “{name}”…").format(name=path.name)
        self.page.banners.post(Topic.RECORDING, text, [Choice(self.tr("Stop"), self.recording.stop)], "")
        self.recording.start(path, self.listener.pause_s)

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

    def _adopt_microphone_settings(self) -> None:
        self.listener.set_device(settings.MICROPHONE.get())
        self.microphone.adopt_pause()
        self.settings_changed.emit()
