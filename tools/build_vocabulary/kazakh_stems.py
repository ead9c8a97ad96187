"""Kazakh stems with their suffix chains, and how common each is, judged by its attested forms."""

import os.path
from collections import Counter, defaultdict
from collections.abc import Collection, Iterable, Iterator
from dataclasses import dataclass

from difon.core.language.suffixes import Stem, Suffixes

CHAINS = {"noun": 1200, "verb": 2500}
_PROBED_CHAINS = 24  # stems that agree in these agree in all
_ROUNDS = 3


@dataclass(frozen=True, eq=False)
class Family:
    """All the forms of one stem."""

    stem: Stem
    start: str  # what they all begin with, in the stem's capitals
    endings: dict[str, float]  # with their probabilities, likeliest first


class Families:
    def __init__(self, suffixes: Suffixes) -> None:
        self._suffixes = suffixes
        self._endings: dict[tuple[str, ...], dict[str, float]] = {}

    def of(self, stem: Stem) -> Family:
        form, chains = self._suffixes.form, self._suffixes.chains
        probes = [form(stem.text, chain) for chain in chains(stem.state, _PROBED_CHAINS)]
        shared = len(os.path.commonprefix(probes))  # noqa: RUF071 (words)
        if (key := tuple(probe[shared:] for probe in probes)) not in self._endings:
            endings: dict[str, float] = defaultdict(float)
            for chain, probability in chains(stem.state, CHAINS[stem.state]).items():
                if (word := form(stem.text, chain)).startswith(probes[0][:shared]):
                    endings[word[shared:]] += probability
            self._endings[key] = dict(sorted(endings.items(), key=lambda pair: -pair[1]))
        return Family(stem, stem.text[:shared], self._endings[key])


class Analyser:
    def __init__(self, families: Iterable[Family]) -> None:
        self._by_start: dict[str, list[Family]] = defaultdict(list)
        for family in families:
            self._by_start[family.start].append(family)

    def parses(self, word: str) -> Iterator[tuple[Family, float]]:
        """Each family that has the word, with the probability of the word's suffixes."""
        for length in range(1, len(word) + 1):
            for family in self._by_start.get(word[:length], ()):
                if probability := family.endings.get(word[length:]):
                    yield family, probability

    def attested_counts(self, words: Collection[str]) -> Counter[Family]:
        """How many of the words each family has. An ambiguous word goes to the one that explains it best."""
        ambiguous = [parses for word in words if (parses := list(self.parses(word)))]
        counts = Counter(family for parses in ambiguous for family, _ in parses)
        for _ in range(_ROUNDS):
            counts = Counter(
                max(parses, key=lambda parse, counts=counts: commonness(counts[parse[0]]) * parse[1])[0]
                for parses in ambiguous
            )
        return counts


def commonness(attested_forms: int) -> float:
    """The number of distinct forms grows about as the square root of the number of uses (Heaps' law)."""
    return (attested_forms + 0.5) ** 2
