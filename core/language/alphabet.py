"""A language's letters, and the many ways in which people type them."""

import re
import unicodedata
from collections.abc import Callable, Mapping
from dataclasses import dataclass

from difon.core.language.datafile import ACUTE, STRESS
from difon.core.support.errors import Code, TextError
from difon.core.support.textfiles import not_unicode

MAX_ENTRY_LENGTH = 200

_GRAVE = "\u0300"
_INVISIBLE = re.compile("[\u00ad\u200b-\u200f\u2060\ufeff]")
_SURROGATE = re.compile(r"[\ud800-\udfff]")
_DASH = re.compile("[\u2010-\u2015\u2212]")
_LETTERS = re.compile(r"(?:[^\W\d_]|[\u0300-\u036f\\+])+")
_APOSTROPHE = re.compile("['’ʼ`]")
_PUNCTUATION = re.compile(r"""[.,;:!?…"«»“”„()]""")
_WORD = re.compile(r"[^ -]+(?:-[^ -]+)*")


@dataclass(frozen=True)
class Entry:
    """One line of a word list."""

    written: str
    spoken: str  # small letters; a backslash stands before a stressed vowel, if the stress is known


class Alphabet:
    def __init__(
        self,
        names: Mapping[str, str],
        vowels: str,
        *,
        free_stress: bool,
        optional: Mapping[str, str],
        lookalikes: Mapping[str, str],
    ) -> None:
        """`names` holds each letter's spoken name, and `optional` the letters often typed as another one.

        With `free_stress` every word has a stress that can fall anywhere; without, only a marked word has.
        """
        pairs = [*optional.items(), *lookalikes.items()]
        letters = [*names, *vowels, *(letter for pair in pairs for letter in pair)]
        for letter in letters:
            if not (isinstance(letter, str) and len(letter) == 1 and letter.isalpha()):
                raise TextError(f"«{letter}» is not one letter; mend the alphabet in language.toml")
        if not all(isinstance(name, str) for name in names.values()):
            raise TextError("a letter's name is not in quotes; mend the alphabet in language.toml")
        self.letters = "".join(names)
        self.vowels = vowels
        self._free_stress = free_stress
        self._names = names
        self._optional = {**optional, **{mark.upper(): plain.upper() for mark, plain in optional.items()}}
        self._lookalikes = str.maketrans(dict(lookalikes))
        self._vowel = re.compile(f"[{vowels}]")
        any_vowel = f"[{vowels}{vowels.upper()}]"
        self._mark_before = re.compile(rf"[\\+]({any_vowel}){ACUTE}?")
        self._mark_after = re.compile(f"({any_vowel}){ACUTE}")
        self._plain = re.compile(f"[{self.letters}{self.letters.upper()}]{{1,{MAX_ENTRY_LENGTH}}}")
        self._foreign = re.compile(rf"\\(?![{vowels}])|[^{self.letters}\\ -]")

    def parse_entry(self, line: str, respelled: Callable[[str], str] = str) -> Entry:
        """`respelled` puts those foreign words whose sound is known into the language's letters."""
        if self._plain.fullmatch(line):
            return Entry(line, line.lower())
        line = " ".join(line.split())
        if len(line) > 4 * MAX_ENTRY_LENGTH:
            raise TextError(f"«{line[:30]}…» is too long for an entry; give one word or short phrase a line")
        if _SURROGATE.search(line):
            raise not_unicode(line)
        written, equals, spoken = (self._tidy(part) for part in line.rpartition("="))
        if not equals:
            written = spoken
        if not written or not spoken:
            raise TextError(f"«{line}» lacks a word; write the word, or written=spoken")
        written = self._mark_before.sub(r"\1", written) if equals else _unmarked(written)
        return Entry(written, self._speakable(spoken, respelled))

    def fold(self, word: str) -> str:
        """The spelling without what people type or omit at will: case, stress, optional letters."""
        if not self._plain.fullmatch(word):
            word = _unmarked(self._tidy(word))
        return self.without_optional_letters(word.lower())

    def without_optional_letters(self, word: str) -> str:
        for letter, plain in self._optional.items():
            word = word.replace(letter, plain)
        return word

    def vowel_places(self, word: str) -> list[int]:
        return [vowel.start() for vowel in self._vowel.finditer(word)]

    def possible_stresses(self, word: str) -> list[str]:
        """The word with each stress that it could have; an optional letter is typed only under stress."""
        places = self.vowel_places(word)
        if STRESS in word or not places or not self._free_stress:
            return [word]
        places = [place for place in places if word[place] in self._optional][-1:] or places
        return [word[:place] + STRESS + word[place:] for place in places]

    def with_stress_of(self, model: str, word: str) -> str:
        """The unmarked `word`, stressed on the same syllables as `model`."""
        stressed = [model[place - 1 : place] == STRESS for place in self.vowel_places(model)]
        for place, is_stressed in reversed(list(zip(self.vowel_places(word), stressed, strict=False))):
            word = word[:place] + STRESS * is_stressed + word[place:]
        return word

    def spelled_out(self, word: str) -> str:
        """The names of the word's letters, as in an abbreviation."""
        return " ".join(self._names[letter] for letter in word if letter in self._names)

    def _tidy(self, text: str) -> str:
        """NFC with single spaces, plain hyphens, the language's own letters and backslashes for stress."""
        text = " ".join(_DASH.sub("-", _INVISIBLE.sub("", text)).split())
        text = _LETTERS.sub(self._tidy_word, text)
        return self._mark_after.sub(r"\\\1", self._mark_before.sub(r"\\\1", text))

    def _tidy_word(self, match: re.Match[str]) -> str:
        word = unicodedata.normalize("NFD", match[0])
        if any(letter in self._names for letter in unicodedata.normalize("NFC", word).lower()):
            # A grave accent marks a secondary stress, which no rule needs.
            repaired = word.translate(self._lookalikes).replace(_GRAVE, "")
            if not any(letter.isascii() and letter.isalpha() for letter in repaired):
                word = repaired
        return unicodedata.normalize("NFC", word)

    def _speakable(self, text: str, respelled: Callable[[str], str]) -> str:
        spoken = " ".join(_WORD.findall(_PUNCTUATION.sub(" ", _APOSTROPHE.sub("", text.lower()))))
        foreign = self._foreign.search(respelled(spoken))
        if foreign and foreign[0] in (STRESS, "+", ACUTE) and spoken.strip("+"):
            raise TextError(f"«{text}» has a stress mark that is not on a vowel; move or remove it")
        if foreign or not spoken:
            raise TextError(
                f"«{text}» cannot be spoken: «{foreign[0] if foreign else text}» is not a letter of the "
                "language; spell out how it sounds, as written=spoken",
                Code.UNPRONOUNCEABLE,
                text,
            )
        if len(_unmarked(spoken)) > MAX_ENTRY_LENGTH:
            raise TextError(
                f"«{text[:30]}…» has over {MAX_ENTRY_LENGTH} letters; give a word or short phrase"
            )
        return spoken


def _unmarked(text: str) -> str:
    return text.replace(STRESS, "")
