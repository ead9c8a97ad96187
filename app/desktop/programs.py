"""The programs that are installed, and starting one."""

import configparser
import re
import sys
from collections.abc import Iterator
from pathlib import Path

from PySide6.QtCore import QLocale, QProcess, QStandardPaths, QUrl
from PySide6.QtGui import QDesktopServices

_FIELD_CODE = re.compile(r" ?%[a-zA-Z]")  # where a desktop entry takes files


def start_program(line: str) -> bool:
    """Run a command line, with no shell, or open the shortcut, document or folder that it names."""
    path = Path(line)
    if path.is_absolute() and path.exists() and not QStandardPaths.findExecutable(line):
        return QDesktopServices.openUrl(QUrl.fromLocalFile(line))
    program, *arguments = (
        [line] if path.is_absolute() and path.exists() else QProcess.splitCommand(line) or [""]
    )
    process = QProcess()
    process.setProgram(program)
    process.setArguments(arguments)
    process.setWorkingDirectory(str(Path.home()))
    return bool(process.startDetached())


def installed_programs() -> dict[str, str]:
    """For each name in the system's menu, the line that starts it."""
    folders = map(
        Path, QStandardPaths.standardLocations(QStandardPaths.StandardLocation.ApplicationsLocation)
    )
    # The user's own folder is the first, and its entries win.
    found = dict(reversed([program for folder in folders for program in _programs_in(folder)]))
    return {name: found[name] for name in sorted(found, key=str.casefold)}


def _programs_in(folder: Path) -> Iterator[tuple[str, str]]:
    if pattern := {"win32": "**/*.lnk", "darwin": "*.app"}.get(sys.platform):
        return ((path.stem, str(path)) for path in folder.glob(pattern))
    return filter(None, map(_desktop_entry, folder.glob("**/*.desktop")))


def _desktop_entry(path: Path) -> tuple[str, str] | None:
    parser = configparser.ConfigParser(interpolation=None, strict=False)
    try:
        parser.read(path, encoding="utf-8")
        entry = parser["Desktop Entry"]
        if any(entry.get(flag) == "true" for flag in ("NoDisplay", "Hidden", "Terminal")):
            return None
        name = entry.get(f"Name[{QLocale.languageToCode(QLocale().language())}]") or entry["Name"]
        return name, _FIELD_CODE.sub("", entry["Exec"])
    except (configparser.Error, KeyError, UnicodeError):
        return None
