"""A voice at one moment, and its cache on disk."""

from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from typing import Self

import numpy as np

from difon.core.arrays import nested, section
from difon.core.cache import fingerprint, read_arrays, write_arrays
from difon.core.language.language import Language
from difon.core.model.base import DiphoneBase
from difon.core.model.profile import Model
from difon.core.model.starter import load_starter
from difon.core.training.profiles import load_profile

_METHOD_VERSION = "9"  # raise it with any change that makes cached models stale


def method_stamp(profile: str, language: Language) -> str:
    """Changes with everything besides the takes that a model depends on."""
    return fingerprint(
        _METHOD_VERSION, profile, language.key, language.dictionary_key, load_starter(language).key
    )


@dataclass(frozen=True, eq=False)
class Snapshot:
    profile: str
    keys: tuple[str, ...]  # of the takes that it has heard, in order
    fitted: int  # how many of them were fitted together
    aligner: DiphoneBase
    model: Model

    def save(self, path: Path) -> None:
        arrays = {
            "stamp": np.array([method_stamp(self.profile, self.aligner.language)]),
            "keys": np.array(self.keys, str),
            "fitted": np.array([self.fitted]),
            **nested("aligner", self.aligner.arrays()),
            **nested("model", self.model.arrays()),
        }
        with suppress(OSError):  # a full or read-only disk costs only a refit next time
            write_arrays(path, arrays)

    @classmethod
    def load(cls, path: Path, profile: str, language: Language) -> Self | None:
        """None if the cache is missing, damaged or stale."""
        arrays = read_arrays(path, mapped=False)
        if arrays is None or arrays["stamp"][0] != method_stamp(profile, language):
            return None
        return cls(
            profile,
            tuple(arrays["keys"].tolist()),
            int(arrays["fitted"][0]),
            DiphoneBase.restore(section("aligner", arrays), language),
            load_profile(profile).restore(section("model", arrays), language),
        )
