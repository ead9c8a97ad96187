"""Whisper's encoder, but for its last layers, which only the decoder needs."""

from functools import cache
from typing import NamedTuple

import numpy as np

from difon.core.pretrained.catalogue import PretrainedModel
from difon.core.pretrained.mel import log_mel
from difon.core.pretrained.padding import attention_bias
from difon.core.pretrained.runtime import Session, read_converted, read_stage
from difon.core.support.arrays import Floats

LONGEST_FRAMES = 2000  # of 10 ms, in one window


class Encoding(NamedTuple):
    """One row for every 20 ms."""

    layers: Floats  # the feature layers side by side, each normalised
    hidden: Floats  # the state that the decoder's file goes on from


class Encoder:
    """A deep one is a chain of graphs, since loading a graph takes several times its size in memory."""

    def __init__(self, model: PretrainedModel) -> None:
        tables, [graph] = read_converted(model.encoder_path, "graph")
        self._session = Session(graph)
        self._bands = self._session.first_shape[1] or 80  # whisper-small's file may not say
        self._padding = tables["padding"].astype(np.float32)
        self._stages = [
            (Session(read_stage(model.encoder_path, number)), tables[f"padding{number}"])
            for number in range(sum(name.startswith("padding") for name in tables) - 1)
        ]

    def encode(self, spectra: Floats) -> Encoding:
        """From power spectra (frames × frequencies) as multiples of the speech level."""
        if len(spectra) > LONGEST_FRAMES:
            starts = range(0, len(spectra), LONGEST_FRAMES)
            parts = [self.encode(spectra[start : start + LONGEST_FRAMES]) for start in starts]
            return Encoding(*map(np.concatenate, zip(*parts, strict=True)))
        bias = attention_bias((len(spectra) + 1) // 2)
        layers, hidden = self._session(log_mel(spectra, self._bands), bias, *self._padding)
        for session, padding in self._stages:
            [hidden] = session(hidden, bias, *padding)
        return Encoding(layers, hidden)


@cache
def load_encoder(model: PretrainedModel) -> Encoder:
    return Encoder(model)
