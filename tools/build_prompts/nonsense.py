"""Nonsense prompts: short made-up words of attested syllables that hold every diphone of the language."""

import itertools
import random
import re
from collections import Counter
from collections.abc import Iterator, Sequence

import numpy as np

from difon.core.language.datafile import STRESS
from difon.core.language.language import Language
from difon.core.training.prompts import diphone_indices, diphone_use
from tools.build_prompts.cover import best_first, diphones_of

_RANDOM_WORDS = 8000
_MIN_SYLLABLE_COUNT = 20  # rarer ones come from foreign names
_SOURCES_OF_A_DIPHONE = 8


def nonsense_words(language: Language, avoided: Sequence[str]) -> list[str]:
    """No word holds any of the `avoided` strings."""
    vocabulary = language.vocabulary("full")
    table = vocabulary.pronunciations()
    sources: dict[int, list[str]] = {}
    for row in (table.variant == 0).nonzero()[0].tolist():
        for diphone in diphone_indices(language, table.phones_of(row)):
            if len(sources.setdefault(diphone, [])) < _SOURCES_OF_A_DIPHONE:
                sources[diphone].append(vocabulary.word(table.word[row]))
    worth = np.zeros(len(language.phones) ** 2)
    worth[list(sources)] = 1 + 100 * diphone_use(language).ravel()[list(sources)]

    def cover(candidates: Iterator[str]) -> list[str]:
        decent = [
            word for word in candidates if not any(part in word.replace(STRESS, "") for part in avoided)
        ]
        return list(best_first(diphones_of(language, decent), worth, 0))

    real = [vocabulary.word(index) for index in range(0, len(vocabulary), 5)]
    split = [_syllables(language, word) for word in real if word.isalpha() and word.islower()]
    split = [parts for parts in split if len(parts) > 1]
    first = _attested(parts[0] for parts in split)
    inner = _attested(part for parts in split for part in parts[1:-1])
    last = [part for part in _attested(parts[-1] for parts in split) if len(part) <= 2]
    vowel = language.alphabet.vowels[0]
    openings, simple = ([part for part in parts if len(part) <= 2] for parts in (first, inner))
    clusters = sorted(
        {part[:-1] + vowel for part in inner if 2 < len(part) <= 4}
        | {part for part in inner if len(part) == 3}
    )

    # Open syllables are the easiest to say and to segment, so they come first; then two clusters a word.
    words = cover(_made_up(language, openings, simple, simple, simple))
    words += cover(_made_up(language, openings, simple, last))
    words += cover(_made_up(language, [vowel], clusters, clusters))
    # What chance did not give, pieces of the real words that hold it will.
    lacking = {word for diphone in worth.nonzero()[0] for word in sources[diphone]}
    words += cover(piece for word in sorted(lacking) for piece in _pieces(language, word, vowel))
    if worth.any():
        raise SystemExit(
            f"no prompt holds a diphone of: {[sources[diphone][0] for diphone in worth.nonzero()[0]]}"
        )
    return words


def _syllables(language: Language, word: str) -> list[str]:
    """Runs of consonants with their vowel, then the closing consonants, which may be none."""
    vowels = language.alphabet.vowels
    return re.findall(rf"[^{vowels}]*[{vowels}]|[^{vowels}]*$", word)[
        : len(language.alphabet.vowel_places(word)) + 1
    ]


def _attested(parts: Iterator[str]) -> list[str]:
    return sorted(part for part, count in Counter(parts).items() if count >= _MIN_SYLLABLE_COUNT)


def _made_up(language: Language, *choices: Sequence[str]) -> Iterator[str]:
    """Random words, with a part from each of the `choices` in turn."""
    chance = random.Random(0)
    for _ in range(_RANDOM_WORDS):
        word = "".join(map(chance.choice, choices))
        if not language.look_up(word):
            yield chance.choice(language.alphabet.possible_stresses(word))


def _pieces(language: Language, written: str, vowel: str) -> Iterator[str]:
    """The word, and each run of two or three of its syllables, after `vowel` if it starts with a cluster."""
    for reading in (reading for known in language.look_up(written) for reading in known.readings):
        yield reading
        parts = [part for part in _syllables(language, reading) if part]
        for start, length in itertools.product(range(len(parts)), (2, 3)):
            piece = "".join(parts[start : start + length]).strip(" -")
            if start and len(parts[start].replace(STRESS, "")) > 2:
                piece = vowel + piece
            if len(language.alphabet.vowel_places(piece)) > 1:
                yield from language.alphabet.possible_stresses(piece)
