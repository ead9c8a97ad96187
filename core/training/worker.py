"""Training that goes on behind recognition."""

import threading
from collections.abc import Callable
from contextlib import suppress

from difon.core.support.cancellation import CancelledError, checkpoint, stop_signal


class Worker:
    """Runs jobs in turn. Unlike an executor's, its threads report errors and do not hold up the exit."""

    def __init__(self) -> None:
        self._lock, self._stop = threading.Lock(), threading.Event()
        self._latest: threading.Thread | None = None

    @property
    def is_busy(self) -> bool:
        return self._latest is not None and self._latest.is_alive()

    def submit(self, job: Callable[[], object]) -> None:
        with self._lock:
            thread = threading.Thread(target=self._run, args=(self._latest, job), daemon=True)
            thread.start()
            self._latest = thread

    def wait(self) -> None:
        if latest := self._latest:
            latest.join()

    def close(self) -> None:
        """The running job ends at its next checkpoint, and no other starts."""
        with self._lock:
            self._stop.set()
        self.wait()

    def _run(self, earlier: threading.Thread | None, job: Callable[[], object]) -> None:
        if earlier:
            earlier.join()
        stop_signal.set(self._stop)
        with suppress(CancelledError):
            checkpoint()
            job()
