"""Short quiet tones, for someone who is not looking at the window."""

from enum import Enum

import numpy as np

from difon.core.audio.sound import Sound

_RATE = 16_000
_NOTE_S = 0.06
_LEVEL = 0.08


class Cue(Enum):
    """The values are its notes, in hertz."""

    LISTENING = (660, 880)
    ASLEEP = (880, 660)
    REJECTED = (330,)

    def sound(self) -> Sound:
        times_s = np.arange(round(_NOTE_S * _RATE)) / _RATE
        notes = [np.hanning(len(times_s)) * np.sin(2 * np.pi * pitch * times_s) for pitch in self.value]
        return Sound((_LEVEL * np.concatenate(notes)).astype(np.float32), _RATE)
