"""Words in Latin letters, as speakers of a language with another alphabet say them.

A language's `latin` folder has the common words, the names of letters and signs, and two sets of rules.
"""

import itertools
import math
import re
import tomllib
import unicodedata
from collections.abc import Callable, Iterable, Sequence
from functools import cached_property
from pathlib import Path
from typing import Any, NamedTuple

from difon.core.language.alphabet import Alphabet
from difon.core.language.datafile import STRESS, read_lines
from difon.core.language.dictionary import Dictionary
from difon.core.language.rules import Rules
from difon.core.support.errors import TextError
from difon.core.support.textfiles import read_text

_LOG_FREQUENCIES = {"1": math.log(1e-5), "2": math.log(3e-6), "3": math.log(5e-7)}
_LEAD_NATS = 1.5  # of one spelling over another that sounds the same
_MAX_READINGS = 6
_MAX_LENGTH = 64
_MAX_ABBREVIATION_LENGTH = 5
_LARGEST_NUMBER = 2999  # any year
_MAX_SPELLED_LENGTH = 3  # so short a part of an address may be initials
_UNSAID = re.compile("(?<=[A-Za-z])[\u0300-\u036f]+|['’]")
_HYPHEN = re.compile("[\u2010\u2011]")
_NOT_IN_KEY = re.compile(r"[-. \\\u2010\u2011'’]")
_LATIN = re.compile("[A-Za-z]")
_VOWEL = re.compile("[aeiouy]")
_PIECE = re.compile(r"[^\W_]+|.", re.DOTALL)
_PART = re.compile(r"[A-Z]+(?![a-z])|[A-Z]?[a-z]+|[0-9]+|[^A-Za-z0-9]+")


class LatinWord(NamedTuple):
    written: str
    readings: list[str]
    log_frequency: float  # as listed
    outranks: list[str]  # its spellings in the language's own letters


class Latin:
    def __init__(
        self, folders: Sequence[Path], alphabet: Alphabet, dictionary: Callable[[], Dictionary]
    ) -> None:
        """What the first of `folders` lacks is taken from the next; with none, no word can be read."""
        self._folders = [folder for folder in folders if folder.is_dir()]
        self._alphabet = alphabet
        self._dictionary = dictionary

    @cached_property
    def words(self) -> dict[str, LatinWord]:
        """The list of common words."""
        words = {}
        for line in read_lines(self._file("words.txt")) if self._folders else ():
            with line.blamed():
                written, readings, rank, outranks = line.columns("word", "readings", "frequency", "spellings")
                if rank not in _LOG_FREQUENCIES:
                    raise TextError(f"«{rank}» is no frequency; write one of {', '.join(_LOG_FREQUENCIES)}")
                spoken = [self._alphabet.parse_entry(reading).spoken for reading in readings.split(",")]
            spellings = outranks.replace(",", " ").split()
            words[_key(written)] = LatinWord(written, spoken, _LOG_FREQUENCIES[rank], spellings)
        return words

    def listed(self, word: str) -> LatinWord | None:
        return self.words.get(_key(word)) if _LATIN.search(word) else None

    def log_frequency(self, word: LatinWord) -> float:
        """Above the dictionary's own spellings of the word, and below other words that are said like it."""
        own = set(map(self._alphabet.fold, word.outranks))
        others = set(map(self._alphabet.fold, word.readings)) - own
        floor = max(self._log_frequencies(own), default=-math.inf) + _LEAD_NATS
        ceiling = min(self._log_frequencies(others), default=math.inf) - _LEAD_NATS
        return min(max(word.log_frequency, floor), ceiling)

    def respellings(self, spoken: str) -> list[str]:
        """A phrase with each listed word, which may itself be two words, replaced by its readings."""
        if not _LATIN.search(spoken):
            return [spoken]
        words, choices = spoken.split(" "), []
        while words:
            pair = self.listed(" ".join(words[:2]))
            listed = pair or self.listed(words[0])
            choices.append(listed.readings if listed else words[:1])
            del words[: 2 if pair else 1]
        return list(map(_joined, _likeliest(choices)))

    def readings(self, word: str) -> list[str]:
        """The likeliest ways to say a word or an address, in the notation of `Entry.spoken`; maybe none."""
        if listed := self.listed(word):
            return listed.readings
        word = _HYPHEN.sub("-", _unaccented(word))
        if not self._folders or len(word) > _MAX_LENGTH or not _LATIN.search(word):
            return []
        pieces = _PIECE.findall(word.strip(" .:/"))
        # A sign that comes twice is said the same way twice.
        choices = {piece: self._piece_readings(piece) for piece in pieces}
        ways = (dict(zip(choices, way, strict=True)) for way in _likeliest(list(choices.values())))
        return [_joined(way[piece] for piece in pieces) for way in ways]

    def _piece_readings(self, piece: str) -> list[str]:
        """A sign, or all that stands between two signs."""
        if not piece.isalnum():
            return list(self._names["signs"].get(piece, ()))
        return self._known(piece) or [
            _joined(way) for way in _likeliest([self._part_readings(part) for part in _PART.findall(piece)])
        ]

    def _known(self, part: str) -> list[str]:
        listed = self.listed(part)
        return listed.readings if listed else list(self._names["parts"].get(part.lower(), ()))

    def _part_readings(self, part: str) -> list[str]:
        small = part.lower()
        if not part.isascii():
            return self._stressed(small) if set(small) <= set(self._alphabet.letters) else []
        if part.isdigit():
            groupings = [part], re.findall("..?", part), part
            return _in_turn([[_joined(map(self._number, groups)) for groups in groupings]])
        if known := self._known(part):
            return known
        spelled = [
            _joined(names[ord(letter) - ord("a")] for letter in small)
            for names in map(str.split, self._names["letters"])
        ]
        if len(part) == 1 or not _VOWEL.search(small):
            return _in_turn([spelled])
        as_word = self._as_word(small)
        if part.isupper() and len(part) <= _MAX_ABBREVIATION_LENGTH:
            return _in_turn([spelled, as_word[:2]])
        return _in_turn([as_word, spelled]) if len(part) <= _MAX_SPELLED_LENGTH else as_word

    def _number(self, digits: str) -> str:
        """As the sum of the numbers that have names; digit by digit if it is too large or begins with 0."""
        names: dict[str, str] = self._names["numbers"]
        rest, words = int(digits), []
        if digits[0] == "0" or rest > _LARGEST_NUMBER:
            return _joined(names[digit] for digit in digits)
        for value in sorted(map(int, names), reverse=True):
            if 0 < value <= rest:
                words.append(names[str(value)])
                rest -= value
        return _joined(words)

    def _as_word(self, small: str) -> list[str]:
        english, plain = ("".join(rules.symbols.names(rules.apply([small])[0])) for rules in self._rules)
        if known := self._known_stresses(plain):
            return _in_turn([known, self._stressed(english)[:1]])
        return _in_turn([self._stressed(english), self._stressed(plain, last_first=True)])

    def _known_stresses(self, spelling: str) -> list[str]:
        readings = (
            reading for word in self._dictionary().find(spelling).values() for reading in word.readings
        )
        return [reading for reading in readings if " " not in reading]

    def _stressed(self, spelling: str, *, last_first: bool = False) -> list[str]:
        """With the dictionary's stress, or else on the first syllable or one of the last two."""
        vowels = self._alphabet.vowel_places(spelling)
        places = vowels[-2:] + vowels[:1] if last_first else vowels[:1] + vowels[-2:]
        guesses = [spelling[:place] + STRESS + spelling[place:] for place in places]
        return _in_turn([self._known_stresses(spelling) or guesses or [spelling]])

    def _log_frequencies(self, spellings: Iterable[str]) -> list[float]:
        dictionary = self._dictionary()
        return [float(dictionary.log_frequency[at]) for each in spellings for at in dictionary.find(each)]

    @cached_property
    def _rules(self) -> list[Rules]:
        return [Rules(read_lines(self._file(name))) for name in ("english.txt", "transliteration.txt")]

    @cached_property
    def _names(self) -> dict[str, Any]:
        tables = (tomllib.loads(read_text(folder / "names.toml")) for folder in reversed(self._folders))
        return {key: value for table in tables for key, value in table.items()}

    def _file(self, name: str) -> Path:
        paths = [folder / name for folder in self._folders]
        return next(filter(Path.exists, paths), paths[0])


def _key(word: str) -> str:
    return _NOT_IN_KEY.sub("", word.lower())


def _unaccented(word: str) -> str:
    """Without apostrophes, and without accents on Latin letters: й keeps its mark."""
    return unicodedata.normalize("NFC", _UNSAID.sub("", unicodedata.normalize("NFD", word)))


def _joined(readings: Iterable[str]) -> str:
    return " ".join(filter(None, readings))


def _in_turn(lists: Iterable[list[str]]) -> list[str]:
    """The first of each list, then the second of each, without repeats."""
    return list(dict.fromkeys(filter(None, itertools.chain(*itertools.zip_longest(*lists)))))


def _likeliest(choices: Sequence[list[str]]) -> list[tuple[str, ...]]:
    """The ways to take one of each choice that stray least from the first of each."""
    ways: list[tuple[int, tuple[str, ...]]] = [(0, ())]
    for choice in choices:
        longer = ((cost + rank, (*way, each)) for cost, way in ways for rank, each in enumerate(choice))
        ways = sorted(longer, key=lambda way: way[0])[:_MAX_READINGS]
    return [way for _, way in ways]
