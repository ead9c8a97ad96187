"""Borrowed stems, which keep the stress that the lending language gives them."""

import re
from collections.abc import Callable
from dataclasses import dataclass

from difon.core.language.datafile import STRESS
from difon.core.language.dictionary import Headword


@dataclass(frozen=True)
class Loans:
    lender: str  # a language's code
    stem: re.Pattern[str]  # found in a stem that cannot be native
    ending: re.Pattern[str]  # matches all that may follow a stem
    dropped: str  # a last letter that a stem loses before an ending

    def stressed(self, word: str, look_up: Callable[[str], list[Headword]]) -> str:
        """The word with the stress of its longest stem that the lender's dictionary has, if any."""
        for length in range(len(word), 0, -1):
            stem, ending = word[:length], word[length:]
            if self.stem.search(stem) and self.ending.fullmatch(ending):
                known = look_up(stem) or (look_up(stem + self.dropped) if ending else [])
                for reading in (reading for word in known for reading in word.readings):
                    if reading.replace(STRESS, "") in (stem, stem + self.dropped):
                        return reading[: length + reading.count(STRESS)] + ending
        return word
