"""Windows shortcuts, through IShellLinkW: the scripting host loses letters outside the system's code page."""

import ctypes
import subprocess
import sys
import uuid
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from pathlib import Path

assert sys.platform == "win32"

_SHELL_LINK_CLASS = uuid.UUID("00021401-0000-0000-c000-000000000046").bytes_le
_SHELL_LINK = uuid.UUID("000214f9-0000-0000-c000-000000000046").bytes_le
_PERSIST_FILE = uuid.UUID("0000010b-0000-0000-c000-000000000046").bytes_le
_IN_PROCESS = 1

# Each method's place in its interface's table.
_QUERY_INTERFACE, _RELEASE = 0, 2
_SET_WORKING_DIRECTORY, _SET_ARGUMENTS, _SET_ICON_LOCATION, _SET_PATH = 9, 11, 17, 20
_SAVE = 6


def write_link(path: Path, command: Sequence[str], icon: Path) -> None:
    """Raises OSError."""
    with _com(), _interface() as link, _interface() as file:
        ctypes.oledll.ole32.CoCreateInstance(
            _SHELL_LINK_CLASS, None, _IN_PROCESS, _SHELL_LINK, ctypes.byref(link)
        )
        _call(link, _SET_PATH, command[0])
        _call(link, _SET_ARGUMENTS, subprocess.list2cmdline(command[1:]))
        _call(link, _SET_WORKING_DIRECTORY, str(Path.home()))
        _call(link, _SET_ICON_LOCATION, str(icon), 0)
        _call(link, _QUERY_INTERFACE, _PERSIST_FILE, ctypes.byref(file))
        _call(file, _SAVE, str(path.absolute()), True)


@contextmanager
def _com() -> Iterator[None]:
    started = False
    with suppress(OSError):  # this thread runs COM already, in another mode, which serves as well
        ctypes.oledll.ole32.CoInitialize(None)
        started = True
    try:
        yield
    finally:
        if started:
            ctypes.windll.ole32.CoUninitialize()


@contextmanager
def _interface() -> Iterator[ctypes.c_void_p]:
    """An empty pointer. What it has come to point at is released."""
    pointer = ctypes.c_void_p()
    try:
        yield pointer
    finally:
        if pointer:
            _call(pointer, _RELEASE)


def _call(interface: ctypes.c_void_p, place: int, *arguments: object) -> None:
    table = ctypes.cast(interface, ctypes.POINTER(ctypes.POINTER(ctypes.c_void_p))).contents
    method = ctypes.WINFUNCTYPE(ctypes.HRESULT, *[ctypes.c_void_p] * (1 + len(arguments)))(table[place])
    method(interface, *arguments)
