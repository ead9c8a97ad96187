"""The classic profile's model: a diphone base and whole-word templates, both made of the 29 features."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple, Self
from weakref import WeakKeyDictionary

import numpy as np

from difon.core.audio.sound import Sound
from difon.core.classic.base import ClassicBase, Cut
from difon.core.classic.dtw import averaged, distance
from difon.core.classic.walk import best_matches, heights
from difon.core.classic.word import SpokenWord
from difon.core.model.profile import Example, Ranking
from difon.core.model.starter import Starter
from difon.core.search.hypothesis import Hypothesis
from difon.core.search.lexicon import Lexicon, WordTree
from difon.core.segmentation.calibrated import MannerScores
from difon.core.segmentation.calibration import starter_calibration
from difon.core.support.arrays import Arrays, Floats, Ints

DISTANCE_PER_NAT = 0.008  # how much further a word may be for being e times as common
_BOUND_LOG_FREQUENCY = -7.0  # a sound is bound in order to be used, so it counts as a common word
_NO_WORD_DISTANCE, _NO_WORD_SOFTNESS = 1.15, 0.1
_OVERSTATEMENT = 2.0  # of the odds between words, by that exchange rate
_RIVALS = 10  # confidence is shared among at least so many words

_HEIGHTS: WeakKeyDictionary[WordTree, Ints] = WeakKeyDictionary()


class Template(NamedTuple):
    frames: Floats
    takes: int


@dataclass(frozen=True, eq=False)
class ClassicModel:
    base: ClassicBase
    bound: Mapping[str, Template]

    @classmethod
    def train(cls, examples: Sequence[Example], starter: Starter) -> Self:
        return cls(ClassicBase.empty(starter.language), {})._plus(examples)

    def learn(self, example: Example) -> Self:
        return self._plus([example])

    def rank(self, sound: Sound, lexicon: Lexicon, count: int, interphoneme: bool) -> Ranking:
        if (word := SpokenWord.find(sound)) is None:
            return Ranking([], 0.0)
        whole = frames = word.frames()
        if interphoneme:
            frames = word.transition_frames(
                MannerScores(word.sound(), starter_calibration()).segmentation().segments
            )
        found = [*self._bound_texts(whole, lexicon)]
        if self.base.takes.any():
            found += [
                each for tree in lexicon.trees for each in self._words(frames, tree, max(count, _RIVALS))
            ]
        if not found:
            return Ranking([], 0.0)
        nearest = min(hypothesis.distance for hypothesis in found)
        word_probability = (1 + math.tanh((_NO_WORD_DISTANCE - nearest) / _NO_WORD_SOFTNESS)) / 2
        return Ranking(sorted(found, key=lambda hypothesis: -hypothesis.score), word_probability)

    def arrays(self) -> Arrays:
        return {
            "means": self.base.means,
            "takes": self.base.takes,
            "bound_texts": np.array(list(self.bound), str),
            "bound_takes": np.array([template.takes for template in self.bound.values()], int),
            **{f"bound{index}": template.frames for index, template in enumerate(self.bound.values())},
        }

    @classmethod
    def restore(cls, arrays: Arrays, starter: Starter) -> Self:
        listed = enumerate(zip(arrays["bound_texts"].tolist(), arrays["bound_takes"].tolist(), strict=True))
        bound = {text: Template(arrays[f"bound{index}"], takes) for index, (text, takes) in listed}
        return cls(ClassicBase(starter.language, arrays["means"], arrays["takes"]), bound)

    def _plus(self, examples: Sequence[Example]) -> Self:
        cuts, bound = [], dict(self.bound)
        for example in examples:
            if example.in_phrase or (word := SpokenWord.find(example.sound())) is None:
                continue
            if example.pronunciation:
                cuts.append(Cut(example.pronunciation.phones, *word.halves(example.phones)))
            elif earlier := bound.get(example.text):
                bound[example.text] = Template(averaged(*earlier, word.frames()), earlier.takes + 1)
            else:
                bound[example.text] = Template(word.frames(), 1)
        return type(self)(self.base.plus(cuts) if cuts else self.base, bound)

    def _bound_texts(self, frames: Floats, lexicon: Lexicon) -> Iterator[Hypothesis]:
        for text, template in self.bound.items():
            if lexicon.admits_bound(text):
                found = distance(template.frames, frames)
                yield _scored(text, (), found, _BOUND_LOG_FREQUENCY)

    def _words(self, frames: Floats, words: WordTree, count: int) -> Iterator[Hypothesis]:
        """The best `count` words of one tree, each in its best pronunciation."""
        tree = words.tree
        if words not in _HEIGHTS:
            _HEIGHTS[words] = heights(tree)
        for match in best_matches(
            tree, _HEIGHTS[words], self.base.unit_table, frames, count, DISTANCE_PER_NAT
        ):
            text, phones = words.vocabulary.word(int(tree.word[match.leaf])), tree.phones_to(match.node)
            yield _scored(text, phones, match.distance, float(tree.log_frequency[match.leaf]))


def _scored(text: str, phones: tuple[int, ...], distance: float, log_frequency: float) -> Hypothesis:
    score = (log_frequency - distance / DISTANCE_PER_NAT) / _OVERSTATEMENT
    return Hypothesis(text, phones, distance, log_frequency, score=score)
