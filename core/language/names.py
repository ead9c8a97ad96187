"""How surnames, first names and places decline, from a language's names.toml."""

import re
import tomllib
from dataclasses import dataclass
from enum import StrEnum
from pathlib import Path

from difon.core.support.errors import TextError
from difon.core.support.textfiles import read_text

NAMES_FILE = "names.toml"
_NO_ENDING = "-"


class WordKind(StrEnum):
    SURNAME = "surname"
    FIRST_NAME = "first-name"
    PLACE = "place"
    OTHER = "other"


NAME_KINDS = (WordKind.SURNAME, WordKind.FIRST_NAME, WordKind.PLACE)


@dataclass(frozen=True)
class _Declension:
    ends: str
    weight: float
    forms: str = ""
    leads: bool = False
    follows: bool = False

    def of(self, word: str) -> list[str]:
        stem = re.sub(f"(?:{self.ends})$", "", word, count=1)
        return [stem + ending.strip(_NO_ENDING) for ending in self.forms.split()] or [word]


class Names:
    """Takes and gives words in small letters."""

    def __init__(self, path: Path) -> None:
        try:
            table = tomllib.loads(read_text(path))
            self._prepositions = frozenset(table["prepositions"])
            self._declensions = {kind: [_Declension(**row) for row in table[kind]] for kind in NAME_KINDS}
            for rows in self._declensions.values():
                for row in rows:
                    row.of("")
        except KeyError as error:
            raise TextError(f"{path}: {error} is not defined; see docs/languages.md") from None
        except (ValueError, TypeError, AttributeError, re.error) as error:
            raise TextError(f"{path}: {error}; see docs/languages.md") from None

    def weight(self, name: str, kind: WordKind) -> float:
        """How typical of the kind the name's ending is."""
        if self._prepositions.intersection(name.split("-")[1:-1]):
            return float(kind is WordKind.PLACE)
        return self._declension(name.rpartition("-")[2], kind).weight

    def forms(self, name: str, kind: WordKind) -> list[str]:
        """The parts of a name with hyphens agree in case."""
        parts = name.split("-")
        inner = range(1, len(parts) - 1)
        last = next((place - 1 for place in inner if parts[place] in self._prepositions), len(parts) - 1)
        declensions = [self._declension(part, kind) for part in parts]
        columns = [
            declension.of(part)
            if place == last or (place < last and (declension.leads or declensions[last].follows))
            else [part]
            for place, (part, declension) in enumerate(zip(parts, declensions, strict=True))
        ]
        # A part with fewer forms has only the singular, which serves for every gender and number.
        rows = range(max(map(len, columns)))
        return ["-".join(column[row % len(column)] for column in columns) for row in rows]

    def _declension(self, word: str, kind: WordKind) -> _Declension:
        fitting = (row for row in self._declensions[kind] if re.search(f"(?:{row.ends})$", word))
        return next(fitting, _Declension("", 0))
