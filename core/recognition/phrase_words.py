"""The second pass over a phrase: the other paths as changes to the best one, each weighed by itself."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from difflib import SequenceMatcher

import numpy as np

from difon.core.recognition.phrase_search import NAT, Decoding
from difon.core.rescoring.whisper import DecoderModel
from difon.core.results import Alternative
from difon.core.search.lattice import Path

_DECODER_WEIGHT = 0.8  # beside the word frequency's 1
_RESCORED_CHANGES = 10
_CHANGES_A_WORD = 10
_COST_PER_NAT = 70.0  # at which the changes' costs are log odds


@dataclass(frozen=True)
class Change:
    """Other words in place of the best path's from `start` up to `end`."""

    start: int
    end: int
    nodes: tuple[int, ...]
    texts: tuple[str, ...]
    extra_cost: float

    def touches(self, other: "Change") -> bool:
        return self.start <= other.end and other.start <= self.end


def changes_of(paths: Sequence[Path]) -> list[Change]:
    """Cheapest first."""
    best, changes = paths[0], []
    for path in paths[1 : _CHANGES_A_WORD * (len(best.nodes) + 2)]:
        blocks = SequenceMatcher(None, best.texts, path.texts, autojunk=False).get_opcodes()
        differing = [block for block in blocks if block[0] != "equal"]
        (_, start, _, first, _), (_, _, end, _, last) = differing[0], differing[-1]
        changes.append(
            Change(start, end, path.nodes[first:last], path.texts[first:last], path.cost - best.cost)
        )
    return changes


def rescored(best: Path, changes: Sequence[Change], decoder: DecoderModel) -> list[Change]:
    """The nearest changes, with the decoder's say. It reads only as far as the word after each."""
    near, texts = changes[:_RESCORED_CHANGES], best.texts
    pairs = [
        (
            (*texts[: each.start], *each.texts, *texts[each.end : each.end + 1]),
            texts[: each.end + 1],
            each.end == len(texts),
        )
        for each in near
    ]
    gains = NAT * _DECODER_WEIGHT * decoder.log_odds(pairs) if near else np.zeros(0)
    weighed = [
        replace(each, extra_cost=each.extra_cost - gain) for each, gain in zip(near, gains, strict=True)
    ]
    return sorted([*weighed, *changes[len(near) :]], key=lambda change: change.extra_cost)


def with_changes(best: Path, changes: Sequence[Change]) -> Path:
    """The path after the changes that pay."""
    made: list[Change] = []
    for change in changes:
        if change.extra_cost < 0 and not any(map(change.touches, made)):
            made.append(change)
    nodes, texts = list(best.nodes), list(best.texts)
    for change in sorted(made, key=lambda change: -change.start):
        nodes[change.start : change.end], texts[change.start : change.end] = change.nodes, change.texts
    return Path(best.cost + sum(change.extra_cost for change in made), tuple(nodes), tuple(texts))


def alternatives(
    decoding: Decoding, changes: Sequence[Change], span: tuple[int, int], spelled: Callable[[str], str]
) -> list[Alternative]:
    """What each path has in these frames, likeliest first.

    A path that has nothing there only takes its share.
    """
    best, starts, ends = decoding.paths[0], decoding.words["start"].tolist(), decoding.words["end"].tolist()

    def inside(nodes: Sequence[int], texts: Sequence[str]) -> str:
        """The words whose middle lies in the span, or that cover the middle of the span."""
        return " ".join(
            spelled(text)
            for node, text in zip(nodes, texts, strict=True)
            if span[0] <= (starts[node] + ends[node]) / 2 < span[1]
            or starts[node] <= sum(span) / 2 <= ends[node]
        )

    costs = {inside(best.nodes, best.texts): 0.0}
    for change in changes:
        nodes = (*best.nodes[: change.start], *change.nodes, *best.nodes[change.end :])
        text = inside(nodes, (*best.texts[: change.start], *change.texts, *best.texts[change.end :]))
        if text != next(iter(costs)):
            costs[text] = min(costs.get(text, np.inf), change.extra_cost)
    scores = -np.array(list(costs.values())) / _COST_PER_NAT
    chances = np.exp(scores - np.logaddexp.reduce(scores)).tolist()
    found = (
        Alternative(text, best.cost + costs[text], chance)
        for text, chance in zip(costs, chances, strict=True)
    )
    return sorted((each for each in found if each.word), key=lambda each: -each.probability)
