"""The main window's parts, and what menus and banners can ask of them."""

from pathlib import Path

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QApplication, QMainWindow, QMessageBox

from difon.app import settings
from difon.app.control.dialog_voice import DialogVoice
from difon.app.desktop.hub import Desktop
from difon.app.devices.listener import Listener
from difon.app.editor.corrections import Corrections
from difon.app.editor.dictation_loop import DictationLoop
from difon.app.editor.files import Files, documents_folder
from difon.app.editor.layout import EditorLayout
from difon.app.editor.microphone_control import MicrophoneControl
from difon.app.editor.recording import RecordingReader
from difon.app.editor.voice import Voice
from difon.app.widgets.banners import Topic
from difon.app.widgets.dialogs import Choice, pick_file, show_dialog
from difon.app.window.companions import Companions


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
        self.recording = RecordingReader(self.loop)
        self.companions = Companions(self, self.voice, self.listener)
        self.desktop = Desktop(self.listener, self)

    def complain(self, text: str) -> None:
        self.page.banners.post(Topic.PROBLEM, text, role="danger")

    def perform(self, action: str) -> None:
        """Do a spoken command, named as in the language's files."""
        self.loop.act(lambda dictation: dictation.perform(dictation.commands.phrase_for(action)))

    def copy_all(self) -> None:
        QApplication.clipboard().setText(self.page.view.model.text)
        self.loop.accept_text()
        self.page.tell(self.tr("The whole text is copied."))

    def add_word(self) -> None:
        self.corrections.offer_word(self.page.offered_word)

    def choose_recording(self) -> None:
        kinds = (self.tr("Recordings (*.wav *.flac *.ogg *.opus *.mp3)"), self.tr("All files (*)"))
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
        dialog.hotkey_chosen.connect(self.desktop.set_hotkey)
        dialog.finished.connect(self._adopt_microphone_settings)
        show_dialog(dialog)

    def show_about(self) -> None:
        from importlib.metadata import version

        text = self.tr(
            "Difon {version}\n\nDictation that learns your voice. Nothing you say leaves this computer."
        )
        box = QMessageBox(
            QMessageBox.Icon.NoIcon,
            self.tr("About Difon"),
            text.format(version=version("difon")),
            parent=self,
        )
        box.setIconPixmap(self.windowIcon().pixmap(64))
        show_dialog(box)

    def _adopt_microphone_settings(self) -> None:
        self.listener.set_device(settings.MICROPHONE.get())
        self.microphone.adopt_pause()
        self.settings_changed.emit()
