"""Go on training the phone network on one speaker's takes, in NumPy."""

from collections.abc import Sequence

import numpy as np

from difon.core.features.network import (
    CONTEXT_FRAMES,
    INPUT_SCALE,
    LAYER_OFFSETS,
    Network,
    affine,
    log_softmax,
)
from difon.core.support.adam import Adam
from difon.core.support.arrays import Floats, Ints
from difon.core.support.cancellation import checkpoint

_TAKES_PER_STEP = 5
_RATE = 1e-3
_SMOOTHING = 0.05
_KEPT_OF_STARTER = 0.3  # a few hundred words must not make it forget the sounds that they lack
_IGNORED = -1


def adapted(network: Network, takes: Sequence[tuple[Floats, Ints]]) -> Network:
    """One pass of Adam over (cepstra less the speaker's mean, phone states), in the order given."""
    start = [*network.layers, network.bottleneck, network.output]
    adam = Adam(start)
    for step, first in enumerate(range(0, len(takes), _TAKES_PER_STEP), start=1):
        checkpoint()
        batch = _joined(takes[first : first + _TAKES_PER_STEP], step % 2)
        rate = _RATE * min(step / 10, 1) * (1 - first / len(takes))
        adam.step(cross_entropy_gradients(adam.weights, *batch), rate)
    *layers, bottleneck, output = (
        new + _KEPT_OF_STARTER * (old - new) for old, new in zip(start, adam.weights, strict=True)
    )
    return Network(tuple(layers), bottleneck, output)


def _joined(takes: Sequence[tuple[Floats, Ints]], parity: int) -> tuple[Floats, Ints]:
    """The takes end to end, each with its own context, and the state of every second frame of the output."""
    margins = (CONTEXT_FRAMES, CONTEXT_FRAMES)
    inputs = np.concatenate([np.pad(frames, (margins, (0, 0)), "edge") for frames, _ in takes]) * INPUT_SCALE
    states = np.concatenate([np.pad(states, margins, constant_values=_IGNORED) for _, states in takes])
    return inputs[parity:], states[CONTEXT_FRAMES + parity : -CONTEXT_FRAMES : 2]


def cross_entropy_gradients(weights: Sequence[Floats], inputs: Floats, states: Ints) -> list[Floats]:
    """Backpropagation. Above the first layer all offsets are even, so only every second frame is computed."""
    *layers, bottleneck, output = weights
    values, seen, active = inputs, [], []
    for depth, (matrix, offsets) in enumerate(zip(layers, LAYER_OFFSETS, strict=True)):
        taps = [values[window] for window in _windows(len(values), offsets, depth)]
        seen.append(np.hstack(taps))
        activated = np.maximum(affine(seen[-1], matrix), 0)
        active.append(activated > 0)
        values = activated + taps[len(taps) // 2] if depth else activated
    features = affine(values, bottleneck)

    labelled = np.flatnonzero(states != _IGNORED)
    error: Floats = np.exp(log_softmax(affine(features, output))) - np.float32(_SMOOTHING / output.shape[1])
    error[labelled, states[labelled]] -= 1 - _SMOOTHING
    error *= (states != _IGNORED)[:, None] / np.float32(len(labelled))
    gradients = [_gradient(features, error)]
    error = error @ output[:-1].T
    gradients.append(_gradient(values, error))
    error = error @ bottleneck[:-1].T
    for depth in reversed(range(len(layers))):
        inside = error * active[depth]
        gradients.append(_gradient(seen[depth], inside))
        if depth:
            below = np.zeros(active[depth - 1].shape, error.dtype)
            windows = _windows(len(below), LAYER_OFFSETS[depth], depth)
            for window, part in zip(
                windows, np.hsplit(inside @ layers[depth][:-1].T, len(windows)), strict=True
            ):
                below[window] += part
            below[windows[len(windows) // 2]] += error
            error = below
    return gradients[::-1]


def _windows(length: int, offsets: Sequence[int], depth: int) -> list[slice]:
    """Which rows of the layer below each tap reads."""
    shifts, step = ([offset // 2 for offset in offsets], 1) if depth else (offsets, 2)
    return [slice(shifts[-1] + shift, length - shifts[-1] + shift, step) for shift in shifts]


def _gradient(inputs: Floats, error: Floats) -> Floats:
    return np.vstack([inputs.T @ error, error.sum(axis=0)])
