"""The system's own synthetic voice, through the program that each system has for it."""

import re
import shutil
import subprocess
import sys
from functools import cache

from PySide6.QtCore import QObject, QProcess, Signal

_WINDOWS_SCRIPT = (
    "[Console]::InputEncoding = [Text.Encoding]::UTF8; Add-Type -AssemblyName System.Speech; "
    "$speech = New-Object Speech.Synthesis.SpeechSynthesizer; "
    "$voice = $speech.GetInstalledVoices() | Where-Object { $_.VoiceInfo.Culture.Name -like 'CODE*' } | "
    "Select-Object -First 1; if (-not $voice) { exit 1 }; "
    "$speech.SelectVoice($voice.VoiceInfo.Name); $speech.Speak([Console]::In.ReadToEnd())"
)
_DISPATCHER = "spd-say"


@cache
def speech_command(language: str) -> tuple[str, ...]:
    """A command that says its standard input in this language and then ends; empty if there is none."""
    if sys.platform == "win32":
        return (
            "powershell",
            "-NoProfile",
            "-NonInteractive",
            "-Command",
            _WINDOWS_SCRIPT.replace("CODE", language),
        )
    if sys.platform == "darwin":
        voices = subprocess.run(["say", "-v", "?"], capture_output=True, text=True).stdout
        voice = re.search(rf"^(.+?) +{language}_", voices, re.MULTILINE)
        return ("say", "-v", voice[1]) if voice else ()
    if shutil.which(_DISPATCHER):
        return _DISPATCHER, "--wait", "--pipe-mode", "--language", language
    return ("espeak-ng", "-b", "1", "-v", language, "--stdin") if shutil.which("espeak-ng") else ()


class SystemVoice(QObject):
    finished = Signal(bool)  # whether it was said

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self._process: QProcess | None = None

    def say(self, text: str, language: str) -> None:
        self.stop()
        if not (command := speech_command(language)):
            self.finished.emit(False)
            return
        self._process = process = QProcess(self)
        process.setStandardOutputFile(QProcess.nullDevice())
        process.finished.connect(lambda status: self._conclude(process, status == 0))
        process.errorOccurred.connect(lambda _: self._conclude(process, False))
        process.start(command[0], list(command[1:]))
        plain = text.replace("!-!", " !-!")  # to spd-say, a line that starts so is an order
        process.write(f"{plain}\n".encode(errors="replace"))
        process.closeWriteChannel()

    def stop(self) -> None:
        process, self._process = self._process, None
        if process:
            process.kill()
            process.waitForFinished()
            process.deleteLater()
            if process.program() == _DISPATCHER:  # its server would finish the sentence
                QProcess.startDetached(_DISPATCHER, ["--cancel"])

    def _conclude(self, process: QProcess, said: bool) -> None:
        if process is self._process:
            self._process = None
            process.deleteLater()
            self.finished.emit(said)
