"""macOS: Quartz events carry Unicode under any layout, so the clipboard is never touched."""

import os
import time
from typing import Any

import Quartz

from difon.app.desktop.keys import NEW_LINE, Chord
from difon.app.desktop.system import Attention, DesktopError, Failure, System, wait_for_release

_KEY_CODES = {
    **{key: code for code, key in enumerate("asdfhgzxcv.bqweryt123465.97.80.ou.ip.lj.k....nm") if key != "."},
    **{f"f{n}": code for n, code in enumerate((122, 120, 99, 118, 96, 97, 98, 100, 101, 109, 103, 111), 1)},
    **{"super": 55, "shift": 56, "alt": 58, "ctrl": 59},
    **{"enter": 36, "tab": 48, "space": 49, "backspace": 51, "escape": 53, "delete": 117},
    **{"home": 115, "pageup": 116, "end": 119, "pagedown": 121},
    **{"left": 123, "right": 124, "down": 125, "up": 126},
}
_FLAGS = {
    "shift": Quartz.kCGEventFlagMaskShift,
    "ctrl": Quartz.kCGEventFlagMaskControl,
    "alt": Quartz.kCGEventFlagMaskAlternate,
    "super": Quartz.kCGEventFlagMaskCommand,
}
_HARDWARE = Quartz.kCGEventSourceStateHIDSystemState
_BETWEEN_KEYS_S = 0.003


class MacOs(System):
    """Difon's events enter at the session, after the place where the hardware's are counted."""

    sees_focus = True
    window_switch = Chord("tab", ("super",))

    def __init__(self) -> None:
        self._source = Quartz.CGEventSourceCreate(Quartz.kCGEventSourceStatePrivate)
        self._jumps = 0
        self._all_clicks = _count(Quartz.kCGEventLeftMouseDown)

    def attention(self) -> Attention:
        windows = Quartz.CGWindowListCopyWindowInfo(Quartz.kCGWindowListOptionOnScreenOnly, 0) or []
        if (all_clicks := _count(Quartz.kCGEventLeftMouseDown)) != self._all_clicks:
            self._all_clicks = all_clicks
            self._jumps += not any(map(_is_our_strip_under_pointer, windows))
        front = next((window["kCGWindowNumber"] for window in windows if window["kCGWindowLayer"] == 0), 0)
        return Attention(int(front), _count(Quartz.kCGEventKeyDown), self._jumps)

    def write(self, text: str) -> None:
        _get_ready()
        for character in text:
            if character == "\n":
                self.press(NEW_LINE)
                continue
            for down in (True, False):
                event = Quartz.CGEventCreateKeyboardEvent(self._source, 0, down)
                Quartz.CGEventKeyboardSetUnicodeString(event, 1 + (ord(character) > 0xFFFF), character)
                _post(event, 0)

    def press(self, chord: Chord, times: int = 1) -> None:
        _get_ready()
        if chord.key not in _KEY_CODES:
            raise DesktopError(Failure.NOT_TAKEN)
        flags = 0
        for key, down in chord.strokes() * times:
            flags ^= _FLAGS.get(key, 0)
            _post(Quartz.CGEventCreateKeyboardEvent(self._source, _KEY_CODES[key], down), flags)


def _get_ready() -> None:
    if not Quartz.CGPreflightPostEventAccess():
        Quartz.CGRequestPostEventAccess()
        raise DesktopError(Failure.NOT_ALLOWED)
    wait_for_release(lambda: bool(Quartz.CGEventSourceFlagsState(_HARDWARE) & sum(_FLAGS.values())))


def _post(event: Any, flags: int) -> None:
    Quartz.CGEventSetFlags(event, flags)
    Quartz.CGEventPost(Quartz.kCGSessionEventTap, event)
    time.sleep(_BETWEEN_KEYS_S)


def _count(kind: int) -> int:
    return int(Quartz.CGEventSourceCounterForEventType(_HARDWARE, kind))


def _is_our_strip_under_pointer(window: Any) -> bool:
    if window["kCGWindowOwnerPID"] != os.getpid() or window["kCGWindowLayer"] == 0:
        return False
    pointer, box = Quartz.CGEventGetLocation(Quartz.CGEventCreate(None)), window["kCGWindowBounds"]
    return bool(0 <= pointer.x - box["X"] < box["Width"] and 0 <= pointer.y - box["Y"] < box["Height"])
