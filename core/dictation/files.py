"""Reading the files in a language's dictation folder."""

import tomllib
from pathlib import Path
from typing import Any

from difon.core.errors import TextError
from difon.core.textfiles import read_text


def read_table(path: Path) -> dict[str, Any]:
    try:
        return tomllib.loads(read_text(path))
    except tomllib.TOMLDecodeError as error:
        raise TextError(f"{path}: {error}; mend that line") from None
