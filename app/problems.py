"""The core's one-line English errors, reworded for the person at the window."""

from pathlib import Path

from PySide6.QtCore import QObject

from difon.core.support.errors import Code, DifonError


def explain(error: Exception) -> str:
    """What went wrong and what to do, in the interface's language. Plain text, never markup."""
    if isinstance(error, DifonError) and (wording := Problems().wordings().get(error.code)):
        return wording.format(name=error.subject.name if isinstance(error.subject, Path) else error.subject)
    is_plain = isinstance(error, DifonError | OSError)
    return Problems().otherwise().format(details=error if is_plain else f"{type(error).__name__}: {error}")


class Problems(QObject):
    def otherwise(self) -> str:
        return self.tr("That did not work: {details}")

    def wordings(self) -> dict[Code, str]:
        return {
            Code.NO_FILE: self.tr("“{name}” is not there. It may have been moved or deleted."),
            Code.UNREADABLE: self.tr("“{name}” cannot be read. Check that you may open this file."),
            Code.TOO_LONG: self.tr("“{name}” is too long. Split it into smaller files."),
            Code.NOT_TEXT: self.tr("“{name}” is not plain text. Save it as a .txt file first."),
            Code.BAD_ENCODING: self.tr("“{name}” has letters that cannot be read. Save it as UTF-8."),
            Code.BAD_DOCUMENT: self.tr(
                "“{name}” is damaged, has a password, or holds no text. Save it as a .txt file."
            ),
            Code.UNPRONOUNCEABLE: self.tr("Difon does not know how “{name}” is said. Spell out its sound."),
            Code.NOT_BUILT_IN: self.tr("Difon has no word “{name}” of its own. Check the spelling."),
            Code.NO_SOUND: self.tr("“{name}” holds no sound. Record it again."),
            Code.BAD_SOUND: self.tr("“{name}” is damaged, or is not a recording."),
            Code.NOT_LEARNED: self.tr("“{name}” was not learned: the recording does not hold such a word."),
            Code.NO_SPEECH: self.tr("No speech was heard. Check the microphone and try again."),
            Code.DAMAGED_SPEAKER: self.tr(
                "The voice “{name}” is damaged. Import a backup, or teach a new one."
            ),
            Code.NEWER_FORMAT: self.tr("The voice “{name}” needs a newer Difon. Please update it."),
            Code.NO_SPEAKER: self.tr("There is no voice called “{name}”. Choose another."),
            Code.NAME_TAKEN: self.tr("There is already a voice called “{name}”. Choose another name."),
            Code.DISK_FULL: self.tr("The disk is full, so this was not saved. Free some space."),
            Code.IN_USE: self.tr("Another program is using the voice “{name}”. Close it first."),
            Code.READ_ONLY: self.tr("You may not change “{name}”. Check the rights to its folder."),
            Code.OTHER_BACKUP: self.tr(
                "“{name}” is write-protected, or is another voice’s backup. Choose another name."
            ),
            Code.MODEL_LEFT: self.tr("The voice is deleted, but its folder “{name}” could not be removed."),
            Code.NO_TAKES: self.tr("Read some words or sentences first."),
            Code.NO_MODEL: self.tr(
                "Hugging Face gives no public model “{name}”. Check the name, which has the form owner/name."
            ),
            Code.NO_CONNECTION: self.tr(
                "The download stopped. Check the connection; it will go on from here."
            ),
            Code.MODEL_BUSY: self.tr("Another Difon is fetching the speech model. Wait for it."),
            Code.DAMAGED_MODEL: self.tr(
                "The speech model is damaged, so Difon works without it. Get it again."
            ),
            Code.NO_LOUDSPEAKER: self.tr("Nothing can be played. Plug in headphones or loudspeakers."),
            Code.PHRASEBOOK_FULL: self.tr("The phrasebook is full, or this saying is too long."),
            Code.NEEDS_CUE: self.tr("Difon cannot read “{name}”. Give a short word for it, without digits."),
            Code.CUE_TAKEN: self.tr("These words already stand for “{name}”. Choose others."),
        }
