import os

import platformdirs
import pytest

from difon.app.desktop.autostart import set_start_at_login, starts_at_login
from difon.app.desktop.shortcut import launch_command, write_windows_link
from difon.core.support.errors import DifonError
from tests.support.cli import difon

KAZAKH = "Менің әіңғүұқөһ"


@pytest.fixture(autouse=True)
def user(tmp_path, monkeypatch):
    monkeypatch.setenv("APPDATA", str(tmp_path / KAZAKH))
    monkeypatch.setattr(platformdirs, "user_desktop_path", lambda: tmp_path / KAZAKH / "Жұмыс үстелі")


def test_a_shortcut_runs_its_command_with_every_letter(tmp_path, qtbot):
    """The program's own path is ASCII here, since Wine keeps that in the ANSI code page."""
    link, mark = tmp_path / f"{KAZAKH}.lnk", tmp_path / f"{KAZAKH} 2"
    write_windows_link(link, [os.environ["COMSPEC"], "/c", "mkdir", str(mark)])
    os.startfile(link)
    qtbot.waitUntil(mark.exists, timeout=120_000)


def test_the_command_makes_two_shortcuts_with_no_console_and_removes_them(tmp_path):
    assert difon("shortcut").status == 0
    assert [b"pythonw.exe" in link.read_bytes() for link in tmp_path.rglob("Difon.lnk")] == [True, True]
    difon("shortcut", "--remove")
    assert not list(tmp_path.rglob("*.lnk"))


def test_start_at_login_is_a_shortcut_that_starts_asleep(tmp_path):
    set_start_at_login(True)
    (link,) = tmp_path.rglob("Startup/Difon.lnk")
    assert "--asleep".encode("utf-16-le") in link.read_bytes()
    set_start_at_login(False)
    assert not starts_at_login()


def test_a_shortcut_that_cannot_be_written_is_named(tmp_path):
    link = tmp_path / "Difon.lnk"
    link.mkdir()
    with pytest.raises(DifonError, match=r"Difon\.lnk: Windows would not"):
        write_windows_link(link, launch_command())
