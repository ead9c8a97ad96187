import plistlib
import sys

import pytest

from difon.app.desktop.autostart import set_start_at_login, starts_at_login

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="would change the real start-up items")


@pytest.fixture(autouse=True)
def user(tmp_path, monkeypatch):
    monkeypatch.setenv("HOME", str(tmp_path))
    monkeypatch.setenv("XDG_CONFIG_HOME", str(tmp_path / "config"))


def test_an_entry_starts_this_installation_asleep_until_it_is_removed(tmp_path):
    assert not starts_at_login()
    set_start_at_login(True)
    assert starts_at_login()
    lines = (tmp_path / "config" / "autostart" / "difon.desktop").read_text(encoding="utf-8").splitlines()
    (command,) = (line for line in lines if line.startswith("Exec="))
    assert sys.executable in command
    assert command.endswith(" --asleep")
    for _ in range(2):
        set_start_at_login(False)
    assert not starts_at_login()


def test_a_mac_gets_a_launch_agent(tmp_path, monkeypatch):
    monkeypatch.setattr(sys, "platform", "darwin")
    set_start_at_login(True)
    agent = plistlib.loads((tmp_path / "Library" / "LaunchAgents" / "difon.plist").read_bytes())
    assert agent["RunAtLoad"]
    assert agent["ProgramArguments"][-1] == "--asleep"
