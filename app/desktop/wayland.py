"""Wayland: wtype where the compositor allows it, otherwise the clipboard and ydotool."""

import shutil
import subprocess
import time

from difon.app.desktop.keys import LINUX_CODES, NEW_LINE, PASTE, Button, Chord, keysym_name
from difon.app.desktop.system import DesktopError, Failure, Point, System

_WTYPE_MODIFIERS = {"super": "logo"}
_BUTTONS = {Button.LEFT: 0, Button.RIGHT: 1, Button.MIDDLE: 2}
_DOWN, _UP = 0x40, 0x80
# Nothing tells when a program has pasted.
_PASTE_S = 0.3
_PATIENCE_S = 5.0
_KEY_S = 0.02


class Wayland(System):
    """Wayland tells no program where the focus is, so nothing is ever erased here."""

    counts_pixels = False

    def write(self, text: str) -> None:
        if not _has_wtype():
            self._paste(text)
            return
        for index, line in enumerate(text.split("\n")):
            if index:
                self.press(NEW_LINE)
            if line:
                _run("wtype", "-", given=line.encode(errors="replace"), keys=len(line))

    def press(self, chord: Chord, times: int = 1) -> None:
        if _has_wtype():
            held = [word for name in chord.modifiers for word in ("-M", _WTYPE_MODIFIERS.get(name, name))]
            _run("wtype", *held, *["-k", keysym_name(chord.key)] * times, keys=times)
        else:
            strokes = [f"{LINUX_CODES[key]}:{down:d}" for key, down in chord.strokes()]
            _run("ydotool", "key", *strokes * times, keys=len(strokes) * times)

    def move_pointer(self, point: Point) -> None:
        _run("ydotool", "mousemove", "--absolute", "-x", str(point[0]), "-y", str(point[1]))

    def set_button(self, button: Button, down: bool) -> None:
        _run("ydotool", "click", hex(_BUTTONS[button] | (_DOWN if down else _UP)))

    def scroll(self, notches: int) -> None:
        _run("ydotool", "mousemove", "--wheel", "-x", "0", "-y", str(-notches))

    def _paste(self, text: str) -> None:
        if not all(map(shutil.which, ("ydotool", "wl-copy", "wl-paste"))):
            raise DesktopError(Failure.NO_TOOL)
        saved = _clipboard()
        _copy("text/plain;charset=utf-8", text.encode(errors="replace"))
        self.press(PASTE)
        time.sleep(_PASTE_S)
        if saved:
            _copy(*saved)
        else:
            _run("wl-copy", "--clear")


def _has_wtype() -> bool:
    """GNOME and KDE refuse its virtual keyboard, which shows even when it types nothing."""
    try:
        _run("wtype", "-s", "1")
    except DesktopError:
        return False
    return True


def _clipboard() -> tuple[str, bytes] | None:
    """The clipboard in one format, since wl-copy can put back no more: a picture, files or plain text."""
    try:
        kinds = _run("wl-paste", "--list-types", reads=True).decode(errors="replace").splitlines()
        wanted = ("image/png", "text/uri-list", "text/plain;charset=utf-8", "text/plain", *kinds)
        kind = next((kind for kind in wanted if kind in kinds), None)
        return (kind, _run("wl-paste", "--no-newline", "--type", kind, reads=True)) if kind else None
    except DesktopError:  # an empty clipboard is an error to wl-paste
        return None


def _copy(kind: str, data: bytes) -> None:
    _run("wl-copy", "--type", kind, given=data)


def _run(*command: str, given: bytes = b"", keys: int = 0, reads: bool = False) -> bytes:
    # wl-copy stays in the background, and would hold a pipe open for ever.
    output = subprocess.PIPE if reads else subprocess.DEVNULL
    timeout_s = _PATIENCE_S + _KEY_S * keys
    try:
        done = subprocess.run(
            command, input=given, stdout=output, stderr=subprocess.DEVNULL, timeout=timeout_s, check=True
        )
    except (OSError, subprocess.SubprocessError):
        raise DesktopError(Failure.NO_TOOL) from None
    return done.stdout or b""
