"""The second pass, for a word or a phrase: what speaks for each change to a sentence, in nats.

A word is a sentence of one, and the rest of its n-best list are the changes.
"""

from collections.abc import Callable, Collection, Sequence
from dataclasses import dataclass, replace
from itertools import chain, groupby
from typing import Self

import numpy as np

from difon.core.recognition.guess import UNKNOWN_LOG_FREQUENCY
from difon.core.recognition.sentence import Change, Sentence
from difon.core.recognition.utterance import Utterance
from difon.core.recognition.weights import DECODER, Weights, weighted
from difon.core.rescoring.decoder_model import DecoderModel, Edit
from difon.core.search.hypothesis import Hypothesis
from difon.core.support.arrays import Floats

_REACH_NATS = 4.0  # a change that stays further behind is not worth the decoder's time
_SCORED_REACH = 450.0  # nor, in units of distance, that of a scorer
_COMMON_LOG_FREQUENCY, _RARE_LOG_FREQUENCY = -8.5, -13.0
_MISFIT_DISTANCE = 1500.0  # by which a word that was never said misfits, and no word that was
_SYLLABLE_PHONES = 3
_MISFIT_SHARE = 0.4  # of the longer one's phones: in unclear speech any long stretch differs a little

_WORD_MEASURES: dict[str, Callable[[Hypothesis], float]] = {
    "prior": lambda word: word.log_prior,
    "words": lambda word: 1,
    "phones": lambda word: len(word.phones),
    "prior, below a rare word's": lambda word: min(word.log_prior - _RARE_LOG_FREQUENCY, 0),
    "unknown words": lambda word: word.log_prior == UNKNOWN_LOG_FREQUENCY,
    "departures": lambda word: word.departures,  # the decoder knows no habits, and charges for each
}


@dataclass(frozen=True, eq=False)
class Rescoring:
    """Each measure is that of the changed sentence less that of the sentence as it is."""

    sentence: Sentence
    changes: Sequence[Change]
    front_end: str
    measures: dict[str, Floats]
    trust: Floats  # in the decoder, about each change

    @classmethod
    def of(
        cls, utterance: Utterance, sentence: Sentence, changes: Sequence[Change], scorers: Collection[str]
    ) -> Self:
        measures = {
            name: np.array(
                [
                    sum(map(measure, each.words)) - sum(map(measure, sentence.words[each.start : each.end]))
                    for each in changes
                ],
                float,
            )
            for name, measure in _WORD_MEASURES.items()
        }
        measures["distance"] = -np.array([change.nearer for change in changes])
        measures |= _in_context(utterance, sentence, changes) | _by_scorers(
            utterance, sentence, changes, scorers
        )
        return cls(sentence, changes, utterance.features.front_end, measures, np.zeros(len(changes)))

    def with_decoder(
        self,
        decoder: DecoderModel,
        weights: Weights,
        own: Collection[str] = (),
        reach_nats: float = _REACH_NATS,
    ) -> Self:
        """`own` are the speaker's own words that the search has heard."""
        trust = decoder.trust * np.array([_is_for_decoder(self.sentence, each, own) for each in self.changes])
        behind = -reach_nats - weighted(self.measures, weights, self.front_end, trust)
        needed = behind / np.maximum(trust * weights[DECODER]["decoder"], 1e-6)
        edits = [
            Edit(change.start, change.end, change.texts, bar if weight else np.inf)
            for change, bar, weight in zip(self.changes, needed.tolist(), trust.tolist(), strict=True)
        ]
        odds = decoder.log_odds(self.sentence.texts, edits)
        return replace(self, measures={**self.measures, "decoder": odds}, trust=trust)

    def scores(self, weights: Weights) -> Floats:
        """The log odds of each change."""
        return weighted(self.measures, weights, self.front_end, self.trust)


def _is_for_decoder(sentence: Sentence, change: Change, own: Collection[str]) -> bool:
    """It does not judge what the speaker has taught, how often a word was said, or a plain misfit.

    A correction of a very common word is no lesson, but a matter of context.
    """
    replaced, texts = sentence.words[change.start : change.end], sentence.texts
    if any(word.is_correction for word in (*change.words, *replaced)):
        return all(word.log_prior > _COMMON_LOG_FREQUENCY for word in (*change.words, *replaced))
    changed = [*texts[: change.start], *change.texts, *texts[change.end :]]
    once, once_now = ([word for word, _ in groupby(each)] for each in (texts, changed))
    if once == once_now or any(texts.count(word) != changed.count(word) for word in own):
        return False
    return not is_misfit(sentence, change)


def is_misfit(sentence: Sentence, change: Change) -> bool:
    """Whether one of the two has a stretch that was never said, or lacks one that was."""
    shorter, longer = sorted(
        sum(len(word.phones) for word in words)
        for words in (sentence.words[change.start : change.end], change.words)
    )
    is_uneven = longer - shorter > max(_SYLLABLE_PHONES, _MISFIT_SHARE * longer)
    return is_uneven and abs(change.nearer) > _MISFIT_DISTANCE


def _in_context(utterance: Utterance, sentence: Sentence, changes: Sequence[Change]) -> dict[str, Floats]:
    """The speaker's language model, on the changed words and the next one."""
    query, texts, odds = utterance.query, sentence.texts, np.zeros(len(changes))
    for start, end in {(change.start, change.end) for change in changes}:
        rows = [row for row, change in enumerate(changes) if (change.start, change.end) == (start, end)]
        rivals = [" ".join(each) for each in (texts[start:end], *(changes[row].texts for row in rows))]
        found = query.log_odds(texts[:start], rivals)
        if following := texts[end : end + 1]:
            found += [query.log_odds([*texts[:start], rival], following)[0] for rival in rivals]
        odds[rows] = found[1:] - found[0]
    # A word with nothing at all before it is in its dictionary form more often than a sentence's first.
    return {"context" if query.context or len(texts) > 1 else "context, of a lone word": odds}


def _by_scorers(
    utterance: Utterance, sentence: Sentence, changes: Sequence[Change], names: Collection[str]
) -> dict[str, Floats]:
    """Each stretch is scored as a word alone would be. A bound sound has no phones, so it ties."""
    near = [
        row
        for row, change in enumerate(changes)
        if (change.nearer > -_SCORED_REACH or any(word.is_correction for word in change.words))
        and change.words
        and all(word.phones for word in (*change.words, *sentence.words))
    ]
    scorers = utterance.model.rescorers(utterance.condition.acoustic, names) if near else {}
    costs: dict[str, Floats] = {name: np.zeros(len(changes)) for name in scorers}
    for start, end in {(changes[row].start, changes[row].end) for row in near} if scorers else ():
        rows = [row for row in near if (changes[row].start, changes[row].end) == (start, end)]
        features = utterance.features.between(sentence.spans[start][0], sentence.spans[end - 1][1])
        rivals = [sentence.words[start:end], *(changes[row].words for row in rows)]
        phones = [tuple(chain(*(word.phones for word in words))) for words in rivals]
        for name, scorer in scorers.items():
            found = scorer.costs(features, phones)
            costs[name][rows] = np.nan_to_num(found[1:] - found[0], posinf=0, neginf=0)
    return costs
