"""Find given words inside running sound. Whatever else is said is explained by the free diphone loop."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace

import numpy as np

from difon.core.audio.excerpt import Excerpt, speech_level
from difon.core.audio.sound import Sound
from difon.core.audio.spectra import HOP_S, band_powers, decibels
from difon.core.language.language import Entry
from difon.core.model.base import SKIP_COST, DiphoneBase
from difon.core.model.features import Features
from difon.core.recognition.standard import StandardModel
from difon.core.results import Detection
from difon.core.search.dtw import EDGE_FRAMES, best_stretches
from difon.core.support.arrays import Floats

_PIECE_S = 12.0
_OVERLAP_S = 2.0  # longer than any phrase worth spotting
_SHARED_FRAMES = 6  # that neighbouring words may have in common
_SILENT_DB = -80.0
# A stretch earns this much for each template frame, and pays whatever the free loop would have saved.
_CREDIT = 18.0
_LEAST_SURPLUS = 100.0
_SURPLUS_PER_NAT = 80.0


def spot(
    model: StandardModel | DiphoneBase, blocks: Iterable[Sound], entries: Sequence[Entry]
) -> Iterator[Detection]:
    spotter = _Spotter(model, entries)
    reported_until = dict.fromkeys((entry.written for entry in entries), 0.0)
    for start_s, piece, is_last in _pieces(blocks):
        for found in sorted(spotter.detections(piece), key=lambda detection: detection.start_s):
            # A word that starts in the overlap is left to the next piece, which holds all of it.
            is_ours = is_last or found.start_s < piece.duration_s - _OVERLAP_S
            if is_ours and start_s + (found.start_s + found.end_s) / 2 > reported_until[found.word]:
                reported_until[found.word] = start_s + found.end_s
                yield replace(
                    found, start_s=round(start_s + found.start_s, 2), end_s=round(start_s + found.end_s, 2)
                )


def _pieces(blocks: Iterable[Sound]) -> Iterator[tuple[float, Sound, bool]]:
    """Overlapping pieces, each with its start and whether it is the last."""
    waiting, start, rate = np.zeros(0, np.float32), 0, 1
    for block in blocks:
        waiting, rate = np.concatenate([waiting, block.samples]), block.rate
        length, step = round(_PIECE_S * rate), round((_PIECE_S - _OVERLAP_S) * rate)
        while len(waiting) > length:
            yield start / rate, Sound(waiting[:length], rate), False
            waiting, start = waiting[step:], start + step
    if len(waiting):
        yield start / rate, Sound(waiting, rate), True


class _Spotter:
    def __init__(self, model: StandardModel | DiphoneBase, entries: Sequence[Entry]) -> None:
        self._model = model
        self._spoken = {
            entry.written: sorted({way.phones for way in model.language.pronounce(entry)})
            for entry in entries
        }

    def detections(self, piece: Sound) -> Iterator[Detection]:
        powers = band_powers(piece)
        if len(powers) < 10 or decibels(np.array(level := speech_level(powers))) < _SILENT_DB:
            return
        powers /= level
        noise = powers[np.argsort(powers.sum(axis=1))[: len(powers) // 10]].mean(axis=0)
        excerpt = Excerpt(powers, noise, np.arange(len(powers)), piece.duration_s, level)
        features, bound = self._heard(excerpt)
        base, frames, filler = features.base, features.frames, features.free_costs
        templates = [(text, base.template(phones)) for text, ways in self._spoken.items() for phones in ways]
        templates += [(text, template) for text, template in bound.items() if text in self._spoken]
        stretches = []
        for text, template in templates:
            allowance = _CREDIT * (len(template) - 2 * EDGE_FRAMES) - _LEAST_SURPLUS
            matches = best_stretches(frames.against(template) - filler, SKIP_COST, allowance)
            stretches += [(*match, text) for match in matches]
        # One stretch of sound is one word: of two forms that both fit it, only the better is reported.
        taken = np.zeros(len(powers), bool)
        for surplus, start, end, text in sorted(stretches, reverse=True):
            if (
                not taken[start + _SHARED_FRAMES : end - _SHARED_FRAMES].any()
                and not taken[(start + end) // 2]
            ):
                taken[start:end] = True
                confidence = 1 / (1 + np.exp(-surplus / _SURPLUS_PER_NAT))
                yield Detection(text, start * HOP_S, end * HOP_S, float(confidence))

    def _heard(self, excerpt: Excerpt) -> tuple[Features, dict[str, Floats]]:
        """The excerpt in a diphone base's space, and the templates of bound sounds."""
        model = self._model
        if isinstance(model, DiphoneBase):
            unprojected = model.cepstral.frames(excerpt.powers)
            return Features(model, excerpt.powers, unprojected, model.projected(unprojected), 0.0), {}
        acoustic = model.condition_of(excerpt).acoustic
        return acoustic.extract(excerpt), model.bound_templates(acoustic)
