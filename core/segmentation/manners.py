"""Manners of articulation: the finer classes that calibrated segmentation tells apart, in any language.

A trill and a nasal are both C, yet look nothing alike and last differently, so each is learned by itself.
"""

from collections.abc import Collection
from enum import IntEnum


class Manner(IntEnum):
    SILENCE = 0
    STRESSED_OPEN = 1
    STRESSED_CLOSE = 2
    UNSTRESSED_OPEN = 3
    UNSTRESSED_CLOSE = 4
    NASAL = 5
    LATERAL = 6
    SOFT_LATERAL = 7
    TRILL = 8
    GLIDE = 9
    VOICED_STOP = 10
    VOICED_SIBILANT = 11
    VOICED_FRICATIVE = 12
    SIBILANT = 13
    AFFRICATE = 14
    WEAK_FRICATIVE = 15
    STOP = 16

    @property
    def kind(self) -> str:
        """W, C, F or P; empty for silence."""
        return " WWWWCCCCCCCCFFPP"[self].strip()


def manner_of(kind: str, features: Collection[str]) -> Manner:
    """The manner of a phone, from its class and its phonetic features."""
    close, sibilant = "close" in features, "dental" in features or "postalveolar" in features
    match kind:
        case "W" if "stressed" in features:
            return Manner.STRESSED_CLOSE if close else Manner.STRESSED_OPEN
        case "W":
            return Manner.UNSTRESSED_CLOSE if close else Manner.UNSTRESSED_OPEN
        case "C" if "lateral" in features:
            return Manner.SOFT_LATERAL if "soft" in features else Manner.LATERAL
        case "C" if "fricative" in features or "affricate" in features:
            return Manner.VOICED_SIBILANT if sibilant else Manner.VOICED_FRICATIVE
        case "C":
            named = {"nasal": Manner.NASAL, "trill": Manner.TRILL, "stop": Manner.VOICED_STOP}
            return next((manner for name, manner in named.items() if name in features), Manner.GLIDE)
        case "F" | "P" if "fricative" in features:
            return Manner.SIBILANT if sibilant else Manner.WEAK_FRICATIVE
        case "F":
            return Manner.AFFRICATE
        case "P":
            return Manner.STOP
    return Manner.SILENCE
