"""Follow the noise between words, and refit the voice to it when it has changed."""

from functools import partial

import numpy as np

from difon.core.audio.sound import Sound
from difon.core.audio.spectra import band_powers, decibels
from difon.core.recognition.standard import StandardModel
from difon.core.store.store import Store
from difon.core.support.arrays import Floats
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
        self._usual_room = store.room_sound() if background else None
        self._log_level: float | None = None

    def hear_speech(self, level: float) -> None:
        """Noise matters only relative to the speech, so keep up with how loud that is."""
        latest, known = float(np.log(level)), self._log_level
        self._log_level = latest if known is None else latest + _LEVEL_MEMORY * (known - latest)
        if known is None and self._usual_room:
            self.hear_room(self._usual_room)

    def hear_room(self, sound: Sound) -> None:
        powers, worker = band_powers(sound), self._trainer.worker
        if self._log_level is None or not len(powers):
            return
        totals = powers.sum(axis=1)
        noise = powers[totals <= 3 * np.median(totals)].mean(axis=0) / np.exp(self._log_level)
        if _HARMLESS_DB < decibels(noise.sum()) < _HOPELESS_DB and not worker.is_busy:
            worker.submit(partial(self._refit, noise))
            if not self._background:
                worker.wait()

    def _refit(self, noise: Floats) -> None:
        model = self._trainer.snapshot().model
        # If the voice learns meanwhile, the fit is stale, and the next sound of the room starts another.
        if isinstance(model, StandardModel) and _differs(noise, model.room_noise):
            self._trainer.swap(model, model.in_room(model.fit_to_room(noise)))


def _differs(noise: Floats, known: Floats | None) -> bool:
    if known is None:
        return True
    change_db = decibels(noise + _INAUDIBLE) - decibels(known + _INAUDIBLE)
    return bool(np.sqrt(np.mean(change_db**2)) > _CHANGE_DB)
