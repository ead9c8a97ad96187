"""The standard profile's model."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Self

import numpy as np

from difon.core.arrays import Arrays
from difon.core.audio.excerpt import excerpt_of
from difon.core.audio.sound import Sound
from difon.core.language.language import Language
from difon.core.voice.base import DiphoneBase, front_end_for
from difon.core.voice.lexicon import Lexicon
from difon.core.voice.profile import Example, Hypothesis, Ranking
from difon.core.voice.shrinkage import units_of
from difon.core.voice.standard.first_pass import FREQUENCY_WEIGHT, short_list


@dataclass(frozen=True, eq=False)
class StandardModel:
    base: DiphoneBase

    @classmethod
    def train(cls, examples: Sequence[Example], language: Language) -> Self:
        examples = [e for e in examples if e.pronunciation]
        front_end = front_end_for(language, [e.excerpt.powers for e in examples])
        frames = [front_end.frames(e.excerpt.powers) for e in examples]
        units = [units_of(e.pronunciation.phones, len(language.phones))[e.path] for e in examples]
        return cls(DiphoneBase.fit(language, front_end, frames, units))

    @classmethod
    def restore(cls, arrays: Arrays, language: Language) -> Self:
        return cls(DiphoneBase.restore(arrays, language))

    def arrays(self) -> Arrays:
        return self.base.arrays()

    def learn(self, example: Example) -> Self:
        if not example.pronunciation:
            return self
        units = units_of(example.pronunciation.phones, len(self.base.language.phones))[example.path]
        return replace(self, base=self.base.plus(self.base.frames(example.excerpt.powers).values, units))

    def rank(self, sound: Sound, lexicon: Lexicon, count: int, settings: Mapping[str, object]) -> Ranking:
        excerpt = excerpt_of(sound)
        if excerpt is None:
            return Ranking([], 0.0)
        nats = 2.0 * (np.arange(len(self.base.language.variants)) > 0)
        found = short_list(self.base, self.base.frames(excerpt.powers), lexicon, nats, count)
        return Ranking(
            [
                Hypothesis(
                    c.text, c.distance, c.log_prior - c.distance / FREQUENCY_WEIGHT, c.phones, c.variant
                )
                for c in found.candidates
            ],
            capped=found.capped,
        )


PROFILE = StandardModel
