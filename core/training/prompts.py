"""What to ask a speaker to read next, and how much of the language their takes cover."""

from collections import Counter
from collections.abc import Collection, Sequence
from functools import cache, lru_cache
from typing import NamedTuple

import numpy as np

from difon.core.language.datafile import read_lines
from difon.core.language.language import Entry, Language
from difon.core.language.phones import SILENCE
from difon.core.support.arrays import Arrays, Floats, Ints
from difon.core.support.cache import cached_arrays
from difon.core.support.errors import TextError

PROMPTS_FILE = "prompts.txt"
NONSENSE_FILE = "nonsense.txt"

_REPEAT_WORTH = 0.3  # of hearing a diphone again, beside the time before
_NEW_PHONE_WORTH = 0.02  # however rare: it may be one that the person says otherwise
_CONFUSED_WORTH = 0.02  # added to the use of each diphone in a word that was got wrong, shared among them
_COMMONNESS = 0.5  # the power of a word's frequency by which it is drawn for a test
_EFFORT_PHONES = 6  # a prompt costs its length and this: a long word is harder, but so is one more word


class Coverage(NamedTuple):
    share: float  # of the diphones in running text that the speaker has said
    heard: Ints  # phones × phones: how often each diphone was said
    use: Floats  # phones × phones: each diphone's share of running text


def coverage(language: Language, spoken: Sequence[str]) -> Coverage:
    """`spoken` holds a word-list line for each take; one that has no phones counts for nothing."""
    use = diphone_use(language)
    heard = _count_diphones(language, spoken).reshape(use.shape)
    return Coverage(min(float(use[heard > 0].sum()), 1.0), heard, use)


def next_prompts(
    language: Language,
    spoken: Sequence[str],
    confused: Sequence[str] = (),
    count: int = 1,
    skipped: Collection[str] = (),
) -> list[Entry]:
    """The ordinary words that would teach most, each chosen as if those before it had been said.

    The diphones of `confused` words count as lacking. No word comes again until all have been said.
    """
    entries, diphones = _pool(language)
    heard, size = _count_diphones(language, spoken), len(language.phones)
    worth = diphone_use(language).ravel() * _REPEAT_WORTH**heard
    phones = np.asarray(diphones.reshape(-1, size, size).any(axis=2))
    is_new = ~heard.reshape(size, size).any(axis=1)
    for line in confused:
        mistaken = list(_diphones(language, line))
        worth[mistaken] += _CONFUSED_WORTH / max(len(mistaken), 1)

    said = Counter(language.fold(line.partition("=")[0]) for line in spoken)
    left_out = {language.fold(line.partition("=")[0]) for line in skipped}
    spellings = [language.fold(entry.written) for entry in entries]
    rounds = np.array([np.inf if spelling in left_out else said[spelling] for spelling in spellings], float)
    effort = diphones.sum(axis=1) + _EFFORT_PHONES
    chosen: list[Entry] = []
    while len(chosen) < count and np.isfinite(rounds.min()):
        taught = diphones @ worth + _NEW_PHONE_WORTH * (phones & is_new).sum(axis=1)
        best = int(np.where(rounds == rounds.min(), taught / effort, -1).argmax())
        chosen.append(entries[best])
        worth[diphones[best] > 0] *= _REPEAT_WORTH
        rounds[best], is_new = np.inf, is_new & ~phones[best]
    return chosen


def everyday_prompts(language: Language, left_out: Collection[str], seed: int) -> list[Entry]:
    """The ordinary words in a random order, which favours the common ones and ignores what is hard."""
    folded = set(map(language.fold, left_out))
    entries = [entry for entry in _pool(language)[0] if language.fold(entry.written) not in folded]
    weights = _COMMONNESS * np.array([language.log_frequency(entry.written) for entry in entries])
    order = np.argsort(-weights - np.random.default_rng(seed).gumbel(size=len(entries)))
    return [entries[index] for index in order]


def nonsense_prompts(language: Language) -> list[Entry]:
    """Made-up words that together hold every diphone of the full vocabulary, the most useful first."""
    return _read_entries(language, NONSENSE_FILE)


def diphone_indices(language: Language, phones: Sequence[int]) -> list[int]:
    """A word's diphones, silence at both ends included, as flat indices into phones × phones."""
    pairs = zip((SILENCE, *phones), (*phones, SILENCE), strict=True)
    return [first * len(language.phones) + second for first, second in pairs]


@cache
def diphone_use(language: Language) -> Floats:
    """phones × phones: each diphone's share of running text."""
    vocabulary = language.vocabulary("30k")

    def build() -> Arrays:
        table = vocabulary.pronunciations()
        use = np.zeros(len(language.phones) ** 2)
        for word, first in zip(*np.unique(table.word, return_index=True), strict=True):
            use[diphone_indices(language, table.phones_of(first))] += np.exp(vocabulary.log_frequency[word])
        return {"use": (use / use.sum()).reshape(len(language.phones), -1)}

    return cached_arrays(f"diphone-use-{vocabulary.key}", build)["use"]


@cache
def _pool(language: Language) -> tuple[list[Entry], Floats]:
    """The ordinary prompts, and prompts × diphones with 1 where a prompt holds a diphone."""
    entries = _read_entries(language, PROMPTS_FILE)
    diphones = np.zeros((len(entries), len(language.phones) ** 2))
    for row, entry in zip(diphones, entries, strict=True):
        row[list(_diphones(language, entry.spoken))] = 1
    return entries, diphones


def _read_entries(language: Language, name: str) -> list[Entry]:
    entries = []
    for line in read_lines(language.folder / name):
        with line.blamed():
            entries.append(language.parse_entry(line.text))
    return entries


def _count_diphones(language: Language, lines: Sequence[str]) -> Ints:
    indices = np.array([index for line in lines for index in _diphones(language, line)], np.intp)
    return np.bincount(indices, minlength=len(language.phones) ** 2)


@lru_cache(maxsize=20_000)
def _diphones(language: Language, line: str) -> tuple[int, ...]:
    try:
        return tuple(diphone_indices(language, language.pronounce(line)[0].phones))
    except TextError:
        return ()
