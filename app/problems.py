"""The core's one-line English errors, reworded for the person at the window."""

import re
from pathlib import PureWindowsPath

from PySide6.QtCore import QCoreApplication

from difon.core.errors import AudioError, DifonError, SpeakerError, TextError


def explain(error: Exception) -> str:
    """What went wrong and what to do, in the interface's language. Plain text, never markup."""
    message = str(error)
    if isinstance(error, DifonError):
        for kind, pattern, wording in _wordings():
            if isinstance(error, kind) and re.search(pattern, message):
                return wording.format(name=_subject(message))
    elif not isinstance(error, OSError):
        message = f"{type(error).__name__}: {message}"
    return QCoreApplication.translate("Problems", "That did not work: {details}").format(details=message)


def _subject(message: str) -> str:
    """What a message is about: the name that it quotes first, or else the file that it starts with."""
    subject = re.sub(r", line \d+$", "", message.partition(": ")[0])
    if quoted := re.match(r"(?:[a-z ]*“(.*?)”|«(.*?)»)", message):
        return quoted[1] or quoted[2] or ""
    return PureWindowsPath(subject).name  # which splits at either kind of slash


def _wordings() -> list[tuple[type[DifonError], str, str]]:
    """The kind of error, a pattern in its message, and what to say instead."""
    return [
        (
            DifonError,
            ": (there is )?no such (file|vocabulary)",
            QCoreApplication.translate(
                "Problems", "“{name}” is not there. It may have been moved or deleted."
            ),
        ),
        (
            DifonError,
            r": cannot be read \(",
            QCoreApplication.translate(
                "Problems", "“{name}” cannot be read. Check that you may open this file."
            ),
        ),
        (
            DifonError,
            ": (larger|longer) than the limit",
            QCoreApplication.translate("Problems", "“{name}” is too long. Split it into smaller files."),
        ),
        (
            TextError,
            ": not a text file",
            QCoreApplication.translate(
                "Problems", "“{name}” is not plain text. Save it as a .txt file first."
            ),
        ),
        (
            TextError,
            ": damaged or in mixed encodings",
            QCoreApplication.translate(
                "Problems", "“{name}” has letters that cannot be read. Save it as UTF-8."
            ),
        ),
        (
            TextError,
            "» cannot be spoken",
            QCoreApplication.translate(
                "Problems", "Difon does not know how “{name}” is said. Spell out its sound."
            ),
        ),
        (
            AudioError,
            ": the file (is empty|holds no sound)",
            QCoreApplication.translate("Problems", "“{name}” holds no sound. Record it again."),
        ),
        (
            AudioError,
            ": damaged or",
            QCoreApplication.translate(
                "Problems", "“{name}” is damaged, or is not a WAV, FLAC, Ogg or MP3 recording."
            ),
        ),
        (
            AudioError,
            "» was not learned",
            QCoreApplication.translate(
                "Problems", "“{name}” was not learned: the recording does not hold such a word."
            ),
        ),
        (
            AudioError,
            "no speech in it",
            QCoreApplication.translate(
                "Problems", "No speech was heard. Check the microphone and try again."
            ),
        ),
        (
            SpeakerError,
            "is damaged or is not",
            QCoreApplication.translate(
                "Problems", "The voice “{name}” is damaged. Import a backup, or teach a new one."
            ),
        ),
        (
            SpeakerError,
            "made by a newer Difon",
            QCoreApplication.translate(
                "Problems", "The voice “{name}” needs a newer Difon. Please update it."
            ),
        ),
        (
            SpeakerError,
            "^there is no speaker",
            QCoreApplication.translate("Problems", "There is no voice called “{name}”. Choose another."),
        ),
        (
            SpeakerError,
            "^there is already a speaker",
            QCoreApplication.translate(
                "Problems", "There is already a voice called “{name}”. Choose another name."
            ),
        ),
        (
            SpeakerError,
            "the disk is full",
            QCoreApplication.translate(
                "Problems", "The disk is full, so this was not saved. Free some space."
            ),
        ),
        (
            SpeakerError,
            "is in use by another program",
            QCoreApplication.translate(
                "Problems", "Another program is using the voice “{name}”. Close it first."
            ),
        ),
        (
            SpeakerError,
            "read-only or closed to you",
            QCoreApplication.translate(
                "Problems", "You may not change “{name}”. Check the rights to its folder."
            ),
        ),
        (
            DifonError,
            "^loudspeaker: ",
            QCoreApplication.translate(
                "Problems", "Nothing can be played. Plug in headphones or loudspeakers."
            ),
        ),
    ]
