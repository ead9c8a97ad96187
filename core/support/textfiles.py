"""Text files as people save them: in Unicode or the Windows code page, with any line ends."""

import math
import os
import re
import tomllib
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from typing import Any

from charset_normalizer import from_bytes
from charset_normalizer.utils import any_specified_encoding

from difon.core.support.errors import Code, TextError

MAX_TEXT_BYTES = 64 * 2**20

_UNICODE = ["utf_8", "utf_16", "utf_32"]
_WINDOWS = "kz1048"  # Windows-1251, with Kazakh letters in place of the Serbian and Ukrainian ones
# Never chosen, since a few words of Windows-1251 often pass for them; a clearly better fit raises a doubt.
_OLDER = ["koi8_r", "cp866"]
_MAX_CHAOS, _MARGIN = 0.35, 0.15
_STRAY_CAPITAL = re.compile(r"\b(?:[а-я]{2,}[А-Я]|[а-я][А-Я]{3})")  # “менЯ”, “рТЙЧЕФ”; not “кВт”
_BYTES_A_STRAY = 1000
_DECLARATION = re.compile(rb"<(?:meta|\?xml)\s[^<>]*(?:charset|encoding)[^<>]*", re.IGNORECASE)
_HEAD_BYTES = 16
_CONTROL = re.compile("[\x00-\x08\x0e-\x19\x1b\ud800-\udfff]")  # not Ctrl-Z, with which DOS ends a text
_LINE_END = re.compile("\r{1,3}\n|[\r\x0b\x0c\x85\u2028\u2029]")


def read_text(path: Path, *, max_bytes: int = MAX_TEXT_BYTES) -> str:
    """The file's text with "\\n" line ends; TextError if it cannot be read as text."""
    return plain(decode(read_bytes(path, lambda _: max_bytes), path)[0])


def read_toml(path: Path) -> dict[str, Any]:
    try:
        return tomllib.loads(read_text(path))
    except ValueError as error:
        raise TextError(f"{path}: {error}; mend the TOML") from None
    except RecursionError:
        raise TextError(f"{path}: its brackets are nested too deep; mend the TOML") from None


def read_bytes(path: Path, limit: Callable[[bytes], int]) -> bytes:
    """`limit` gives the most bytes allowed for a file that starts so."""
    try:
        with path.open("rb") as file:
            head = file.read(_HEAD_BYTES)
            max_bytes = limit(head)
            data = head + file.read(max_bytes + 1)
    except FileNotFoundError:
        raise TextError(f"{path}: no such file; check the name", Code.NO_FILE, path) from None
    except (OSError, ValueError) as error:
        cause = "it is a folder" if os.path.isdir(path) else getattr(error, "strerror", None) or error  # noqa: PTH112
        raise TextError(
            f"{path}: cannot be read ({cause}); give a readable text file", Code.UNREADABLE, path
        ) from None
    if len(data) > max_bytes:
        raise _too_large(path, max_bytes)
    return data


def decode(data: bytes, source: str | Path, encoding: str | None = None) -> tuple[str, str]:
    """The text, letter for letter, and its encoding. `source` names the data in a TextError."""
    encoding = encoding or _detect_encoding(data)
    cause, code = f"it is not in {encoding}" if encoding else "its encoding is unclear", Code.BAD_ENCODING
    with suppress(UnicodeError):
        if _CONTROL.search(text := data.decode(encoding or "latin-1")):
            cause, code = "not a text file", Code.NOT_TEXT
        elif encoding:
            return text, encoding
    cure = "save it as plain text in UTF-8, or where the command has it, give --encoding NAME, such as koi8-r"
    raise TextError(f"{source}: {cause}; {cure}", code, source)


def plain(text: str) -> str:
    """With "\\n" for every kind of line end, and no byte order marks."""
    return _LINE_END.sub("\n", text.replace("\x1a", "").replace("\ufeff", ""))


def _detect_encoding(data: bytes) -> str | None:
    """The library's own choice takes odd UTF-8, and most older code pages, for Windows-1251."""
    matches = from_bytes(data, threshold=math.inf, cp_isolation=[*_UNICODE, _WINDOWS, *_OLDER])
    found = {name: match for match in matches for name in match.could_be_from_charset}
    if unicode := next((name for name in _UNICODE if name in found), None):
        return unicode
    if (tag := _DECLARATION.search(data)) and (declared := any_specified_encoding(tag[0])):
        return declared
    if (windows := found.get(_WINDOWS)) is None or windows.chaos > _MAX_CHAOS:
        return None
    if len(_STRAY_CAPITAL.findall(str(windows))) > len(data) / _BYTES_A_STRAY:
        return None
    fit = {name: match.coherence - match.chaos for name, match in found.items()}
    return _WINDOWS if fit[_WINDOWS] > max(fit.values()) - _MARGIN else None


def _too_large(path: Path, max_bytes: int) -> TextError:
    return TextError(
        f"{path}: larger than the limit of {max_bytes / 2**20:g} MB; split it or shorten it",
        Code.TOO_LONG,
        path,
    )


def not_unicode(text: str) -> TextError:
    """For a string with a lone surrogate, as Python makes of bytes in an encoding that it did not expect."""
    shown = text.encode(errors="backslashreplace").decode()
    return TextError(f"«{shown}» is not valid Unicode; give it in UTF-8", Code.BAD_ENCODING, shown)
