"""`python -m tools.installer.trial_tools FOLDER`: fetches what trial.sh needs beside the installer."""

import subprocess
import sys
from pathlib import Path

from tools.installer import runtime, wheels

if __name__ == "__main__":
    folder = Path(sys.argv[1])
    try:
        wheels.install(["hypothesis", "pytest", "pytest-qt"], folder / "test-tools")
        runtime.fetch(folder / "conda", "ucrt")
    except subprocess.CalledProcessError as error:
        sys.exit(error.output)
