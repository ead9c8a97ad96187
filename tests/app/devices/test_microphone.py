"""Devices that the virtual microphone cannot imitate."""

import sys
from itertools import permutations
from types import SimpleNamespace

import numpy as np
import pytest

from difon.app.devices.microphone import (
    Microphone,
    MicrophoneError,
    MicrophoneFault,
    input_devices,
    present_name,
)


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
    card.library, card.headset = library, devices[1]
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


@pytest.mark.parametrize("call", ["_initialize", "query_devices"])
def test_a_sound_system_that_fails_is_named(card, call):
    def fail(**_):
        raise PortAudioError

    setattr(card.library, call, fail)
    assert input_devices() == []
    with pytest.raises(MicrophoneError, match="sound service"), Microphone("USB"):
        pass


def as_mme_lists(kind, device, socket):
    return f"{kind} ({f'{socket}- ' if socket > 1 else ''}{device})"[:31]


@pytest.mark.parametrize(("before", "now"), list(permutations([1, 2, 11], 2)))
@pytest.mark.parametrize(
    ("kind", "device"),
    [
        ("Микрофон", "USB Audio"),
        ("Микрофон", "Logitech USB Headset H390"),
        ("Microphone", "USB Audio Device"),
        ("Микрофон гарнитуры на столе", "Jabra Evolve"),
    ],
)
def test_a_name_that_windows_cut_is_found_in_another_socket(card, kind, device, before, now):
    card.headset["name"] = as_mme_lists(kind, device, now)
    with Microphone(as_mme_lists(kind, device, before)):
        assert card.stream.device == card.headset["index"]


@pytest.mark.parametrize(
    ("chosen", "other"),
    [
        ("Микрофон (2- Logitech USB Heads", "Микрофон (Logitech HD Webcam C2"),
        ("USB Audio", "USB Audio Pro"),
        ("Samson Meteor Mic: USB (hw:1,0)", "Samson Meteor Mic: USB 2 (hw:1,0)"),
    ],
)
def test_another_microphone_is_not_taken_for_the_chosen_one(chosen, other):
    assert present_name(chosen, [other]) is None
