"""The first pass over a phrase: the beam search of a lexicon with one diphone base, and its best paths."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from itertools import pairwise

import numpy as np

from difon.core.language.context import CONTEXT_TOKENS
from difon.core.model.base import SKIP_COST, DiphoneBase
from difon.core.model.features import Features
from difon.core.model.whole_words import BOUND_LOG_FREQUENCY
from difon.core.recognition.verification import BOUND_SURPLUS
from difon.core.search.beam import BOUND, WORD_END, Beam, word_ends
from difon.core.search.cost_matrix import Codebook
from difon.core.search.dtw import EDGE_FRAMES, FRAMES_PER_DIPHONE, align, best_stretches
from difon.core.search.hypothesis import Phones
from difon.core.search.junctions import junctions_of
from difon.core.search.lattice import Path, best_paths, build_lattice
from difon.core.search.lexicon import Lexicon
from difon.core.search.tree import SILENCE, Leaves, Tree, build_tree
from difon.core.support.arrays import Floats, Records
from difon.core.support.memo import remembered

# Units of distance. Running speech fits its templates worse than a word alone, so the language counts for
# more.
NAT = 40.0
WORD_COST = 150.0
_CONTEXT_WEIGHT = 3.0  # of the speaker's language model, whose scores are for the word recogniser's nats
_LATTICE_WIDTH = 300.0
_OFFENSIVE_COST = 120.0
_TREES = 6  # the compiled search takes so many, whatever the lexicon has

Entry = tuple[str, Phones, float]  # a word, one way to say it, and its log frequency


@dataclass(frozen=True, eq=False)
class Decoding:
    """The paths are cheapest first. Their nodes index `words`, which are WORD_ENDs, and `phones`."""

    paths: list[Path]
    words: Records
    phones: Sequence[Phones]


@dataclass(frozen=True, eq=False)
class PhraseSearch:
    """One utterance, which may be searched again with more words."""

    features: Features
    lexicon: Lexicon
    variant_nats: Floats
    bound: Mapping[str, Floats]  # templates by text
    log_odds: Callable[[Sequence[str], Sequence[str]], Floats]  # of some words, after others of this phrase
    _known_odds: dict[tuple[str, ...], dict[str, float]] = field(default_factory=dict)

    def decode(self, favoured: Sequence[Entry] = (), word_cost: float = WORD_COST) -> Decoding:
        """`favoured` words compete with the lexicon's at the frequencies given."""
        base, lexicon = self.features.base, self.lexicon
        extra = [*favoured, *((each.written, each.phones, each.log_frequency) for each in lexicon.clitics)]
        trees = [*(words.tree for words in lexicon.trees), _tree_of(extra, base)]
        padded = (*trees, *[_tree_of([], base)] * (_TREES - len(trees)))
        junctions, beam = (
            junctions_of(base.language),
            Beam(NAT, word_cost, NAT * self.variant_nats, SKIP_COST),
        )
        ends = word_ends(self._distances, junctions, padded, beam, self._bound_matches)
        lattice = build_lattice(ends, self._distances, junctions, SKIP_COST, _LATTICE_WIDTH)

        def named(tree: int, leaf: int) -> tuple[str, Phones]:
            if tree == BOUND:
                return list(self.bound)[leaf], ()
            if tree == len(lexicon.trees):
                return extra[int(trees[tree].word[leaf])][:2]
            text = lexicon.trees[tree].vocabulary.word(int(trees[tree].word[leaf]))
            return text, trees[tree].phones_to(trees[tree].node_of(leaf))

        inner = [named(*word) for word in lattice.words[["tree", "leaf"]][1:-1].tolist()]
        texts, phones = zip(("", ()), *inner, ("", ()), strict=True)
        paths = best_paths(lattice, texts, self._context_costs)
        # A slur is written only where it is clearly what was said, and never offered.
        offered = [
            path
            for path in paths
            if not any(map(lexicon.is_offensive, set(path.texts) - set(paths[0].texts)))
        ]
        return Decoding(offered, lattice.words, phones)

    def spans(self, decoding: Decoding, path: Path) -> list[tuple[int, int]]:
        """The frames of each word: its junctions are aligned to find where the phones change."""
        size, edges = len(self.features.base.language.phones), []
        for before, after in pairwise(decoding.words[[0, *path.nodes, -1]]):
            left, right, frames = (
                before["last_phone"],
                after["first_phone"],
                slice(before["end"], after["start"]),
            )
            found = [(np.inf, frames.start, frames.stop)]
            for slots in (
                ([left * size + right], [left * size + SILENCE, right]) if frames.start < frames.stop else ()
            ):
                cost, steps = align(
                    self._distances[frames, slots].reshape(-1, len(slots) * FRAMES_PER_DIPHONE).T, SKIP_COST
                )
                end, start = frames.start + steps.searchsorted([2, len(slots) * FRAMES_PER_DIPHONE - 2])
                found.append((cost, end, start))
            edges.append(min(found, key=lambda way: way[0])[1:])
        return [(int(start), int(max(end, start + 1))) for (_, start), (end, _) in pairwise(edges)]

    def _context_costs(self, before: Sequence[str], words: Sequence[str]) -> Floats:
        """Many arcs join the same words at slightly different times."""
        known = self._known_odds.setdefault(tuple(before[-CONTEXT_TOKENS:]), {})
        if new := [word for word in dict.fromkeys(words) if word not in known]:
            known.update(zip(new, self.log_odds(before, new).tolist(), strict=True))
        offensive = np.array(list(map(self.lexicon.is_offensive, words)))
        return np.asarray(
            _OFFENSIVE_COST * offensive - NAT * _CONTEXT_WEIGHT * np.array([known[word] for word in words])
        )

    @cached_property
    def _distances(self) -> Floats:
        return _all_diphones(self.features.base).distances(self.features.frames)

    @cached_property
    def _bound_matches(self) -> Records:
        """For each bound sound and each moment, the best stretch that ends there, if it would pass alone."""
        free = self.features.free_costs() if self.bound else np.zeros(0)
        so_far, rows = np.concatenate([[0], np.cumsum(free)]), []
        for number, template in enumerate(self.bound.values()):
            surplus = self.features.frames.against(template) - free - BOUND_SURPLUS
            with_silence = np.pad(surplus, ((EDGE_FRAMES, EDGE_FRAMES), (0, 0)))
            for spare, start, end in best_stretches(with_silence, SKIP_COST, 0.0):
                distance = so_far[end] - so_far[start] + BOUND_SURPLUS * (end - start) - spare
                cost = distance + WORD_COST - NAT * BOUND_LOG_FREQUENCY
                rows.append((BOUND, number, SILENCE, SILENCE, start, end, cost, 0.0))
        return np.array(sorted(rows, key=lambda row: row[5]), WORD_END)


def _tree_of(entries: Sequence[Entry], base: DiphoneBase) -> Tree:
    leaves = Leaves(
        np.array([phone for _, phones, _ in entries for phone in phones], np.uint8),
        np.cumsum([0, *(len(phones) for _, phones, _ in entries)]),
        np.arange(len(entries)),
        np.zeros(len(entries), np.uint8),
        np.array([log_frequency for *_, log_frequency in entries]),
    )
    tree = build_tree(leaves, len(base.language.phones))
    for array in tree:
        array.flags.writeable = False  # as the lexicon's are, so that all are of one type
    return tree


@remembered
def _all_diphones(base: DiphoneBase) -> Codebook:
    return base.codebook(np.ones((len(base.language.phones),) * 2, bool))
