"""From a model's ranking to what is written, how sure that is, and whether anything is written at all."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from difon.core.model.profile import Ranking
from difon.core.recognition.utterance import Query
from difon.core.recognition.weights import load_weights
from difon.core.results import Alternative, Recognition, RecognizedWord
from difon.core.support.arrays import Floats


def is_word(probability: float, strictness: float) -> bool:
    return bool(probability >= np.interp(strictness, [0, 0.5, 1], [0.0, 0.5, 0.9]))


def is_unsure(confidence: float, strictness: float) -> bool:
    return bool(confidence < np.interp(strictness, [0, 0.5, 1], [0.5, 0.8, 0.98]))


def in_context(ranking: Ranking, query: Query) -> Ranking:
    """For a profile that has no second pass."""
    weight = load_weights()["word"]["built-in"]["context" if query.context else "context, of a lone word"]
    odds = weight * query.log_odds((), [each.text for each in ranking.hypotheses])
    scored = zip(ranking.hypotheses, odds.tolist(), strict=True)
    return replace(ranking, hypotheses=[replace(each, score=each.score + more) for each, more in scored])


def verdict(ranking: Ranking, query: Query) -> Recognition:
    if not ranking.hypotheses:
        return Recognition(None, 0.0, True, (), ranking.capped, 0.0)
    scores: Floats = np.array([hypothesis.score for hypothesis in ranking.hypotheses])
    is_accepted = is_word(ranking.word_probability, query.strictness)
    # A rejected sound keeps its chance of being speech, by which a changed microphone is noticed.
    chance = ranking.word_probability * (ranking.explained if is_accepted else 1)
    probabilities = np.exp(scores - np.logaddexp.reduce(scores)) * chance

    merged: dict[str, Alternative] = {}
    for index in np.argsort(-scores, kind="stable"):
        word, distance = query.spelled(ranking.hypotheses[index].text), ranking.hypotheses[index].distance
        same = merged.get(word, Alternative(word, distance, 0.0))
        merged[word] = Alternative(
            word, same.distance, min(1.0, same.probability + float(probabilities[index]))
        )
    alternatives = sorted(merged.values(), key=lambda alternative: -alternative.probability)

    best = alternatives[0]
    text = best.word if is_accepted else None
    unsure = is_unsure(best.probability, query.strictness)
    return Recognition(text, best.probability, unsure, tuple(alternatives[: query.top]), ranking.capped, 0.0)


def of_words(words: Sequence[RecognizedWord]) -> Recognition:
    """A phrase is as sure as its least sure word."""
    if not words:
        return Recognition(None, 0.0, True, (), False, 0.0)
    text, confidence = " ".join(word.word for word in words), min(word.confidence for word in words)
    whole = Alternative(text, min((each.distance for each in words[0].alternatives), default=0.0), confidence)
    return Recognition(
        text, confidence, any(word.unsure for word in words), (whole,), False, 0.0, tuple(words)
    )
