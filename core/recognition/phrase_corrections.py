"""Where a phrase holds words that the speaker has corrected before, the correction gets its hearing."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import chain

import numpy as np

from difon.core.recognition.utterance import Utterance
from difon.core.recognition.verdict import is_unsure
from difon.core.rescoring.second_pass import rescored
from difon.core.results import Alternative, RecognizedWord
from difon.core.search.hypothesis import Hypothesis, Phones

_MOST_WORDS = 3  # that one correction replaces


def with_corrections(
    utterance: Utterance,
    words: Sequence[RecognizedWord],
    phones: Sequence[Phones],
    spans: Sequence[tuple[int, int]],
) -> list[RecognizedWord]:
    result: list[RecognizedWord] = []
    first = 0
    while first < len(words):
        word, count = words[first], 1
        for end in range(min(first + _MOST_WORDS, len(words)), first, -1):
            heard_as, span = tuple(chain(*phones[first:end])), (spans[first][0], spans[end - 1][1])
            if better := _corrected(
                utterance, [each.word for each in result], words[first:end], heard_as, span
            ):
                word, count = better, end - first
                break
        result.append(word)
        first += count
    return result


def _corrected(
    utterance: Utterance,
    before: Sequence[str],
    words: Sequence[RecognizedWord],
    heard_as: Phones,
    span: tuple[int, int],
) -> RecognizedWord | None:
    """The stretch is rescored as a word alone would be. None unless a correction wins."""
    model, query = utterance.model, utterance.query
    taught = {each.text: each.phones for each in model.corrections if heard_as in each.mistaken_for}
    if not taught:
        return None
    features, heard = utterance.features.between(*span), " ".join(word.word for word in words)
    candidates = [
        Hypothesis(text, phones, features.match(phones)[1], _log_prior(utterance, text), text != heard)
        for text, phones in {**taught, heard: heard_as}.items()
    ]
    possible = [each for each in candidates if np.isfinite(each.cost)]
    if len(possible) < 2:
        return None
    ranked = rescored(features, possible, model.rescorers(utterance.condition.acoustic, ()))
    scores = query.log_odds(before, [each.text for each in ranked]) + [each.score for each in ranked]
    best = ranked[scores.argmax()]
    if best.text == heard:
        return None
    confidence, written = float(np.exp(scores.max() - np.logaddexp.reduce(scores))), query.spelled(best.text)
    others = words[0].alternatives if len(words) == 1 else [Alternative(heard, best.distance, 1.0)]
    rest = (
        replace(each, probability=each.probability * (1 - confidence))
        for each in others
        if each.word != written
    )
    listed = (Alternative(written, best.distance, confidence), *rest)[: query.top]
    unsure = is_unsure(confidence, query.strictness)
    return RecognizedWord(written, words[0].start_s, words[-1].end_s, confidence, unsure, listed)


def _log_prior(utterance: Utterance, text: str) -> float:
    lexicon, language = utterance.query.lexicon, utterance.model.language
    parts = [text] if lexicon.spellings(text, language) else text.split()
    return sum(max(lexicon.spellings(part, language).values(), default=-np.inf) for part in parts)
