"""Follow the noise between words, and refit the voice to it when it has changed."""

import threading
from contextlib import suppress

import numpy as np

from difon.core.audio.sound import Sound
from difon.core.audio.spectra import band_powers, decibels
from difon.core.recognition.standard import StandardModel
from difon.core.store.store import Store
from difon.core.support.arrays import Floats
from difon.core.support.cancellation import CancelledError, stop_signal
from difon.core.training.trainer import Trainer

_HARMLESS_DB = -36.0  # relative to the speech
_HOPELESS_DB = 0.0
_CHANGE_DB = 3.0  # root mean square over the bands
_INAUDIBLE = 1e-5  # a band this far below the speech may change as it likes
_LEVEL_MEMORY = 0.8


class RoomFollower:
    def __init__(self, store: Store, trainer: Trainer, *, background: bool) -> None:
        self._store = store
        self._trainer = trainer
        self._background = background
        self._lock = threading.Lock()
        self._closing = threading.Event()
        self._usual_room = store.room_sound() if background else None
        self._log_level: float | None = None
        self._refitting: threading.Thread | None = None

    def hear_speech(self, level: float) -> None:
        """Noise matters only relative to the speech, so keep up with how loud that is."""
        latest = float(np.log(level))
        with self._lock:
            known = self._log_level
            self._log_level = latest if known is None else latest + _LEVEL_MEMORY * (known - latest)
        if known is None and self._usual_room:
            self.hear_room(self._usual_room)

    def hear_room(self, sound: Sound) -> None:
        if self._log_level is None:
            return
        model, powers = self._trainer.snapshot().model, band_powers(sound)
        if not isinstance(model, StandardModel) or not len(powers):
            return
        totals = powers.sum(axis=1)
        noise = powers[totals <= 3 * np.median(totals)].mean(axis=0) / np.exp(self._log_level)
        if _HARMLESS_DB < decibels(noise.sum()) < _HOPELESS_DB and _differs(noise, model.room_noise):
            with self._lock:
                if self._closing.is_set() or (self._refitting and self._refitting.is_alive()):
                    return
                self._refitting = threading.Thread(target=self._refit, args=(model, noise), daemon=True)
                self._refitting.start()
            if not self._background:
                self._refitting.join()

    def close(self) -> None:
        with self._lock:
            self._closing.set()
        if self._refitting:
            self._refitting.join()

    def _refit(self, model: StandardModel, noise: Floats) -> None:
        stop_signal.set(self._closing)
        # If the voice has learned meanwhile, the fit is stale, and the next sound of the room starts another.
        with suppress(CancelledError):
            self._trainer.swap(model, model.in_room(model.fit_to_room(noise)))


def _differs(noise: Floats, known: Floats | None) -> bool:
    if known is None:
        return True
    change_db = decibels(noise + _INAUDIBLE) - decibels(known + _INAUDIBLE)
    return bool(np.sqrt(np.mean(change_db**2)) > _CHANGE_DB)
