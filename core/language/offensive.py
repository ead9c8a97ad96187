"""The words that must not come up by mistake, from a language's offensive.txt."""

import re
from pathlib import Path

from difon.core.language.datafile import read_lines
from difon.core.support.errors import TextError

OFFENSIVE_FILE = "offensive.txt"


def read_offensive(path: Path) -> re.Pattern[str]:
    """Matches the start of any of them; without the file, of no word."""
    lines = read_lines(path) if path.exists() else []
    for line in lines:
        with line.blamed():
            try:
                re.compile(line.text)
            except re.error as error:
                raise TextError(f"{error}; mend the regular expression") from None
    return re.compile("|".join(f"(?:{line.text})" for line in lines) or "(?!)")
