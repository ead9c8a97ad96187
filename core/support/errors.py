"""The errors that a user can cause and cure."""

from enum import StrEnum, auto
from pathlib import Path


class Code(StrEnum):
    """What went wrong, for a program that words it in its own way."""

    OTHER = auto()
    NO_FILE = auto()
    UNREADABLE = auto()
    TOO_LONG = auto()
    NOT_TEXT = auto()
    BAD_ENCODING = auto()
    BAD_DOCUMENT = auto()
    UNPRONOUNCEABLE = auto()
    NOT_BUILT_IN = auto()
    NO_SOUND = auto()
    BAD_SOUND = auto()
    NOT_LEARNED = auto()
    NO_SPEECH = auto()
    DAMAGED_SPEAKER = auto()
    NEWER_FORMAT = auto()
    NO_SPEAKER = auto()
    NAME_TAKEN = auto()
    DISK_FULL = auto()
    IN_USE = auto()
    READ_ONLY = auto()
    OTHER_BACKUP = auto()
    MODEL_LEFT = auto()
    NO_TAKES = auto()
    NO_MODEL = auto()
    NO_CONNECTION = auto()
    MODEL_BUSY = auto()
    DAMAGED_MODEL = auto()
    NO_LOUDSPEAKER = auto()
    PHRASEBOOK_FULL = auto()
    NEEDS_CUE = auto()
    CUE_TAKEN = auto()


class DifonError(Exception):
    """Input that cannot be used. The message is one line: what, the cause and the cure."""

    def __init__(self, message: str = "", code: Code = Code.OTHER, subject: str | Path = "") -> None:
        super().__init__(message)
        self.code = code
        self.subject = subject  # the file, word or speaker at fault


class AudioError(DifonError):
    """A recording is missing, broken, empty, silent or too long."""


class TextError(DifonError):
    """A word, word list, manifest, rules file or TextGrid cannot be understood."""


class SpeakerError(DifonError):
    """A speaker is unknown, or their file cannot be read or written."""


class DamagedTakeError(SpeakerError):
    """One take's sound is lost for good; the rest of the speaker's file is sound."""
