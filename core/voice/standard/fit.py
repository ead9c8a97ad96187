"""The speaker's voice in one condition."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Self

from difon.core.arrays import Arrays, Floats, nested, section
from difon.core.audio.excerpt import Excerpt
from difon.core.language.language import Language
from difon.core.matching.table import Frames
from difon.core.voice.base import DiphoneBase, front_end_for
from difon.core.voice.standard.conditions import Condition, Look, portrait
from difon.core.voice.standard.hearing import Hearing
from difon.core.voice.standard.lessons import Lesson
from difon.core.voice.standard.plausibility import usual_of
from difon.core.voice.standard.scorers.triphones import Triphones


@dataclass(frozen=True, eq=False)
class Fit:
    condition: Condition
    look: Look
    base: DiphoneBase
    triphones: Triphones
    usual: Floats  # how well, and how slowly, the takes themselves fit

    @classmethod
    def train(cls, condition: Condition, lessons: Sequence[Lesson], language: Language) -> Self:
        """On copies of the takes, which keep the alignment made in quiet."""
        copies = [condition.copy(lesson.powers, lesson.noise) for lesson in lessons]
        cleaned = [condition.cleaned(*copy) for copy in copies]
        front_end = front_end_for(language, cleaned)
        features = [
            front_end.frames(powers)[lesson.kept] for lesson, powers in zip(lessons, cleaned, strict=True)
        ]
        units = [lesson.units(len(language.phones)) for lesson in lessons]
        base = DiphoneBase.fit(language, front_end, features, units)
        projected = [frames @ base.projection for frames in features]
        distances = [
            ((frames - base.templates[own]) ** 2).sum(axis=1)
            for frames, own in zip(projected, units, strict=True)
        ]
        look = Look.of([portrait(*copy) for copy in copies])
        usual = usual_of(distances, [lesson.steps for lesson in lessons])
        return cls(condition, look, base, Triphones.adapted(base, lessons, projected), usual)

    def hear(self, excerpt: Excerpt) -> Hearing:
        powers = self.condition.cleaned(excerpt.powers, excerpt.noise)
        oddness = self.look.distance(portrait(excerpt.powers, excerpt.noise))
        return Hearing(self.base, powers, self.base.frames(powers), oddness)

    def frames_of(self, lesson: Lesson) -> Frames:
        return self.base.frames(lesson.powers_in(self.condition))

    def learn(self, lesson: Lesson) -> Self:
        frames = (
            self.base.front_end.frames(lesson.powers_in(self.condition))[lesson.kept] @ self.base.projection
        )
        return replace(self, base=self.base.plus(frames, lesson.units(len(self.base.language.phones))))

    def arrays(self) -> Arrays:
        return {
            "usual": self.usual,
            **nested("look", vars(self.look)),
            **nested("base", self.base.arrays()),
            **nested("triphones", self.triphones.arrays()),
        }

    @classmethod
    def restore(cls, condition: Condition, arrays: Arrays, language: Language) -> Self:
        base = DiphoneBase.restore(section("base", arrays), language)
        triphones = Triphones.restore(section("triphones", arrays), language)
        return cls(condition, Look(**section("look", arrays)), base, triphones, arrays["usual"])
