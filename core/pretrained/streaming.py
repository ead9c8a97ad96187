"""Encoding speech while it is spoken, so that a deep encoder has only the end left when it stops.

Whisper's encoder attends both ways, but little to what comes much later. So a chunk is encoded with a
look-ahead, and later chunks attend to its cached keys and values. Chunks are known again by their spectra:
an utterance that turns out to begin otherwise is encoded whole.
"""

from collections.abc import Sequence
from weakref import WeakKeyDictionary

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from difon.core.pretrained.encoder import Chunk, Encoder
from difon.core.pretrained.mel import log_mel
from difon.core.support.arrays import Floats

# Durations in frames of 10 ms.
_LOOK_AHEAD = 90
_SHORTEST_CHUNK, _LONGEST_CHUNK = 80, 200
_MOST_SETTLED = 800  # turbo's keys and values take 7 MB a second
_JITTER = 15  # by which the start moves as more is heard; it is room sound
_COMPARED = 10

_BANDS = 20
_ALIKE = 6 / 40  # decibels, on Whisper's scale: the speech level, too, moves as more is heard

_latest: WeakKeyDictionary[Encoder, Sequence[Chunk]] = WeakKeyDictionary()


def settle(encoder: Encoder, so_far: Floats) -> None:
    """Encode one more chunk of the spectra of unfinished speech, if there is enough for one."""
    chunks, rest = _split(encoder, so_far)
    _latest[encoder] = chunks
    room = _MOST_SETTLED - (len(so_far) - len(rest))
    frames = min(len(rest) - _LOOK_AHEAD, _LONGEST_CHUNK, room) // 2 * 2
    if frames >= _SHORTEST_CHUNK:
        _, chunk = encoder.resume(chunks, rest[: frames + _LOOK_AHEAD], frames)
        _latest[encoder] = [*chunks, chunk]


def finish(encoder: Encoder, spectra: Floats) -> Floats:
    """The state that the decoder goes on from."""
    chunks, rest = _split(encoder, spectra)
    return (encoder.resume(chunks, rest)[0] if chunks else encoder.encode(spectra)).hidden


def forget_chunks() -> None:
    _latest.clear()


def _split(encoder: Encoder, spectra: Floats) -> tuple[Sequence[Chunk], Floats]:
    """The chunks that the spectra begin with, and what comes after those."""
    if not (chunks := _latest.get(encoder)):
        return (), spectra
    settled = log_mel(np.concatenate([chunk.spectra for chunk in chunks])[_JITTER:], _BANDS)[0]
    length = settled.shape[1]
    if len(spectra) <= length + 2 * _JITTER:
        return (), spectra
    opening = log_mel(spectra[: length + 2 * _JITTER], _BANDS)[0]
    differences = sliding_window_view(opening, length, axis=1) - settled[:, None]  # bands × starts × frames
    start = int(differences.var(axis=(0, 2)).argmin())
    worst = sliding_window_view(np.abs(differences[:, start]).mean(axis=0), _COMPARED).mean(axis=1).max()
    return (chunks, spectra[start + length :]) if worst < _ALIKE else ((), spectra)
