"""Difon in the system's menu of programs: a desktop entry on Linux, shortcuts on Windows."""

import os
import re
import subprocess
import sys
from collections.abc import Sequence
from pathlib import Path

import platformdirs

from difon.core.errors import DifonError
from difon.core.folders import RESOURCES, data_folder

ICON = RESOURCES / "icons" / "difon.svg"

_WINDOWS_ICON_SIZE = 256
# Values come through the environment, so that no path needs quoting for PowerShell.
_MAKE_LINK = (
    "$link = (New-Object -ComObject WScript.Shell).CreateShortcut($env:DIFON_LINK); "
    "$link.TargetPath = $env:DIFON_PROGRAM; $link.Arguments = $env:DIFON_ARGUMENTS; "
    "$link.IconLocation = $env:DIFON_ICON; $link.Save()"
)


def launch_command() -> list[str]:
    """The command that starts this very installation, with no console window."""
    python = Path(sys.executable)
    if sys.platform == "win32":
        python = python.with_name("pythonw.exe")
    return [str(python), "-P", "-m", "difon.app.cli"]


def desktop_entry(command: Sequence[str], *, opens_files: bool = False) -> str:
    """The text of a freedesktop.org entry that runs `command`."""
    line = " ".join(map(_quoted, command)) + (" %f" if opens_files else "")
    fields = {
        "Type": "Application",
        "Name": "Difon",
        "GenericName": "Dictation",
        "GenericName[ru]": "Диктовка",
        "Comment": "Dictation that learns your voice",
        "Comment[ru]": "Диктовка, которая учится вашему голосу",
        "Comment[kk]": "Дауысыңызды үйренетін диктовка",
        "Exec": line,
        "Icon": str(ICON),
        "Terminal": "false",
        "Categories": "Utility;Accessibility;",
    }
    escaped = {key: value.replace("\\", "\\\\").replace("\n", "\\n") for key, value in fields.items()}
    return "[Desktop Entry]\n" + "".join(f"{key}={value}\n" for key, value in escaped.items())


def _quoted(argument: str) -> str:
    if re.fullmatch(r"[\w./-]+", argument):
        return argument
    return '"' + re.sub(r'["`$\\]', r"\\\g<0>", argument).replace("%", "%%") + '"'


def shortcut_paths() -> list[Path]:
    if sys.platform == "win32":
        menu = Path(os.environ["APPDATA"], "Microsoft", "Windows", "Start Menu", "Programs")
        return [folder / "Difon.lnk" for folder in (menu, platformdirs.user_desktop_path())]
    if sys.platform == "darwin":
        raise DifonError("shortcuts are made on Linux and Windows only; start Difon with ./run")
    return [platformdirs.user_data_path() / "applications" / "difon.desktop"]


def add_shortcuts() -> list[Path]:
    paths = shortcut_paths()
    for path in paths:
        path.parent.mkdir(parents=True, exist_ok=True)
        if path.suffix == ".lnk":
            write_windows_link(path, launch_command())
        else:
            path.write_text(desktop_entry([*launch_command(), "window"], opens_files=True), encoding="utf-8")
    return paths


def remove_shortcuts() -> list[Path]:
    paths = [path for path in shortcut_paths() if path.exists()]
    for path in paths:
        path.unlink()
    return paths


def write_windows_link(path: Path, command: Sequence[str]) -> None:
    values = {
        "DIFON_LINK": str(path),
        "DIFON_PROGRAM": command[0],
        "DIFON_ARGUMENTS": subprocess.list2cmdline(command[1:]),
        "DIFON_ICON": str(_windows_icon()),
    }
    finished = subprocess.run(
        ["powershell", "-NoProfile", "-NonInteractive", "-Command", _MAKE_LINK],
        env={**os.environ, **values},
        capture_output=True,
        creationflags=getattr(subprocess, "CREATE_NO_WINDOW", 0),
    )
    if finished.returncode:
        raise DifonError(f"{path}: Windows would not make this shortcut; start Difon with Difon.cmd instead")


def _windows_icon() -> Path:
    """A shortcut cannot show an SVG, so it is drawn once as an icon file."""
    from PySide6.QtCore import Qt
    from PySide6.QtGui import QImage, QPainter
    from PySide6.QtSvg import QSvgRenderer

    image = QImage(_WINDOWS_ICON_SIZE, _WINDOWS_ICON_SIZE, QImage.Format.Format_ARGB32)
    image.fill(Qt.GlobalColor.transparent)
    with QPainter(image) as painter:
        QSvgRenderer(str(ICON)).render(painter)
    path = data_folder() / "difon.ico"
    path.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
    image.save(str(path))
    return path
