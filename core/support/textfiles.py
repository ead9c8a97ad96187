"""Text files as people save them: any common encoding, any line ends."""

import codecs
import os
import re
import tomllib
from collections.abc import Callable
from pathlib import Path
from typing import Any

from difon.core.support.code_pages import IsWord, likely_readings
from difon.core.support.errors import Code, TextError

MAX_TEXT_BYTES = 64 * 2**20

_BYTE_ORDER_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),  # starts like UTF-16's mark, so it comes first
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_HEAD_BYTES, _SAMPLE_BYTES = 16, 65536
_CONTROL = re.compile("[\x00-\x08\x0e-\x1b]")
_LINE_END = re.compile("[\r\x0b\x0c\x85\u2028\u2029]")
_RETURNS_BEFORE_NEWLINE = re.compile("\r{1,3}\n")
_CYRILLIC_IN_UTF8 = re.compile(rb"(?:[\xd0-\xd3][\x80-\xbf]){4}")


def read_text(path: Path, *, max_bytes: int = MAX_TEXT_BYTES, is_word: IsWord | None = None) -> str:
    """The file's text with "\\n" line ends; TextError if it cannot be read as text."""
    return decode_text(read_bytes(path, lambda _: max_bytes), path, is_word)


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


def decode_text(data: bytes, source: str | Path, is_word: IsWord | None = None) -> str:
    """`source` names the data in a TextError. `is_word` helps to tell the 8-bit encodings apart."""
    try:
        text = data.decode(unicode_encoding(data) or _code_page(data, source, is_word))
    except UnicodeDecodeError as error:
        line = data.count(b"\n", 0, error.start) + 1
        raise TextError(
            f"{source}, line {line}: damaged or in mixed encodings; save it as UTF-8",
            Code.BAD_ENCODING,
            source,
        ) from None
    text = text.removesuffix("\x1a").replace("\ufeff", "")
    if _CONTROL.search(text):
        raise _not_text(source)
    return _LINE_END.sub("\n", _RETURNS_BEFORE_NEWLINE.sub("\n", text))


def unicode_encoding(data: bytes) -> str | None:
    """None if the text is in an 8-bit encoding, which can only be guessed."""
    for mark, encoding in _BYTE_ORDER_MARKS:
        if data.startswith(mark):
            return encoding
    sample = data[:_SAMPLE_BYTES]
    for high_bytes, encoding in ((sample[1::2], "utf-16-le"), (sample[::2], "utf-16-be")):
        # Latin and Cyrillic letters have the high bytes 0 and 4, which no 8-bit text holds.
        if 2 * (high_bytes.count(0) + high_bytes.count(4)) > len(high_bytes):
            return encoding
    try:
        data.decode("utf-8")
    except UnicodeDecodeError:
        as_utf8 = data.decode("utf-8", "replace")
        damaged = as_utf8.count("\ufffd")
        intact = len(as_utf8) - len(as_utf8.encode("ascii", "ignore")) - damaged
        if intact <= damaged + 1 and not _CYRILLIC_IN_UTF8.search(data):
            return None
    return "utf-8"


def _code_page(data: bytes, source: str | Path, is_word: IsWord | None) -> str:
    if _CONTROL.search(data[:_SAMPLE_BYTES].decode("latin-1").removesuffix("\x1a")):
        raise _not_text(source)
    match likely_readings(data, is_word):
        case [only]:
            return only.code_page
        case [first, second]:
            one, other = next(
                pair for pair in zip(first.tokens, second.tokens, strict=True) if len({*pair}) > 1
            )
            cause = (
                f"its encoding is unclear: “{one[:30]}” in {first.code_page} "
                f"is “{other[:30]}” in {second.code_page}"
            )
        case _:
            cause = "its encoding is not one that Difon knows"
    raise TextError(f"{source}: {cause}; save it as UTF-8", Code.BAD_ENCODING, source)


def _not_text(source: str | Path) -> TextError:
    return TextError(f"{source}: not a text file; save it as plain text in UTF-8", Code.NOT_TEXT, source)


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
