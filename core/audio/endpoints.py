"""Where the word lies in a take."""

from dataclasses import dataclass

import numpy as np

from difon.core.audio.sound import Sound
from difon.core.audio.spans import Span
from difon.core.audio.spectra import BAND_CENTRES_HZ, HOP_S, band_powers, decibels, smoothed
from difon.core.support.arrays import Bools, Floats

NO_SPEECH = "there is no speech in it; check the microphone and record it again"

_SILENT_DB = -85.0  # below full scale: the last bits of a 16-bit converter
_AUDIBLE_DB = 42.0  # below the loudest frame
_STRONG_DB = 24.0
_ABOVE_NOISE = 2.5  # mean ratio of band power to the noise's
_SYLLABLE_FRAMES = 6  # anything loud and shorter is a click
_CLOSURE_FRAMES_BEFORE = 6  # a weak sound this near belongs to the word: the hiss before a stop...
_CLOSURE_FRAMES_AFTER = 20  # ...or the release after one
_HISS_FRAMES = 8
# Rumble says little about speech, and the hiss of a consonant much.
_BAND_WEIGHTS = np.clip((BAND_CENTRES_HZ / 400) ** 3, 0, 1) * np.clip(BAND_CENTRES_HZ / 2000, 1, 3)

Run = tuple[int, int]  # the first frame, and the one after the last


@dataclass(frozen=True)
class Endpoints:
    """The stretches of sound that make up a word, in order, and the band powers of the noise around it."""

    runs: list[Run]
    noise: Floats
    quiet: Bools  # the frames that are about as quiet as the quietest tenth, whose mean is the noise


def find_word(sound: Sound) -> Span | None:
    """From the word's first sound to its last, without the clicks and breaths around it; None in silence."""
    endpoints = find_endpoints(band_powers(sound))
    if endpoints is None:
        return None
    return Span("", endpoints.runs[0][0] * HOP_S, endpoints.runs[-1][1] * HOP_S)


def find_endpoints(powers: Floats) -> Endpoints | None:
    """The same for band powers (frames × bands)."""
    if len(powers) < _SYLLABLE_FRAMES:
        return None
    steady = smoothed(powers)
    loudness_db = decibels(steady @ _BAND_WEIGHTS)
    peak_db = np.sort(loudness_db)[-_SYLLABLE_FRAMES]
    if peak_db < _SILENT_DB:
        return None
    quiet = loudness_db <= np.percentile(loudness_db, 5) + 3
    noise = powers[quiet].mean(axis=0)
    above_noise = (steady / (noise + 1e-20)).mean(axis=1) > _ABOVE_NOISE
    runs = _runs(above_noise & (loudness_db > peak_db - _AUDIBLE_DB))
    strong = loudness_db > peak_db - _STRONG_DB
    syllables = [i for i, (start, end) in enumerate(runs) if strong[start:end].sum() >= _SYLLABLE_FRAMES]
    if not syllables:
        return None
    first, last = syllables[0], syllables[-1]
    while first > 0 and _leads_into(runs[first - 1], runs[first]):
        first -= 1
    while last + 1 < len(runs) and runs[last + 1][0] - runs[syllables[-1]][1] <= _CLOSURE_FRAMES_AFTER:
        last += 1
    return Endpoints(runs[first : last + 1], noise, quiet)


def _leads_into(run: Run, following: Run) -> bool:
    is_hiss = run[1] - run[0] >= _HISS_FRAMES
    return following[0] - run[1] <= _CLOSURE_FRAMES_BEFORE * (2 if is_hiss else 1)


def _runs(marks: Bools) -> list[Run]:
    edges = np.flatnonzero(np.diff(marks, prepend=False, append=False)).tolist()
    return list(zip(edges[::2], edges[1::2], strict=True))
