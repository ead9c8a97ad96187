"""The units that rules rewrite, each held as one character so that a regular expression can match it."""

import re
from collections.abc import Iterable

from difon.core.language.datafile import ACUTE, STRESS
from difon.core.support.errors import TextError

# One character, with a stress mark before or after it, or an apostrophe after it.
SYMBOL = rf"\\?[^\s\\'{ACUTE}=,/|_^$*?!\[\]{{}}]{ACUTE}?'?"
_PRIVATE_USE = 0xE000
_LAST_CODE = 0xFFFF  # phones are looked up in a table of so many
_STRESSED = re.compile(r"\\.")


class Symbols:
    """Gives each symbol that is written with several characters a single private one."""

    def __init__(self) -> None:
        self._codes: dict[str, str] = {}

    def code(self, symbol: str) -> str:
        if len(symbol) == 1 and ord(symbol) <= _LAST_CODE:
            return symbol
        if ACUTE in symbol:
            symbol = STRESS + symbol.replace(ACUTE, "").removeprefix(STRESS)
        if symbol not in self._codes and _PRIVATE_USE + len(self._codes) > _LAST_CODE:
            raise TextError(f"more than {len(self._codes)} symbols have marks; use fewer")
        return self._codes.setdefault(symbol, chr(_PRIVATE_USE + len(self._codes)))

    def names(self, codes: Iterable[str]) -> list[str]:
        names = {code: name for name, code in self._codes.items()}
        return [names.get(code, code) for code in codes]

    def encode(self, spelling: str) -> str:
        """A spelling with backslashes, as codes."""
        for symbol in set(_STRESSED.findall(spelling)):
            spelling = spelling.replace(symbol, self.code(symbol))
        return spelling
