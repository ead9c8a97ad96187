"""Keys and the mouse through ydotool, whose versions before 1.0 have a language of their own.

Given the other's language, each presses the wrong keys or none, and reports success.
"""

import subprocess

from difon.app.desktop.keys import LINUX_CODES, Button, Chord
from difon.app.desktop.system import DesktopError, Failure, Point, System
from difon.app.desktop.wayland_pointer import steer
from difon.app.desktop.wayland_tool import PATIENCE_S, run_tool

_BUTTONS = {Button.LEFT: 0, Button.RIGHT: 1, Button.MIDDLE: 2}
_DOWN, _UP = 0x40, 0x80
_SHIFTED = str.maketrans("1234567890-=\\`[];',./", '!@#$%^&*()_+|~{}:"<>?')
# For a name that it does not know, it types the name's first letter.
_OLD_NAMES = {"escape": "esc", "print": "sysrq", "menu": "shift+f10"}


class _Ydotool(System):
    def press(self, chord: Chord, times: int = 1) -> None:
        """Keys that write may be spelling a password, so they stay off the command line."""
        if chord.character and chord.modifiers in ((), ("shift",)):
            written = chord.character.upper().translate(_SHIFTED) if chord.modifiers else chord.character
            run_tool("ydotool", "type", "--file", "-", given=written.encode() * times, keys=times)
        else:
            run_tool("ydotool", "key", *self._strokes(chord) * times, keys=times)

    def move_pointer(self, point: Point) -> None:
        """Its --absolute is a push from the corner, which acceleration sends elsewhere."""
        steer(point, lambda step: run_tool("ydotool", "mousemove", "-x", str(step[0]), "-y", str(step[1])))

    def set_button(self, button: Button, down: bool) -> None:
        run_tool("ydotool", "click", hex(_BUTTONS[button] | (_DOWN if down else _UP)))

    def scroll(self, notches: int) -> None:
        run_tool("ydotool", "mousemove", "--wheel", "-x", "0", "-y", str(-notches))

    def _strokes(self, chord: Chord) -> list[str]:
        return [f"{LINUX_CODES[key]}:{down:d}" for key, down in chord.strokes()]


class _OldYdotool(_Ydotool):
    """0.1.8, as in Debian 12 and Ubuntu 24.04. It has no wheel and no relative move."""

    def move_pointer(self, point: Point) -> None:
        raise DesktopError(Failure.OLD_TOOL)

    def click(self, button: Button, times: int = 1) -> None:
        for _ in range(times):
            run_tool("ydotool", "click", str(_BUTTONS[button] + 1))

    def scroll(self, notches: int) -> None:
        raise DesktopError(Failure.OLD_TOOL)

    def _strokes(self, chord: Chord) -> list[str]:
        return ["+".join([*chord.modifiers, chord.character or _OLD_NAMES.get(chord.key, chord.key)])]


def installed_ydotool() -> System:
    """No version tells its number, but only the old ones list `recorder` among their commands."""
    try:
        usage = subprocess.run(["ydotool"], input=b"", capture_output=True, timeout=PATIENCE_S, check=False)
    except (OSError, subprocess.SubprocessError):
        raise DesktopError(Failure.NO_TOOL) from None
    return _OldYdotool() if b"recorder" in (usage.stdout + usage.stderr).split() else _Ydotool()
