"""The standard profile's model: an acoustic model for each condition, and what the second pass needs."""

import os
import threading
from collections.abc import Collection, Sequence
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, field, replace
from functools import cached_property
from itertools import repeat
from typing import Self

import numpy as np

from difon.core.audio.excerpt import Excerpt
from difon.core.features.conditions import Condition, Room, condition_features
from difon.core.language.habits import Habits
from difon.core.language.language import Language
from difon.core.model.adapted import AdaptedModel
from difon.core.model.features import Features
from difon.core.model.habit_learning import as_read, habits_in, shows_habits
from difon.core.model.profile import Example
from difon.core.model.realising import realised
from difon.core.model.starter import Starter
from difon.core.model.utterances import (
    AlignedUtterance,
    utterances_as_arrays,
    utterances_from_arrays,
    variant_nats,
)
from difon.core.model.whole_words import bound_candidates, templates_of
from difon.core.recognition.first_pass import NBest, nbest
from difon.core.recognition.verification import usual_of
from difon.core.rescoring.mistakes import Mistakes, is_acoustic_mistake
from difon.core.rescoring.scorers import SCORER_NAMES, Rescorer, Scorers
from difon.core.search.hypothesis import Hypothesis, Phones
from difon.core.search.lexicon import Lexicon
from difon.core.support.arrays import Arrays, Floats, nested, section
from difon.core.support.cancellation import stop_signal
from difon.core.support.memo import remembered

NBEST_SIZE = 8
_BASEFORM_TAKES = 2
_TAKES_PER_CONDITION = 400  # the latest; only the fit to the takes as recorded hears them all


@dataclass(frozen=True, eq=False)
class ConditionModel:
    acoustic: AdaptedModel
    usual: Floats  # how well the takes themselves fit, and how slowly and clearly they are said

    @classmethod
    def train(cls, condition: Condition, words: Sequence[AlignedUtterance], starter: Starter) -> Self:
        acoustic, features = AdaptedModel.train(condition, words, starter)
        return cls(acoustic, usual_of(acoustic.base, words, features))


@dataclass(frozen=True, eq=False)
class StandardModel:
    starter: Starter
    utterances: tuple[AlignedUtterance, ...]
    conditions: tuple[ConditionModel, ...]  # those of the front end, and perhaps the present room
    scorers: Scorers
    habits: Habits
    _baseforms: dict[AlignedUtterance, Phones] = field(default_factory=dict)  # kept until the next refit

    @classmethod
    def train(cls, examples: Sequence[Example], starter: Starter) -> Self:
        utterances = tuple(map(AlignedUtterance.of, examples))
        words, conditions = _words(utterances), starter.front_end.conditions
        heard = [words] + [words[-_TAKES_PER_CONDITION:]] * (len(conditions) - 1)
        # Training off the main thread is behind a window, which needs a core of its own.
        spare_cores = (os.cpu_count() or 1) - (threading.current_thread() is not threading.main_thread())
        stop = (stop_signal.get(),)
        with ThreadPoolExecutor(max(spare_cores, 1), initializer=stop_signal.set, initargs=stop) as threads:
            models = tuple(threads.map(ConditionModel.train, conditions, heard, repeat(starter)))
        habits = habits_in(models[0].acoustic.base, words)
        return cls(starter, utterances, models, Scorers(words, starter.language), habits)

    @property
    def language(self) -> Language:
        return self.starter.language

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
        return ConditionModel.train(
            Room(noise), _words(self.utterances)[-_TAKES_PER_CONDITION:], self.starter
        )

    def in_room(self, fit: ConditionModel) -> Self:
        return replace(self, conditions=(*self.conditions[: len(self.starter.front_end.conditions)], fit))

    def condition_of(self, excerpt: Excerpt) -> ConditionModel:
        seen = condition_features(excerpt.powers, excerpt.noise)
        return max(self.conditions, key=lambda fit: fit.acoustic.gaussian.log_likelihood(seen))

    @remembered
    def bound_templates(self, acoustic: AdaptedModel) -> dict[str, Floats]:
        return templates_of(acoustic, [utterance for utterance in self.utterances if not utterance.phones])

    def first_pass(self, acoustic: AdaptedModel, features: Features, lexicon: Lexicon, count: int) -> NBest:
        """The tree search's words, the words that those have been corrected to, and the bound sounds."""
        count = max(count, NBEST_SIZE * (2 if self.habits else 1))
        found = nbest(acoustic.base, features.frames, lexicon, self.variant_nats, self.habits, count)
        bound = {
            text: each for text, each in self.bound_templates(acoustic).items() if lexicon.admits_bound(text)
        }
        words = found.candidates
        if self.habits:  # the tree has rarer ways too, and the sound may be too short for any but those
            matched = (self.matched(features, each) for each in words)
            words = [each for each in matched if np.isfinite(each.distance)]
        words = self._with_corrections(features, words, lexicon)
        return replace(found, candidates=[*words, *bound_candidates(features.frames, bound)])

    def matched(self, features: Features, word: Hypothesis) -> Hypothesis:
        """With its distance, in whichever of the speaker's ways fits best."""
        found = realised(features.base, features.frames, self.habits, word.phones)
        return replace(word, distance=found.distance, realisation=found.way)

    def baseforms(self, phones: Phones) -> list[Phones]:
        """How the speaker said a word in its latest takes, where that is not as it is spelled."""
        takes, known = self._takes_by_phones.get(phones, [])[-_BASEFORM_TAKES:], self._baseforms
        known |= {take: as_read(self.conditions[0].acoustic, take) for take in takes if take not in known}
        return [known[take] for take in takes if known[take] != phones]

    def rescorers(self, acoustic: AdaptedModel, names: Collection[str]) -> dict[str, Rescorer]:
        chosen = {name: self.scorers.named(name, acoustic) for name in SCORER_NAMES if name in names}
        return {**chosen, "mistakes": Mistakes(acoustic, self.corrections)} if self.corrections else chosen

    def arrays(self) -> Arrays:
        """Without the present room, which is worth nothing tomorrow."""
        arrays = nested("utterances", utterances_as_arrays(self.utterances))
        for index, each in enumerate(self.conditions[: len(self.starter.front_end.conditions)]):
            arrays |= nested(f"condition{index}", {**each.acoustic.arrays(), "usual": each.usual})
        return {
            **arrays,
            **self.habits.arrays(),
            "fitted": np.array([len(self.scorers.words)]),
        }

    @classmethod
    def restore(cls, arrays: Arrays, starter: Starter) -> Self:
        utterances, conditions = utterances_from_arrays(section("utterances", arrays)), []
        for index, condition in enumerate(starter.front_end.conditions):
            own = section(f"condition{index}", arrays)
            conditions.append(ConditionModel(AdaptedModel.restore(condition, own, starter), own["usual"]))
        scorers = Scorers(_words(utterances)[: int(arrays["fitted"][0])], starter.language)
        return cls(starter, utterances, tuple(conditions), scorers, Habits.restore(arrays, starter.language))

    @cached_property
    def variant_nats(self) -> Floats:
        return variant_nats(self.utterances, self.language.variants)

    @cached_property
    def corrections(self) -> list[AlignedUtterance]:
        return [each for each in self.utterances if is_acoustic_mistake(each, self.habits)]

    @cached_property
    def _takes_by_phones(self) -> dict[Phones, list[AlignedUtterance]]:
        takes: dict[Phones, list[AlignedUtterance]] = {}
        for take in filter(shows_habits, self.utterances):
            takes.setdefault(take.phones, []).append(take)
        return takes

    def _with_corrections(
        self, features: Features, found: Sequence[Hypothesis], lexicon: Lexicon
    ) -> list[Hypothesis]:
        """The n-best list, joined by the words that its own have been corrected to."""
        listed = {candidate.text: candidate for candidate in found}
        heard_as = {candidate.phones for candidate in found}
        for utterance in self.corrections:
            if not heard_as.isdisjoint(utterance.mistaken_for):
                # With optional letters off, a correction is spelled without them.
                known = {text: each.log_prior for text, each in listed.items() if text == utterance.text}
                for text, log_prior in (known or lexicon.spellings(utterance.text, self.language)).items():
                    word = self.matched(features, Hypothesis(text, utterance.phones, 0.0, log_prior, True))
                    if np.isfinite(word.distance):
                        listed[text] = word
        return list(listed.values())


def _words(utterances: Sequence[AlignedUtterance]) -> list[AlignedUtterance]:
    """Less the bound sounds."""
    return [utterance for utterance in utterances if utterance.phones]
