"""Where shipped data, speakers and caches live."""

import os
from importlib.resources import files
from pathlib import Path

import platformdirs

RESOURCES = Path(str(files("difon.resources")))
STARTERS = Path(str(files("difon.speakers")))


def data_folder() -> Path:
    """The folder of what the user gave: speakers, settings, unsaved text."""
    home = os.environ.get("DIFON_HOME")
    return Path(home) if home else platformdirs.user_data_path("difon", appauthor=False)


def cache_folder() -> Path:
    """The folder of what can be rebuilt and holds nothing personal."""
    if cache := os.environ.get("DIFON_CACHE"):
        return Path(cache)
    home = os.environ.get("DIFON_HOME")
    return Path(home) / "cache" if home else platformdirs.user_cache_path("difon", appauthor=False)
