"""Words of another language that people mix into their own, and how much one person does so."""

from functools import cache

import numpy as np

from difon.core.language.context_counts import NGramCounts
from difon.core.language.dictionary import Dictionary
from difon.core.language.language import Language

MIXED_FILE = "mixed.txt.xz"  # those of the dictionary's words that are not the language's own
_COUNTED_WORDS = 500  # the commonest stand for all
_PRIOR_WORDS = 500.0  # of the speaker's text weigh as much as the dictionary does
_LEAST_HABIT, _MOST_HABIT = 0.1, 10.0


class MixedWords:
    def __init__(self, words: Dictionary, language: Language) -> None:
        self._words = words
        shares = np.exp(words.log_frequency[:_COUNTED_WORDS])
        self._counted = {language.fold(words[index].written) for index in range(len(shares))}
        self._usual_share = float(shares.sum())

    def __contains__(self, word: str) -> bool:
        return bool(self._words.find(word))

    def habit(self, counts: NGramCounts) -> float:
        """How many times commoner they are in these texts than the dictionary has them."""
        seen = [counts.after([], word) for word in self._counted]
        usual_times = sum(each.times for each in seen) / self._usual_share
        habit = (usual_times + _PRIOR_WORDS) / (seen[0].total + _PRIOR_WORDS)
        return min(max(habit, _LEAST_HABIT), _MOST_HABIT)


@cache
def load_mixed_words(language: Language) -> MixedWords | None:
    path = language.folder / MIXED_FILE
    return MixedWords(Dictionary.of_file(path, language.alphabet), language) if path.exists() else None
