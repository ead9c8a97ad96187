"""The installer leaves out parts of the wheels. None of them may be needed."""

import importlib
import pkgutil
import re
import sys
from contextlib import suppress
from pathlib import Path

from difon import app, core
from difon.app.devices import portaudio

OTHER_SYSTEMS = ("difon.app.desktop.macos", "difon.app.desktop.wayland", "difon.app.desktop.x11")


def test_every_module_loads(qapp):
    names = [
        module.name
        for package in (app, core)
        for module in pkgutil.walk_packages(package.__path__, f"{package.__name__}.")
        if not module.name.startswith(OTHER_SYSTEMS) and not module.name.endswith("__main__")
    ]
    for name in names:
        importlib.import_module(name)
    assert {"onnx", "pyqtgraph"} <= sys.modules.keys()


def test_every_part_of_qt_that_is_named_loads():
    source = "".join(path.read_text(encoding="utf-8") for path in Path(*app.__path__).rglob("*.py"))
    names = set(re.findall(r"PySide6\.Qt\w+", source))
    assert "PySide6.QtPrintSupport" in names
    for name in names:
        importlib.import_module(name)


def test_portaudio_loads_even_with_no_sound_card():
    with suppress(portaudio.SoundSystemError), portaudio.library():
        pass
    assert "PortAudio" in sys.modules["sounddevice"].get_portaudio_version()[1]
