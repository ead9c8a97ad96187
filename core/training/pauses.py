"""The silence that is longer than those inside a speaker's words."""

from contextlib import suppress

from difon.core.audio.endpointer import longest_gap_s, pause_for
from difon.core.store.store import Store
from difon.core.support.errors import DamagedTakeError

_LATEST_TAKES = 100  # speech changes, and reading them all would be slow


class PauseEstimator:
    def __init__(self, store: Store) -> None:
        self._store = store
        self._gaps_s: dict[str, float] = {}
        self._revision: object = None  # of the store, when they were measured

    def pause_s(self) -> float:
        """Slow the first time. Later it measures only new takes, and waits for no writer."""
        if self._revision is None:
            self._measure()
        else:
            self._store.unless_busy(self._measure, None)
        return pause_for(list(self._gaps_s.values()))

    def _measure(self) -> None:
        if (revision := self._store.revision()) == self._revision:
            return
        known, gaps_s = self._gaps_s, {}
        words = [
            take
            for take in self._store.takes()
            if " " not in take.text and not (take.doubtful or take.within)
        ]
        for take in words[-_LATEST_TAKES:]:
            with suppress(DamagedTakeError):
                gap_s = known.get(take.digest)
                gaps_s[take.digest] = longest_gap_s(self._store.sound(take.id)) if gap_s is None else gap_s
        self._gaps_s, self._revision = gaps_s, revision
