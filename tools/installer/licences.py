"""The licences of everything that the installer holds: a folder for each part, and a list of them."""

import json
import re
import shutil
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from importlib.metadata import distributions
from pathlib import Path

from tools.installer.commands import run_quietly
from tools.installer.runtime import SHIPPED_PACKAGES

_PREFACE = Path(__file__).with_name("licences.txt")
_NOTICE = re.compile(r"licen[cs]e|copying|notice|/credits/", re.IGNORECASE)
_CODE = (".py", ".pyi", ".pyc")
_COMMON = Path("/usr/share/common-licenses")

# Wheels hold these libraries without their notices, which Debian's packages of them have.
_INSIDE_WHEELS = {
    "Qt": "qt6-base-dev",
    "FFmpeg": "libavcodec-dev",
    "dav1d": "libdav1d-dev",
    "FLAC": "libflac-dev",
    "LAME": "libmp3lame-dev",
    "libvpl": "libvpl-dev",
    "libvpx": "libvpx-dev",
    "libwebp": "libwebp-dev",
    "MinGW-w64": "mingw-w64-common",
    "mpg123": "libmpg123-dev",
    "Ogg": "libogg-dev",
    "Opus": "libopus-dev",
    "PortAudio": "portaudio19-dev",
    "SVT-AV1": "libsvtav1enc-dev",
    "Vorbis": "libvorbis-dev",
    "x264": "libx264-dev",
    "x265": "libx265-dev",
}
# These have no file of their own, and the preface speaks for them.
_IN_PREFACE = ("libsqlite", "pymorphy3-dicts-ru")


@dataclass(frozen=True)
class _Part:
    name: str
    version: str
    notices: dict[str, Path]  # by the name of the copy


def collect(target: Path, environment: Path, wheel_folders: Iterable[Path], scratch: Path) -> None:
    parts = [*_conda_parts(environment), *_wheel_parts(wheel_folders), *_debian_parts(scratch)]
    if bare := [part.name for part in parts if not part.notices and part.name not in _IN_PREFACE]:
        raise SystemExit(f"difon: no licence was found for {', '.join(bare)}; amend {__file__}")
    for part in parts:
        for name, source in part.notices.items():
            copy = target / part.name / name
            copy.parent.mkdir(parents=True, exist_ok=True)
            shutil.copyfile(source, copy)
    listed = sorted((f"{part.name} {part.version}".strip() for part in parts), key=str.casefold)
    text = _PREFACE.read_text(encoding="utf-8") + "".join(f"  {line}\n" for line in listed)
    (target / "README.txt").write_text(text, encoding="utf-8", newline="\r\n")


def _conda_parts(environment: Path) -> Iterator[_Part]:
    records = (json.loads(path.read_bytes()) for path in (environment / "conda-meta").glob("*.json"))
    by_name = {record["name"]: record for record in records}
    for name in SHIPPED_PACKAGES:
        folder = Path(by_name[name]["extracted_package_dir"], "info", "licenses")
        notices = {str(path.relative_to(folder)): path for path in folder.rglob("*") if path.is_file()}
        yield _Part(name, by_name[name]["version"], notices)


def _wheel_parts(folders: Iterable[Path]) -> Iterator[_Part]:
    for wheel in distributions(path=list(map(str, folders))):
        notices = {
            re.sub(r"^[^/]+\.dist-info/(licenses/)?|^difon/resources/", "", str(file)): Path(
                str(file.locate())
            )
            for file in wheel.files or ()
            if _NOTICE.search(str(file)) and file.suffix not in _CODE and Path(str(file.locate())).is_file()
        }
        yield _Part(wheel.name, wheel.version, notices)


def _debian_parts(scratch: Path) -> Iterator[_Part]:
    run_quietly("apt-get", "download", *_INSIDE_WHEELS.values(), folder=scratch)
    for name, package in _INSIDE_WHEELS.items():
        run_quietly("dpkg", "--extract", *scratch.glob(f"{package}_*.deb"), scratch / package)
        notice = scratch / package / "usr" / "share" / "doc" / package / "copyright"
        yield _Part(name, "", {"copyright.txt": notice} if notice.is_file() else {})
    yield _Part("NSIS", "", {"copyright.txt": Path("/usr/share/doc/nsis-common/copyright")})
    texts = ("Apache-2.0", "GPL-2", "GPL-3", "LGPL-2", "LGPL-2.1", "LGPL-3")
    yield _Part("common-licenses", "", {f"{name}.txt": _COMMON / name for name in texts})
