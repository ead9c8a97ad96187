"""Debian packages, downloaded and unpacked without being installed."""

import subprocess
import tempfile
from pathlib import Path

import platformdirs

WORK_FOLDER = platformdirs.user_cache_path("difon-tools")


def unpacked(package: str) -> Path:
    """The folder that holds the package's files."""
    folder = WORK_FOLDER / package
    if not folder.is_dir():
        WORK_FOLDER.mkdir(parents=True, exist_ok=True)
        with tempfile.TemporaryDirectory(dir=WORK_FOLDER) as scratch:
            subprocess.run(["apt-get", "download", package], cwd=scratch, check=True)
            [archive] = Path(scratch).glob("*.deb")
            subprocess.run(["dpkg", "-x", archive.name, "files"], cwd=scratch, check=True)
            (Path(scratch) / "files").rename(folder)
    return folder
