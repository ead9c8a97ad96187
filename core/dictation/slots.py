"""Families of commands: "delete {words}" stands for one command for each entry of the list `words`."""

import re
from collections.abc import Iterator, Mapping
from itertools import product

from difon.core.support.errors import TextError

Slots = Mapping[str, Mapping[str, str | int]]  # for each list, what is said and what it means

_SLOT = re.compile(r"\{(\w+)\}")


def expand(phrases: str, action: str, slots: Slots) -> Iterator[tuple[list[str], str]]:
    """Each member's wordings and its action. In phrases and in lists, "|" parts two wordings."""
    names = list(dict.fromkeys(_SLOT.findall(phrases)))
    if unknown := [name for name in names if name not in slots]:
        raise TextError(f"there is no list {unknown[0]!r}; add it to slots.toml")
    for entries in product(*(slots[name].items() for name in names)):
        wordings, meaning = _wordings(phrases), action
        for name, (said, value) in zip(names, entries, strict=True):
            slot = f"{{{name}}}"
            wordings = [wording.replace(slot, filler) for wording in wordings for filler in _wordings(said)]
            meaning = meaning.replace(slot, str(value))
        yield list(dict.fromkeys(wordings)), meaning


def _wordings(phrases: str) -> list[str]:
    return [phrase.strip() for phrase in phrases.split("|")]
