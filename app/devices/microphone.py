"""The microphone as a stream of mono blocks. It needs no Qt, so the command line uses it too."""

import queue
import re
from collections.abc import Collection, Iterator
from contextlib import suppress
from enum import Enum
from typing import Any, Self

from difon.app.devices import portaudio
from difon.core.audio.channels import ChannelChooser
from difon.core.audio.repair import without_holes
from difon.core.support.arrays import Floats
from difon.core.support.errors import DifonError

_BLOCK_S = 0.04
_BACKLOG_S = 120.0
# Not every system reports an unplugged device: some only stop calling back.
_STALL_S = 3.0
# Sound servers claim dozens of channels and fill them with copies.
_MOST_REAL_CHANNELS = 8
# Windows' default interface, MME, cuts a device's name here.
_LONGEST_MME_NAME = 31
# What ALSA and Windows change in a name when the device moves to another socket; the cut may fall inside it.
_SLOT = re.compile(r" \(hw:\d+,\d+\)|(?<=\()\d+(- |-?$)")


class MicrophoneFault(Enum):
    NO_LIBRARY = "the PortAudio library is missing; install it (on Debian or Ubuntu: libportaudio2)"
    NO_SOUND_SYSTEM = "the system's sound service does not answer; restart it, or the computer"
    NOT_FOUND = "not found; plug one in, or choose another"
    REFUSED = "cannot be opened; close programs that use it, and let Difon use it in the privacy settings"
    UNPLUGGED = "it stopped giving sound; plug it in again"


class MicrophoneError(DifonError):
    def __init__(self, fault: MicrophoneFault, device: str | None) -> None:
        super().__init__(f"microphone{f' {device}' if device else ''}: {fault.value}")
        self.fault = fault


def input_devices() -> list[str]:
    """The names that `Microphone` takes; none without PortAudio or the system's sound service."""
    try:
        with portaudio.library(rescan=True) as sounddevice:
            return list(_inputs(sounddevice))
    except (OSError, portaudio.SoundSystemError):
        return []


def present_name(name: str, present: Collection[str]) -> str | None:
    """What the device that had this name is called now, in whichever socket it is."""
    if name in present:
        return name
    moved = (other for other in present if _SLOT.sub("", other) == _SLOT.sub("", name))
    cut = (other for other in present if _is_cut_from(name, other) or _is_cut_from(other, name))
    return next(moved, None) or next(cut, None)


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
        except portaudio.SoundSystemError as error:
            raise MicrophoneError(MicrophoneFault.NO_SOUND_SYSTEM, None) from error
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
            found = inputs.get(present_name(self.device, inputs) or "")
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


def _is_cut_from(short: str, long: str) -> bool:
    """A socket's number pushes the end of a long name past the cut."""
    was_cut = len(short) == _LONGEST_MME_NAME and "(hw:" not in short
    return was_cut and _SLOT.sub("", long).startswith(_SLOT.sub("", short))
