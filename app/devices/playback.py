"""Playing a sound, and knowing when the microphone may be hearing it."""

import atexit
import threading
import time
from contextlib import suppress
from typing import Any

import numpy as np

from difon.app.devices import portaudio
from difon.core.audio.sound import Sound
from difon.core.support.errors import Code, DifonError

_BLOCK_S = 0.05
# The room rings on, and the microphone's blocks come late.
_ECHO_S = 0.35


class PlaybackError(DifonError):
    """There is nothing to play a sound on."""


class _Player(threading.Thread):
    def __init__(self, sound: Sound) -> None:
        super().__init__(name="difon-playback", daemon=True)
        self.stopping = threading.Event()
        self.audible_until = float("inf")
        self._sound = sound
        try:
            with portaudio.library(rescan=True) as sounddevice:
                self._error = sounddevice.PortAudioError
                self._stream = _opened(sounddevice)
        except OSError:
            raise PlaybackError(
                "loudspeaker: the PortAudio library is missing; install it", Code.NO_LOUDSPEAKER
            ) from None
        except portaudio.SoundSystemError as error:
            raise PlaybackError(
                "loudspeaker: the system's sound service does not answer; restart it", Code.NO_LOUDSPEAKER
            ) from error

    def run(self) -> None:
        stream = self._stream
        try:
            samples = self._sound.resampled(round(stream.samplerate)).samples.astype(np.float32)
            size = round(_BLOCK_S * stream.samplerate)
            with suppress(self._error):  # unplugged meanwhile: the silence says so
                for start in range(0, len(samples), size):
                    if self.stopping.is_set():
                        return
                    stream.write(samples[start : start + size, None].repeat(stream.channels, axis=1))
                # Some drivers drop what is still in their buffer when they close.
                stream.write(
                    np.zeros((round(stream.latency * stream.samplerate) + size, stream.channels), "f")
                )
        finally:
            portaudio.close(stream)
            self.audible_until = time.monotonic() + _ECHO_S


_latest: _Player | None = None


def play(sound: Sound) -> None:
    """Start playing in place of whatever plays now. Raises PlaybackError."""
    global _latest
    stop()
    _latest = _Player(sound)
    _latest.start()
    # Registered last, so that it runs before sounddevice frees the stream under the player.
    atexit.unregister(stop)
    atexit.register(stop)


def stop() -> None:
    if _latest is not None:
        _latest.stopping.set()
        _latest.join(timeout=1)


def is_audible() -> bool:
    """Whether what the microphone gives now may hold a sound played here."""
    return _latest is not None and time.monotonic() < _latest.audible_until


def _opened(sounddevice: Any) -> Any:
    try:
        info = sounddevice.query_devices(kind="output")
        stream = sounddevice.OutputStream(channels=min(info["max_output_channels"], 2), dtype="float32")
        portaudio.start(stream)
    except (sounddevice.PortAudioError, ValueError):
        raise PlaybackError(
            "loudspeaker: none can be opened; plug in headphones or loudspeakers", Code.NO_LOUDSPEAKER
        ) from None
    return stream
