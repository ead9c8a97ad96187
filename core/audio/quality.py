"""What is wrong with a microphone, judged from a word spoken into it and the room's sound."""

from enum import Enum, auto

import numpy as np

from difon.core.audio.activity import BandMeter
from difon.core.audio.sound import Sound
from difon.core.support.arrays import Floats

SILENCE_DB = -100.0

_DEAD_DB = -80.0
_QUIET_DB = -45.0
_NOISY_BELOW_VOICE_DB = 20.0
_CLIPPED_SHARE = 0.003
_VOWEL_FRAMES = 10


class Fault(Enum):
    DEAD = auto()
    QUIET = auto()
    CLIPPING = auto()
    NOISY = auto()


def level_db(samples: Floats) -> float:
    """The RMS level without offset, in dB below full scale; SILENCE_DB at the least."""
    return _db(float(samples.var())) if len(samples) else SILENCE_DB


def check_microphone(sound: Sound, room: Sound | None) -> list[Fault]:
    """The faults heard in a recording of speech. Without `room`, its own quietest part stands in."""
    powers = _ordered_powers(sound)
    voice_db = _db(float(powers[-_VOWEL_FRAMES:].mean()))
    if voice_db < _DEAD_DB:
        return [Fault.DEAD]
    # Only the bands of speech count: a rumble below them does no harm.
    noise = np.median(_ordered_powers(room)) if room else powers[len(powers) // 20]
    found = {
        Fault.QUIET: voice_db < _QUIET_DB,
        Fault.CLIPPING: is_clipped(sound.samples),
        Fault.NOISY: voice_db - _db(float(noise)) < _NOISY_BELOW_VOICE_DB,
    }
    return [fault for fault, present in found.items() if present]


def is_clipped(samples: Floats) -> bool:
    """Whether samples pile up at an extreme, which need not be full scale."""
    low, high = samples.min(), samples.max()
    margin = 0.001 * (high - low)
    at_extreme = (samples >= high - margin) | (samples <= low + margin)
    return bool((at_extreme[1:] & at_extreme[:-1]).mean() > _CLIPPED_SHARE)


def _ordered_powers(sound: Sound) -> Floats:
    powers = BandMeter(sound.rate).powers(sound.samples).sum(axis=1)
    return np.sort(powers) if len(powers) else np.zeros(1)


def _db(power: float) -> float:
    return float(10 * np.log10(max(power, 10 ** (SILENCE_DB / 10))))
