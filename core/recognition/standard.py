"""The standard profile's model: an acoustic model for each condition, and what the second pass needs."""

import os
import threading
from collections.abc import Sequence
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Self

import numpy as np

from difon.core.arrays import Arrays, Floats, nested, section
from difon.core.audio.excerpt import Excerpt
from difon.core.cancellation import stop_signal
from difon.core.features.conditions import READY, Condition, Room, condition_features
from difon.core.language.language import Language
from difon.core.memo import remembered
from difon.core.model.adapted import AdaptedModel
from difon.core.model.features import Features
from difon.core.model.profile import Example
from difon.core.model.utterances import (
    AlignedUtterance,
    utterances_as_arrays,
    utterances_from_arrays,
    variant_nats,
)
from difon.core.model.whole_words import bound_candidates, templates_of
from difon.core.recognition.first_pass import NBest, nbest
from difon.core.recognition.verification import usual_of
from difon.core.rescoring.durations import Durations
from difon.core.rescoring.hybrid import Hybrid
from difon.core.rescoring.mistakes import Mistakes, is_acoustic_mistake
from difon.core.rescoring.second_pass import Rescorer
from difon.core.rescoring.triphones import Triphones
from difon.core.search.hypothesis import Hypothesis
from difon.core.search.lexicon import Lexicon

NBEST_SIZE = 8
_TAKES_PER_CONDITION = 400  # the latest; only the fit to the takes as recorded hears them all


@dataclass(frozen=True, eq=False)
class ConditionModel:
    acoustic: AdaptedModel
    triphones: Triphones
    usual: Floats  # how well, and how slowly, the takes themselves fit

    @classmethod
    def train(cls, condition: Condition, words: Sequence[AlignedUtterance], language: Language) -> Self:
        acoustic, frames = AdaptedModel.train(condition, words, language)
        base = acoustic.base
        return cls(acoustic, Triphones.adapted(base, words, frames), usual_of(base, words, frames))

    def arrays(self) -> Arrays:
        return {**self.acoustic.arrays(), **nested("triphones", self.triphones.arrays()), "usual": self.usual}

    @classmethod
    def restore(cls, condition: Condition, arrays: Arrays, language: Language) -> Self:
        triphones = Triphones.restore(section("triphones", arrays), language)
        return cls(AdaptedModel.restore(condition, arrays, language), triphones, arrays["usual"])


@dataclass(frozen=True, eq=False)
class StandardModel:
    language: Language
    utterances: tuple[AlignedUtterance, ...]
    conditions: tuple[
        ConditionModel, ...
    ]  # one for each READY condition, and perhaps one for the present room
    hybrid: Hybrid
    durations: Durations

    @classmethod
    def train(cls, examples: Sequence[Example], language: Language) -> Self:
        utterances = tuple(map(AlignedUtterance.of, examples))
        words = [utterance for utterance in utterances if utterance.phones]
        heard = [words] + [words[-_TAKES_PER_CONDITION:]] * (len(READY) - 1)
        # Training off the main thread is behind a window, which needs a core of its own.
        spare_cores = (os.cpu_count() or 1) - (threading.current_thread() is not threading.main_thread())
        with ThreadPoolExecutor(
            max(1, min(spare_cores, 1 + len(READY))),
            initializer=stop_signal.set,
            initargs=(stop_signal.get(),),
        ) as threads:
            hybrid = threads.submit(Hybrid.adapted, words, language)
            conditions = tuple(threads.map(ConditionModel.train, READY, heard, [language] * len(READY)))
        return cls(language, utterances, conditions, hybrid.result(), Durations.train(words, language))

    def learn(self, example: Example) -> Self:
        utterance = AlignedUtterance.of(example)
        conditions = tuple(
            replace(each, acoustic=each.acoustic.learn(utterance)) if utterance.phones else each
            for each in self.conditions
        )
        return replace(self, utterances=(*self.utterances, utterance), conditions=conditions)

    @property
    def room_noise(self) -> Floats | None:
        room = self.conditions[-1].acoustic.condition
        return room.noise if isinstance(room, Room) else None

    def fit_to_room(self, noise: Floats) -> ConditionModel:
        """`noise` is the room's band powers as multiples of the speech level."""
        words = [utterance for utterance in self.utterances if utterance.phones]
        return ConditionModel.train(Room(noise), words[-_TAKES_PER_CONDITION:], self.language)

    def in_room(self, fit: ConditionModel) -> Self:
        return replace(self, conditions=(*self.conditions[: len(READY)], fit))

    def condition_of(self, excerpt: Excerpt) -> ConditionModel:
        seen = condition_features(excerpt.powers, excerpt.noise)
        return max(self.conditions, key=lambda fit: fit.acoustic.gaussian.log_likelihood(seen))

    @remembered
    def bound_templates(self, acoustic: AdaptedModel) -> dict[str, Floats]:
        return templates_of(acoustic, [utterance for utterance in self.utterances if not utterance.phones])

    def first_pass(self, acoustic: AdaptedModel, features: Features, lexicon: Lexicon, count: int) -> NBest:
        """The tree search's words, the words that those have been corrected to, and the bound sounds."""
        found = nbest(acoustic.base, features.frames, lexicon, self._variant_nats, max(count, NBEST_SIZE))
        bound = {
            text: each for text, each in self.bound_templates(acoustic).items() if lexicon.admits_bound(text)
        }
        words = self._with_corrections(features, found.candidates, lexicon)
        return replace(found, candidates=[*words, *bound_candidates(features.frames, bound)])

    def rescorers(self, condition: ConditionModel) -> dict[str, Rescorer]:
        return {
            "triphones": condition.triphones,
            "hybrid": self.hybrid,
            "durations": self.durations,
            "mistakes": Mistakes(condition.acoustic, self._corrections),
        }

    def arrays(self) -> Arrays:
        """Without the present room, which is worth nothing tomorrow."""
        arrays = {
            **nested("utterances", utterances_as_arrays(self.utterances)),
            **nested("hybrid", self.hybrid.arrays()),
            **nested("durations", self.durations.arrays()),
        }
        for index, fit in enumerate(self.conditions[: len(READY)]):
            arrays |= nested(f"fit{index}", fit.arrays())
        return arrays

    @classmethod
    def restore(cls, arrays: Arrays, language: Language) -> Self:
        return cls(
            language,
            utterances_from_arrays(section("utterances", arrays)),
            tuple(
                ConditionModel.restore(each, section(f"fit{index}", arrays), language)
                for index, each in enumerate(READY)
            ),
            Hybrid.restore(section("hybrid", arrays), language),
            Durations.restore(section("durations", arrays), language),
        )

    @cached_property
    def _variant_nats(self) -> Floats:
        return variant_nats(self.utterances, self.language.variants)

    @cached_property
    def _corrections(self) -> list[AlignedUtterance]:
        return list(filter(is_acoustic_mistake, self.utterances))

    def _with_corrections(
        self, features: Features, found: Sequence[Hypothesis], lexicon: Lexicon
    ) -> list[Hypothesis]:
        """The n-best list, joined by the words that its own have been corrected to."""
        listed = {candidate.text: candidate for candidate in found}
        heard_as = {candidate.phones for candidate in found}
        for utterance in self._corrections:
            if not heard_as.isdisjoint(utterance.mistaken_for):
                # With optional letters off, a correction is spelled without them.
                known = {text: each.log_prior for text, each in listed.items() if text == utterance.text}
                for text, log_prior in (known or lexicon.spellings(utterance.text, self.language)).items():
                    if np.isfinite(distance := features.match(utterance.phones)[1]):
                        listed[text] = Hypothesis(text, utterance.phones, distance, log_prior, True)
        return list(listed.values())
