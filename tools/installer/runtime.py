"""A Python for Windows with the C++ runtime, from conda-forge, that works in any folder."""

import shutil
from pathlib import Path

from tools.installer.commands import run_quietly

# The newest that Wine 8 runs, and so that tools/check-windows can try.
PYTHON_VERSION = "3.11"

# Those of conda-forge's packages that something is shipped from. Windows 10 has its own C runtime.
SHIPPED_PACKAGES = (
    "python", "vc14_runtime", "vcomp14",
    "bzip2", "libexpat", "libffi", "liblzma", "libsqlite", "libzlib", "openssl",
)  # fmt: skip

_PROGRAMS = ("python*.exe", "python3*.dll", "msvcp140*.dll", "vcruntime140*.dll", "vcomp140.dll")
_LIBRARIES = (
    "ffi-*.dll", "libbz2.dll", "libcrypto-*.dll", "libexpat.dll", "liblzma.dll", "libssl-*.dll",
    "sqlite3.dll", "zlib.dll",
)  # fmt: skip
_UNUSED = shutil.ignore_patterns(
    "__pycache__", "site-packages", "ensurepip", "idlelib", "lib2to3", "test", "tkinter", "turtledemo",
    "venv", "_tkinter.pyd", "_test*.pyd", "*.ico",
)  # fmt: skip


def fetch(environment: Path, package: str = f"python={PYTHON_VERSION}") -> None:
    run_quietly(
        *("micromamba", "create", "--yes", "--quiet", "--prefix", environment, "--platform", "win-64"),
        *("--override-channels", "--channel", "conda-forge", package),
        CONDA_OVERRIDE_WIN="10",
    )


def copy(environment: Path, target: Path) -> None:
    for folder in ("DLLs", "Lib"):
        shutil.copytree(environment / folder, target / folder, ignore=_UNUSED)
    # Beside python.exe, Windows finds a library with no change to PATH, and before another program's copy.
    for folder, patterns in ((environment, _PROGRAMS), (environment / "Library" / "bin", _LIBRARIES)):
        for pattern in patterns:
            if not (files := list(folder.glob(pattern))):
                raise SystemExit(f"difon: conda-forge's Python no longer has {pattern}; amend {__file__}")
            for file in files:
                shutil.copy(file, target)
    # This file makes Python ignore PYTHONPATH, the registry and the packages of any other Python.
    search_path = target / f"python{PYTHON_VERSION.replace('.', '')}._pth"
    search_path.write_text("DLLs\nLib\nLib\\site-packages\n", encoding="ascii", newline="\r\n")
