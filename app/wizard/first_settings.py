"""What the wizard switches on for a new voice. All of it runs off the interface thread."""

from difon.app.devices.capture import SLOW_SPEECH
from difon.app.widgets.writing_options import pauses_inside_words
from difon.core.speaker import Speaker

_UNDECIDED = "phrases_undecided"


def switch_on_usual(speaker: Speaker) -> Speaker:
    speaker.settings.digits = speaker.settings.phrases = True
    speaker.settings.save(_UNDECIDED, True)
    return speaker


def reconsider_phrases(speaker: Speaker, *, for_good: bool) -> None:
    """The first words show whether the person pauses inside them. After that the choice is theirs alone."""
    if speaker.settings.stored(_UNDECIDED):
        if halting := SLOW_SPEECH.get() or pauses_inside_words(speaker):
            speaker.settings.phrases = False
        speaker.settings.save(_UNDECIDED, not (halting or for_good))
