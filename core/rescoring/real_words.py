"""A soft dictionary for the decoder's beam. Given speech that differs, Whisper spells the sounds it hears."""

import re
from collections.abc import Callable
from functools import cache

from difon.core.language.language import Language

_BETWEEN_WORDS = re.compile(r"[^\w-]+")
_UNKNOWN_WORD_NATS = 5.0
# Real words fit worse than sounds do, so the beam would rather stop early, or loop. The greedy guess has
# about the right number of letters.
_LETTER_NATS = 0.3
_LEAST_LETTERS, _MOST_LETTERS, _SPARE_LETTERS = 0.92, 1.25, 3
_BARRED_NATS = 1e4


def has_unknown_word(text: str, language: Language) -> bool:
    return not all(_is_known(word, language) for word in _BETWEEN_WORDS.split(text))


def bonus_for_real_words(greedy: str, language: Language) -> Callable[[str, bool], float]:
    """A word is charged as soon as no real one begins like it."""
    expected = sum(map(str.isalpha, greedy))
    is_known, is_begun = cache(lambda word: _is_known(word, language)), cache(language.has_beginning)

    def bonus(text: str, finished: bool) -> float:
        letters = sum(map(str.isalpha, text))
        if not finished * _LEAST_LETTERS * expected <= letters <= _MOST_LETTERS * expected + _SPARE_LETTERS:
            return -_BARRED_NATS
        *words, last = _BETWEEN_WORDS.split(text + " " * finished)
        unknown = sum(not is_known(word) for word in words) + (not is_begun(last))
        return _LETTER_NATS * letters - _UNKNOWN_WORD_NATS * unknown

    return bonus


def _is_known(word: str, language: Language) -> bool:
    return len(word) < 2 or bool(language.look_up(word))
