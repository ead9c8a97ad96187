"""difon.exe: the stub that pip also uses for commands, here finding Python by a relative path."""

import io
import zipfile
from pathlib import Path

_FIRST_LINE = b"#!<launcher_dir>\\..\\runtime\\python.exe\r\n"
_SCRIPT = "import sys\nfrom difon.app.cli.main import main\nsys.exit(main())\n"


def write(path: Path, helpers: Path) -> None:
    """`helpers` is a folder with distlib in it."""
    script = io.BytesIO()
    with zipfile.ZipFile(script, "w") as archive:
        archive.writestr("__main__.py", _SCRIPT)
    path.parent.mkdir(parents=True)
    path.write_bytes((helpers / "distlib" / "t64.exe").read_bytes() + _FIRST_LINE + script.getvalue())
