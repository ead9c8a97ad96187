"""Commands that name words of the text, such as "replace X with Y": plain words unless X is there."""

import re
from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass, replace
from enum import StrEnum, auto
from functools import cache

from difon.core.dictation.text.document import Document, Range
from difon.core.dictation.text.search import occurrences
from difon.core.dictation.text.word import DictatedWord, unheard_word
from difon.core.language.language import Language
from difon.core.support.errors import TextError
from difon.core.support.textfiles import read_toml

_SLOTS = ("X", "Y")
_LONGEST_SLOT = 8  # words


class Purpose(StrEnum):
    REPLACE = auto()  # X with Y
    SELECT = auto()  # from X through Y


@dataclass(frozen=True)
class Pattern:
    name: str
    purpose: Purpose
    help: str
    heading: str


@dataclass(frozen=True)
class PatternMatch:
    pattern: Pattern
    first: Sequence[DictatedWord]  # X
    second: Sequence[DictatedWord]  # Y


@cache
def load_patterns(language: Language) -> tuple[Pattern, ...]:
    path = language.folder / "dictation" / "editing.toml"
    try:
        patterns = tuple(
            Pattern(entry["phrase"], Purpose(entry["do"]), entry["help"], entry["heading"])
            for entry in read_toml(path).get("pattern", [])
        )
    except (KeyError, ValueError) as error:
        cure = f"give each a phrase, help, a heading and one of {', '.join(Purpose)} to do"
        raise TextError(f"{path}, pattern: {error}; {cure}") from None
    for pattern in patterns:
        if tuple(word for word in pattern.name.split() if word in _SLOTS) != _SLOTS:
            raise TextError(f"{path}, {pattern.name}: it needs an X and then a Y")
    return patterns


def matches(words: Sequence[DictatedWord], language: Language) -> Iterator[PatternMatch]:
    """Every way to read all of the words as a pattern. X may hold the word that parts it from Y."""
    singles = [single for word in words for single in _singles(word)]
    for pattern in load_patterns(language):
        for first, second in _fillings(pattern.name.split(), singles, language):
            yield PatternMatch(pattern, first, second)


def places(
    named: Sequence[DictatedWord], document: Document, language: Language, skipping: Collection[int]
) -> list[Range]:
    """Where the words stand on the page, apart from what the utterances with these ids wrote.

    A word is also looked for in the forms that sound like it, and a number by the words it was said in.
    """
    said = " ".join(word.word for word in named)
    readings = [said, *(other.word for other in named[0].alternatives if len(named) == 1)]
    own = [(word.start, word.end) for word in document.words if word.id in skipping]
    numbers = [(word.start, word.end) for word in document.words if word.parts and word.word == said]
    for found in (numbers, *(occurrences(document, reading, language.fold) for reading in readings)):
        if free := [(a, b) for a, b in found if not any(a < end and start < b for start, end in own)]:
            return free
    return []


def _singles(word: DictatedWord) -> list[DictatedWord]:
    """A word that was said together with its preposition is two, and neither has a sound of its own."""
    parts = word.word.split()
    if len(parts) < 2:
        return [word]
    rivals = [(other, split) for other in word.alternatives if len(split := other.word.split()) == len(parts)]
    return [
        replace(
            unheard_word(part),
            doubtful=word.doubtful,
            alternatives=tuple(replace(other, word=split[place]) for other, split in rivals),
        )
        for place, part in enumerate(parts)
    ]


def _fillings(
    shape: Sequence[str], words: Sequence[DictatedWord], language: Language
) -> Iterator[list[Sequence[DictatedWord]]]:
    if not shape or not words:
        if not shape and not words:
            yield []
    elif shape[0] in _SLOTS:
        for length in range(1, min(len(words), _LONGEST_SLOT) + 1):
            if re.search(r"\w", words[length - 1].word):
                yield from (
                    [words[:length], *rest] for rest in _fillings(shape[1:], words[length:], language)
                )
            else:  # a rejected sound
                return
    elif language.fold(words[0].word) == language.fold(shape[0]):
        yield from _fillings(shape[1:], words[1:], language)
