"""Windows will not replace, rename or delete a file while an antivirus, an indexer or a backup reads it."""

import sys
from collections.abc import Callable
from time import sleep

# About three seconds in all; most scanners let go within the first few.
_PAUSES_S = (0.01, 0.02, 0.05, 0.1, 0.2, 0.4, 0.8, 1.4) if sys.platform == "win32" else ()


def once_released(change: Callable[[], object]) -> None:
    """Repeat `change` for a while if it raises PermissionError. On other systems that is final."""
    for pause_s in _PAUSES_S:
        try:
            change()
        except PermissionError:
            sleep(pause_s)
        else:
            return
    change()
