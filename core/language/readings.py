"""Fills in what an entry's spelling leaves open: stress, optional letters, abbreviations."""

import itertools
from collections.abc import Callable, Iterable

from difon.core.language.alphabet import Alphabet, Entry
from difon.core.language.clitics import Clitic
from difon.core.language.datafile import STRESS
from difon.core.language.dictionary import Headword
from difon.core.language.exceptions import Exceptions

_MAX_READINGS = 16
_MAX_ABBREVIATION_LENGTH = 5


class Reader:
    def __init__(
        self,
        alphabet: Alphabet,
        exceptions: Exceptions,
        clitics: Iterable[Clitic],
        look_up: Callable[[str], list[Headword]],
        as_loan: Callable[[str], str],
    ) -> None:
        """`look_up` gives the dictionary's words of a folded spelling, commonest first.

        `as_loan` marks the stress of a word whose stem is borrowed, and leaves any other as it is.
        """
        self._alphabet = alphabet
        self._exceptions = exceptions
        self._leads = {clitic.written: clitic.leads for clitic in clitics}
        self._look_up = look_up
        self._as_loan = as_loan

    def readings(self, entry: Entry) -> list[str]:
        """Each fully stressed way to say the entry, likeliest first."""
        if entry.spoken.isalpha() and entry.spoken == entry.written.lower():
            return self._word_readings(entry.spoken, entry.written)[:_MAX_READINGS]
        words = entry.spoken.split(" ")
        cased = entry.written.split(" ")
        if [word.lower() for word in cased] != [word.replace(STRESS, "") for word in words]:
            cased = words
        choices, joint = [], ""
        for place, (word, written) in enumerate(zip(words, cased, strict=True)):
            # A clitic has no stress of its own; a hyphen tells the rules to join it to its neighbour.
            leads = self._leads.get(word) is True and place < len(words) - 1
            follows = self._leads.get(word) is False and joint == " "
            readings = [word] if leads or follows else self._word_readings(word, written)
            choices.append([("-" if follows else joint) + reading for reading in readings])
            joint = "-" if leads else " "
        return _combinations(choices, "")

    def _word_readings(self, word: str, written: str) -> list[str]:
        if known := self._known_readings(word, written):
            return known
        if "-" in word and STRESS not in word:
            parts = zip(word.split("-"), written.split("-"), strict=True)
            return _combinations([self._word_readings(*part) for part in parts], "-")
        if not self._alphabet.vowel_places(word) and word not in self._exceptions:
            return [self._alphabet.spelled_out(word)]
        readings = self._alphabet.possible_stresses(word if STRESS in word else self._as_loan(word))
        if written.isupper() and 1 < len(word) <= _MAX_ABBREVIATION_LENGTH and STRESS not in word:
            readings.append(self._alphabet.spelled_out(word))
        return readings

    def _known_readings(self, word: str, written: str) -> list[str]:
        """The dictionary's readings that agree with all that the writer did mark."""
        simplify = self._alphabet.without_optional_letters
        plain = word.replace(STRESS, "")
        matches = self._look_up(plain)
        if len(matches) == 1 and matches[0].written == word:
            return matches[0].readings
        matches = [
            known for known in matches if plain in (known.written.lower(), simplify(known.written.lower()))
        ]
        if not written.isupper():
            same_case = [known for known in matches if simplify(known.written) == simplify(written)]
            matches = same_case or matches
        readings = list(dict.fromkeys(reading for known in matches for reading in known.readings))
        if STRESS not in word:
            return readings
        return [word] if word in readings else [reading for reading in readings if simplify(reading) == word]


def _combinations(choices: list[list[str]], joint: str) -> list[str]:
    return [joint.join(parts) for parts in itertools.islice(itertools.product(*choices), _MAX_READINGS)]
