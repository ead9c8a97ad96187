"""The microphone as a stream of mono blocks. It needs no Qt, so the command line uses it too."""

import queue
import re
from collections.abc import Iterator
from contextlib import suppress
from enum import Enum
from typing import Any, Self

from difon.app.devices import portaudio
from difon.core.arrays import Floats
from difon.core.audio.channels import ChannelChooser
from difon.core.audio.repair import without_holes
from difon.core.errors import DifonError

_BLOCK_S = 0.04
_BACKLOG_S = 120.0
# Not every system reports an unplugged device: some only stop calling back.
_STALL_S = 3.0
# Sound servers claim dozens of channels and fill them with copies.
_MOST_REAL_CHANNELS = 8


class MicrophoneFault(Enum):
    NO_LIBRARY = "the PortAudio library is missing; install it (on Debian or Ubuntu: libportaudio2)"
    NOT_FOUND = "not found; plug one in, or choose another"
    REFUSED = "cannot be opened; close programs that use it, and let Difon use it in the privacy settings"
    UNPLUGGED = "it stopped giving sound; plug it in again"


class MicrophoneError(DifonError):
    def __init__(self, fault: MicrophoneFault, device: str | None) -> None:
        super().__init__(f"microphone{f' {device}' if device else ''}: {fault.value}")
        self.fault = fault


def input_devices() -> list[str]:
    """The names that `Microphone` takes; none without PortAudio."""
    try:
        with portaudio.library(rescan=True) as sounddevice:
            return list(_inputs(sounddevice))
    except OSError:
        return []


class Microphone:
    """A context manager that records from a named device, or the system's default, at its own rate."""

    def __init__(self, device: str | None = None) -> None:
        self.device = device
        self.rate = 0
        self._blocks: queue.SimpleQueue[Floats | None] = queue.SimpleQueue()

    def __enter__(self) -> Self:
        try:
            with portaudio.library(rescan=True) as sounddevice:
                self._open(sounddevice, self._find(sounddevice))
        except OSError:
            raise MicrophoneError(MicrophoneFault.NO_LIBRARY, None) from None
        return self

    def __exit__(self, *_: object) -> None:
        portaudio.close(self._stream)

    def blocks(self) -> Iterator[Floats]:
        """The voice's channel as it arrives. If the device goes, MicrophoneError follows its last block."""
        chooser = ChannelChooser(self.rate, self._stream.channels)
        with suppress(queue.Empty):
            while (block := self._blocks.get(timeout=_STALL_S)) is not None:
                yield chooser.pick(without_holes(block))
        raise MicrophoneError(MicrophoneFault.UNPLUGGED, self.device)

    def _find(self, sounddevice: Any) -> dict[str, Any]:
        found: dict[str, Any] | None = None
        if self.device:
            inputs = _inputs(sounddevice)
            moved = (
                info for name, info in inputs.items() if _without_slot(name) == _without_slot(self.device)
            )
            found = inputs.get(self.device) or next(moved, None)
        else:
            with suppress(sounddevice.PortAudioError, ValueError):
                found = sounddevice.query_devices(kind="input")
        if found is None:
            raise MicrophoneError(MicrophoneFault.NOT_FOUND, self.device)
        return found

    def _open(self, sounddevice: Any, info: dict[str, Any]) -> None:
        self.rate = round(info["default_samplerate"])
        most = info["max_input_channels"]
        for channels in dict.fromkeys([most if most <= _MOST_REAL_CHANNELS else 2, most, 1]):
            with suppress(sounddevice.PortAudioError):
                self._stream = sounddevice.InputStream(
                    device=info["index"],
                    samplerate=self.rate,
                    channels=channels,
                    dtype="float32",
                    blocksize=round(_BLOCK_S * self.rate),
                    callback=self._take,
                    finished_callback=lambda: self._blocks.put(None),
                )
                portaudio.start(self._stream)
                return
        raise MicrophoneError(MicrophoneFault.REFUSED, self.device)

    def _take(self, block: Floats, *_: object) -> None:
        """Runs on the audio thread, which must never wait."""
        if self._blocks.qsize() < _BACKLOG_S / _BLOCK_S:
            self._blocks.put(block.copy())


def _inputs(sounddevice: Any) -> dict[str, dict[str, Any]]:
    """By name, from the default interface alone: Windows lists each device under four."""
    inputs = [info for info in sounddevice.query_devices() if info["max_input_channels"]]
    usual = [info for info in inputs if info["hostapi"] == sounddevice.default.hostapi]
    return {info["name"]: info for info in usual or inputs}


def _without_slot(name: str) -> str:
    """A name less the number that ALSA and Windows change when a device moves to another socket."""
    return re.sub(r" \(hw:\d+,\d+\)|(?<=\()\d+- ", "", name)
