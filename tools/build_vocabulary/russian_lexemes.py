"""OpenCorpora's lexemes as pymorphy3 holds them, and how their forms are written."""

import re
from collections.abc import Iterable
from functools import cache
from typing import NamedTuple

from pymorphy3 import MorphAnalyzer

from difon.core.language.morphology import NAME_TAGS
from tools.build_vocabulary.russian_stress import Sense

WORD = re.compile("[а-яё]+(-[а-яё]+)*(?<!ъ)")  # a last ъ is the spelling before 1918
JUNK_TAGS = frozenset({"Erro", "Dist", "Init"})
_SMALL_IN_NAMES = frozenset("на над де дю да ди ла ле дель эль аль ан ам сюр он оф и".split())  # noqa: SIM905


class Slot(NamedTuple):
    """One cell of a paradigm."""

    prefix: str
    suffix: str
    tags: frozenset[str]


class Lexeme(NamedTuple):
    stem: str
    paradigm: int
    slots: tuple[Slot, ...]  # the dictionary form first, and each spelling once

    @property
    def lemma(self) -> str:
        return self.form(self.slots[0])

    @property
    def is_name(self) -> bool:
        return not NAME_TAGS.isdisjoint(self.slots[0].tags)

    def form(self, slot: Slot) -> str:
        return slot.prefix + self.stem + slot.suffix


def lexemes(analyser: MorphAnalyzer) -> list[Lexeme]:
    dictionary = analyser.dictionary

    @cache
    def slots(paradigm: int) -> tuple[Slot, ...]:
        spelled: dict[tuple[str, str], Slot] = {}
        for prefix, tag, suffix in dictionary.build_paradigm_info(paradigm):
            if tag.POS and JUNK_TAGS.isdisjoint(tag.grammemes):
                spelled.setdefault((prefix, suffix), Slot(prefix, suffix, frozenset(map(str, tag.grammemes))))
        return tuple(spelled.values())

    return [
        Lexeme(dictionary.build_stem(dictionary.paradigms[paradigm], 0, word), paradigm, slots(paradigm))
        for word, (paradigm, place) in dictionary.words.iteritems()
        if place == 0 and WORD.fullmatch(word) and slots(paradigm)
    ]


def fold(word: str) -> str:
    return word.lower().replace("ё", "е")


def in_capitals(word: str, tags: frozenset[str], senses: Iterable[Sense]) -> str:
    """The word in its usual capitals; "" for a shortening that is written but never said."""
    if {"Abbr", "Fixd"} <= tags and ({"Orgn", "Geox"} & tags or len(word) <= 5):
        return word.upper()
    if "Abbr" in tags and ("Fixd" in tags or "NOUN" not in tags):
        return ""
    if NAME_TAGS.isdisjoint(tags) or ("Geox" in tags and "NOUN" not in tags):
        return word
    for sense in senses:
        if sense.written.lower() == word and not sense.written.islower():
            return sense.written
    parts = word.split("-")
    return "-".join(
        part if 0 < place < len(parts) - 1 and part in _SMALL_IN_NAMES else part.capitalize()
        for place, part in enumerate(parts)
    )
