"""Difon and the Windows wheels of what it needs, installed from another system."""

import shutil
import sys
import tomllib
from collections.abc import Iterable
from importlib.metadata import distributions
from pathlib import Path

from packaging.requirements import Requirement
from packaging.utils import canonicalize_name

from tools.installer.commands import run_quietly
from tools.installer.runtime import PYTHON_VERSION

CHECKOUT = Path(__file__).resolve().parents[2]
VERSIONS = Path(__file__).with_name("versions.txt")

_WINDOWS = {
    "os_name": "nt",
    "sys_platform": "win32",
    "platform_system": "Windows",
    "platform_machine": "AMD64",
    "python_version": PYTHON_VERSION,
    "python_full_version": f"{PYTHON_VERSION}.0",
    "extra": "",
}

# OpenGL and Test are imported by pyqtgraph.
_QT_MODULES = ("Core", "Gui", "Network", "OpenGL", "OpenGLWidgets", "PrintSupport", "Svg", "Test", "Widgets")
_QT_KEPT = (
    *(pattern for module in _QT_MODULES for pattern in (f"Qt{module}.pyd", f"Qt6{module}.dll")),
    *("*.py", "pyside6.abi3.dll", "support/**/*.py", "translations/qtbase_*.qm"),
    *(f"plugins/{kind}/*" for kind in ("iconengines", "platforms", "styles")),
    *(f"plugins/imageformats/q{kind}.dll" for kind in ("ico", "jpeg", "svg")),
)
_UNUSED = (
    "bin",  # scripts for the system that builds
    "hf_xet*",  # another way to download, which Difon does not take
    "numba/tests",
    "numba/cuda/tests",
    "numpy/**/tests",
    "onnx/backend/test",
    "onnxruntime/capi/onnxruntime.dll",  # for C; Python's module has the same inside it
    "pyqtgraph/examples",
    "_sounddevice_data/portaudio-binaries/*-asio.dll",  # Steinberg licenses ASIO apart
    "_sounddevice_data/portaudio-binaries/*.dylib",
    "difon-*.dist-info/direct_url.json",  # names a folder of the system that builds
    # Qt's C++ runtime is older than ONNX Runtime needs, and whichever is loaded first serves everyone.
    "shiboken6/*140*.dll",
)


def install_difon(target: Path, scratch: Path) -> str:
    """Returns its version."""
    project = tomllib.loads((CHECKOUT / "pyproject.toml").read_text(encoding="utf-8"))["project"]
    install(project["dependencies"], target)
    run_quietly(sys.executable, "-m", "build", "--outdir", scratch / "dist", CHECKOUT)
    _pip(target, "--no-deps", *(scratch / "dist").glob("*.whl"))
    return project["version"]


def install(requirements: Iterable[str], target: Path) -> None:
    """pip reads markers as its own system would, so what only Windows needs takes further rounds."""
    while missing := _missing(requirements, target):
        _pip(target, "--constraint", VERSIONS, *missing)
        if left := _missing(missing, target):
            raise SystemExit(f"difon: pip did not install {', '.join(left)}")
        requirements = [line for each in distributions(path=[str(target)]) for line in each.requires or ()]


def _missing(requirements: Iterable[str], target: Path) -> list[str]:
    present = {canonicalize_name(each.name) for each in distributions(path=[str(target)])}
    return [
        f"{each.name}{each.specifier}"
        for each in map(Requirement, requirements)
        if canonicalize_name(each.name) not in present and (not each.marker or each.marker.evaluate(_WINDOWS))
    ]


def _pip(target: Path, *arguments: str | Path) -> None:
    run_quietly(
        *(sys.executable, "-m", "pip", "install", "--quiet", "--no-compile", "--target", target),
        *(
            "--platform",
            "win_amd64",
            "--python-version",
            PYTHON_VERSION,
            "--only-binary",
            ":all:",
            *arguments,
        ),
    )


def prune(packages: Path) -> None:
    qt = packages / "PySide6"
    kept = {path for pattern in _QT_KEPT for path in qt.glob(pattern)}
    kept |= {folder for path in kept for folder in path.parents}
    unused = set(qt.rglob("*")) - kept | {path for pattern in _UNUSED for path in packages.glob(pattern)}
    for path in sorted(unused, reverse=True):
        if path.is_dir():
            shutil.rmtree(path)
        else:
            path.unlink()
