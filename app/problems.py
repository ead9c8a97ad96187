"""The core's one-line English errors, reworded for the person at the window."""

import re
from pathlib import PureWindowsPath

from PySide6.QtCore import QCoreApplication

from difon.core.errors import AudioError, DifonError, SpeakerError, TextError


def explain(error: Exception) -> str:
    """What went wrong and what to do, in the interface's language. Plain text, never markup."""
    message = str(error)
    if isinstance(error, DifonError):
        subject, _, cause = message.partition(": ")
        for kind, pattern, wording in _wordings():
            if isinstance(error, kind) and re.search(pattern, cause):
                # A Windows path is split at either kind of slash.
                return wording.format(name=PureWindowsPath(subject).name)
    elif not isinstance(error, OSError):
        message = f"{type(error).__name__}: {message}"
    return QCoreApplication.translate("Problems", "That did not work: {details}").format(details=message)


def _wordings() -> list[tuple[type[DifonError], str, str]]:
    return [
        (
            DifonError,
            "^no such file",
            QCoreApplication.translate(
                "Problems", "“{name}” is not there. It may have been moved or deleted."
            ),
        ),
        (
            SpeakerError,
            "damaged",
            QCoreApplication.translate(
                "Problems", "The voice file “{name}” is damaged. Import a backup, or enrol a new voice."
            ),
        ),
        (
            DifonError,
            r"^cannot be read \(",
            QCoreApplication.translate(
                "Problems", "“{name}” cannot be read. Check that it is a file you are allowed to open."
            ),
        ),
        (
            TextError,
            "^not a text file",
            QCoreApplication.translate(
                "Problems", "“{name}” is not plain text. In the program that made it, save it as a .txt file."
            ),
        ),
        (
            TextError,
            "^damaged or in mixed encodings",
            QCoreApplication.translate(
                "Problems", "“{name}” has letters that cannot be read. Save it as UTF-8 in another editor."
            ),
        ),
        (
            DifonError,
            "^(larger|longer) than the limit",
            QCoreApplication.translate("Problems", "“{name}” is too long. Split it into smaller files."),
        ),
        (
            AudioError,
            "^the file (is empty|holds no sound)",
            QCoreApplication.translate("Problems", "“{name}” holds no sound. Record it again."),
        ),
        (
            AudioError,
            "^damaged",
            QCoreApplication.translate(
                "Problems",
                "“{name}” is damaged or is not a recording. Use a WAV, FLAC, Ogg, Opus or MP3 file.",
            ),
        ),
    ]
