"""A language's inventory of sounds."""

from collections.abc import Iterable
from dataclasses import dataclass

from difon.core.language.datafile import Line
from difon.core.support.errors import TextError

SILENCE = 0
MAX_PHONES = 250  # a phone is stored in a byte
_KINDS = ("W", "C", "F", "P")


@dataclass(frozen=True)
class Phone:
    name: str
    ipa: str
    kind: str  # its segmentation class: W, C, F or P; "" for silence
    features: frozenset[str]
    classic: str  # its name in the classic profile's diphones
    starter: str  # the nearest phones of the language whose starter voice is borrowed, with spaces between


def parse_phones(lines: Iterable[Line]) -> tuple[Phone, ...]:
    """Silence, then the phones of a phones file in their order."""
    phones = {"_": Phone("_", "", "", frozenset(), "_", "_")}
    for line in lines:
        with line.blamed():
            name, ipa, kind, classic, starter, features = line.columns(
                "name", "IPA", "class", "classic name", "starter phone", "features"
            )
            if not name or name in phones:
                raise TextError(f"the name «{name}» is empty or taken; give each phone its own")
            if kind not in _KINDS:
                raise TextError(f"«{kind}» is no class; write one of {', '.join(_KINDS)}")
            if len(phones) > MAX_PHONES:
                raise TextError(f"more than {MAX_PHONES} phones; merge the closest ones")
        phones[name] = Phone(name, ipa, kind, frozenset(features.split()), classic or name, starter or name)
    return tuple(phones.values())
