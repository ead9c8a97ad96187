"""What one search may answer with: trees of words, and the short words that lean on them."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Self

from difon.core.arrays import Arrays, Floats
from difon.core.cache import cached_arrays
from difon.core.language.language import Clitic, Language
from difon.core.language.vocabulary import Vocabulary
from difon.core.search.tree import Leaves, Tree, build_tree

_TREE_FORMAT = 1
_WORTH_CACHING = 20_000  # words; a smaller list builds at once, and may be personal


@dataclass(frozen=True, eq=False)
class WordTree:
    """A vocabulary and its tree; `tree.word` indexes the vocabulary."""

    vocabulary: Vocabulary
    tree: Tree
    takes_clitics: bool = True

    @classmethod
    def of(cls, vocabulary: Vocabulary, language: Language, log_frequency: Floats | None = None) -> Self:
        """`log_frequency`, one a word, stands in for the vocabulary's own."""

        def build() -> Arrays:
            table = vocabulary.pronunciations()
            frequency = (vocabulary.log_frequency if log_frequency is None else log_frequency)[table.word]
            leaves = Leaves(table.phones, table.offsets, table.word, table.variant, frequency)
            return build_tree(leaves, len(language.phones))._asdict()

        is_large = len(vocabulary) >= _WORTH_CACHING and log_frequency is None
        arrays = cached_arrays(f"tree{_TREE_FORMAT}-{vocabulary.key}", build) if is_large else build()
        for array in arrays.values():
            array.flags.writeable = False  # as mapped ones are: the search then compiles only once
        return cls(vocabulary, Tree(**arrays))


@dataclass(frozen=True, eq=False)
class Lexicon:
    """`bound` names the whole-word templates that take part; None means all of them."""

    trees: Sequence[WordTree]
    clitics: Sequence[Clitic] = ()
    bound: frozenset[str] | None = None

    def admits_bound(self, text: str) -> bool:
        return self.bound is None or text in self.bound

    def spellings(self, text: str, language: Language) -> dict[str, float]:
        """Log frequencies of the word written so, or else of those that differ in optional letters."""
        found: dict[str, float] = {}
        for words in self.trees:
            for index in words.vocabulary.find(text):
                log_frequency = words.tree.log_frequency[(words.tree.word == index).argmax()]
                found.setdefault(words.vocabulary.word(index), float(log_frequency))
        spelled = str if text in found else language.without_optional_letters
        return {word: log_frequency for word, log_frequency in found.items() if spelled(word) == text}
