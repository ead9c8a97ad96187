"""The units that the classic profile glues a word from, and their names."""

from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

from difon.core.audio.spans import Span
from difon.core.classic.interphoneme import REACH_S
from difon.core.language.language import Language
from difon.core.language.phones import SILENCE, Phone


class Unit(NamedTuple):
    """The transition between two phones.

    With silence on one side it is a half-diphone. An opening stop is not segmented, so it has no unit of its
    own: it is the `stop` of the next phone's opening half.
    """

    before: int
    after: int
    stop: int = SILENCE

    def name(self, language: Language) -> str:
        phones = "".join(
            language.phones[p].classic for p in (self.stop, self.before, self.after) if p != SILENCE
        )
        return phones + ("0" if self.before == SILENCE else "2" if self.after == SILENCE else "")


def is_unsegmented(phone: Phone) -> bool:
    """Whether a word that opens with this phone shows nothing of it but a click."""
    return phone.kind == "P" and "stop" in phone.features


def word_units(phones: Sequence[int], language: Language) -> list[Unit]:
    units = [Unit(*pair) for pair in pairwise((SILENCE, *phones, SILENCE))]
    if len(phones) > 1 and is_unsegmented(language.phones[phones[0]]):
        units[:2] = [Unit(SILENCE, phones[1], stop=phones[0])]
    return units


def diphone_names(phones: Sequence[int], language: Language) -> list[str]:
    """A pronunciation's units as the paper names them: `па0 ал лк ка а2`."""
    return [unit.name(language) for unit in word_units(phones, language)]


def diphone_spans(phones: Sequence[Span], language: Language) -> tuple[Span, ...]:
    """Where the units of an aligned word lie. Two that would overlap meet in the middle of their phone."""
    numbers = {phone.name: number for number, phone in enumerate(language.phones)}
    units = word_units([numbers[phone.label] for phone in phones], language)
    starts = [phones[0].start_s, *(p.end_s - min(REACH_S, p.duration_s / 2) for p in phones)]
    ends = [*(p.start_s + min(REACH_S, p.duration_s / 2) for p in phones), phones[-1].end_s]
    if units[0].stop != SILENCE:
        del starts[1], ends[0]
    return tuple(Span(unit.name(language), *times) for unit, *times in zip(units, starts, ends, strict=True))
