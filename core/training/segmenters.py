"""A speaker's segmenters, each calibrated when it is first needed."""

import threading
from contextlib import suppress

import numpy as np

from difon.core.language.language import Language
from difon.core.store.store import Store
from difon.core.support.cache import fingerprint, read_arrays, write_arrays
from difon.core.training.labelling import LABELLERS, Labeller
from difon.core.training.snapshot import method_stamp
from difon.core.training.trainer import Trainer, take_key


class SegmenterCache:
    def __init__(self, store: Store, language: Language, trainer: Trainer) -> None:
        self._store = store
        self._language = language
        self._trainer = trainer
        self._labelling = threading.Lock()
        self._labeller: tuple[str, Labeller] | None = None

    def clear(self) -> None:
        with self._labelling:
            self._labeller = None

    def labeller(self, profile: str) -> Labeller:
        """The profile's segmenter, calibrated on the takes of the last full fit."""
        snapshot = self._trainer.snapshot()
        kind, keys = LABELLERS[profile], snapshot.keys[: snapshot.fitted]
        stamp = fingerprint(method_stamp(profile, snapshot.aligner.starter), *keys)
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
