"""Greedy choice of the words that hold the most valuable diphones."""

import heapq
from collections.abc import Iterator, Mapping, Sequence

from difon.core.language.language import Entry, Language
from difon.core.support.arrays import Floats
from difon.core.training.prompts import diphone_indices


def diphones_of(language: Language, spellings: Sequence[str]) -> dict[str, set[int]]:
    """The diphones of each spelling that has just one ordinary pronunciation."""
    spellings = list(dict.fromkeys(spellings))
    table = language.vocabulary([Entry(spelling, spelling) for spelling in spellings]).pronunciations()
    found: dict[str, list[set[int]]] = {}
    for row in (table.variant == 0).nonzero()[0]:
        phones = table.phones_of(row)
        found.setdefault(spellings[table.word[row]], []).append(set(diphone_indices(language, phones)))
    return {spelling: ways[0] for spelling, ways in found.items() if len(ways) == 1}


def best_first(words: Mapping[str, set[int]], worth: Floats, repeat_worth: float) -> Iterator[str]:
    """Words in the order of what each adds. Asking for the next one scales down `worth` for the last."""

    values = worth.data

    def loss(word: str) -> tuple[float, int, str]:
        return -sum(map(values.__getitem__, words[word])), len(word), word

    # A word's gain only ever falls, so only the top of the heap needs to be looked at again.
    heap = sorted(map(loss, words))
    while heap:
        current = loss(heapq.heappop(heap)[2])
        if current[0] == 0:
            continue
        if heap and current > heap[0]:
            heapq.heappush(heap, current)
        else:
            worth[sorted(words[current[2]])] *= repeat_worth
            yield current[2]
