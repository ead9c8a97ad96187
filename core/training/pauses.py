"""The silence that is longer than those inside a speaker's words."""

from contextlib import suppress

from difon.core.audio.endpointer import longest_gap_s, pause_for
from difon.core.store.store import Store
from difon.core.support.errors import DamagedTakeError

_LATEST_TAKES = 100  # speech changes, and reading them all would be slow


class PauseEstimator:
    def __init__(self, store: Store) -> None:
        self._store = store
        self._gaps_s: dict[str, float] | None = None

    def pause_s(self) -> float:
        known = self._gaps_s
        self._gaps_s = self._measured() if known is None else self._store.unless_busy(self._measured, known)
        return pause_for(list(self._gaps_s.values()))

    def _measured(self) -> dict[str, float]:
        known, gaps_s = self._gaps_s or {}, {}
        words = [
            take
            for take in self._store.takes()
            if " " not in take.text and not (take.doubtful or take.within)
        ]
        for take in words[-_LATEST_TAKES:]:
            with suppress(DamagedTakeError):
                gap_s = known.get(take.digest)
                gaps_s[take.digest] = longest_gap_s(self._store.sound(take.id)) if gap_s is None else gap_s
        return gaps_s
