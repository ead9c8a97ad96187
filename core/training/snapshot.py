"""A voice at one moment, and its cache on disk."""

from dataclasses import dataclass, field
from pathlib import Path
from typing import Self

import numpy as np

from difon.core.language.habits import Habits
from difon.core.model.base import DiphoneBase
from difon.core.model.profile import Model
from difon.core.model.starter import Starter
from difon.core.recognition.standard import StandardModel
from difon.core.support.arrays import nested, section
from difon.core.support.cache import fingerprint, read_arrays, write_cache
from difon.core.training.appraisal import Appraisal
from difon.core.training.profiles import load_profile

_METHOD_VERSION = "16"  # raise it with any change that makes cached models stale


def method_stamp(profile: str, starter: Starter) -> str:
    """Changes with everything besides the takes that a model depends on."""
    language = starter.language
    return fingerprint(_METHOD_VERSION, profile, language.key, language.dictionary_key, starter.key)


@dataclass(frozen=True, eq=False)
class Snapshot:
    profile: str
    keys: tuple[str, ...]  # of the takes that it has heard, in order
    fitted: int  # how many of them were fitted together
    aligner: DiphoneBase
    model: Model
    appraisal: Appraisal = field(default_factory=Appraisal)

    @property
    def habits(self) -> Habits:
        return self.model.habits if isinstance(self.model, StandardModel) else Habits(self.aligner.language)

    def save(self, path: Path) -> None:
        arrays = {
            "stamp": np.array([method_stamp(self.profile, self.aligner.starter)]),
            "keys": np.array(self.keys, str),
            "fitted": np.array([self.fitted]),
            **nested("appraisal", self.appraisal.arrays()),
            **nested("aligner", self.aligner.arrays()),
            **nested("model", self.model.arrays()),
        }
        write_cache(path, arrays)

    @classmethod
    def load(cls, path: Path, profile: str, starter: Starter) -> Self | None:
        """None if the cache is missing, damaged or stale."""
        arrays = read_arrays(path, mapped=False)
        if arrays is None or arrays["stamp"][0] != method_stamp(profile, starter):
            return None
        return cls(
            profile,
            tuple(arrays["keys"].tolist()),
            int(arrays["fitted"][0]),
            DiphoneBase.restore(section("aligner", arrays), starter),
            load_profile(profile).restore(section("model", arrays), starter),
            Appraisal.restore(section("appraisal", arrays)),
        )
