"""The first pass over a phrase: the beam search of a lexicon with one diphone base, and its best paths."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property

import numpy as np

from difon.core.language.context import CONTEXT_TOKENS
from difon.core.language.habits import Habits
from difon.core.language.language import Clitic
from difon.core.model.base import SKIP_COST, DiphoneBase
from difon.core.model.features import Features
from difon.core.model.whole_words import BOUND_LOG_FREQUENCY
from difon.core.recognition.verification import BOUND_SURPLUS
from difon.core.search.as_said import SaidTree, as_said
from difon.core.search.beam import BOUND, WORD_END, Beam, word_ends
from difon.core.search.dtw import EDGE_FRAMES, best_stretches
from difon.core.search.hypothesis import Hypothesis
from difon.core.search.junctions import junctions_of
from difon.core.search.lattice import Path, best_paths, build_lattice
from difon.core.search.lexicon import Lexicon
from difon.core.search.tree import SILENCE, Leaves, Tree, build_tree
from difon.core.support.arrays import Floats, Records
from difon.core.support.cancellation import checkpoint

# Units of distance, by which the search prunes. The second pass weighs what is left, in nats.
NAT = 40.0
WORD_COST = 150.0
_CONTEXT_WEIGHT = 3.0
_LATTICE_WIDTH = 300.0
_OFFENSIVE_COST = 120.0
_TREES = 6  # the compiled search takes so many, whatever the lexicon has
_NEAR_FRAMES = 12


@dataclass(frozen=True, eq=False)
class Decoding:
    """The paths are cheapest first. Their nodes index `words` and `ends`."""

    paths: list[Path]
    words: Sequence[Hypothesis]
    ends: Records  # WORD_ENDs


@dataclass(frozen=True, eq=False)
class PhraseSearch:
    features: Features
    lexicon: Lexicon
    variant_nats: Floats
    habits: Habits
    bound: Mapping[str, Floats]  # templates by text
    log_odds: Callable[[Sequence[str], Sequence[str]], Floats]  # of some words, after others of this phrase
    _known_odds: dict[tuple[str, ...], dict[str, float]] = field(default_factory=dict)

    @cached_property
    def decoding(self) -> Decoding:
        junctions = junctions_of(self.features.base.language)
        lattice = build_lattice(self._word_ends, self.distances, junctions, SKIP_COST, _LATTICE_WIDTH)
        edge = Hypothesis("", (), 0.0, 0.0)
        words = [edge, *(self._word(*each) for each in lattice.words[["tree", "leaf"]][1:-1].tolist()), edge]
        paths = best_paths(lattice, [word.text for word in words], self._context_costs)
        # A slur is written only where it is clearly what was said, and never offered.
        offered = [
            path
            for path in paths
            if not any(map(self.lexicon.is_offensive, set(path.texts) - set(paths[0].texts)))
        ]
        return Decoding(offered, words, lattice.words)

    def words_within(self, start: int, end: int, count: int) -> list[Hypothesis]:
        """The best words that the beam had in just these frames, whether or not a good path has them."""
        ends = self._word_ends
        is_near = (abs(ends["start"] - start - _NEAR_FRAMES // 3) < _NEAR_FRAMES) & (ends["tree"] != BOUND)
        near = ends[is_near & (abs(ends["end"] - end + _NEAR_FRAMES // 3) < _NEAR_FRAMES)]
        leaders = np.full(len(self.distances) + 1, np.inf)
        np.minimum.at(leaders, near["end"], near["forward_cost"])
        behind = near["forward_cost"] - leaders[near["end"]] + NAT * abs(near["end"] - end) / _NEAR_FRAMES
        leaves = list(dict.fromkeys(near[np.argsort(behind, kind="stable")][["tree", "leaf"]].tolist()))
        words = (self._word(*each) for each in leaves[:count])
        return [word for word in words if not self.lexicon.is_offensive(word.text)]

    @cached_property
    def distances(self) -> Floats:
        """Frames × slots × 4."""
        return self.features.base.all_diphones.distances(self.features.frames)

    @cached_property
    def _trees(self) -> list[SaidTree]:
        return [
            *(as_said(self.habits, words) for words in self.lexicon.trees),
            SaidTree.of(_tree_of(self.lexicon.clitics, self.features.base), self.habits),
        ]

    @cached_property
    def _word_ends(self) -> Records:
        base = self.features.base
        padded = (*(said.tree for said in self._trees), *[_tree_of([], base)] * (_TREES - len(self._trees)))
        beam = Beam(NAT, WORD_COST, NAT * self.variant_nats, SKIP_COST)
        return word_ends(self.distances, junctions_of(base.language), padded, beam, self._bound_matches())

    def _word(self, tree_number: int, leaf: int) -> Hypothesis:
        if tree_number == BOUND:
            return Hypothesis(list(self.bound)[leaf], (), 0.0, BOUND_LOG_FREQUENCY)
        tree, leaf = self._trees[tree_number].spelled, self._trees[tree_number].spelled_leaf(leaf)
        index = int(tree.word[leaf])
        is_clitic = tree_number == len(self.lexicon.trees)
        text = (
            self.lexicon.clitics[index].written
            if is_clitic
            else self.lexicon.trees[tree_number].vocabulary.word(index)
        )
        log_prior = float(tree.log_frequency[leaf] - self.variant_nats[tree.variant[leaf]])
        return Hypothesis(text, tree.phones_of(leaf), 0.0, log_prior)

    def _context_costs(self, before: Sequence[str], words: Sequence[str]) -> Floats:
        """Many arcs join the same words at slightly different times."""
        checkpoint()
        known = self._known_odds.setdefault(tuple(before[-CONTEXT_TOKENS:]), {})
        if new := [word for word in dict.fromkeys(words) if word not in known]:
            known.update(zip(new, self.log_odds(before, new).tolist(), strict=True))
        offensive = np.array(list(map(self.lexicon.is_offensive, words)))
        return np.asarray(
            _OFFENSIVE_COST * offensive - NAT * _CONTEXT_WEIGHT * np.array([known[word] for word in words])
        )

    def _bound_matches(self) -> Records:
        """For each bound sound and each moment, the best stretch that ends there, if it would pass alone."""
        free = self.features.free_costs if self.bound else np.zeros(0)
        so_far, rows = np.concatenate([[0], np.cumsum(free)]), []
        for number, template in enumerate(self.bound.values()):
            surplus = self.features.frames.against(template) - free - BOUND_SURPLUS
            with_silence = np.pad(surplus, ((EDGE_FRAMES, EDGE_FRAMES), (0, 0)))
            for spare, start, end in best_stretches(with_silence, SKIP_COST, 0.0):
                distance = so_far[end] - so_far[start] + BOUND_SURPLUS * (end - start) - spare
                cost = distance + WORD_COST - NAT * BOUND_LOG_FREQUENCY
                rows.append((BOUND, number, SILENCE, SILENCE, start, end, cost, 0.0))
        return np.array(sorted(rows, key=lambda row: row[5]), WORD_END)


def _tree_of(clitics: Sequence[Clitic], base: DiphoneBase) -> Tree:
    leaves = Leaves(
        np.array([phone for each in clitics for phone in each.phones], np.uint8),
        np.cumsum([0, *(len(each.phones) for each in clitics)]),
        np.arange(len(clitics)),
        np.zeros(len(clitics), np.uint8),
        np.array([each.log_frequency for each in clitics]),
    )
    return build_tree(leaves, len(base.language.phones)).read_only()
