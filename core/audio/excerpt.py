"""The part of a take that is matched: the word, a little room at each end, and no long gap inside."""

from dataclasses import dataclass, replace
from itertools import pairwise
from typing import Self

import numpy as np

from difon.core.audio.endpoints import Run, find_endpoints
from difon.core.audio.gain_control import lead_in_gains
from difon.core.audio.sound import Sound
from difon.core.audio.spectra import HOP_S, decibels, in_bands, power_spectra
from difon.core.support.arrays import Floats, Ints

_MARGIN_FRAMES = 6
_NOISY_MARGIN_FRAMES = 36  # noise hides a word's weak edges, so more is left for the match to judge
_QUIET_DB, _NOISY_DB = 40.0, 18.0
_LOUDEST_FRAMES = 12
_CLOSURE_FRAMES = 14
_HESITATION_FRAMES = 25
_BLURRED_FRAMES = 2


@dataclass(frozen=True, eq=False)
class Excerpt:
    """Band powers, as multiples of the speech level, of the frames kept and of the noise around them."""

    powers: Floats  # frames × bands
    noise: Floats  # bands
    frames: Ints  # each one's number in the take; those beyond its ends are made up from the noise
    take_s: float
    level: float  # the power of the take's speech, where 1 is full scale
    spectra: Floats | None = None  # the same frames at every frequency, until a front end has read them
    embedding: Floats | None = None  # what the pretrained front end makes of each frame
    hidden: Floats | None = None  # the encoder's own state, for its decoder

    @property
    def times_s(self) -> Floats:
        """Where each frame starts in the take."""
        return self.frames * HOP_S

    def between(self, start_s: float, end_s: float) -> Self:
        rows = slice(*self.times_s.searchsorted([start_s, end_s]).tolist())
        embedding = None if self.embedding is None else self.embedding[rows]
        powers, frames = self.powers[rows], self.frames[rows]
        return replace(self, powers=powers, frames=frames, spectra=None, embedding=embedding, hidden=None)


def excerpt_of(sound: Sound, gains: Floats | float = 1.0) -> Excerpt | None:
    """None if there is no word in the sound. `gains` multiply its power at each frequency."""
    spectra = power_spectra(sound) * gains
    spectra *= lead_in_gains(in_bands(spectra))[:, None]
    powers = in_bands(spectra)
    endpoints = find_endpoints(powers)
    if endpoints is None:
        return None
    word = _without_long_gaps(endpoints.runs)
    level = speech_level(powers[word])
    noise = endpoints.noise / level
    clearness_db = -decibels(noise.sum())
    margin = round(
        float(np.interp(clearness_db, [_NOISY_DB, _QUIET_DB], [_NOISY_MARGIN_FRAMES, _MARGIN_FRAMES]))
    )
    frames = np.concatenate([word[0] + np.arange(-margin, 0), word, word[-1] + 1 + np.arange(margin)])
    frames = frames[(frames >= -_MARGIN_FRAMES) & (frames < len(powers) + _MARGIN_FRAMES)]
    recorded = (frames >= 0) & (frames < len(powers))
    kept = np.where(
        recorded[:, None], spectra.take(frames, axis=0, mode="clip"), spectra[endpoints.quiet].mean(axis=0)
    )
    kept /= level
    return Excerpt(in_bands(kept), noise.astype(np.float32), frames, sound.duration_s, level, kept)


def speech_level(powers: Floats) -> float:
    """The power of the loudest frames: a vowel, which noise does not hide, and more than a click."""
    totals = np.sort(powers.sum(axis=1))
    return float(totals[-max(_LOUDEST_FRAMES, len(totals) // 8) :].mean()) + 1e-20


def _without_long_gaps(runs: list[Run]) -> Ints:
    """A stop's closure stays, if shortened. A hesitation goes altogether, with the frames that it blurs."""
    is_kept = np.arange(runs[-1][1]) >= runs[0][0]
    for (_, start), (end, _) in pairwise(runs):
        left = -_BLURRED_FRAMES if end - start >= _HESITATION_FRAMES else _CLOSURE_FRAMES // 2
        is_kept[max(start + left, runs[0][0] + 1) : max(end - left, 0)] = False
    return np.flatnonzero(is_kept)
