"""The calls made to Wayland's tools, which scripts stand in for."""

import math
import sys
from random import Random

import pytest
from PySide6.QtCore import QPoint

from difon.app.desktop.backends import open_system
from difon.app.desktop.keys import LINUX_CODES, Button, Chord
from difon.app.desktop.system import DesktopError, Failure
from difon.app.desktop.typist import Typist

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="needs a POSIX shell and Xlib")
wayland_pointer = pytest.importorskip("difon.app.desktop.wayland_pointer")

OLD_USAGE = (
    'if [ $# = 0 ]; then printf "Available commands:\\n  type\\n  recorder\\n  key\\n" >&2; exit 1; fi'
)


@pytest.fixture
def install(tmp_path, monkeypatch):
    monkeypatch.setenv("PATH", str(tmp_path))
    monkeypatch.delenv("XDG_CURRENT_DESKTOP", raising=False)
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
    line, _, given = call.partition(" <")
    words, keys, held, text = iter(line.split()[1:]), {}, set(), ""
    for option in words:
        for name in given if option == "-" else [next(words)]:
            if option in ("-M", "-m"):
                held ^= {name}
            elif option != "-s":
                key = keys.setdefault(name, len(keys) + 1)
                if option != "-p":
                    assert LINUX_CODES["escape"] < key < LINUX_CODES["backspace"], f"{name} is on key {key}"
                    text += f"[{'+'.join([*held, name])}]" if held or len(name) > 1 else name
    return text


@pytest.mark.parametrize(
    "text",
    [
        "let's just keep it open.",
        " Съешь же ещё этих мягких французских булок, да выпей чаю!",
        "-k " + "".join(map(chr, range(0x410, 0x450))),
        "да " * 1000,
    ],
    ids=["the 14th is a sign", "the first is a space", "more letters than keys", "long"],
)
def test_wtype_gets_no_text_on_its_command_line_and_puts_none_on_escape_or_backspace(install, tmp_path, text):
    install("wtype")
    open_system("wayland").write(text)
    typed = calls(tmp_path, "wtype")
    assert "".join(map(as_chromium_reads, typed)) == text
    assert {call.partition(" <")[0] for call in typed} == {"wtype -p U10F001 - -s 100"}


def test_wtype_gets_line_breaks_that_send_no_message_and_no_control_characters(install, tmp_path):
    install("wtype")
    system = open_system("wayland")
    system.write("Ә\n\tя\b\ud800")
    system.press(Chord.parse("super+comma"), 2)
    typed = list(map(as_chromium_reads, calls(tmp_path, "wtype")))
    assert typed == ["Ә", "[shift+Return]", "\tя", "[logo+,][logo+,]"]


@pytest.mark.parametrize("usage", ["", OLD_USAGE], ids=["new", "old"])
def test_a_password_spelled_with_keys_is_on_no_command_line(gnome, install, tmp_path, usage):
    install("ydotool", usage)
    for keys in ("shift+q", "7", "shift+7", "minus"):
        open_system("wayland").press(Chord.parse(keys))
    assert calls(tmp_path, "ydotool") == [f"ydotool type --file - <{each}" for each in "Q7&-"]


@pytest.mark.parametrize(
    "gain",
    [lambda _: 1, lambda _: 2, lambda _: 0.3, lambda push: min(0.4 + push / 8, 3.5)],
    ids=["flat", "doubled", "slow", "adaptive"],
)
def test_the_pointer_arrives_however_it_is_accelerated(monkeypatch, gain):
    monkeypatch.setattr(wayland_pointer, "_MOTION_PATIENCE_S", 0)
    random, place = Random(1), [1919.0, 1079.0]

    def push(step):
        for axis, size in enumerate((1920, 1080)):
            place[axis] = min(max(place[axis] + step[axis] * gain(math.hypot(*step)), 0), size - 1)

    def locate():
        return int(place[0]), int(place[1])

    for _ in range(200):
        target = random.randrange(1920), random.randrange(1080)
        wayland_pointer.approach(target, push, locate)
        assert math.dist(locate(), target) < 1.5


def test_a_pointer_that_is_not_seen_to_move_is_not_believed(monkeypatch):
    monkeypatch.setattr(wayland_pointer, "_MOTION_PATIENCE_S", 0)
    with pytest.raises(DesktopError, match=Failure.POINTER_ASTRAY.name):
        wayland_pointer.approach((30, 40), lambda _: None, lambda: (30, 40))


def test_where_the_pointer_cannot_be_watched_nothing_is_clicked_or_dragged(gnome, tmp_path, qtbot):
    typist, failures = Typist(lambda: open_system("wayland")), []
    typist.failed.connect(lambda failure, _: failures.append(failure))
    typist.start()
    typist.click(Button.LEFT, at=QPoint(0, 0))
    typist.drag(QPoint(0, 0), QPoint(9, 9))
    typist.click(Button.RIGHT)
    qtbot.waitUntil(lambda: len(failures) == 2 and (tmp_path / "calls").exists())
    qtbot.waitUntil(lambda: len(calls(tmp_path, "ydotool")) > 1)
    typist.close()
    assert failures == [Failure.POINTER_ASTRAY, Failure.NO_DRAGGING]
    assert calls(tmp_path, "ydotool") == ["ydotool click 0x41 <", "ydotool click 0x81 <"]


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


def test_an_old_ydotool_is_spoken_to_in_its_own_language(gnome, install, tmp_path, monkeypatch):
    install("ydotool", OLD_USAGE)
    monkeypatch.setenv("WAYLAND_DISPLAY", "wayland-0")
    system = open_system("xcb")
    system.write("мир")
    system.press(Chord.parse("ctrl+escape"), 2)
    system.click(Button.RIGHT)
    assert calls(tmp_path, "ydotool") == [
        "ydotool key shift+insert <",
        "ydotool key ctrl+esc ctrl+esc <",
        "ydotool click 2 <",
    ]
    for beyond_it in (lambda: system.scroll(1), lambda: system.move_pointer((9, 9))):
        with pytest.raises(DesktopError, match=Failure.OLD_TOOL.name):
            beyond_it()


@pytest.mark.parametrize(("swapped", "code"), [("false", "0x40"), ("true", "0x41")])
def test_a_click_follows_gnomes_swapped_buttons(gnome, install, tmp_path, monkeypatch, swapped, code):
    monkeypatch.setenv("XDG_CURRENT_DESKTOP", "ubuntu:GNOME")
    install("gsettings", f"echo {swapped}")
    open_system("wayland").click(Button.LEFT)
    assert calls(tmp_path, "ydotool")[0] == f"ydotool click {code} <"


def test_without_tools_that_is_said(install):
    with pytest.raises(DesktopError) as caught:
        open_system("wayland").write("мир")
    assert caught.value.failure is Failure.NO_TOOL
