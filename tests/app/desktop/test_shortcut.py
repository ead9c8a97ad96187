import configparser
import shlex
import subprocess
import sys
from pathlib import Path

import pytest

from difon.app.desktop import shortcut
from tests.support.cli import difon


@pytest.mark.skipif(sys.platform != "linux", reason="desktop entries are Linux's")
def test_the_desktop_entry_starts_difon_and_can_be_removed(tmp_path, monkeypatch):
    monkeypatch.setenv("XDG_DATA_HOME", str(tmp_path))
    path = tmp_path / "applications" / "difon.desktop"
    assert difon("shortcut").out == f"wrote {path}\n"
    parser = configparser.ConfigParser(interpolation=None)
    parser.read(path, encoding="utf-8")
    entry = parser["Desktop Entry"]
    assert Path(entry["Icon"]).is_file()
    command = shlex.split(entry["Exec"].replace("%f", "--help"))
    assert "Open the window" in subprocess.check_output(command, cwd=tmp_path, text=True)
    difon("shortcut", "--remove")
    assert not path.exists()


def test_awkward_paths_are_quoted_as_the_specification_says():
    lines = shortcut.desktop_entry(['/мои файлы/100%/$"\\', "-m"]).splitlines()
    assert r'Exec="/мои файлы/100%%/\\$\\"\\\\" -m' in lines


def test_the_windows_icon_is_drawn(qapp, tmp_path):
    from PySide6.QtGui import QImage

    path = tmp_path / "difon.ico"
    shortcut.draw_windows_icon(path)
    assert path.read_bytes()[:4] == b"\0\0\1\0"
    assert QImage(str(path)).pixelColor(128, 128).alpha() == 255
