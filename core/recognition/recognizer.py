"""One utterance, from sound to text. docs/engine.md follows a word through these steps."""

import time
from collections.abc import Callable, Collection, Sequence
from dataclasses import dataclass, replace
from functools import partial

from difon.core.audio.excerpt import excerpt_of
from difon.core.audio.sound import Sound
from difon.core.classic.profile import ClassicModel
from difon.core.language.language import Language
from difon.core.model.profile import Model, Ranking
from difon.core.recognition.language_model import AdaptedLanguageModel
from difon.core.recognition.standard import StandardModel
from difon.core.recognition.verdict import verdict
from difon.core.recognition.verification import word_probability
from difon.core.rescoring.second_pass import rescored
from difon.core.results import Recognition
from difon.core.search.lexicon import Lexicon
from difon.core.store.settings import Settings


@dataclass(frozen=True)
class Recognizer:
    """Models never change, so any thread may recognise while another trains the next one."""

    language: Language
    current_model: Callable[[], Model]
    language_model: AdaptedLanguageModel
    settings: Settings
    on_ranking: Callable[[Ranking], None]  # for whatever follows the room

    def recognize(
        self, sound: Sound, lexicon: Lexicon, context: Sequence[str], top: int, commands: Collection[str]
    ) -> Recognition:
        """`context` is the words before the sound; `commands` are those of the lexicon that are not text."""
        model, started = self.current_model(), time.perf_counter()
        count = top + 1  # two spellings may be written alike
        if isinstance(model, ClassicModel):
            ranking = model.rank(sound, lexicon, count, self.settings.interphoneme)
        else:
            assert isinstance(model, StandardModel)
            ranking = rank(model, sound, lexicon, count)
        self.on_ranking(ranking)
        spelled = str if self.settings.write_optional_letters else self.language.without_optional_letters
        log_odds = partial(self.language_model.log_odds, context, commands, spelled)
        result = verdict(ranking, top, self.settings.strictness, spelled, log_odds)
        return replace(result, ms=1000 * (time.perf_counter() - started))


def rank(model: StandardModel, sound: Sound, lexicon: Lexicon, count: int) -> Ranking:
    """What the sound alone says: endpoints, features, the tree search, rescoring and verification."""
    excerpt = excerpt_of(sound)
    if excerpt is None:
        return Ranking([], 0.0)
    condition = model.condition_of(excerpt)
    features = condition.acoustic.extract(excerpt)
    nbest = model.first_pass(condition.acoustic, features, lexicon, count)
    hypotheses = rescored(features, nbest.candidates, model.rescorers(condition))
    chance = word_probability(features, nbest, hypotheses[0], condition.usual) if hypotheses else 0.0
    return Ranking(hypotheses, chance, nbest.capped, excerpt.level)
