"""Running the programs that the build uses."""

import os
import subprocess
from pathlib import Path


def run_quietly(*command: str | Path, folder: Path | None = None, **environment: str) -> None:
    """What it printed is in the CalledProcessError, if it fails."""
    subprocess.run(
        command,
        cwd=folder,
        env=os.environ | environment,
        stdin=subprocess.DEVNULL,
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        text=True,
        errors="replace",
        check=True,
    )
