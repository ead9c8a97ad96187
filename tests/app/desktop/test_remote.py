import stat
import subprocess
import sys
from pathlib import Path

import pytest

from difon.app.desktop.remote import Remote, _address, send
from tests.support.cli import difon


@pytest.mark.parametrize("folder", ["д", "очень длинное имя " * 6])
def test_one_difon_listens_to_its_owner_alone(qtbot, tmp_path_factory, monkeypatch, folder):
    base = tmp_path_factory.mktemp("r")
    monkeypatch.setenv("DIFON_HOME", str(base / folder))
    monkeypatch.setenv("XDG_RUNTIME_DIR", str(base))
    remote = Remote()
    assert remote.listen()
    assert not Remote().listen()
    if sys.platform != "win32":
        assert not Path(_address()).stat().st_mode & (stat.S_IRWXG | stat.S_IRWXO)
    with qtbot.waitSignal(remote.toggle_asked, timeout=30_000):
        command = subprocess.Popen([sys.executable, "-m", "difon.app.cli", "toggle"], stderr=subprocess.PIPE)
    assert (command.communicate()[1], command.returncode) == (b"", 0)
    remote.close()
    assert not send("show")


@pytest.mark.skipif(sys.platform == "win32", reason="a named pipe ends with its process")
def test_what_a_crash_left_is_replaced(qtbot, tmp_path, monkeypatch):
    monkeypatch.setenv("XDG_RUNTIME_DIR", str(tmp_path))
    monkeypatch.setenv("DIFON_HOME", str(tmp_path))
    Path(_address()).touch()
    remote = Remote()
    assert remote.listen()
    remote.close()


def test_toggle_says_when_difon_is_not_running():
    result = difon("toggle")
    assert result.status == 1
    assert "not running" in result.err
