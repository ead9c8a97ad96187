"""An utterance as one word: the tree search's list, rescored and verified."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from difon.core.model.profile import Ranking
from difon.core.recognition.utterance import Utterance
from difon.core.recognition.verification import word_probability
from difon.core.rescoring.second_pass import rescored
from difon.core.rescoring.whisper import DecoderModel
from difon.core.search.hypothesis import Hypothesis

_SPEECH = 0.5  # the decoder invents words for noise, so it is asked only about what is probably speech
_SURE = 0.97
_DECODER_WEIGHT = 0.35
_DECODER_REACH_NATS = 8.0


def ranked_words(utterance: Utterance) -> Ranking:
    features, nbest, condition = utterance.features, utterance.nbest, utterance.condition
    hypotheses = second_pass(utterance, nbest.candidates)
    if not hypotheses:
        return Ranking([], 0.0)
    chance = word_probability(features, nbest, hypotheses[0], condition.usual)
    if chance >= _SPEECH and _is_in_doubt(utterance, hypotheses) and (decoder := utterance.decoder):
        hypotheses = _with_decoder(second_pass(utterance, with_guess(utterance, decoder)), decoder)
    return Ranking(hypotheses, chance, nbest.capped)


def second_pass(utterance: Utterance, candidates: Sequence[Hypothesis]) -> list[Hypothesis]:
    scorers = utterance.model.rescorers(utterance.condition.acoustic, utterance.query.scorers)
    return rescored(utterance.features, candidates, scorers)


def with_guess(utterance: Utterance, decoder: DecoderModel) -> list[Hypothesis]:
    """The n-best list, and the decoder's own words at the distance that the speaker's base gives them."""
    listed, lexicon = {each.text: each for each in utterance.nbest.candidates}, utterance.query.lexicon
    for form, _ in decoder.guessed_forms(lexicon):
        distance, phones = min(
            (utterance.features.match(way.phones)[1], way.phones) for way in form.pronunciations
        )
        if np.isfinite(distance):
            listed.setdefault(form.written, Hypothesis(form.written, phones, distance, form.log_frequency))
    return list(listed.values())


def _is_in_doubt(utterance: Utterance, hypotheses: Sequence[Hypothesis]) -> bool:
    """What the speaker has taught, a bound sound or a correction, is not the decoder's to judge."""
    if not hypotheses[0].phones or any(each.is_correction for each in hypotheses):
        return False
    scores = np.array([each.score for each in hypotheses])
    return bool(np.exp(scores[0] - np.logaddexp.reduce(scores)) < _SURE)


def _with_decoder(hypotheses: Sequence[Hypothesis], decoder: DecoderModel) -> list[Hypothesis]:
    best, *others = hypotheses
    near = [each for each in others if each.phones and each.score > best.score - _DECODER_REACH_NATS]
    odds = decoder.log_odds([([each.text], [best.text], True) for each in near]) if near else np.zeros(0)
    gains = dict(zip(near, (_DECODER_WEIGHT * odds).tolist(), strict=True))
    weighed = (replace(each, score=each.score + gains.get(each, 0.0)) for each in hypotheses)
    return sorted(weighed, key=lambda each: -each.score)
