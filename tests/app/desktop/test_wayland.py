"""The calls made to Wayland's tools, which scripts stand in for."""

import sys

import pytest

from difon.app.desktop.backends import open_system
from difon.app.desktop.system import DesktopError, Failure

pytestmark = pytest.mark.skipif(sys.platform == "win32", reason="needs a POSIX shell")


@pytest.fixture
def install(tmp_path, monkeypatch):
    monkeypatch.setenv("PATH", str(tmp_path))

    def install(name, action=""):
        script = f'#!/bin/sh\nIFS= read -r given\necho "{name} $* <$given" >>"{tmp_path}/calls"\n{action}\n'
        (tmp_path / name).write_text(script)
        (tmp_path / name).chmod(0o700)

    return install


def calls(folder):
    return (folder / "calls").read_text(encoding="utf-8").splitlines()


def test_wtype_gets_text_on_its_input_and_line_breaks_that_send_no_message(install, tmp_path):
    install("wtype")
    open_system("wayland").write("-k Әлем\nмир")
    typed = [call for call in calls(tmp_path) if "-s 1" not in call]
    assert typed == ["wtype - <-k Әлем", "wtype -M shift -k Return <", "wtype - <мир"]


def test_where_wtype_is_refused_the_clipboard_is_borrowed(install, tmp_path):
    install("wtype", "exit 1")
    install("ydotool")
    install("wl-copy")
    install("wl-paste", '[ "$1" = --list-types ] && printf "text/html\\nimage/png\\n" || printf picture')
    open_system("wayland").write("мир")
    assert [call for call in calls(tmp_path) if call.startswith(("wl-copy", "ydotool"))] == [
        "wl-copy --type text/plain;charset=utf-8 <мир",
        "ydotool key 42:1 110:1 110:0 42:0 <",
        "wl-copy --type image/png <picture",
    ]


def test_without_tools_that_is_said(install):
    with pytest.raises(DesktopError) as caught:
        open_system("wayland").write("мир")
    assert caught.value.failure is Failure.NO_TOOL
