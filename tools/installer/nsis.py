"""Packing the installed folder with NSIS."""

import shutil
from pathlib import Path

from tools.installer.commands import run_quietly

_HERE = Path(__file__).parent
_ENGLISH = Path("/usr/share/nsis/Contrib/Language files/English.nlf")
_ENGLISH_ID, _KAZAKH_ID = b"1033", b"1087"


def pack(payload: Path, version: str, installer: Path, scratch: Path) -> None:
    shutil.copy(_HERE / "user_path.py", payload / "runtime")
    # NSIS has no Kazakh. It is English under another number, and kazakh.nsh replaces the texts.
    (scratch / "Kazakh.nlf").write_bytes(_ENGLISH.read_bytes().replace(_ENGLISH_ID, _KAZAKH_ID, 1))
    shutil.copy(_HERE / "kazakh.nsh", scratch / "Kazakh.nsh")
    values = {"PAYLOAD": payload, "VERSION": version, "INSTALLER": installer, "KAZAKH_FOLDER": scratch}
    run_quietly(
        *("makensis", "-V2", "-WX", "-INPUTCHARSET", "UTF8"),
        *(f"-D{name}={value}" for name, value in values.items()),
        _HERE / "difon.nsi",
        LC_ALL="C.UTF-8",
    )
