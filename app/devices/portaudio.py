"""The one PortAudio library that microphone and loudspeaker share."""

import threading
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

_lock = threading.RLock()
_open_streams: set[Any] = set()


@contextmanager
def library(*, rescan: bool = False) -> Iterator[Any]:
    """The `sounddevice` module, for one thread at a time. Raises OSError without PortAudio.

    PortAudio lists devices only as it starts, and a restart closes every stream. So `rescan` sees what
    was plugged in since only while no stream is open.
    """
    with _lock:
        import sounddevice

        if rescan and not _open_streams:
            if sounddevice._initialized:
                sounddevice._terminate()
            sounddevice._initialize()
        yield sounddevice


def start(stream: Any) -> None:
    with _lock:
        try:
            stream.start()
        except Exception:
            stream.close()
            raise
        _open_streams.add(stream)


def close(stream: Any) -> None:
    with _lock:
        stream.close()
        _open_streams.discard(stream)
