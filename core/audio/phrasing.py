"""Cutting long speech into parts that the recogniser takes whole."""

import numpy as np

from difon.core.audio.sound import Sound
from difon.core.audio.spectra import HOP_S, band_powers, decibels

LONGEST_PART_S = 12.0
_PAUSE_FRAMES = 25


def first_part_s(sound: Sound) -> float:
    """All of a short sound. Else a part ends in the quietest quarter of a second of its latter two thirds."""
    if sound.duration_s <= LONGEST_PART_S:
        return sound.duration_s
    powers = band_powers(sound.cut(0, min(sound.duration_s, 2 * LONGEST_PART_S))).sum(axis=1)
    loudness_db = np.convolve(decibels(powers), np.ones(_PAUSE_FRAMES), "same")
    longest = round(LONGEST_PART_S / HOP_S)
    first, last = longest // 3, min(longest, len(loudness_db) - longest // 10)
    return (first + int(loudness_db[first:last].argmin())) * HOP_S
