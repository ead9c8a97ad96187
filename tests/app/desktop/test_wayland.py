"""The calls made to Wayland's tools, which scripts stand in for."""

import sys

import pytest

from difon.app.desktop.backends import open_system
from difon.app.desktop.keys import LINUX_CODES, Button, Chord
from difon.app.desktop.system import DesktopError, Failure

pytestmark = pytest.mark.skipif(sys.platform == "win32", reason="needs a POSIX shell")

OLD_USAGE = (
    'if [ $# = 0 ]; then printf "Available commands:\\n  type\\n  recorder\\n  key\\n" >&2; exit 1; fi'
)


@pytest.fixture
def install(tmp_path, monkeypatch):
    monkeypatch.setenv("PATH", str(tmp_path))
    monkeypatch.setattr("difon.app.desktop.wayland_tool.PATIENCE_S", 120)
    monkeypatch.setattr("difon.app.desktop.wayland_ydotool.PATIENCE_S", 120)

    def install(name, action=""):
        script = f'#!/bin/sh\nIFS= read -r given\necho "{name} $* <$given" >>"{tmp_path}/calls"\n{action}\n'
        (tmp_path / name).write_text(script)
        (tmp_path / name).chmod(0o700)

    return install


@pytest.fixture
def gnome(install):
    install("wtype", "exit 1")
    install("ydotool")
    install("wl-copy")
    install(
        "wl-paste",
        'case "$*" in --list-types) printf "text/html\\nimage/png\\n";; --primary*) exit 1;; '
        "*) printf picture;; esac",
    )


def calls(folder, *tools):
    """Without those that only ask what a tool can do."""
    made = (folder / "calls").read_text(encoding="utf-8").splitlines()
    return [call for call in made if call.startswith(tools) and call not in ("wtype -s 1 <", "ydotool  <")]


def as_chromium_reads(call):
    """Each new symbol is on the next key, and only a key that writes on a real keyboard writes here."""
    writing = {code for key, code in LINUX_CODES.items() if len(key) == 1} | {12, 13, 26, 27, 39, 40, 41, 43}
    words, keys, held, text = call.split()[1:-1], {}, set(), ""
    for option, name in zip(words[::2], words[1::2], strict=True):
        if option in ("-M", "-m"):
            held ^= {name}
        elif option in ("-k", "-p"):
            key = keys.setdefault(name, len(keys) + 1)
            if option == "-k":
                assert key in writing | {51, 52, 53}, f"{name} is on key {key}"
                text += f"[{'+'.join([*held, name])}]" if held or name[0] != "U" else chr(int(name[1:], 16))
    return text


@pytest.mark.parametrize(
    ("text", "runs"),
    [
        ("let's just keep it open.", 1),
        (" Съешь же ещё этих мягких французских булок, да выпей чаю!", 1),
        ("-k " + "".join(map(chr, range(0x410, 0x450))), 2),
        ("да " * 1000, 2),
    ],
    ids=["the 14th is a sign", "the first is a space", "more letters than keys", "long"],
)
def test_wtype_puts_no_character_on_escape_backspace_or_the_like(install, tmp_path, text, runs):
    install("wtype")
    open_system("wayland").write(text)
    typed = calls(tmp_path, "wtype")
    assert ("".join(map(as_chromium_reads, typed)), len(typed)) == (text, runs)


def test_wtype_gets_line_breaks_that_send_no_message_and_no_control_characters(install, tmp_path):
    install("wtype")
    system = open_system("wayland")
    system.write("Ә\n\tя\b\ud800")
    system.press(Chord.parse("super+comma"), 2)
    typed = list(map(as_chromium_reads, calls(tmp_path, "wtype")))
    assert typed == ["Ә[shift+Return][Tab]я", "[logo+comma][logo+comma]"]


def test_where_wtype_is_refused_the_clipboard_and_the_primary_selection_are_borrowed(gnome, tmp_path):
    open_system("wayland").write("мир")
    assert calls(tmp_path, "wl-copy", "ydotool") == [
        "wl-copy --type text/plain;charset=utf-8 <мир",
        "wl-copy --primary --type text/plain;charset=utf-8 <мир",
        "ydotool key 42:1 110:1 110:0 42:0 <",
        "wl-copy --primary --clear <",
        "wl-copy --type image/png <picture",
    ]


def test_text_that_was_selected_by_voice_stays_selected_until_it_is_pasted_over(gnome, tmp_path):
    system = open_system("wayland")
    system.press(Chord.parse("ctrl+shift+left"))
    system.write("мир")
    assert calls(tmp_path, "wl-copy --primary", "ydotool")[1:] == ["ydotool key 29:1 47:1 47:0 29:0 <"]
    system.write("у")
    assert calls(tmp_path, "ydotool")[-1] == "ydotool key 42:1 110:1 110:0 42:0 <"


def test_words_that_ydotool_could_not_paste_stay_on_the_clipboard(gnome, install, tmp_path):
    install("ydotool", "exit 2")
    with pytest.raises(DesktopError):
        open_system("wayland").write("мир")
    assert calls(tmp_path, "wl-copy --type") == ["wl-copy --type text/plain;charset=utf-8 <мир"]


def test_an_old_ydotool_is_spoken_to_in_its_own_language(gnome, install, tmp_path):
    install("ydotool", OLD_USAGE)
    system = open_system("wayland")
    system.write("мир")
    system.press(Chord.parse("ctrl+escape"), 2)
    system.move_pointer((-30, 40))
    system.click(Button.RIGHT)
    assert calls(tmp_path, "ydotool") == [
        "ydotool key shift+insert <",
        "ydotool key ctrl+esc ctrl+esc <",
        "ydotool mousemove -- -30 40 <",
        "ydotool click 2 <",
    ]
    for beyond_it in (lambda: system.scroll(1), lambda: system.drag((0, 0), (9, 9))):
        with pytest.raises(DesktopError, match=Failure.OLD_TOOL.name):
            beyond_it()


def test_without_tools_that_is_said(install):
    with pytest.raises(DesktopError) as caught:
        open_system("wayland").write("мир")
    assert caught.value.failure is Failure.NO_TOOL
