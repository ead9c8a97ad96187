"""Devices that the virtual microphone cannot imitate."""

import sys
from types import SimpleNamespace

import numpy as np
import pytest

from difon.app.devices.microphone import Microphone, MicrophoneError, MicrophoneFault, input_devices


class PortAudioError(Exception):
    pass


@pytest.fixture
def card(monkeypatch):
    """A stereo-only headset at 44.1 kHz, which a second interface lists too, and a loudspeaker."""
    devices = [
        {
            "name": name,
            "index": index,
            "hostapi": api,
            "max_input_channels": channels,
            "default_samplerate": 44100.0,
        }
        for index, (name, api, channels) in enumerate(
            [("Speaker", 0, 0), ("USB (hw:2,0)", 0, 2), ("USB", 1, 2)]
        )
    ]
    card = SimpleNamespace(stream=None, busy=False)

    def open_stream(**options):
        if card.busy or (options["channels"], options["samplerate"]) != (2, 44100):
            raise PortAudioError
        card.stream = type("Stream", (SimpleNamespace,), {"__hash__": object.__hash__})(
            start=list, close=list, **options
        )
        return card.stream

    library = SimpleNamespace(
        PortAudioError=PortAudioError,
        InputStream=open_stream,
        default=SimpleNamespace(hostapi=0),
        query_devices=lambda kind=None: devices[1] if kind else devices,
        _initialized=0,
        _initialize=list,
    )
    monkeypatch.setitem(sys.modules, "sounddevice", library)
    return card


def test_each_input_is_listed_once(card):
    assert input_devices() == ["USB (hw:2,0)"]


def test_the_live_channel_is_read_until_the_device_falls_silent(card, monkeypatch):
    monkeypatch.setattr("difon.app.devices.microphone._STALL_S", 0.01)
    voice = np.sin(np.arange(10_000, dtype=np.float32))
    with Microphone("USB (hw:1,0)") as microphone:  # it has moved to another socket
        buffer = np.stack([0 * voice, voice], axis=1)
        card.stream.callback(buffer)
        buffer[:] = 0  # as PortAudio reuses it
        blocks = microphone.blocks()
        np.testing.assert_array_equal(next(blocks), voice)
        with pytest.raises(MicrophoneError, match="plug it in again"):
            next(blocks)
    assert microphone.rate == 44100


@pytest.mark.parametrize(
    ("name", "fault"), [("Gone", MicrophoneFault.NOT_FOUND), (None, MicrophoneFault.REFUSED)]
)
def test_a_missing_or_busy_device_is_named(card, name, fault):
    card.busy = True
    with pytest.raises(MicrophoneError) as caught, Microphone(name):
        pass
    assert caught.value.fault is fault
