"""Builds Difon-Setup.exe. Run tools/build-installer, which first sets up what this needs."""

import argparse
import subprocess
import sys
import tempfile
from pathlib import Path

from difon.app.desktop.shortcut import draw_windows_icon
from tools.installer import launcher, licences, nsis, runtime, wheels

MOST_BYTES = 200 * 10**6


def build(installer: Path, scratch: Path) -> None:
    """`scratch/payload` is laid out as the installed folder will be."""
    payload, environment, helpers = scratch / "payload", scratch / "conda", scratch / "helpers"
    python = payload / "runtime"
    packages = python / "Lib" / "site-packages"

    _say("fetching Python and the C++ runtime")
    runtime.fetch(environment)
    runtime.copy(environment, python)
    _say("fetching the wheels")
    version = wheels.install_difon(packages, scratch)
    wheels.install(["distlib"], helpers)
    wheels.prune(packages)
    launcher.write(payload / "bin" / "difon.exe", helpers)
    draw_windows_icon(python / "difon.ico")
    _say("collecting the licences")
    licences.collect(payload / "licences", environment, [packages, helpers], scratch)
    _say("packing")
    installer.parent.mkdir(parents=True, exist_ok=True)
    nsis.pack(payload, version, installer, scratch)


def _say(step: str) -> None:
    print(f"difon: {step}", file=sys.stderr)


def main() -> None:
    parser = argparse.ArgumentParser("tools/build-installer", description="Build the installer for Windows.")
    parser.add_argument("file", nargs="?", type=Path, default=wheels.CHECKOUT / "dist" / "Difon-Setup.exe")
    installer = parser.parse_args().file.absolute()
    if installer.is_dir():
        parser.error(f"{installer} is a folder; name the file to write")
    with tempfile.TemporaryDirectory(prefix="difon-installer-") as scratch:
        try:
            build(installer, Path(scratch))
        except subprocess.CalledProcessError as error:
            sys.exit(f"{error.output or ''}difon: failed, as it says above: {' '.join(map(str, error.cmd))}")
    size = installer.stat().st_size
    print(f"{installer}: {size / 10**6:.0f} MB")
    if size > MOST_BYTES:
        sys.exit(f"difon: the installer is over its limit of {MOST_BYTES // 10**6} MB")


if __name__ == "__main__":
    main()
