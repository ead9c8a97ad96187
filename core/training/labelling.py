"""Segmenting a recording as a profile does it, for one speaker or for anybody."""

import math
from abc import ABC, abstractmethod
from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import pairwise
from typing import ClassVar, Self

import numpy as np

from difon.core.audio.endpoints import NO_SPEECH, find_word
from difon.core.audio.sound import Sound
from difon.core.audio.spans import Span
from difon.core.classic.units import diphone_spans
from difon.core.language.language import Language, Pronunciation, load_language
from difon.core.model.profile import Example
from difon.core.segmentation.calibrated import MARGIN_S, MannerScores
from difon.core.segmentation.calibration import Calibration, LabelledUtterance, starter_calibration
from difon.core.segmentation.fixed_rules import ZH_Z_THRESHOLD, segment_by_rules
from difon.core.segmentation.manners import Manner, manner_of
from difon.core.segmentation.measures import WINDOW_S
from difon.core.segmentation.record import Segmentation
from difon.core.segmentation.stretches import speech_stretches, with_margins
from difon.core.segmentation.zh_z import zh_z_threshold
from difon.core.support.arrays import Arrays
from difon.core.support.errors import AudioError, Code

_LATEST_TAKES = 600  # more would only make calibration slower


@dataclass(frozen=True, eq=False)
class Labeller(ABC):
    """One way to segment, fitted to one speaker's takes or to none. It never changes."""

    language: Language
    margin_s: ClassVar[float]  # the silence that it wants to see around speech

    @classmethod
    @abstractmethod
    def train(cls, examples: Sequence[Example], language: Language) -> Self: ...

    @classmethod
    @abstractmethod
    def restore(cls, arrays: Arrays, language: Language) -> Self: ...

    @abstractmethod
    def arrays(self) -> Arrays: ...

    @abstractmethod
    def _segment_stretch(self, stretch: Sound) -> Segmentation: ...

    @abstractmethod
    def _diphones(self, phones: Sequence[Span]) -> tuple[Span, ...]: ...

    def segment(self, sound: Sound, phones: Sequence[Span] = ()) -> Segmentation:
        """Segment a recording of any length. The aligned `phones` of a known word correct the result."""
        stretches = [Span("", phones[0].start_s, phones[-1].end_s)] if phones else speech_stretches(sound)
        found = Segmentation.joined(
            [
                self._segment_stretch(sound.cut(span.start_s, span.end_s)).shifted(span.start_s)
                for span in with_margins(stretches, self.margin_s, sound.duration_s) or [Span("", 0, 0)]
            ]
        )
        if not phones:
            return found
        kinds = {phone.name: phone.kind for phone in self.language.phones}
        segments = [replace(phone, label=kinds[phone.label]) for phone in phones]
        return found.corrected(segments, phones, self._diphones(phones))


@dataclass(frozen=True, eq=False)
class RuleLabeller(Labeller):
    """The published rules. Their one figure that depends on the speaker is the threshold of step 4."""

    threshold: float = ZH_Z_THRESHOLD
    margin_s: ClassVar[float] = 0.0

    @classmethod
    def train(cls, examples: Sequence[Example], language: Language) -> Self:
        return cls(language, zh_z_threshold(_utterances(examples, language)))

    @classmethod
    def restore(cls, arrays: Arrays, language: Language) -> Self:
        return cls(language, float(arrays["threshold"][0]))

    def arrays(self) -> Arrays:
        return {"threshold": np.array([self.threshold])}

    def _segment_stretch(self, stretch: Sound) -> Segmentation:
        return segment_by_rules(stretch, self.threshold)

    def _diphones(self, phones: Sequence[Span]) -> tuple[Span, ...]:
        return diphone_spans(phones, self.language)


@dataclass(frozen=True, eq=False)
class CalibratedLabeller(Labeller):
    """The same measures, with decisions and durations learned."""

    calibration: Calibration
    margin_s: ClassVar[float] = MARGIN_S

    @classmethod
    def train(cls, examples: Sequence[Example], language: Language) -> Self:
        return cls(language, starter_calibration().adapted(_utterances(examples, language)))

    @classmethod
    def restore(cls, arrays: Arrays, language: Language) -> Self:
        return cls(language, Calibration.from_arrays(arrays))

    def arrays(self) -> Arrays:
        return self.calibration.arrays()

    def misfits(self, sound: Sound, words: Sequence[Sequence[Pronunciation]]) -> list[float]:
        """For each word, how much worse its labels explain the take than the take's own do; 0 at best."""
        if (heard := self._hear_word(sound)) is None:
            return [math.inf] * len(words)
        return [
            min(
                map(heard[1].misfit, {tuple(manners(way.phones, self.language)) for way in ways}),
                default=math.inf,
            )
            for ways in words
        ]

    def align(self, sound: Sound, pronunciations: Sequence[Pronunciation]) -> tuple[Span, ...]:
        """Where the phones of the best-fitting pronunciation lie. AudioError if none can be placed."""
        if (heard := self._hear_word(sound)) is None:
            raise AudioError(NO_SPEECH, Code.NO_SPEECH)
        start_s, scores = heard
        cuttings = [(scores.forced_cutting(manners(p.phones, self.language)), p) for p in pronunciations]
        placed = [(cutting, pronunciation) for cutting, pronunciation in cuttings if cutting]
        if not placed:
            raise AudioError("it is too short to hold this word; check the word and the file")
        cutting, pronunciation = max(placed, key=lambda pair: pair[0].score)
        names = {node: self.language.phones[phone].name for node, phone in enumerate(pronunciation.phones, 1)}
        times_s = pairwise(start_s + edge * WINDOW_S for edge in cutting.edges)
        return tuple(
            Span(names[node], *ends)
            for node, ends in zip(cutting.nodes, times_s, strict=True)
            if node in names
        )

    def _hear_word(self, sound: Sound) -> tuple[float, MannerScores] | None:
        if (word := find_word(sound)) is None:
            return None
        start_s = max(word.start_s - MARGIN_S, 0)
        return start_s, MannerScores(sound.cut(start_s, word.end_s + MARGIN_S), self.calibration)

    def _segment_stretch(self, stretch: Sound) -> Segmentation:
        return MannerScores(stretch, self.calibration).segmentation()

    def _diphones(self, phones: Sequence[Span]) -> tuple[Span, ...]:
        """From the middle of each phone to the middle of the next."""
        silence = self.language.phones[0].name
        names = pairwise([silence, *(phone.label for phone in phones), silence])
        middles = [(phone.start_s + phone.end_s) / 2 for phone in phones]
        ends = pairwise([phones[0].start_s, *middles, phones[-1].end_s])
        return tuple(Span("-".join(pair), *times) for pair, times in zip(names, ends, strict=True))


LABELLERS: dict[str, type[Labeller]] = {"standard": CalibratedLabeller, "classic": RuleLabeller}


def segment(
    sound: Sound, profile: str = "standard", *, word: str | None = None, language: Language | None = None
) -> Segmentation:
    """Segment the recording of a speaker who is not enrolled. A `word` is Russian unless said otherwise."""
    language = language or load_language("ru")
    phones = (
        () if word is None else CalibratedLabeller.train((), language).align(sound, language.pronounce(word))
    )
    return LABELLERS[profile].train((), language).segment(sound, phones)


def manners(phones: Sequence[int], language: Language) -> list[Manner]:
    return [manner_of(language.phones[phone].kind, language.phones[phone].features) for phone in phones]


def _utterances(examples: Sequence[Example], language: Language) -> list[LabelledUtterance]:
    return [
        LabelledUtterance.of(
            example.sound(),
            example.phones,
            manners(example.pronunciation.phones, language),
            within=Span("", *example.excerpt.times_s[[0, -1]].tolist()),
        )
        for example in examples[-_LATEST_TAKES:]
        if example.pronunciation and example.phones
    ]
