"""Stopping long work on another thread, at the points where it says that it may be stopped."""

import threading
from contextvars import ContextVar

stop_signal: ContextVar[threading.Event | None] = ContextVar("stop_signal", default=None)


class CancelledError(Exception):
    """Nobody wants the result any more."""


def checkpoint() -> None:
    if (stop := stop_signal.get()) and stop.is_set():
        raise CancelledError
