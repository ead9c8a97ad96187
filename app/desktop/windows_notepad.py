"""Windows 11's Notepad, which is edited by messages.

It looks up a typed character some time after the key, and may find a later one; no pause is always enough.
"""

import ctypes
from ctypes import wintypes

from difon.app.desktop import windows_api as api
from difon.app.desktop.system import DesktopError, Failure

_CLASS = "RichEditD2DPT"
_GET_SELECTION, _SET_SELECTION, _REPLACE_SELECTION = 0xB0, 0xB1, 0xC2
_CAN_BE_UNDONE = 1
_PATIENCE_MS = 5000


def is_notepad(control: int) -> bool:
    return api.class_name(control) == _CLASS


def write(control: int, text: str) -> None:
    lines = text.replace("\0", "").replace("\n", "\r\n")
    _ask(control, _REPLACE_SELECTION, _CAN_BE_UNDONE, ctypes.c_wchar_p(lines))


def erase(control: int, times: int) -> None:
    """As Backspace does. Real keys would still be queued when the next text overtook them."""
    start, end = wintypes.DWORD(), wintypes.DWORD()
    _ask(control, _GET_SELECTION, ctypes.pointer(start), ctypes.pointer(end))
    characters = times - (start.value != end.value)  # the first press takes what is selected
    _ask(control, _SET_SELECTION, max(0, start.value - characters), end.value)
    write(control, "")


def _ask(control: int, message: int, first: object, second: object) -> None:
    if not api.send_message(control, message, first, second, _PATIENCE_MS):
        raise DesktopError(Failure.NOT_TAKEN)
