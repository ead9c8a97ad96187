"""Typing with wtype, which makes up a keyboard layout for each run.

It puts each new symbol on the next key, from Escape on. Chromium takes any but a Latin letter or a digit for
the key that it is on, so the 14th would be Backspace. Such keys are filled with symbols that are never
pressed.
"""

import unicodedata
from collections.abc import Iterable, Iterator
from itertools import count

from difon.app.desktop.keys import NEW_LINE, Chord, keysym_name
from difon.app.desktop.system import DesktopError
from difon.app.desktop.wayland_tool import run_tool

_Stroke = tuple[str, tuple[str, ...]]  # a symbol's name, and the modifiers

_MODIFIERS = {"super": "logo"}
_WRITING_KEYS = {*range(2, 14), *range(16, 28), *range(30, 42), *range(43, 54)}  # Linux's codes
_FILLERS = 0x10F000  # of Unicode's private use
_LONGEST_RUN = 2000  # strokes, for the length of a command line
# A program under XWayland asks for the layout when it comes to the keys, and must not find the next one.
_LINGER_MS = 100


def is_allowed() -> bool:
    """GNOME and KDE refuse its virtual keyboard, which shows even when it types nothing."""
    try:
        run_tool("wtype", "-s", "1")
    except DesktopError:
        return False
    return True


def write(text: str) -> None:
    special = {"\n": _stroke(NEW_LINE), "\t": _stroke(Chord("tab"))}
    typed = (each for each in text if each in special or unicodedata.category(each) not in ("Cc", "Cs"))
    _type(special.get(each, (f"U{ord(each):04X}", ())) for each in typed)


def press(chord: Chord, times: int = 1) -> None:
    _type([_stroke(chord)] * times)


def _stroke(chord: Chord) -> _Stroke:
    return keysym_name(chord.key), tuple(_MODIFIERS.get(name, name) for name in chord.modifiers)


def _type(strokes: Iterable[_Stroke]) -> None:
    for run in _runs(strokes):
        run_tool("wtype", *_arguments(run), "-s", str(_LINGER_MS), keys=len(run))


def _runs(strokes: Iterable[_Stroke]) -> Iterator[list[_Stroke]]:
    run: list[_Stroke] = []
    symbols: set[str] = set()
    for stroke in strokes:
        if len(symbols | {stroke[0]}) > len(_WRITING_KEYS) or len(run) == _LONGEST_RUN:
            yield run
            run, symbols = [], set()
        run.append(stroke)
        symbols.add(stroke[0])
    if run:
        yield run


def _arguments(run: list[_Stroke]) -> Iterator[str]:
    keys, placed = count(1), set()
    for symbol, modifiers in run:
        if symbol not in placed:
            placed.add(symbol)
            while (key := next(keys)) not in _WRITING_KEYS:
                yield from ("-p", f"U{_FILLERS + key:X}")  # only a release
        yield from (word for name in modifiers for word in ("-M", name))
        yield from ("-k", symbol)
        yield from (word for name in modifiers for word in ("-m", name))
