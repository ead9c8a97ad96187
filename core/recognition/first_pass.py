"""The n-best list: the tree search of a lexicon with one diphone base."""

from collections.abc import Sequence
from dataclasses import dataclass
from operator import attrgetter

import numpy as np

from difon.core.arrays import Floats
from difon.core.language.language import Clitic
from difon.core.memo import remembered
from difon.core.model.base import SKIP_COST, DiphoneBase, common_diphones
from difon.core.search.astar import Affixes, Match, Priors, diphones_of, search
from difon.core.search.cost_matrix import Codebook, CostMatrix, Frames
from difon.core.search.hypothesis import FREQUENCY_WEIGHT, Hypothesis
from difon.core.search.lexicon import Lexicon, WordTree

_JOINED_REACH = 150.0  # or every list would be the best word with one preposition after another
_EXACT_REACH = 300.0
_JOINING_NATS = 4.5  # a lip smack before a word is very like a one-letter preposition


@dataclass(frozen=True, eq=False)
class NBest:
    candidates: list[Hypothesis]
    table: CostMatrix
    capped: bool


@dataclass(frozen=True, eq=False)
class _Plan:
    codebook: Codebook
    before: Sequence[Clitic]
    after: Sequence[Clitic]
    affixes: tuple[Affixes, Affixes]
    no_affixes: tuple[Affixes, Affixes]

    def candidate(self, words: WordTree, match: Match) -> Hypothesis:
        parts = [words.vocabulary.word(int(words.tree.word[match.leaf]))]
        if match.before:
            parts.insert(0, self.before[match.before - 1].written)
        if match.after:
            parts.append(self.after[match.after - 1].written)
        log_prior = (match.distance - match.cost) / FREQUENCY_WEIGHT
        return Hypothesis(" ".join(parts), match.phones, match.distance, log_prior)


def nbest(base: DiphoneBase, frames: Frames, lexicon: Lexicon, variant_nats: Floats, count: int) -> NBest:
    plan = _plan(base, lexicon)
    table = CostMatrix.of(plan.codebook, frames, SKIP_COST)
    found: list[Hypothesis] = []
    capped = False
    for words in lexicon.trees:
        affixes = plan.affixes if words.takes_clitics else plan.no_affixes
        priors = Priors(FREQUENCY_WEIGHT, FREQUENCY_WEIGHT * variant_nats, *affixes, _JOINED_REACH)
        ceiling = found[-1].cost if len(found) == count else np.inf
        matches = search(table, words.tree, priors, count, ceiling=ceiling, reach=_EXACT_REACH)
        capped |= matches.capped
        by_text: dict[str, Hypothesis] = {}
        for candidate in sorted(
            [*found, *(plan.candidate(words, match) for match in matches.best)], key=attrgetter("cost")
        ):
            by_text.setdefault(candidate.text, candidate)
        found = list(by_text.values())[:count]
    return NBest(found, table, capped)


@remembered
def _plan(base: DiphoneBase, lexicon: Lexicon) -> _Plan:
    phone_count = len(base.language.phones)
    before, after = ([clitic for clitic in lexicon.clitics if clitic.leads == side] for side in (True, False))
    affixes = _affixes(before, phone_count), _affixes(after, phone_count)
    needed = [diphones_of(words.tree, *affixes) for words in lexicon.trees]
    # The common diphones keep the free loop a fair yardstick, however few the words.
    codebook = base.codebook(np.any([common_diphones(base.language), *needed], axis=0))
    return _Plan(codebook, before, after, affixes, (Affixes.of([], phone_count),) * 2)


def _affixes(clitics: Sequence[Clitic], phone_count: int) -> Affixes:
    rows = [(c.phones, FREQUENCY_WEIGHT * (_JOINING_NATS - c.log_frequency), c.neighbours) for c in clitics]
    return Affixes.of(rows, phone_count)
