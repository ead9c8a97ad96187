"""Whisper's encoder, as far as the last layer that the front end reads."""

from functools import cache
from typing import NamedTuple

import numpy as np

from difon.core.pretrained.catalogue import PretrainedModel
from difon.core.pretrained.padding import attention_bias
from difon.core.pretrained.runtime import Session, read_converted
from difon.core.support.arrays import Floats
from difon.core.support.cancellation import checkpoint

# Mel powers as Whisper's training speech had them, for a speech level of 1; and 80 dB below its peaks.
_GAIN = 0.02
_FLOOR = 2e-7
LONGEST_FRAMES = 2000  # of 10 ms, in one window


class Encoding(NamedTuple):
    """One row for every 20 ms."""

    layers: Floats  # the feature layers side by side, each normalised
    hidden: Floats  # the last of them as it is, for the decoder to go on from


def log_mel(powers: Floats) -> Floats:
    """Whisper's input, from frames × 80 mel powers that are relative to the speech level."""
    return np.asarray((np.log10(np.maximum(_GAIN * powers, _FLOOR)).T[None] + 4) / 4)


class Encoder:
    def __init__(self, model: PretrainedModel) -> None:
        arrays, [graph] = read_converted(model.encoder_path, "graph")
        self._session = Session(graph)
        self._padding = arrays["padding"].astype(np.float32)

    def encode(self, powers: Floats) -> Encoding:
        checkpoint()
        if len(powers) > LONGEST_FRAMES:
            parts = [
                self.encode(powers[start : start + LONGEST_FRAMES])
                for start in range(0, len(powers), LONGEST_FRAMES)
            ]
            return Encoding(*map(np.concatenate, zip(*parts, strict=True)))
        bias = attention_bias(self._padding.shape[3], (len(powers) + 1) // 2)
        return Encoding(*self._session(log_mel(powers), bias, *self._padding))


@cache
def load_encoder(model: PretrainedModel) -> Encoder:
    return Encoder(model)
