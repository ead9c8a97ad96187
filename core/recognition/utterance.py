"""One sound and what is asked about it. Whatever is costly is worked out once, when it is first needed."""

import re
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Self

from difon.core.audio.excerpt import Excerpt
from difon.core.audio.sound import Sound
from difon.core.audio.spectra import HOP_S
from difon.core.language.context import CONTEXT_TOKENS
from difon.core.model.features import Features
from difon.core.pretrained.decoder import Transcription
from difon.core.pretrained.encoder import LONGEST_FRAMES
from difon.core.pretrained.sentence_model import Trusted, transcribe
from difon.core.recognition.first_pass import NBest, nbest
from difon.core.recognition.phrase_search import PhraseSearch
from difon.core.recognition.standard import ConditionModel, StandardModel
from difon.core.rescoring.decoder_model import DecoderModel
from difon.core.search.hypothesis import Hypothesis
from difon.core.search.lexicon import Lexicon
from difon.core.support.arrays import Floats
from difon.core.support.cancellation import meanwhile

_LIKELY_PHRASE_FRAMES = 120  # a lone word mostly needs no sentence model


@dataclass(frozen=True)
class Query:
    lexicon: Lexicon
    context: Sequence[str]
    top: int
    strictness: float  # from 0, which writes nearly anything unmarked, to 1
    scorers: Sequence[str]
    spelled: Callable[[str], str]
    language_model: Callable[
        [Sequence[str], Sequence[str]], Floats
    ]  # the log odds of some words after others

    def log_odds(self, before: Sequence[str], words: Sequence[str]) -> Floats:
        """After the context, and then `before`."""
        return self.language_model([*self.context, *before][-CONTEXT_TOKENS:], words)

    def after(self, words: Sequence[str]) -> Self:
        return replace(self, context=[*self.context, *words][-2 * CONTEXT_TOKENS :])


@dataclass(frozen=True, eq=False)
class Utterance:
    model: StandardModel
    sound: Sound
    excerpt: Excerpt
    query: Query
    sentence_model: Trusted | None = None
    await_transcription: Callable[[], Transcription] | None = None
    driven_features: Features | None = None  # in place of the sound's own

    @cached_property
    def condition(self) -> ConditionModel:
        return self.model.condition_of(self.excerpt)

    @cached_property
    def features(self) -> Features:
        return self.driven_features or self.condition.acoustic.extract(self.excerpt)

    @cached_property
    def nbest(self) -> NBest:
        """As one word. One more than asked for, since two spellings may be written alike."""
        return self.model.first_pass(
            self.condition.acoustic, self.features, self.query.lexicon, self.query.top + 1
        )

    @cached_property
    def phrase_search(self) -> PhraseSearch:
        lexicon, templates = self.query.lexicon, self.model.bound_templates(self.condition.acoustic)
        bound = {text: template for text, template in templates.items() if lexicon.admits_bound(text)}
        return PhraseSearch(
            self.features, lexicon, self.model.variant_nats, self.model.habits, bound, self.query.log_odds
        )

    def nbest_between(self, start: int, end: int, count: int) -> list[Hypothesis]:
        """The tree search's words for these frames alone."""
        features, model = self.features.between(start, end), self.model
        found = nbest(
            features.base, features.frames, self.query.lexicon, model.variant_nats, model.habits, count
        )
        return found.candidates

    def decoder(self, draft: str) -> DecoderModel | None:
        """None without a sentence model, or for a speaker whom it does not understand."""
        if not self._trust:
            return None
        return DecoderModel(self._transcription, self.model.language, self._trust, draft)

    @contextmanager
    def transcribing(self) -> Iterator[Self]:
        """The same utterance, which the sentence model encodes on another thread while it is searched."""
        if not self._trust or len(self.excerpt.frames) < _LIKELY_PHRASE_FRAMES:
            yield self
            return
        with meanwhile(self._transcribe) as await_transcription:
            yield replace(self, await_transcription=await_transcription)

    @property
    def _trust(self) -> float:
        fits = len(self.excerpt.frames) <= LONGEST_FRAMES
        return self.sentence_model.trust if self.sentence_model and fits else 0.0

    @cached_property
    def _transcription(self) -> Transcription:
        return (self.await_transcription or self._transcribe)()

    def _transcribe(self) -> Transcription:
        assert self.sentence_model
        before = re.sub(r" (?=[.,!?])", "", " ".join(self.query.context)).lstrip(".,!? ")
        return transcribe(
            self.sentence_model.model, self.sound, self.excerpt, self.model.language.code, before
        )

    def seconds(self, start: int, end: int) -> tuple[float, float]:
        """Where these frames lie in the sound."""
        times_s, last = self.excerpt.times_s, len(self.excerpt.frames) - 1
        moments_s = times_s[min(start, last)], times_s[min(end - 1, last)] + HOP_S
        start_s, end_s = (round(min(max(float(each), 0.0), self.excerpt.take_s), 2) for each in moments_s)
        return start_s, end_s

    @property
    def speech_s(self) -> tuple[float, float]:
        return self.seconds(0, len(self.excerpt.frames))
