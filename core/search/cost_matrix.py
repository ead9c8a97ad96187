"""The distance of every diphone frame to every input frame, and the free loop that bounds any word's cost."""

from typing import NamedTuple, Self

import numpy as np

from difon.core.search.dtw import (
    FRAMES_PER_DIPHONE,
    UNREACHABLE,
    against_norms,
    squared_distances,
    with_norms,
)
from difon.core.search.tree import SILENCE
from difon.core.support.arrays import Bools, Floats, Ints
from difon.core.support.compiled import compiled


class Frames(NamedTuple):
    """An input. Before and after the word a frame costs at most its `stray_cost`, whatever silence is like.

    Without that, a breath or a click, being far from silence, would be explained as one more phone.
    """

    values: Floats  # frames × dimensions
    stray_cost: Floats
    weights: Floats  # what each frame's distances are multiplied by

    def against(self, template: Floats) -> Floats:
        """Template frames × input frames, for a word's template that starts and ends in silence."""
        distances = squared_distances(template, self.values) * self.weights
        distances[[0, -1]] = np.minimum(distances[[0, -1]], self.stray_cost)
        return distances


class Codebook(NamedTuple):
    """The template frames of the diphones in use, ready for one matrix product."""

    slot: Ints  # phones × phones: each diphone's number here, or -1
    first: Ints  # per slot, its two phones
    second: Ints
    rows: Floats

    @classmethod
    def of(cls, templates: Floats, diphones: Bools) -> Self:
        """`templates` is phones × phones × 4 × dimensions; `diphones` marks the pairs to keep."""
        first, second = (np.ascontiguousarray(phones) for phones in np.nonzero(diphones))
        slot = np.full(diphones.shape, -1, np.int64)
        slot[first, second] = np.arange(len(first))
        return cls(slot, first, second, with_norms(templates[first, second].reshape(-1, templates.shape[-1])))

    def distances(self, frames: Frames) -> Floats:
        """Input frames × slots × 4."""
        products = (against_norms(frames.values) * frames.weights).T @ self.rows.T
        distances: Floats = products.reshape(len(products), -1, FRAMES_PER_DIPHONE)
        for edge, phones in ((0, self.first), (-1, self.second)):
            silent = phones == SILENCE
            distances[:, silent, edge] = np.minimum(distances[:, silent, edge], frames.stray_cost[:, None])
        return distances


class CostMatrix(NamedTuple):
    """One input against a codebook. With T input frames, the costs of finishing have T + 1 columns."""

    slot: Ints
    distances: Floats  # T × slots × 4
    skip_cost: float
    finish_by_diphone: (
        Floats  # slots × frame: the least cost of the rest, if this diphone begins at that frame
    )
    finish_by_phone: Floats  # phones × frame: the same, for any diphone that begins in this phone
    finish_anyhow: Floats  # per frame: the same, from any frame of any diphone

    @classmethod
    def of(cls, codebook: Codebook, frames: Frames, skip_cost: float, *, pauses: bool = False) -> Self:
        """With `pauses`, the loop may pass through silence and end anywhere, as running speech does."""
        distances = codebook.distances(frames)
        by_diphone = np.empty((len(codebook.first), len(frames.values) + 1), np.float32)
        by_phone = np.empty((len(codebook.slot), len(frames.values) + 1), np.float32)
        anyhow = np.zeros(len(frames.values) + 1, np.float32)
        _loop_backwards(
            distances, codebook.first, codebook.second, skip_cost, pauses, by_diphone, by_phone, anyhow
        )
        return cls(codebook.slot, distances, float(skip_cost), by_diphone, by_phone, anyhow)

    @property
    def free_cost(self) -> float:
        """The cost of the best string of diphones, word or not."""
        return float(self.finish_by_phone[SILENCE, 0])

    @property
    def free_costs(self) -> Floats:
        """What each frame adds to the best string of diphones."""
        return -np.diff(self.finish_anyhow)


@compiled
def _loop_backwards(
    distances: Floats,
    first: Ints,
    second: Ints,
    skip_cost: float,
    pauses: bool,
    by_diphone: Floats,
    by_phone: Floats,
    anyhow: Floats,
) -> None:
    frame_count, slot_count, _ = distances.shape
    skip, never = np.float32(skip_cost), np.float32(UNREACHABLE)
    later = np.full((slot_count, FRAMES_PER_DIPHONE), never)  # finishing from each template frame at t + 1
    onwards = np.full(len(by_phone), never)  # finishing from the middle of each phone at t + 1
    by_diphone[:, frame_count] = never
    by_phone[:, frame_count] = never
    onwards[SILENCE] = 0
    if pauses:
        later[:] = 0
    for t in range(frame_count - 1, -1, -1):
        now, least = np.full(len(by_phone), never), never
        for slot in range(slot_count):
            a, b, c, d = later[slot, 0], later[slot, 1], later[slot, 2], later[slot, 3]
            a = distances[t, slot, 0] + min(a, b)
            b = distances[t, slot, 1] + min(b, c, d + skip)
            c = distances[t, slot, 2] + min(c, d)
            d = distances[t, slot, 3] + min(d, onwards[second[slot]])
            later[slot, 0], later[slot, 1], later[slot, 2], later[slot, 3] = a, b, c, d
            by_diphone[slot, t] = min(a, b + skip)
            least = min(least, min(min(a, b), min(c, d)))
            now[first[slot]] = min(now[first[slot]], by_diphone[slot, t])
        for phone in range(len(now)):
            by_phone[phone, t] = now[phone]
        onwards, anyhow[t] = now, least
        if not pauses:
            onwards[SILENCE] = never
