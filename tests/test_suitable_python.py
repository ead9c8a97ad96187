import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from tools.suitable_python import NEWEST, objection

CHECKOUT = Path(__file__).resolve().parents[1]
PYTHON_ORG = r"C:\Users\Әлия\AppData\Local\Programs\Python\Python311"
STORE = r"C:\Program Files\WindowsApps\PythonSoftwareFoundation.Python.3.12_3.12.2800.0_x64__qbz5n2kfra8p0"


@pytest.mark.parametrize("platform", ["win-amd64", "linux-aarch64", "macosx-arm64"])
@pytest.mark.parametrize("version", [(3, 11), (3, 14)])
def test_a_recent_python_will_do(version, platform):
    assert objection(version, platform, PYTHON_ORG) == ""


@pytest.mark.parametrize(
    ("version", "platform", "folder", "cause"),
    [
        ((3, 10), "win-amd64", PYTHON_ORG, "older"),
        ((3, 15), "win-amd64", PYTHON_ORG, "newer than 3.14"),
        ((3, 14), "macosx-x86_64", "/usr/local", "newer than 3.13"),
        ((3, 12), "win32", PYTHON_ORG, "win32"),
        ((3, 12), "win-arm64", PYTHON_ORG, "win-arm64"),
        ((3, 12), "win-amd64", STORE, "Store"),
    ],
)
def test_any_other_is_refused_with_the_cause(version, platform, folder, cause):
    assert cause in objection(version, platform, folder)


def test_a_free_threaded_python_is_refused():
    assert "free-threaded" in objection((3, 14), "linux-x86_64", "/usr", free_threaded=True)


def test_windows_tries_each_suitable_version_and_compiles_nothing():
    script = (CHECKOUT / "Difon.cmd").read_text(encoding="utf-8")
    assert all(f'"py -3.{minor}-64"' in script for minor in range(11, NEWEST[1] + 1))
    assert "--prefer-binary" in script


# It answers questions as that version would, and only notes what it is asked to install.
PYTHON = """#!/bin/sh
case $2 in
venv) mkdir -p "$4/bin"; cp "$0" "$4/bin/python"; echo "$4/bin/python" >"$4/bin/pip";;
pip) echo "3.{minor} $*";;
import*) ;;
*) "{real}" -c "import runpy, sys; sys.version_info = 3, {minor}; runpy.run_path('$1', None, '__main__')";;
esac
"""


@pytest.fixture
def set_up(tmp_path):
    """Runs the set-up of a copy of the checkout with these Pythons installed, and gives what it printed."""
    if sys.platform == "win32":
        pytest.skip("needs bash")
    (tmp_path / "tools").mkdir()
    for name in ("pyproject.toml", "tools/setup.sh", "tools/suitable_python.py"):
        shutil.copy(CHECKOUT / name, tmp_path / name)

    def set_up(minors, first=":"):
        for name in ("python3", *(f"python3.{minor}" for minor in range(11, 16))):
            script = PYTHON.format(minor=minors[name], real=sys.executable) if name in minors else "exit 127"
            (tmp_path / name).write_text(script)
            (tmp_path / name).chmod(0o700)
        steps = f"set -eu; source tools/setup.sh; need_packages() {{ :; }}; {first}; install_project run"
        environment = {"PATH": f"{tmp_path}:{os.environ['PATH']}"}
        return subprocess.run(
            ["bash", "-c", steps], cwd=tmp_path, env=environment, capture_output=True, text=True
        )

    return set_up


@pytest.mark.parametrize("first", [":", 'python3 -m venv --clear "$venv"'], ids=["afresh", "after a failure"])
def test_the_set_up_passes_over_a_python_that_is_too_new_and_prefers_wheels(set_up, first):
    ran = set_up({"python3": 15, "python3.15": 15, "python3.12": 12}, first)
    assert ran.returncode == 0
    assert "3.12 -m pip install" in ran.stderr
    assert "--prefer-binary" in ran.stderr


def test_with_only_a_python_that_is_too_new_the_set_up_says_so(set_up):
    ran = set_up({"python3": 15})
    assert (ran.returncode, "is newer than 3." in ran.stderr, "connection" in ran.stderr) == (1, True, False)
