"""Starting Difon at login, asleep but listening."""

import os
import plistlib
import sys
from pathlib import Path

import platformdirs

from difon.app.desktop.shortcut import desktop_entry, launch_command, write_windows_link
from difon.core.support.errors import DifonError


def starts_at_login() -> bool:
    return _entry(sys.platform).is_file()


def set_start_at_login(wanted: bool) -> None:
    """Add or remove the system's own kind of start-up entry. Raises OSError."""
    path = _entry(sys.platform)
    if not wanted:
        path.unlink(missing_ok=True)
        return
    command = [*launch_command(), "--asleep"]
    path.parent.mkdir(parents=True, exist_ok=True)
    if path.suffix == ".lnk":
        try:
            write_windows_link(path, command)
        except DifonError as error:
            raise OSError(str(error)) from error
    elif path.suffix == ".plist":
        path.write_bytes(plistlib.dumps({"Label": path.stem, "ProgramArguments": command, "RunAtLoad": True}))
    else:
        path.write_text(desktop_entry(command), encoding="utf-8")


def _entry(platform: str) -> Path:
    if platform == "win32":
        programs = Path(os.environ["APPDATA"], "Microsoft", "Windows", "Start Menu", "Programs")
        return programs / "Startup" / "Difon.lnk"
    if platform == "darwin":
        return Path.home() / "Library" / "LaunchAgents" / "difon.plist"
    return platformdirs.user_config_path() / "autostart" / "difon.desktop"
