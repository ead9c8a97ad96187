"""Where shipped data, speakers and caches live."""

import os
from contextlib import suppress
from importlib.resources import files
from pathlib import Path

import platformdirs

DOCS = Path(str(files("difon.docs"))).resolve()
RESOURCES = Path(str(files("difon.resources")))
STARTERS = Path(str(files("difon.speakers")))

_PERSONAL = ("speakers", "unsaved.json", "settings.json", "settings.spare.json")


def data_folder() -> Path:
    """The folder of what the user gave: speakers, settings, unsaved text."""
    home = os.environ.get("DIFON_HOME")
    return Path(home) if home else platformdirs.user_data_path("difon", appauthor=False)


def make_data_private() -> None:
    """Close to other accounts what an earlier version or a copy from a backup left open.

    The folder itself may be one that the user shares.
    """
    for path in (data_folder() / name for name in _PERSONAL):
        with suppress(OSError):
            path.chmod(path.stat().st_mode & 0o700)


def cache_folder() -> Path:
    """The folder of what can be rebuilt and holds nothing personal."""
    if cache := os.environ.get("DIFON_CACHE"):
        return Path(cache)
    home = os.environ.get("DIFON_HOME")
    return Path(home) / "cache" if home else platformdirs.user_cache_path("difon", appauthor=False)
