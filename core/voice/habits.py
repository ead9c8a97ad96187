"""What is learned of a speaker only when first needed: their pauses, and their segmentation."""

import threading
from contextlib import suppress
from typing import TYPE_CHECKING

import numpy as np

from difon.core.audio.endpointer import longest_gap_s, pause_for
from difon.core.cache import fingerprint, read_arrays, write_arrays
from difon.core.errors import SpeakerError
from difon.core.language.language import Language
from difon.core.voice.snapshot import method_stamp
from difon.core.voice.store import Store
from difon.core.voice.trainer import Trainer, take_key

if TYPE_CHECKING:
    from difon.core.voice.labelling import Labeller

_PAUSE_TAKES = 100  # the latest ones: speech changes, and reading them all would be slow


class Habits:
    def __init__(self, store: Store, language: Language, trainer: Trainer) -> None:
        self._store = store
        self._language = language
        self._trainer = trainer
        self._gaps_s: dict[str, float] = {}
        self._labelling = threading.Lock()
        self._labeller: tuple[str, Labeller] | None = None

    def pause_s(self) -> float:
        """The silence that is longer than those inside this speaker's words."""
        takes = [take for take in self._store.takes() if " " not in take.text and not take.doubtful][
            -_PAUSE_TAKES:
        ]
        for take in takes:
            if take.digest not in self._gaps_s:
                with suppress(SpeakerError):
                    self._gaps_s[take.digest] = longest_gap_s(self._store.sound(take.id))
        return pause_for([self._gaps_s[take.digest] for take in takes if take.digest in self._gaps_s])

    def labeller(self, profile: str) -> "Labeller":
        """The profile's segmenter, calibrated on the takes of the last full fit."""
        from difon.core.voice.labelling import LABELLERS

        snapshot = self._trainer.snapshot()
        kind, keys = LABELLERS[profile], snapshot.keys[: snapshot.fitted]
        stamp = fingerprint(method_stamp(profile, self._language), *keys)
        path = self._store.model_path.with_name(f"{profile}-labeller.arrays")
        with self._labelling:
            if self._labeller and self._labeller[0] == stamp:
                return self._labeller[1]
            if (arrays := read_arrays(path, mapped=False)) and arrays.pop("stamp")[0] == stamp:
                labeller = kind.restore(arrays, self._language)
            else:
                takes = [take for take in self._store.takes() if take_key(take) in keys]
                labeller = kind.train(self._trainer.examples(snapshot.aligner, takes), self._language)
                with suppress(OSError):
                    write_arrays(path, {"stamp": np.array([stamp]), **labeller.arrays()})
            self._labeller = stamp, labeller
            return labeller
