"""Which system this is. Each is imported only where it runs."""

import os
import sys

from difon.app.desktop.system import System


def open_system(platform: str) -> System:
    """The system for a Qt platform name."""
    if sys.platform == "win32" and platform == "windows":
        from difon.app.desktop.windows import Windows

        return Windows()
    if platform == "cocoa":
        from difon.app.desktop.macos import MacOs

        return MacOs()
    # Qt may run through XWayland, whose keys do not reach the session's other programs.
    if platform.startswith("wayland") or (platform == "xcb" and os.environ.get("WAYLAND_DISPLAY")):
        from difon.app.desktop.wayland import Wayland

        return Wayland(through_xwayland=platform == "xcb")
    if platform == "xcb":
        from difon.app.desktop.x11 import X11

        return X11()
    return System()
