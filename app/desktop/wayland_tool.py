"""Running one of the small programs through which Wayland is reached."""

import os
import subprocess

from difon.app.desktop.system import DesktopError, Failure

PATIENCE_S = 5.0
_KEY_S = 0.2  # ydotool 0.1 takes half of that


def run_tool(*command: str, given: bytes = b"", keys: int = 0, reads: bool = False) -> bytes:
    # wl-copy stays in the background, and would hold a pipe open for ever.
    output = subprocess.PIPE if reads else subprocess.DEVNULL
    try:
        done = subprocess.run(
            command,
            input=given,
            env=os.environ | {"LC_ALL": "C.UTF-8"},  # wtype decodes its input by the locale
            stdout=output,
            stderr=subprocess.DEVNULL,
            timeout=PATIENCE_S + _KEY_S * keys,
            check=True,
        )
    except (OSError, subprocess.SubprocessError):
        raise DesktopError(Failure.NO_TOOL) from None
    return done.stdout or b""
