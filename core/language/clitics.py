"""Small words that are said in one breath with their neighbour."""

import math
import re
from collections.abc import Iterable
from dataclasses import dataclass

from difon.core.language.datafile import Line
from difon.core.language.transcriber import Transcriber
from difon.core.support.errors import TextError

_COUNT = re.compile("0{0,6}[1-9][0-9]{0,6}")


@dataclass(frozen=True)
class Clitic:
    """One way in which a clitic sounds when joined to a word."""

    written: str
    phones: tuple[int, ...]
    leads: bool  # it stands before the word, not after
    neighbours: frozenset[int]  # the word's first (or last) phones that it can touch
    log_frequency: float


def parse_clitics(lines: Iterable[Line], transcriber: Transcriber) -> tuple[Clitic, ...]:
    clitics = []
    for line in lines:
        with line.blamed():
            written, side, phones, neighbours, count = line.columns(
                "word", "before or after", "phones", "neighbouring phones", "times in a million words"
            )
            if side not in ("before", "after") or not _COUNT.fullmatch(count) or not phones:
                raise TextError("write before or after in column 2, phones in 3, and a count above 0 in 5")
            sounds, touched = transcriber.phones_named(phones), transcriber.phones_named(neighbours)
        log_frequency = math.log(int(count) / 1e6)
        clitics.append(Clitic(written, tuple(sounds), side == "before", frozenset(touched), log_frequency))
    return tuple(clitics)
