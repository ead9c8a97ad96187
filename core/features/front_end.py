"""The two front ends. Both give the built-in features; the pretrained one adds an embedding of each frame."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import ClassVar, Protocol

from difon.core.audio.excerpt import Excerpt
from difon.core.features.conditions import READY, Condition
from difon.core.features.head import Head
from difon.core.pretrained.catalogue import PretrainedModel
from difon.core.pretrained.encoder import load_encoder


class FrontEnd(Protocol):
    @property
    def conditions(self) -> Sequence[Condition]:
        """Those that the speaker's takes are copied into, each giving an acoustic model."""

    def extract(self, excerpt: Excerpt) -> Excerpt:
        """The slow part, which is the same for every speaker and so is done once for a sound."""


class BuiltInFrontEnd:
    conditions = READY

    def extract(self, excerpt: Excerpt) -> Excerpt:
        return excerpt


@dataclass(frozen=True, eq=False)
class PretrainedFrontEnd:
    model: PretrainedModel
    head: Head
    conditions: ClassVar[Sequence[Condition]] = (Condition(),)

    def extract(self, excerpt: Excerpt) -> Excerpt:
        layers, hidden = load_encoder(self.model).encode(excerpt.mel)
        return replace(excerpt, embedding=self.head.features(layers, len(excerpt.mel)), hidden=hidden)
