"""Which frames of a take are which phones of its word. Both profiles cut their diphones by this."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from difon.core.audio.excerpt import Excerpt
from difon.core.audio.spans import Span
from difon.core.audio.spectra import HOP_S
from difon.core.language.language import Language, Pronunciation
from difon.core.language.phones import SILENCE
from difon.core.model.base import SKIP_COST, DiphoneBase, centred_on
from difon.core.model.shrinkage import units_of, worth_learning
from difon.core.model.starter import Starter
from difon.core.results import Alignment
from difon.core.search.cost_matrix import Frames
from difon.core.search.dtw import FRAMES_PER_DIPHONE, align
from difon.core.support.arrays import Floats, Ints
from difon.core.support.cancellation import checkpoint

_ROUNDS = 3
_VARIANT_COST = 20.0  # the ordinary pronunciation wins unless another fits clearly better


@dataclass(frozen=True, eq=False)
class Supervision:
    """A take and the ways its word may have been said. `boundaries`, if a person set them, are kept."""

    excerpt: Excerpt
    pronunciations: Sequence[Pronunciation]
    boundaries: Sequence[Span] = ()
    in_phrase: bool = False


@dataclass(frozen=True, eq=False)
class WarpingPath:
    pronunciation: Pronunciation
    steps: Ints  # the template frame of each input frame
    distance: float

    def phones(self, excerpt: Excerpt, language: Language) -> tuple[Span, ...]:
        names = [language.phones[phone].name for phone in self.pronunciation.phones]
        return _spans(names, (self.steps - 2) // FRAMES_PER_DIPHONE, excerpt)

    def diphones(self, excerpt: Excerpt, language: Language) -> tuple[Span, ...]:
        names = [language.phones[phone].name for phone in (SILENCE, *self.pronunciation.phones, SILENCE)]
        pairs = list(map("-".join, pairwise(names)))
        return _spans(pairs, self.steps // FRAMES_PER_DIPHONE, excerpt)


def _spans(labels: Sequence[str], label_of_frame: Ints, excerpt: Excerpt) -> tuple[Span, ...]:
    starts_s = np.append(excerpt.times_s, excerpt.times_s[-1] + HOP_S).clip(0, excerpt.take_s)
    edges_s = starts_s[label_of_frame.searchsorted(np.arange(len(labels) + 1))].round(6).tolist()
    return tuple(map(Span, labels, edges_s, edges_s[1:]))


def best_path(base: DiphoneBase, frames: Frames, take: Supervision) -> WarpingPath | None:
    """For the take's frames in the base's space. None if it is too short to hold its word."""
    checkpoint()
    paths = []
    for pronunciation in take.pronunciations:
        distances = frames.against(base.template(pronunciation.phones))
        steps = _steps_between(take.boundaries, take.excerpt) if take.boundaries else None
        if steps is None:
            distance, steps = align(distances, SKIP_COST)
        else:
            distance = float(distances[steps, np.arange(len(steps))].sum())
        if np.isfinite(distance):
            paths.append(WarpingPath(pronunciation, steps, distance))
    return min(
        paths, key=lambda path: path.distance + _VARIANT_COST * bool(path.pronunciation.variant), default=None
    )


def aligned(base: DiphoneBase, take: Supervision) -> Alignment | None:
    frames = base.frames(take.excerpt.powers, take.excerpt.embedding)
    if (path := best_path(base, frames, take)) is None:
        return None
    return Alignment(
        tuple(take.boundaries) or path.phones(take.excerpt, base.language),
        path.diphones(take.excerpt, base.language),
        path.distance,
        take.excerpt.times_s,
        path.steps,
        frames.against(base.template(path.pronunciation.phones)),
    )


def _steps_between(phones: Sequence[Span], excerpt: Excerpt) -> Ints | None:
    """Each phone cut into equal quarters, and the silence into halves. None if the marks miss the word."""
    centres_s = excerpt.times_s + HOP_S / 2
    edges_s = [*(phone.start_s for phone in phones), phones[-1].end_s]
    last = FRAMES_PER_DIPHONE * (len(phones) + 1)
    moments_s = [edges_s[0] - 6 * HOP_S, *edges_s, edges_s[-1] + 6 * HOP_S]
    steps = np.interp(centres_s, moments_s, [0, *range(2, last, FRAMES_PER_DIPHONE), last])
    if steps[0] >= 2 + FRAMES_PER_DIPHONE or steps[-1] < last - 2 - FRAMES_PER_DIPHONE:
        return None
    steps[0], steps[-1] = 0, last
    return np.asarray(np.minimum(steps, last - 1), np.int64)


def fit_and_align(
    starter: Starter, takes: Sequence[Supervision]
) -> tuple[DiphoneBase, list[WarpingPath | None]]:
    """Align with the starter, fit a base to that, align with the base, and so on."""
    cepstral = centred_on(starter, [take.excerpt.powers for take in takes])
    features = [cepstral.frames(take.excerpt.powers, take.excerpt.embedding) for take in takes]
    base = DiphoneBase.fit(starter, cepstral, [], [])
    paths: list[WarpingPath | None] = []
    for _ in range(_ROUNDS if takes else 0):
        inputs = map(base.projected, features)
        paths = [best_path(base, frames, take) for frames, take in zip(inputs, takes, strict=True)]
        base = DiphoneBase.fit(starter, cepstral, *frames_and_units(starter.language, takes, features, paths))
    return base, paths


def frames_and_units(
    language: Language,
    takes: Sequence[Supervision],
    features: Iterable[Floats],
    paths: Sequence[WarpingPath | None],
) -> tuple[list[Floats], list[Ints]]:
    """What is worth learning of each take that has a path."""
    heard, units = [], []
    for take, frames, path in zip(takes, features, paths, strict=True):
        if path:
            kept = worth_learning(path.steps, take.in_phrase)
            heard.append(frames[kept])
            units.append(units_of(path.pronunciation.phones, len(language.phones))[path.steps[kept]])
    return heard, units
