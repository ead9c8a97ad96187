"""The likeliest way to cut windows into phones, given evidence per window and how long phones last."""

from typing import NamedTuple

import numpy as np

from difon.core.support.arrays import Floats, Ints

PARTS = 3  # a phone's beginning, middle and end are told apart


class PhoneGrammar(NamedTuple):
    """Which phones may follow each other: nodes, each of one manner, and log probabilities between them.

    `steps` is (nodes + 1) × (nodes + 1), from row to column; the extra node is the start and the finish.
    """

    manners: Ints
    steps: Floats


class Cutting(NamedTuple):
    """The nodes passed through, the windows between them (one more than nodes), and the log score."""

    nodes: list[int]
    edges: list[int]
    score: float


def part_edges(length: Ints) -> tuple[Ints, Ints]:
    """Where the middle and the end of a phone begin, counted in windows from its start."""
    outer = (length + 1) // PARTS
    return outer, length - outer


def phone_scores(evidence: Floats, durations: Floats) -> Floats:
    """[end, length − 1, manner]: the score of one phone that fills `length` windows up to window `end`.

    `evidence` is windows × manners × PARTS, and `durations` lengths × manners, both logarithms.
    """
    totals = np.pad(evidence.cumsum(axis=0), ((1, 0), (0, 0), (0, 0)))
    beginning, middle, ending = np.moveaxis(totals, 2, 0)
    lengths = np.arange(1, len(durations) + 1)
    starts = np.arange(len(totals))[:, None] - lengths
    second, third = (np.maximum(starts + edge, 0) for edge in part_edges(lengths))
    scores: Floats = (
        (beginning - middle)[second] + (middle - ending)[third] - beginning[np.maximum(starts, 0)]
    )
    scores += ending[:, None] + durations
    scores[starts < 0] = -np.inf
    return scores


def best_cutting(scores: Floats, grammar: PhoneGrammar) -> Cutting | None:
    """Viterbi's search over `phone_scores`; None if the grammar allows no way through the windows."""
    windows, longest, nodes = len(scores) - 1, scores.shape[1], len(grammar.manners)
    if not windows:
        return None
    own_scores = scores[:, ::-1, grammar.manners]  # longest first, like the starts that they are added to
    # Row longest + t: the best score of reaching window t and entering a node there.
    entering = np.full((longest + windows + 1, nodes + 1), -np.inf, np.float32)
    entering[longest] = grammar.steps[-1]
    leaving = np.full((windows + 1, nodes, 1), -np.inf, np.float32)
    for end in range(1, windows + 1):
        leaving[end, :, 0] = (entering[end : end + longest, :-1] + own_scores[end]).max(axis=0)
        entering[longest + end] = (leaving[end] + grammar.steps[:-1]).max(axis=0)
    if entering[-1, -1] == -np.inf:
        return None
    path, edges = [nodes], [windows]
    while end := edges[-1]:
        node = int((leaving[end, :, 0] + grammar.steps[:-1, path[-1]]).argmax())
        path.append(node)
        edges.append(
            end - longest + int((entering[end : end + longest, node] + own_scores[end, :, node]).argmax())
        )
    return Cutting(path[:0:-1], edges[::-1], float(entering[-1, -1]))
