"""An utterance as one word: the tree search's list, through the second pass, and verified."""

from collections.abc import Collection, Sequence
from dataclasses import replace

import numpy as np

from difon.core.model.profile import Ranking
from difon.core.recognition.guess import guessed_words
from difon.core.recognition.second_pass import Rescoring
from difon.core.recognition.sentence import Change, Sentence
from difon.core.recognition.utterance import Utterance
from difon.core.recognition.verification import explained, word_probability
from difon.core.recognition.weights import Weights, load_weights
from difon.core.rescoring.decoder_model import DecoderModel
from difon.core.search.hypothesis import Hypothesis

_SPEECH = 0.5  # the decoder invents words for noise, so it is asked only about what is probably speech
_SURE = 0.97


def ranked_words(utterance: Utterance) -> Ranking:
    nbest, weights = utterance.nbest, load_weights()["word"]
    if not nbest.candidates:
        return Ranking([], 0.0)
    scorers = [name for name in utterance.query.scorers if weights[utterance.features.front_end].get(name)]
    hypotheses = ranked(rescoring(utterance, nbest.candidates, scorers), weights)
    chance = word_probability(utterance.features, nbest, hypotheses[0], utterance.condition.usual)
    if (
        chance >= _SPEECH
        and is_in_doubt(utterance, hypotheses)
        and (decoder := utterance.decoder(hypotheses[0].text))
    ):
        second = rescoring(utterance, with_guess(utterance, decoder), scorers)
        hypotheses = ranked(second.with_decoder(decoder, weights), weights)
    return Ranking(hypotheses, chance, nbest.capped, explained(nbest, hypotheses[0]))


def rescoring(utterance: Utterance, candidates: Sequence[Hypothesis], scorers: Collection[str]) -> Rescoring:
    """The search's best word, and the others as changes to it."""
    best, *others = sorted(candidates, key=lambda each: (not each.phones, each.cost))
    spans = ((0, len(utterance.excerpt.frames)),)
    changes = [Change(0, 1, (each,), spans, best.distance - each.distance) for each in others]
    return Rescoring.of(utterance, Sentence((best,), spans), changes, scorers)


def ranked(second: Rescoring, weights: Weights) -> list[Hypothesis]:
    words = [*second.sentence.words, *(change.words[0] for change in second.changes)]
    scored = zip(words, [0.0, *second.scores(weights).tolist()], strict=True)
    return sorted((replace(word, score=score) for word, score in scored), key=lambda each: -each.score)


def with_guess(utterance: Utterance, decoder: DecoderModel) -> list[Hypothesis]:
    """The n-best list, and the decoder's own words at the distance that the speaker's base gives them."""
    listed = {each.text: each for each in utterance.nbest.candidates}
    matched = (utterance.model.matched(utterance.features, way) for way in guessed_words(utterance, decoder))
    for way in sorted(matched, key=lambda way: way.cost):
        if np.isfinite(way.distance):
            listed.setdefault(way.text, way)
    return list(listed.values())


def is_in_doubt(utterance: Utterance, hypotheses: Sequence[Hypothesis]) -> bool:
    """A bound sound, an own word or a correction is the speaker's to say, not the decoder's."""
    best, scores = hypotheses[0], np.array([each.score for each in hypotheses])
    if (
        not best.phones
        or best.text in utterance.query.lexicon.own
        or any(each.is_correction for each in hypotheses)
    ):
        return False
    return bool(np.exp(scores[0] - np.logaddexp.reduce(scores)) < _SURE)
