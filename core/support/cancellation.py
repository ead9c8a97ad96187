"""Stopping long work on another thread, at the points where it says that it may be stopped."""

import threading
from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor, wait
from contextlib import contextmanager
from contextvars import ContextVar
from typing import TypeVar

_Result = TypeVar("_Result")
_POLL_S = 0.005

stop_signal: ContextVar[threading.Event | None] = ContextVar("stop_signal", default=None)


class CancelledError(Exception):
    """Nobody wants the result any more."""


class Interrupt(threading.Event):
    """A stop signal that also breaks off native code, where that is `interruptible`."""

    def __init__(self) -> None:
        super().__init__()
        self.handlers: set[Callable[[], None]] = set()

    def set(self) -> None:
        super().set()
        for handler in self.handlers.copy():
            handler()


def checkpoint() -> None:
    if (stop := stop_signal.get()) and stop.is_set():
        raise CancelledError


@contextmanager
def stopped_by(stop: threading.Event) -> Iterator[None]:
    token = stop_signal.set(stop)
    try:
        checkpoint()
        yield
    finally:
        stop_signal.reset(token)


@contextmanager
def interruptible(break_off: Callable[[], None]) -> Iterator[None]:
    """Whatever the block raises on being broken off becomes a CancelledError."""
    handlers = stop.handlers if isinstance(stop := stop_signal.get(), Interrupt) else set()
    handlers.add(break_off)
    try:
        checkpoint()
        yield
    finally:
        handlers.remove(break_off)
        checkpoint()


@contextmanager
def meanwhile(work: Callable[[], _Result]) -> Iterator[Callable[[], _Result]]:
    """Start work on another thread, and give a call that waits for it. Leaving the block stops it."""
    stop = Interrupt()
    with ThreadPoolExecutor(1, initializer=stop_signal.set, initargs=(stop,)) as thread:
        future = thread.submit(work)

        def result() -> _Result:
            while not wait([future], _POLL_S).done:
                checkpoint()
            return future.result()

        try:
            yield result
        finally:
            stop.set()
