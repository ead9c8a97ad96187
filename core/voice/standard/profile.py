"""The standard profile's model: a fit for each condition, the tree search, and the second pass."""

import os
import threading
from collections.abc import Mapping, Sequence
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Self

import numpy as np

from difon.core.arrays import Arrays, Floats, nested, section
from difon.core.audio.excerpt import Excerpt, excerpt_of
from difon.core.audio.sound import Sound
from difon.core.language.language import Language
from difon.core.voice.lexicon import Lexicon
from difon.core.voice.profile import Example, Ranking
from difon.core.voice.standard.conditions import READY, Room, portrait
from difon.core.voice.standard.first_pass import Candidate, ShortList, short_list
from difon.core.voice.standard.fit import Fit
from difon.core.voice.standard.hearing import Hearing, Scorer
from difon.core.voice.standard.lessons import Lesson, lessons_as_arrays, lessons_from_arrays, variant_nats
from difon.core.voice.standard.plausibility import plausibility
from difon.core.voice.standard.scorers.drift import Drift
from difon.core.voice.standard.scorers.durations import Durations
from difon.core.voice.standard.scorers.hybrid import Hybrid
from difon.core.voice.standard.scorers.mistakes import Mistakes, is_acoustic_mistake
from difon.core.voice.standard.second_pass import rescored
from difon.core.voice.standard.whole_words import bound_candidates, templates_of

SHORT_LIST = 8
_TAKES_PER_CONDITION = 400  # the latest; only the fit to the takes as recorded hears them all


@dataclass(frozen=True, eq=False)
class StandardModel:
    language: Language
    lessons: tuple[Lesson, ...]
    fits: tuple[Fit, ...]  # one for each READY condition, and perhaps one for the present room
    hybrid: Hybrid
    durations: Durations

    @classmethod
    def train(cls, examples: Sequence[Example], language: Language) -> Self:
        lessons = tuple(map(Lesson.of, examples))
        words = [lesson for lesson in lessons if lesson.phones]
        heard = [words] + [words[-_TAKES_PER_CONDITION:]] * (len(READY) - 1)
        # Training off the main thread is behind a window, which needs a core of its own.
        spare_cores = (os.cpu_count() or 1) - (threading.current_thread() is not threading.main_thread())
        with ThreadPoolExecutor(max(1, min(spare_cores, 1 + len(READY)))) as threads:
            hybrid = threads.submit(Hybrid.adapted, words, language)
            fits = tuple(threads.map(Fit.train, READY, heard, [language] * len(READY)))
        return cls(language, lessons, fits, hybrid.result(), Durations.train(words, language))

    def learn(self, example: Example) -> Self:
        lesson = Lesson.of(example)
        fits = tuple(fit.learn(lesson) for fit in self.fits) if lesson.phones else self.fits
        return replace(self, lessons=(*self.lessons, lesson), fits=fits)

    @property
    def room_noise(self) -> Floats | None:
        room = self.fits[-1].condition
        return room.noise if isinstance(room, Room) else None

    def fit_to_room(self, noise: Floats) -> Fit:
        """`noise` is the room's band powers as multiples of the speech level."""
        words = [lesson for lesson in self.lessons if lesson.phones]
        return Fit.train(Room(noise), words[-_TAKES_PER_CONDITION:], self.language)

    def in_room(self, fit: Fit) -> Self:
        return replace(self, fits=(*self.fits[: len(READY)], fit))

    def fit_for(self, excerpt: Excerpt) -> Fit:
        seen = portrait(excerpt.powers, excerpt.noise)
        return max(self.fits, key=lambda fit: fit.look.log_likelihood(seen))

    def bound_templates(self, fit: Fit) -> dict[str, Floats]:
        return templates_of(fit, [lesson for lesson in self.lessons if not lesson.phones])

    def rank(self, sound: Sound, lexicon: Lexicon, count: int, settings: Mapping[str, object]) -> Ranking:
        excerpt = excerpt_of(sound)
        if excerpt is None:
            return Ranking([], 0.0)
        fit, hearing, found = self.first_pass(excerpt, lexicon, max(count, SHORT_LIST))
        hypotheses = rescored(hearing, found.candidates, self.scorers(fit))
        chance = plausibility(hearing, found, hypotheses[0], fit.usual) if hypotheses else 0.0
        return Ranking(hypotheses, chance, found.capped, excerpt.level)

    def first_pass(self, excerpt: Excerpt, lexicon: Lexicon, count: int) -> tuple[Fit, Hearing, ShortList]:
        fit = self.fit_for(excerpt)
        hearing = fit.hear(excerpt)
        found = short_list(fit.base, hearing.frames, lexicon, self._variant_nats, count)
        templates = {
            text: frames for text, frames in self.bound_templates(fit).items() if lexicon.admits_bound(text)
        }
        words = self._with_corrections(hearing, found.candidates, lexicon)
        return fit, hearing, replace(found, candidates=[*words, *bound_candidates(hearing.frames, templates)])

    def scorers(self, fit: Fit) -> dict[str, Scorer]:
        return {
            "triphones": fit.triphones,
            "hybrid": self.hybrid,
            "drift": Drift(),
            "durations": self.durations,
            "mistakes": Mistakes(fit, self._corrections),
        }

    def arrays(self) -> Arrays:
        """Without the present room, which is worth nothing tomorrow."""
        arrays = {
            **nested("lessons", lessons_as_arrays(self.lessons)),
            **nested("hybrid", self.hybrid.arrays()),
            **nested("durations", self.durations.arrays()),
        }
        for index, fit in enumerate(self.fits[: len(READY)]):
            arrays |= nested(f"fit{index}", fit.arrays())
        return arrays

    @classmethod
    def restore(cls, arrays: Arrays, language: Language) -> Self:
        return cls(
            language,
            lessons_from_arrays(section("lessons", arrays)),
            tuple(
                Fit.restore(each, section(f"fit{index}", arrays), language)
                for index, each in enumerate(READY)
            ),
            Hybrid.restore(section("hybrid", arrays), language),
            Durations.restore(section("durations", arrays), language),
        )

    @cached_property
    def _variant_nats(self) -> Floats:
        return variant_nats(self.lessons, self.language.variants)

    @cached_property
    def _corrections(self) -> list[Lesson]:
        return list(filter(is_acoustic_mistake, self.lessons))

    def _with_corrections(
        self, hearing: Hearing, found: Sequence[Candidate], lexicon: Lexicon
    ) -> list[Candidate]:
        """The short list, joined by the words that its own have been corrected to."""
        listed = {candidate.text: candidate for candidate in found}
        heard_as = {candidate.phones for candidate in found}
        for lesson in self._corrections:
            if not heard_as.isdisjoint(lesson.mistaken_for):
                known = listed.get(lesson.text)
                log_prior = known.log_prior if known else lexicon.log_frequency(lesson.text)
                if log_prior is not None and np.isfinite(distance := hearing.match(lesson.phones)[1]):
                    listed[lesson.text] = Candidate(lesson.text, lesson.phones, distance, log_prior, True)
        return list(listed.values())


PROFILE = StandardModel
