"""Interphoneme processing: keeping the transitions between phones and dropping their steady middles."""

from collections.abc import Sequence

import numpy as np

from difon.core.audio.sound import Sound
from difon.core.audio.spans import Span
from difon.core.classic.oscillation import FRAME_S

HALF_DIPHONE = 3  # frames
REACH_S = HALF_DIPHONE * FRAME_S
_FADE_S = 0.002


def transitions(segments: Sequence[Span]) -> list[Span]:
    """What diphones would hold: each segment's first and last three frames, joined where they touch."""
    kept: list[Span] = []
    for segment in segments:
        start, end = segment.start_s, segment.end_s
        for first, last in ((start, min(start + REACH_S, end)), (max(end - REACH_S, start), end)):
            touching = kept and first <= kept[-1].end_s + 1e-6
            kept.append(Span("", kept.pop().start_s if touching else first, last))
    return kept


def keep_transitions(sound: Sound, segments: Sequence[Span]) -> Sound:
    """The `transitions` of a sound, played one after another. The cuts are faded, so as not to click."""
    pieces = [sound.samples[:0]]
    for span in transitions(segments):
        piece = sound.cut(span.start_s, span.end_s).samples
        from_edge = np.minimum(np.arange(len(piece)), np.arange(len(piece))[::-1])
        pieces.append(piece * np.minimum(from_edge / (_FADE_S * sound.rate), 1).astype(piece.dtype))
    return Sound(np.concatenate(pieces), sound.rate)
