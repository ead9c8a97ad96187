"""Difon in the system's menu of programs: a desktop entry on Linux, shortcuts on Windows."""

import os
import re
import struct
import sys
from collections.abc import Sequence
from pathlib import Path

import platformdirs

from difon.core.support.errors import DifonError
from difon.core.support.folders import RESOURCES, data_folder

ICON = RESOURCES / "icons" / "difon.svg"

_WINDOWS_ICON_SIZES = (256, 64, 48, 32, 24, 16)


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
    if sys.platform == "win32":
        from difon.app.desktop.windows_link import write_link

        icon = data_folder() / "difon.ico"
        try:
            icon.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
            draw_windows_icon(icon)
            write_link(path, command, icon)
        except OSError as error:
            raise DifonError(
                f"{path}: Windows would not make this shortcut ({error.strerror}); allow access to its folder"
            ) from None


def draw_windows_icon(path: Path) -> None:
    """A shortcut cannot show an SVG. Qt would write one size only, which Windows shrinks badly."""
    pictures = [_icon_as_png(size) for size in _WINDOWS_ICON_SIZES]
    index, offset = struct.pack("<3H", 0, 1, len(pictures)), 6 + 16 * len(pictures)
    for size, picture in zip(_WINDOWS_ICON_SIZES, pictures, strict=True):
        index += struct.pack("<4B2H2I", size % 256, size % 256, 0, 0, 1, 32, len(picture), offset)
        offset += len(picture)
    path.write_bytes(index + b"".join(pictures))


def _icon_as_png(size: int) -> bytes:
    from PySide6.QtCore import QBuffer, Qt
    from PySide6.QtGui import QImage, QImageWriter, QPainter
    from PySide6.QtSvg import QSvgRenderer

    image = QImage(size, size, QImage.Format.Format_ARGB32)
    image.fill(Qt.GlobalColor.transparent)
    with QPainter(image) as painter:
        QSvgRenderer(str(ICON)).render(painter)
    buffer = QBuffer()
    QImageWriter(buffer, b"png").write(image)
    return bytes(buffer.data().data())
