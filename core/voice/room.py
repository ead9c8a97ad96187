"""Follow the noise between words, and refit the voice to it when it has changed."""

import threading
from typing import Protocol, Self, cast, runtime_checkable

import numpy as np

from difon.core.arrays import Floats
from difon.core.audio.sound import Sound
from difon.core.audio.spectra import band_powers, decibels
from difon.core.voice.profile import Model, Ranking
from difon.core.voice.standard.fit import Fit
from difon.core.voice.store import Store
from difon.core.voice.trainer import Trainer

_HARMLESS_DB = -36.0  # relative to the speech
_HOPELESS_DB = 0.0
_CHANGE_DB = 3.0  # root mean square over the bands
_INAUDIBLE = 1e-5  # a band this far below the speech may change as it likes
_LEVEL_MEMORY = 0.8


@runtime_checkable
class FollowsRooms(Protocol):
    @property
    def room_noise(self) -> Floats | None: ...

    def fit_to_room(self, noise: Floats) -> Fit: ...

    def in_room(self, fit: Fit) -> Self: ...


class RoomFollower:
    def __init__(self, store: Store, trainer: Trainer, *, background: bool) -> None:
        self._store = store
        self._trainer = trainer
        self._background = background
        self._log_level: float | None = None
        self._refitting: threading.Thread | None = None

    def hear_word(self, ranking: Ranking) -> None:
        """Noise matters only relative to the speech, so keep up with how loud that is."""
        if ranking.speech_level and ranking.plausibility > 0.5:
            latest = float(np.log(ranking.speech_level))
            if self._log_level is not None:
                self._log_level = _LEVEL_MEMORY * self._log_level + (1 - _LEVEL_MEMORY) * latest
                return
            self._log_level = latest
            if self._background and (usual_room := self._store.room_sound()):
                self.hear_room(usual_room)

    def hear_room(self, sound: Sound) -> None:
        if self._log_level is None or (self._refitting and self._refitting.is_alive()):
            return
        model, powers = self._trainer.snapshot().model, band_powers(sound)
        if not isinstance(model, FollowsRooms) or not len(powers):
            return
        totals = powers.sum(axis=1)
        noise = powers[totals <= 3 * np.median(totals)].mean(axis=0) / np.exp(self._log_level)
        if _HARMLESS_DB < decibels(noise.sum()) < _HOPELESS_DB and _differs(noise, model.room_noise):
            self._refitting = threading.Thread(
                target=self._refit, args=(model, noise), name="room", daemon=True
            )
            self._refitting.start()
            if not self._background:
                self.wait()

    def wait(self) -> None:
        if self._refitting:
            self._refitting.join()

    def _refit(self, model: FollowsRooms, noise: Floats) -> None:
        fit = model.fit_to_room(noise)
        # If the voice has learned meanwhile, the fit is stale, and the next sound of the room starts another.
        self._trainer.swap(cast(Model, model), cast(Model, model.in_room(fit)))


def _differs(noise: Floats, known: Floats | None) -> bool:
    if known is None:
        return True
    change_db = decibels(noise + _INAUDIBLE) - decibels(known + _INAUDIBLE)
    return bool(np.sqrt(np.mean(change_db**2)) > _CHANGE_DB)
