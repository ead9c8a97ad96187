"""Reading the files in a language's dictation folder."""

from pathlib import Path
from typing import Any

from difon.core.support.errors import TextError
from difon.core.support.textfiles import read_toml


def read_table(path: Path) -> dict[str, Any]:
    """The file's table, whose groups of commands, if it has any, are of the right shape."""
    table = read_toml(path)
    groups = table.get("group", [])
    if not (isinstance(groups, list) and all(map(_is_group, groups))):
        raise TextError(
            f"{path}: each [[group]] needs a heading in quotes, a list of modes and a table of commands"
        )
    return table


def _is_group(group: object) -> bool:
    """What a group lacks is named later, with its heading."""
    kinds = {"heading": str, "modes": list, "commands": dict}
    return isinstance(group, dict) and all(
        isinstance(group.get(key, kind()), kind) for key, kind in kinds.items()
    )
