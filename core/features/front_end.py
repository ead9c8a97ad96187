"""The two front ends. Both give the built-in features; the pretrained one adds an embedding of each frame."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import lru_cache
from typing import ClassVar, Protocol

import numpy as np

from difon.core.audio.excerpt import Excerpt
from difon.core.features.conditions import READY, Condition
from difon.core.features.head import Head
from difon.core.pretrained.catalogue import PretrainedModel
from difon.core.pretrained.encoder import load_encoder
from difon.core.pretrained.streaming import forget_chunks
from difon.core.support.arrays import Floats

_REMEMBERED_SOUNDS = 8  # a take that is taught has mostly just been recognised


class FrontEnd(Protocol):
    name: ClassVar[str]

    @property
    def conditions(self) -> Sequence[Condition]:
        """Those that the speaker's takes are copied into, each giving an acoustic model."""

    def extract(self, excerpt: Excerpt, *, remember: bool = True) -> Excerpt:
        """The slow part, which is the same for every speaker and so is done once for a sound."""


class BuiltInFrontEnd:
    name: ClassVar[str] = "built-in"
    conditions = READY

    def extract(self, excerpt: Excerpt, *, remember: bool = True) -> Excerpt:
        return excerpt


@dataclass(frozen=True, eq=False)
class PretrainedFrontEnd:
    model: PretrainedModel
    head: Head
    name: ClassVar[str] = "pretrained"
    conditions: ClassVar[Sequence[Condition]] = (Condition(),)

    def extract(self, excerpt: Excerpt, *, remember: bool = True) -> Excerpt:
        spectra = np.asarray(excerpt.spectra, np.float32)
        encoded = _encoded if remember else _encoded.__wrapped__
        embedding, hidden = encoded(self, spectra.tobytes(), len(spectra))
        return replace(excerpt, embedding=embedding, hidden=hidden)


def forget_latest_sounds() -> None:
    _encoded.cache_clear()
    forget_chunks()


@lru_cache(_REMEMBERED_SOUNDS)
def _encoded(front_end: PretrainedFrontEnd, spectra: bytes, frame_count: int) -> tuple[Floats, Floats]:
    powers = np.frombuffer(spectra, np.float32).reshape(frame_count, -1)
    layers, hidden = load_encoder(front_end.model).encode(powers)
    return front_end.head.features(layers, frame_count), hidden
