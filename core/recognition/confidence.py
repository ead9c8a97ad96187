"""The words that a phrase's second pass chooses, their rivals, and what shows whether each is right."""

from collections.abc import Callable, Collection, Mapping, Sequence
from typing import NamedTuple

import numpy as np

from difon.core.language.language import Language
from difon.core.recognition.guess import UNKNOWN_LOG_FREQUENCY
from difon.core.recognition.second_pass import Rescoring
from difon.core.recognition.sentence import Change, Span
from difon.core.recognition.word_graph import WordGraph
from difon.core.search.hypothesis import Hypothesis
from difon.core.support.arrays import Floats

_SUREST = 1e-3


class ChosenWord(NamedTuple):
    word: Hypothesis
    span: Span
    posterior: float
    rivals: dict[str, tuple[float, float]]  # what else its frames may hold, with posterior and distance


def chosen_words(second: Rescoring, scores: Floats, fold: Callable[[str], str]) -> list[ChosenWord]:
    """Every path has one arc at each word of the sentence, so the arcs there share a probability of 1."""
    graph, chosen = WordGraph.of(second.sentence, second.changes, scores), list[ChosenWord]()
    posteriors = graph.posteriors().tolist()
    for arc in graph.best_path():
        for word, span in zip(arc.words, arc.spans, strict=True):
            place = min(
                range(arc.start, arc.end), key=lambda at: abs(sum(graph.arcs[at].spans[0]) - sum(span))
            )
            own, rivals = 0.0, dict[str, tuple[float, float]]()
            for other, posterior in zip(graph.arcs, posteriors, strict=True):
                if other.start <= place < other.end:
                    around = [*graph.arcs[arc.start : other.start], other, *graph.arcs[other.end : arc.end]]
                    text = word.text if other is arc else _text_within(around, span)
                    if fold(text) == fold(word.text):
                        own += posterior
                    if text and text != word.text:
                        so_far, distance = rivals.get(text, (0.0, word.distance + arc.nearer - other.nearer))
                        rivals[text] = so_far + posterior, distance
            start = max(span[0], chosen[-1].span[1]) if chosen else span[0]  # arcs are aligned apart
            chosen.append(ChosenWord(word, (start, max(span[1], start + 1)), own, rivals))
    return chosen


def _text_within(arcs: Sequence[Change], span: Span) -> str:
    """The words whose middle lies in the span, or that cover the middle of the span."""
    return " ".join(
        word.text
        for arc in arcs
        for word, (start, end) in zip(arc.words, arc.spans, strict=True)
        if 2 * span[0] <= start + end < 2 * span[1] or 2 * start <= sum(span) < 2 * end
    )


def confidence_measures(
    chosen: Sequence[ChosenWord], language: Language, searched: Collection[str], guessed: Mapping[str, float]
) -> dict[str, Floats]:
    """`searched` are the best path's words; `guessed` the decoder's, with their log probabilities."""
    fold = language.fold
    posteriors = np.array([each.posterior for each in chosen]).clip(_SUREST, 1 - _SUREST)
    doubts = np.pad(1 - posteriors, 1)
    texts = [fold(each.word.text) for each in chosen]
    measures = {
        "posterior": np.log(posteriors / (1 - posteriors)),
        "neighbours' doubt": np.maximum(doubts[:-2], doubts[2:]),
        "worse than the free loop": [each.word.distance / np.ptp(each.span) for each in chosen],
        "prior": [each.word.log_prior for each in chosen],
        "unknown": [each.word.log_prior == UNKNOWN_LOG_FREQUENCY for each in chosen],
        "phones": [np.log(len(each.word.phones)) for each in chosen],
        "searched": [text in map(fold, searched) for text in texts],
        "guessed": [text in guessed for text in texts],
        "decoder": [np.exp(min(guessed.get(text, -np.inf), 0)) for text in texts],
        "constant": np.ones(len(chosen)),
    }
    return {name: np.asarray(values, float) for name, values in measures.items()}
