"""Alternatives for a word that has no sound: one that was typed, pasted or read from a file."""

from collections.abc import Iterator

from difon.core.dictation.text.word import VARIANTS
from difon.core.language.language import Language
from difon.core.language.word_errors import word_errors
from difon.core.results import Alternative
from difon.core.support.errors import TextError

_MOST_PHONES_APART = 2
_LONGEST_WORD = 30  # letters


def sound_alikes(language: Language, word: str) -> tuple[Alternative, ...]:
    """The word, then the dictionary's words a letter away from it, nearest in sound first.

    Their `distance` counts phones.
    """
    itself = Alternative(word, 0.0, 0.0)
    try:
        phones = language.pronounce(word)[0].phones
    except TextError:
        return (itself,)
    spellings = (
        _one_letter_away(language.fold(word), language.alphabet.letters) if len(word) <= _LONGEST_WORD else ()
    )
    found = {each.written for spelling in spellings for each in language.look_up(spelling)} - {word}
    apart = {written: len(word_errors(phones, language.pronounce(written)[0].phones)) for written in found}
    ranked = sorted(found, key=lambda written: (apart[written], len(written) != len(word), written))
    near = [
        Alternative(written, apart[written], 0.0)
        for written in ranked
        if apart[written] <= _MOST_PHONES_APART
    ]
    return (itself, *near)[:VARIANTS]


def _one_letter_away(word: str, letters: str) -> Iterator[str]:
    for place in range(len(word) + 1):
        head, tail = word[:place], word[place:]
        for letter in ("", *letters):
            yield head + letter + tail
            yield head + letter + tail[1:]
