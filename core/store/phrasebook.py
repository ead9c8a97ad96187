"""What a person wants to say to others: the language's everyday sayings, and their own changes to them."""

import re
from collections.abc import Iterable
from contextlib import suppress
from dataclasses import astuple, dataclass
from enum import StrEnum
from functools import cache, lru_cache
from typing import Any

from difon.core.language.language import Language
from difon.core.store.store import Store
from difon.core.support.errors import Code, TextError
from difon.core.support.textfiles import read_toml

MOST_SAYINGS, LONGEST_SAYING = 500, 300
_SETTING = "phrasebook"  # only what differs from the language's file


class NameKind(StrEnum):
    PERSON = "person"
    PLACE = "place"


@dataclass(frozen=True)
class Saying:
    """An entry of the phrasebook."""

    text: str  # as it is shown and spoken aloud
    group: str = ""
    cue: str = ""  # a shorter word or two that stand for it


class Phrasebook:
    def __init__(self, store: Store, language: Language) -> None:
        self._store = store
        self._language = language

    @property
    def retraction(self) -> str:
        """What tells a listener that the last thing said was a mistake."""
        return str(_file(self._language).get("retraction", ""))

    def sayings(self) -> list[Saying]:
        """Group by group, the most needed first."""
        own, removed = self._changes()
        kept = (saying for saying in self._shipped() if saying.text not in removed)
        sayings = list({saying.text: saying for saying in (*kept, *own)}.values())[:MOST_SAYINGS]
        groups = list(dict.fromkeys(saying.group for saying in (*self._shipped(), *sayings)))
        return sorted(sayings, key=lambda saying: groups.index(saying.group))

    def ways(self, saying: Saying) -> list[str]:
        """What the person may say for it, in small letters: its words, if they can be read, and its cue."""
        return list(dict.fromkeys(filter(None, map(self._spoken, (saying.text, saying.cue)))))

    def opposites(self, words: str) -> set[str]:
        """What sounds nearly the same, and means the contrary. Not all of it is grammatical."""
        return {
            words[: found.start()] + found.expand(other) + words[found.end() :]
            for pattern, others in _file(self._language).get("opposites", {}).items()
            for found in re.finditer(pattern, words)
            for other in others
        }

    def negate(self, first: str, second: str) -> bool:
        """Whether these words in a row are the opposite of either part."""
        return f"{first} {second}" in self.opposites(first) | self.opposites(second)

    def find(self, text: str) -> Saying | None:
        """Whatever its capitals and signs."""
        return next((each for each in self.sayings() if self._key(each.text) == self._key(text)), None)

    def put(self, saying: Saying, replacing: str = "") -> Saying:
        """Add a saying, or change the one with the text `replacing`, or its own. Gives it as stored."""
        saying = Saying(*(" ".join(part.split()) for part in astuple(saying)))
        gone = self._key(replacing or saying.text)
        with self._store.batch():
            others = [each for each in self.sayings() if self._key(each.text) != gone]
            self._check(saying, others)
            self._save([*others, saying])
        return saying

    def add_name(self, name: str, kind: NameKind) -> list[Saying]:
        """Add the few sayings that ask for a person or a place. The name may be written=spoken."""
        self._language.parse_entry(name)
        made = _file(self._language).get("names", {}).get(kind, {})
        written, _, spoken = map(str.strip, name.partition("="))
        added = []
        with self._store.batch():
            for pattern in made.get("sayings", []):
                text, cue = pattern.replace("{}", written), spoken and pattern.replace("{}", spoken)
                added.append(
                    self.find(text) or self.put(Saying(text[0].upper() + text[1:], made["group"], cue))
                )
        return added

    def remove(self, texts: Iterable[str]) -> None:
        gone = set(map(self._key, texts))
        with self._store.batch():
            self._save([each for each in self.sayings() if self._key(each.text) not in gone])

    def restore(self) -> None:
        """Bring back the language's sayings that were removed."""
        with self._store.batch():
            present = {self._key(each.text): each for each in (*self._shipped(), *self.sayings())}
            self._save(list(present.values()))

    def _check(self, saying: Saying, others: list[Saying]) -> None:
        if not saying.text:
            raise TextError("there is nothing to say; give the text of the saying")
        if len(others) >= MOST_SAYINGS or max(map(len, astuple(saying))) > LONGEST_SAYING:
            raise TextError(
                f"a phrasebook holds {MOST_SAYINGS} sayings of up to {LONGEST_SAYING} letters; shorten it",
                Code.PHRASEBOOK_FULL,
            )
        if not (self._spoken(saying.cue) if saying.cue else self.ways(saying)):
            unread = saying.cue or saying.text
            raise TextError(
                f"«{unread}» cannot be read as it is written; give a cue in the language's own letters",
                Code.NEEDS_CUE,
                unread,
            )
        ways = set(map(self._language.fold, self.ways(saying)))
        for other in others:
            if not ways.isdisjoint(map(self._language.fold, self.ways(other))):
                raise TextError(
                    f"the same words already stand for «{other.text}»; choose others",
                    Code.CUE_TAKEN,
                    other.text,
                )

    def _spoken(self, text: str) -> str:
        return _spoken(self._language, text)

    def _key(self, text: str) -> str:
        return self._language.fold(self._spoken(text) or text)

    def _shipped(self) -> list[Saying]:
        groups = _file(self._language).get("groups", {})
        return [Saying(text, group) for group, texts in groups.items() for text in texts]

    def _changes(self) -> tuple[list[Saying], set[str]]:
        """An imported file may hold anything."""
        match self._store.setting(_SETTING):
            case {"own": list(own), "removed": list(removed)}:
                return [Saying(*row) for row in own[:MOST_SAYINGS] if _is_saying(row)], set(map(str, removed))
        return [], set()

    def _save(self, sayings: list[Saying]) -> None:
        shipped, texts = self._shipped(), {saying.text for saying in sayings}
        own = [astuple(saying) for saying in sayings if saying not in shipped]
        removed = [saying.text for saying in shipped if saying.text not in texts]
        self._store.set_setting(_SETTING, {"own": own, "removed": removed})


@cache
def _file(language: Language) -> dict[str, Any]:
    path = language.folder / "phrasebook.toml"
    return read_toml(path) if path.exists() else {}


@lru_cache(4 * MOST_SAYINGS)
def _spoken(language: Language, text: str) -> str:
    """Empty if it cannot be read."""
    with suppress(TextError):
        entry = language.parse_entry(text.replace("=", " "))
        language.pronounce(entry)
        return entry.spoken
    return ""


def _is_saying(row: object) -> bool:
    match row:
        case [str(text), str(), str()]:
            return bool(text) and max(map(len, row)) <= LONGEST_SAYING
    return False
