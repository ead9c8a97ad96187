"""What the wheel and the Windows installer say about themselves."""

import re
import subprocess
import sys
import tomllib
from pathlib import Path

import pytest
from packaging.licenses import canonicalize_license_expression
from packaging.requirements import Requirement
from packaging.utils import canonicalize_name

CHECKOUT = Path(__file__).resolve().parents[1]
PROJECT = tomllib.loads((CHECKOUT / "pyproject.toml").read_text(encoding="utf-8"))["project"]
CREDITS = sorted((CHECKOUT / "resources" / "credits").iterdir())


def test_the_licence_names_that_of_each_kind_of_shipped_data():
    credits = "".join(path.read_text(encoding="utf-8") for path in CREDITS)
    linked = re.findall(r"creativecommons\.org/licenses/([a-z-]+)/(\d\.\d)", credits)
    wanted = {
        "MIT",
        "MIT-Festival",
        "Apache-2.0",
        *(f"CC-{kind.upper()}-{number}" for kind, number in linked),
    }
    assert wanted <= set(canonicalize_license_expression(PROJECT["license"]).split(" AND "))
    assert set(CREDITS) < {path for pattern in PROJECT["license-files"] for path in CHECKOUT.glob(pattern)}


def test_the_installer_pins_a_version_that_the_project_allows_of_each_dependency():
    lines = (CHECKOUT / "tools" / "installer" / "versions.txt").read_text(encoding="utf-8")
    pins = {canonicalize_name(name): number for name, number in re.findall(r"(?m)^([\w.-]+)==(\S+)", lines)}
    for needed in map(Requirement, PROJECT["dependencies"]):
        if not needed.marker or needed.marker.evaluate({"sys_platform": "win32"}):
            assert pins[canonicalize_name(needed.name)] in needed.specifier, needed


@pytest.mark.skipif(sys.platform == "win32", reason="needs bash")
def test_the_tests_that_are_run_under_wine_exist():
    trial = (CHECKOUT / "tools" / "installer" / "trial.sh").read_text(encoding="utf-8")
    script = re.search(r"(?ms)^tests=\(.*?^\)", trial)[0] + '; echo "${tests[@]}"'
    for test in subprocess.check_output(["bash", "-c", script], cwd=CHECKOUT, text=True).split():
        path, _, name = test.partition("::")
        assert (CHECKOUT / path).exists(), test
        assert not name or f"def {name}(" in (CHECKOUT / path).read_text(encoding="utf-8"), test
