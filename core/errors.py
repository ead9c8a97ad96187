"""The errors that a user can cause and cure."""


class DifonError(Exception):
    """Input that cannot be used. The message is one line: what, the cause and the cure."""


class AudioError(DifonError):
    """A recording is missing, broken, empty, silent or too long."""


class TextError(DifonError):
    """A word, word list, manifest, rules file or TextGrid cannot be understood."""


class SpeakerError(DifonError):
    """A speaker is unknown, or their file cannot be read or written."""


class DamagedTakeError(SpeakerError):
    """One take's sound is lost for good; the rest of the speaker's file is sound."""
