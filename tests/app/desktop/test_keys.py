import pytest

from difon.app.desktop import windows
from difon.app.desktop.keys import LINUX_CODES, Chord, keysym_name


def test_commands_and_qt_spell_the_same_chord():
    assert (
        Chord.parse("Meta+Shift+PgUp")
        == Chord.parse("super+shift+pageup")
        == Chord("pageup", ("super", "shift"))
    )
    assert Chord.parse("Ctrl+Return").strokes() == [
        ("ctrl", True),
        ("enter", True),
        ("enter", False),
        ("ctrl", False),
    ]


@pytest.mark.parametrize("text", ["", "ctrl", "Ctrl++", "Ctrl+Д", "a+b", "Ctrl+A, Ctrl+B"])
def test_what_is_no_chord_is_refused(text):
    with pytest.raises(ValueError, match="unknown keys"):
        Chord.parse(text)


def test_every_key_exists_on_x11_and_windows():
    keysyms = pytest.importorskip("Xlib.XK")
    assert all(keysyms.string_to_keysym(keysym_name(key)) for key in LINUX_CODES)
    assert windows._VIRTUAL_KEYS.keys() == LINUX_CODES.keys()
