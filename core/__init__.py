"""The engine: no Qt, no sound device, no printing. The names below are its public interface."""

import os
from importlib import import_module
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from difon.core.audio.reading import read_sound
    from difon.core.audio.sound import Sound
    from difon.core.results import (
        Alternative,
        Context,
        Recognition,
        RecognizedWord,
        Recording,
        TakeReport,
        TakeStatus,
    )
    from difon.core.speaker import Speaker
    from difon.core.support.errors import DifonError

# ONNX Runtime reports to Microsoft as it is imported, before any of its own switches can be called.
os.environ["ORT_DISABLE_TELEMETRY"] = "1"

__all__ = [
    "Alternative",
    "Context",
    "DifonError",
    "Recognition",
    "RecognizedWord",
    "Recording",
    "Sound",
    "Speaker",
    "TakeReport",
    "TakeStatus",
    "read_sound",
]

# Imported on first use: the window opens before NumPy and Numba have loaded.
_HOMES = {
    "read_sound": "audio.reading",
    "Sound": "audio.sound",
    "DifonError": "support.errors",
    "Speaker": "speaker",
}


def __getattr__(name: str) -> object:
    if name not in __all__:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return getattr(import_module(f"{__name__}.{_HOMES.get(name, 'results')}"), name)
