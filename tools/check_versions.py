"""Run the tests with every dependency at its lower bound, or at its newest.

    python -m tools.check_versions lowest FOLDER [--python PYTHON] [-- PYTEST ARGUMENTS]
    python -m tools.check_versions newest FOLDER [--python PYTHON] [-- PYTEST ARGUMENTS]

FOLDER gets an environment and a copy of the checkout; name it again to rerun some of the tests. The lower
bounds have wheels for the oldest Python that Difon allows. The system's packages are those of ./check.
"""

import argparse
import os
import shutil
import subprocess
import sys
import tomllib
from pathlib import Path

from packaging.requirements import Requirement

CHECKOUT = Path(__file__).resolve().parents[1]


def at_lower_bound(line: str) -> str:
    """Pinned, so that a bound which cannot be installed beside the others is an error."""
    requirement = Requirement(line)
    bounds = [each.version for each in requirement.specifier if each.operator == ">="]
    if len(bounds) != 1:
        sys.exit(f"pyproject.toml gives {requirement.name} no lower bound")
    return f"{requirement.name}=={bounds[0]}" + (f"; {requirement.marker}" if requirement.marker else "")


def copy_checkout(copy: Path) -> None:
    """The tests' caches hold compiled code, which must not be shared between versions."""
    listing = ["git", "ls-files", "-z", "--cached", "--others", "--exclude-standard"]
    for name in subprocess.check_output(listing, cwd=CHECKOUT, encoding="utf-8").split("\0"):
        if (CHECKOUT / name).is_file():
            (copy / name).parent.mkdir(parents=True, exist_ok=True)
            shutil.copy2(CHECKOUT / name, copy / name)
    shared = copy.parent / "shared"
    if (CHECKOUT.parent / "shared").is_dir() and not shared.exists():
        shared.symlink_to(CHECKOUT.parent / "shared")


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("versions", choices=["lowest", "newest"])
    parser.add_argument("folder", type=Path)
    parser.add_argument("--python", default=sys.executable, help="for a new environment; by default this one")
    parser.add_argument("pytest_arguments", nargs="*")
    arguments = parser.parse_intermixed_args()
    folder = arguments.folder.resolve()
    if folder.is_relative_to(CHECKOUT):
        parser.error("the folder must be outside the checkout")
    if not shutil.which(arguments.python):
        parser.error(f"there is no Python at {arguments.python}")

    copy, programs = folder / "difon", folder / "venv" / "bin"
    copy_checkout(copy)
    project = tomllib.loads((copy / "pyproject.toml").read_text(encoding="utf-8"))["project"]
    wanted = project["dependencies"]
    if arguments.versions == "lowest":
        wanted = list(map(at_lower_bound, wanted))
    pip = [programs / "python", "-m", "pip", "--disable-pip-version-check"]
    steps = [
        *([] if programs.exists() else [[arguments.python, "-m", "venv", programs.parent]]),
        [*pip, "install", "--quiet", "--prefer-binary", "--upgrade", "--editable", ".[dev]", *wanted],
        [*pip, "freeze", "--exclude-editable"],
        [programs / "pytest", *arguments.pytest_arguments],
    ]
    inherited = {
        name: value for name, value in os.environ.items() if name not in ("PYTHONPATH", "DIFON_CACHE")
    }
    environment = inherited | {
        "PATH": f"{programs}{os.pathsep}{os.environ['PATH']}",
        "OPENBLAS_NUM_THREADS": "1",
    }
    for step in steps:
        if status := subprocess.call(step, cwd=copy, env=environment):
            return status
    return 0


if __name__ == "__main__":
    sys.exit(main())
