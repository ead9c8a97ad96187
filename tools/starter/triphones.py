"""Context-dependent HMMs by Baum-Welch: monophones, then tied triphones, then ever more Gaussians."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from difon.core.language.phones import Phone
from difon.core.model.base import discriminants
from difon.core.model.shrinkage import sums_by_group
from difon.core.rescoring.mixtures import Mixtures
from difon.core.support.arrays import Arrays, Floats, Ints
from difon.core.support.compiled import compiled
from tools.starter.passages import STATES_PER_PHONE, Passage
from tools.starter.tying import questions_about, tied_states

_DIMENSIONS = 36
_STATES = 900
_DOUBLINGS = 2
_VARIANCE_FLOOR = 0.25  # the frames are projected to a variance of 1
_SKIP_LOG_PROBABILITY = -3.0
_SILENCE_FRAMES = 8


class Phrase(NamedTuple):
    """Speech between two pauses."""

    frames: Floats
    contexts: Ints  # for each state of its HMM: left phone, phone, right phone, quarter
    steps: Ints  # the state of each frame, by the labels


def triphone_arrays(
    copies: Sequence[tuple[Floats, Passage]], voice: Arrays, phones: Sequence[Phone]
) -> Arrays:
    use = voice["counts"].ravel() / voice["counts"].sum()
    templates = voice["templates"].reshape(len(use), -1).astype(np.float32)
    centred = templates - use @ templates
    projection = discriminants((centred.T * use) @ centred, voice["within"])[:, :_DIMENSIONS]
    phrases = [phrase for frames, passage in copies for phrase in _phrases(frames @ projection, passage)]

    quarters = np.arange(len(phones))[:, None] * STATES_PER_PHONE + np.arange(STATES_PER_PHONE)
    quarters[0] = 0
    untied = np.broadcast_to(quarters[None, :, None], (len(phones),) * 3 + (STATES_PER_PHONE,))
    monophones = _reestimated(_by_labels(phrases, untied), phrases, untied)

    seen = np.concatenate([phrase.contexts for phrase in phrases])
    moments = np.concatenate([_moments(monophones, phrase, untied)[0][:, 0] for phrase in phrases])
    contexts, rows = np.unique(seen, axis=0, return_inverse=True)
    tied = tied_states(
        contexts, sums_by_group(rows, moments, len(contexts)), questions_about(phones), _STATES
    )
    mixtures = _from_moments(sums_by_group(tied[tuple(seen.T)], moments, tied.max() + 1)[:, None])
    for _ in range(_DOUBLINGS):
        mixtures = _reestimated(_reestimated(_doubled(mixtures), phrases, tied), phrases, tied)

    # A phone's quarter has few states, so a byte and a short list stand for each state's number.
    choices = np.zeros(tied.shape, np.uint8)
    states = np.zeros((len(phones), STATES_PER_PHONE, 32), np.int16)
    for phone, quarter in np.ndindex(states.shape[:2]):
        numbers, choices[:, phone, :, quarter] = np.unique(tied[:, phone, :, quarter], return_inverse=True)
        states[phone, quarter, : len(numbers)] = numbers
    gaussians = {name: array.astype(np.float16) for name, array in mixtures._asdict().items()}
    return {"projection": projection, "choices": choices, "states": states, **gaussians}


def _phrases(frames: Floats, passage: Passage) -> Iterator[Phrase]:
    spoken = np.flatnonzero(np.diff(passage.phones > 0, prepend=False, append=False)).reshape(-1, 2)
    for first, last in spoken:
        start, end = passage.position.searchsorted([first * STATES_PER_PHONE, last * STATES_PER_PHONE])
        kept = slice(max(start - _SILENCE_FRAMES, 0), end + _SILENCE_FRAMES)
        framed = np.pad(passage.phones[first:last], 2)
        contexts = np.array([(*framed[i : i + 3], q) for i in range(len(framed) - 2) for q in range(4)])[2:-2]
        steps = (passage.position[kept] - first * STATES_PER_PHONE + 2).clip(0, len(contexts) - 1)
        if len(steps) >= len(contexts):
            yield Phrase(frames[kept], contexts, steps)


def _with_squares(frames: Floats) -> Floats:
    return np.hstack([np.ones((len(frames), 1), np.float32), frames, frames**2])


def _by_labels(phrases: Sequence[Phrase], tied: Ints) -> Mixtures:
    states = np.concatenate([tied[tuple(phrase.contexts[phrase.steps].T)] for phrase in phrases])
    frames = np.concatenate([phrase.frames for phrase in phrases])
    return _from_moments(sums_by_group(states, _with_squares(frames), tied.max() + 1)[:, None])


def _from_moments(moments: Floats) -> Mixtures:
    """From states × components × (frames, sums, sums of squares)."""
    frames = moments[..., :1] + 1e-2
    means, squares = np.split(moments[..., 1:] / frames, 2, axis=2)
    variances = np.maximum((frames * (squares - means**2) + 10) / (frames + 10), _VARIANCE_FLOOR)
    return Mixtures(np.log(frames[..., 0] / frames.sum(axis=1)), means, variances)


def _doubled(mixtures: Mixtures) -> Mixtures:
    signs = np.random.default_rng(0).choice(np.float32([-1, 1]), mixtures.means.shape)
    nudge = 0.2 * signs * np.sqrt(mixtures.variances)
    return Mixtures(
        np.tile(mixtures.log_weights - np.float32(np.log(2)), 2),
        np.concatenate([mixtures.means - nudge, mixtures.means + nudge], axis=1),
        np.tile(mixtures.variances, (1, 2, 1)),
    )


def _reestimated(mixtures: Mixtures, phrases: Sequence[Phrase], tied: Ints) -> Mixtures:
    totals = np.zeros((*mixtures.log_weights.shape, 1 + 2 * _DIMENSIONS), np.float32)
    log_likelihood = 0.0
    for phrase in phrases:
        moments, phrase_log_likelihood = _moments(mixtures, phrase, tied)
        np.add.at(totals, tied[tuple(phrase.contexts.T)], moments)
        log_likelihood += phrase_log_likelihood
    print(
        f"{mixtures.log_weights.shape} Gaussians: {log_likelihood / totals[..., 0].sum():.2f} a frame",
        flush=True,
    )
    return _from_moments(totals)


def _moments(mixtures: Mixtures, phrase: Phrase, tied: Ints) -> tuple[Floats, float]:
    """The expectation step: each state's and component's share of the frames' moments."""
    states = tied[tuple(phrase.contexts.T)]
    components = Mixtures(*(array[states] for array in mixtures)).component_log_likelihoods(phrase.frames)
    best = components.max(axis=1, keepdims=True)
    shares = np.exp(components - best)
    total = shares.sum(axis=1, keepdims=True)
    occupancy, log_likelihood = _forward_backward((best + np.log(total))[:, 0].T.astype(np.float64))
    shares *= np.where(occupancy > 1e-6, occupancy, 0).T[:, None].astype(np.float32) / total
    return shares @ _with_squares(phrase.frames), log_likelihood


@compiled
def _forward_backward(scores: Floats) -> tuple[Floats, float]:
    """Frames × states: the chance of being in each, with the steps of the DTW; and the log likelihood."""
    frame_count, state_count = scores.shape
    forward, backward = np.full(scores.shape, -1e30), np.full(scores.shape, -1e30)
    forward[0, 0], backward[-1, -1] = scores[0, 0], 0.0
    for t in range(1, frame_count):
        for state in range(state_count):
            total = forward[t - 1, state]
            if state > 0:
                total = _log_sum(total, forward[t - 1, state - 1])
            if state > 1 and state % 2 == 1:
                total = _log_sum(total, forward[t - 1, state - 2] + _SKIP_LOG_PROBABILITY)
            forward[t, state] = total + scores[t, state]
    for t in range(frame_count - 1, 0, -1):
        later = backward[t] + scores[t]
        for state in range(state_count):
            total = later[state]
            if state + 1 < state_count:
                total = _log_sum(total, later[state + 1])
            if state + 2 < state_count and state % 2 == 1:
                total = _log_sum(total, later[state + 2] + _SKIP_LOG_PROBABILITY)
            backward[t - 1, state] = total
    return np.exp(np.maximum(forward + backward - forward[-1, -1], -30.0)), forward[-1, -1]


@compiled
def _log_sum(a: float, b: float) -> float:
    gap = abs(a - b)
    return max(a, b) + (np.log1p(np.exp(-gap)) if gap < 15 else 0.0)
