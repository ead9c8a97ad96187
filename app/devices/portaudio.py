"""The one PortAudio library that microphone and loudspeaker share."""

import importlib.util
import sys
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

_lock = threading.RLock()
_open_streams: set[Any] = set()


class SoundSystemError(Exception):
    """PortAudio is there, but could not start or list the devices. That may pass."""


@contextmanager
def library(*, rescan: bool = False) -> Iterator[Any]:
    """The `sounddevice` module, for one thread at a time.

    Raises OSError without PortAudio, and SoundSystemError for any of its errors that the block lets out.

    PortAudio lists devices only as it starts, and a restart closes every stream. So `rescan` sees what
    was plugged in since only while no stream is open.
    """
    with _lock:
        sounddevice = sys.modules.get("sounddevice") or _imported()
        try:
            if rescan and not _open_streams and sounddevice._initialized:
                sounddevice._terminate()
            if not sounddevice._initialized:
                sounddevice._initialize()
            yield sounddevice
        except sounddevice.PortAudioError as error:
            raise SoundSystemError(str(error)) from error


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


def _imported() -> Any:
    """Its last line starts PortAudio.

    If that fails, `import` would drop the module, and leak it at each try.
    """
    spec = importlib.util.find_spec("sounddevice")
    if spec is None or spec.loader is None:
        raise OSError("the sounddevice package is missing")
    sounddevice = importlib.util.module_from_spec(spec)
    try:
        spec.loader.exec_module(sounddevice)
    except getattr(sounddevice, "PortAudioError", ()):
        pass  # `library` starts it again, and reports
    return sys.modules.setdefault("sounddevice", sounddevice)
