"""Typing with wtype, which makes up a keyboard layout for each run.

Text goes to its standard input, since every account can read a command line. It puts each new symbol on the
next key, from Escape on, and Chromium takes any but a Latin letter or a digit for the key that it is on. So
Escape is filled with a symbol that is never pressed, and a run ends before it would reach Backspace.
"""

import re
import unicodedata
from collections.abc import Iterator

from difon.app.desktop.keys import NEW_LINE, Chord, keysym_name
from difon.app.desktop.system import DesktopError
from difon.app.desktop.wayland_tool import run_tool

_MODIFIERS = {"super": "logo"}
_FILL_ESCAPE = ("-p", "U10F001")  # only a release, of a symbol for private use
_KEYS_BEFORE_BACKSPACE = 12
# A program under XWayland asks for the layout when it comes to the keys, and must not find the next one.
_LINGER = ("-s", "100")


def is_allowed() -> bool:
    """GNOME and KDE refuse its virtual keyboard, which shows even when it types nothing."""
    try:
        run_tool("wtype", "-s", "1")
    except DesktopError:
        return False
    return True


def write(text: str) -> None:
    typed = "".join(each for each in text if each in "\n\t" or unicodedata.category(each) not in ("Cc", "Cs"))
    for part in re.split("(\n)", typed):
        if part == "\n":
            press(NEW_LINE)
        else:
            for run in _runs(part):
                _type("-", given=run, keys=len(run))


def press(chord: Chord, times: int = 1) -> None:
    modifiers = [_MODIFIERS.get(name, name) for name in chord.modifiers]
    hold, release = ([word for name in modifiers for word in (option, name)] for option in ("-M", "-m"))
    strokes = ["-"] if chord.character else ["-k", keysym_name(chord.key)] * times
    _type(*hold, *strokes, *release, given=chord.character * times, keys=times)


def _type(*strokes: str, given: str, keys: int) -> None:
    run_tool("wtype", *_FILL_ESCAPE, *strokes, *_LINGER, given=given.encode(), keys=keys)


def _runs(text: str) -> Iterator[str]:
    run = ""
    for character in text:
        if len({*run, character}) > _KEYS_BEFORE_BACKSPACE:
            yield run
            run = ""
        run += character
    if run:
        yield run
