"""Fail unless the wheel holds the licence, the notices of the shipped data, and every packaged file."""

import sys
import zipfile
from pathlib import Path

CHECKOUT = Path(__file__).resolve().parents[1]
PACKAGED = ("app", "core", "docs", "resources", "speakers")


def faults(wheel: Path) -> list[str]:
    with zipfile.ZipFile(wheel) as archive:
        held = set(archive.namelist())
    wanted = {
        f"difon/{path.relative_to(CHECKOUT).as_posix()}"
        for folder in PACKAGED
        for path in (CHECKOUT / folder).rglob("*")
        if path.is_file() and "__pycache__" not in path.parts
    }
    missing = sorted(wanted - held)
    if not any(name.endswith(".dist-info/licenses/LICENSE") for name in held):
        missing.append("LICENSE")
    if not any(name.startswith("difon/resources/credits/") for name in held):
        missing.append("the notices in resources/credits")
    return [f"{wheel.name} lacks {name}" for name in missing]


if __name__ == "__main__":
    sys.exit("\n".join(faults(Path(sys.argv[1]))) or 0)
