"""The short list: the tree search of a lexicon with one diphone base."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache
from operator import attrgetter

import numpy as np

from difon.core.arrays import Floats
from difon.core.language.language import Clitic
from difon.core.matching.search import Affixes, Match, Priors, diphones_of, search
from difon.core.matching.table import Codebook, Frames, Table
from difon.core.voice.base import SKIP_COST, DiphoneBase, common_diphones
from difon.core.voice.lexicon import Lexicon, WordTree

FREQUENCY_WEIGHT = 30.0  # units of distance for one nat of prior
_JOINED_REACH = 150.0  # or every list would be the best word with one preposition after another
_EXACT_REACH = 300.0
_JOINING_NATS = 4.5  # a lip smack before a word is very like a one-letter preposition


@dataclass(frozen=True)
class Candidate:
    text: str
    phones: tuple[int, ...]
    distance: float
    log_prior: float
    is_correction: bool = False  # the speaker has put it in place of another word of the same list

    @property
    def cost(self) -> float:
        return self.distance - FREQUENCY_WEIGHT * self.log_prior


@dataclass(frozen=True, eq=False)
class ShortList:
    candidates: list[Candidate]
    table: Table
    capped: bool


@dataclass(frozen=True, eq=False)
class _Plan:
    codebook: Codebook
    before: Sequence[Clitic]
    after: Sequence[Clitic]
    affixes: tuple[Affixes, Affixes]
    no_affixes: tuple[Affixes, Affixes]

    def candidate(self, words: WordTree, match: Match) -> Candidate:
        parts = [words.vocabulary.word(int(words.tree.word[match.leaf]))]
        if match.before:
            parts.insert(0, self.before[match.before - 1].written)
        if match.after:
            parts.append(self.after[match.after - 1].written)
        log_prior = (match.distance - match.cost) / FREQUENCY_WEIGHT
        return Candidate(" ".join(parts), match.phones, match.distance, log_prior)


def short_list(
    base: DiphoneBase, frames: Frames, lexicon: Lexicon, variant_nats: Floats, count: int
) -> ShortList:
    plan = _plan(base, lexicon)
    table = Table.of(plan.codebook, frames, SKIP_COST)
    found: list[Candidate] = []
    capped = False
    for words in lexicon.trees:
        affixes = plan.affixes if words.takes_clitics else plan.no_affixes
        priors = Priors(FREQUENCY_WEIGHT, FREQUENCY_WEIGHT * variant_nats, *affixes, _JOINED_REACH)
        ceiling = found[-1].cost if len(found) == count else np.inf
        matches = search(table, words.tree, priors, count, ceiling=ceiling, reach=_EXACT_REACH)
        capped |= matches.capped
        by_text: dict[str, Candidate] = {}
        for candidate in sorted(
            [*found, *(plan.candidate(words, match) for match in matches.best)], key=attrgetter("cost")
        ):
            by_text.setdefault(candidate.text, candidate)
        found = list(by_text.values())[:count]
    return ShortList(found, table, capped)


@lru_cache(maxsize=8)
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
