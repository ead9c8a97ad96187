"""The one small interface behind which each window system writes into other programs."""

import time
from collections.abc import Callable
from dataclasses import dataclass
from enum import Enum, auto

from difon.app.desktop.keys import Chord

_MODIFIER_PATIENCE_S = 3.0


class Failure(Enum):
    NO_SYSTEM = auto()  # no window system that Difon can write to
    NO_TOOL = auto()  # Wayland without wtype or ydotool
    NOT_ALLOWED = auto()
    NOT_TAKEN = auto()  # the window did not take the text
    KEYS_HELD = auto()
    FOCUS_MOVED = auto()
    CANNOT_ERASE = auto()
    HOTKEY_TAKEN = auto()
    NO_HOTKEYS = auto()


class DesktopError(Exception):
    def __init__(self, failure: Failure) -> None:
        super().__init__(failure.name)
        self.failure = failure


@dataclass(frozen=True)
class Attention:
    """Where the keyboard goes, and running counts of whatever else may have moved the text cursor."""

    window: int = 0
    keys: int = 0  # not Difon's own
    jumps: int = 0  # Enter, and clicks outside Difon's own windows: the cursor is somewhere new


class System:
    """Made and used on one thread, which it may block. Methods raise DesktopError.

    This base is the system that can do nothing.
    """

    sees_focus = False  # without it nothing is ever erased
    look_every_s = 0.2  # how often `attention` must be asked
    window_switch = Chord("tab", ("alt",))

    def attention(self) -> Attention:
        return Attention()

    def watch(self, wanted: bool) -> None:
        """Start or stop counting keys and clicks."""

    def write(self, text: str) -> None:
        """Put text at the cursor of the window that has the focus, whatever the keyboard layout."""
        raise DesktopError(Failure.NO_SYSTEM)

    def press(self, chord: Chord, times: int = 1) -> None:
        raise DesktopError(Failure.NO_SYSTEM)

    def set_hotkey(self, chord: Chord | None) -> None:
        if chord:
            raise DesktopError(Failure.NO_HOTKEYS)

    def wait(self, timeout_s: float) -> bool:
        """Idle for at most this long. True if the hotkey was pressed since the last call."""
        time.sleep(timeout_s)
        return False

    def close(self) -> None:
        """Put back whatever was borrowed."""


def wait_for_release(modifiers_are_held: Callable[[], bool]) -> None:
    """The hotkey's Ctrl and Alt may still be down, and would turn any key sent into a shortcut."""
    deadline = time.monotonic() + _MODIFIER_PATIENCE_S
    while modifiers_are_held():
        if time.monotonic() > deadline:
            raise DesktopError(Failure.KEYS_HELD)
        time.sleep(0.02)
