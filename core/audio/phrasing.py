"""Cutting long speech into parts that the recogniser takes whole."""

from itertools import pairwise

import numpy as np

from difon.core.audio.sound import Sound
from difon.core.audio.spectra import HOP_S, band_powers, decibels

LONGEST_PART_S = 12.0
_PAUSE_FRAMES = 25


def at_best_pauses(sound: Sound) -> list[tuple[float, Sound]]:
    """Each part with its start. A part ends in the quietest quarter of a second of its latter two thirds."""
    if sound.duration_s <= LONGEST_PART_S:
        return [(0.0, sound)]
    loudness_db = np.convolve(decibels(band_powers(sound).sum(axis=1)), np.ones(_PAUSE_FRAMES), "same")
    longest, cuts = round(LONGEST_PART_S / HOP_S), [0]
    while len(loudness_db) - cuts[-1] > longest:
        first, last = cuts[-1] + longest // 3, min(cuts[-1] + longest, len(loudness_db) - longest // 10)
        cuts.append(first + int(loudness_db[first:last].argmin()))
    times_s = [*(cut * HOP_S for cut in cuts), sound.duration_s]
    return [(start_s, sound.cut(start_s, end_s)) for start_s, end_s in pairwise(times_s)]
