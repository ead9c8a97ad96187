"""Undoing automatic gain, which turns the room's noise up before a word until it passes for a hiss."""

import numpy as np

from difon.core.audio.spectra import decibels, smoothed
from difon.core.support.arrays import Floats

_LEAST_FRAMES = 8
_LEAST_RISE_DB = 5.0
_FLAT_DB = 3.0  # the spread over the bands, of a frame that is only the noise made louder


def lead_in_gains(powers: Floats) -> Floats:
    """For each frame, the power gain that brings the opening noise down to the quietest; 1 for the rest."""
    gains = np.ones(len(powers), np.float32)
    if len(powers) < 3 * _LEAST_FRAMES:
        return gains
    totals = powers.sum(axis=1)
    noise = powers[totals <= np.percentile(totals, 12)].mean(axis=0)
    rises_db = decibels(smoothed(smoothed(powers))) - decibels(noise)
    count = int(np.argmax(rises_db.std(axis=1) > _FLAT_DB))
    lead_in_db = rises_db[:count].mean(axis=1)
    if count >= _LEAST_FRAMES and np.median(lead_in_db) > _LEAST_RISE_DB:
        gains[:count] = 10 ** (-np.maximum(lead_in_db, 0) / 10)
    return gains
