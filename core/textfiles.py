"""Text files as people save them: any common Cyrillic encoding, any line ends."""

import codecs
import math
import os
import re
from pathlib import Path

from difon.core.errors import Code, TextError

MAX_TEXT_BYTES = 64 * 2**20

_BYTE_ORDER_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),  # starts like UTF-16's mark, so it comes first
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_SAMPLE_BYTES = 65536
_CONTROL = re.compile("[\x00-\x08\x0e-\x1b]")
_LINE_END = re.compile("\r+\n|[\r\x0b\x0c\x85\u2028\u2029]")
# Percentage of Russian text taken by each letter from U+0430 on. The single-byte encodings put the
# same letters in different places, so only the right one gives likely text.
_LETTER_SHARES = (
    8.0, 1.6, 4.5, 1.7, 3.0, 8.5, 0.9, 1.6, 7.4, 1.2, 3.5, 4.4, 3.2, 6.7, 11.0, 2.8,
    4.7, 5.5, 6.3, 2.6, 0.3, 1.0, 0.5, 1.4, 0.7, 0.4, 0.04, 1.9, 1.7, 0.3, 0.6, 2.0,
)  # fmt: skip
_LETTER_SCORES = {chr(0x430 + place): math.log(share) for place, share in enumerate(_LETTER_SHARES)}
_RARE_SCORE = math.log(0.05)
_SMALL_LETTERS_SCORE = 4.0  # each encoding's small letters are the other's capitals, and few texts shout
_WINDOWS = "kz1048"  # Windows-1251 with Kazakh letters in place of the Serbian and Ukrainian ones


def read_text(path: Path, *, max_bytes: int = MAX_TEXT_BYTES) -> str:
    """The file's text with "\\n" line ends; TextError if it cannot be read as text."""
    try:
        with path.open("rb") as file:
            data = file.read(max_bytes + 1)
    except FileNotFoundError:
        raise TextError(f"{path}: no such file; check the name", Code.NO_FILE, path) from None
    except (OSError, ValueError) as error:
        cause = "it is a folder" if os.path.isdir(path) else getattr(error, "strerror", None) or error  # noqa: PTH112
        raise TextError(
            f"{path}: cannot be read ({cause}); give a readable text file", Code.UNREADABLE, path
        ) from None
    if len(data) > max_bytes:
        raise TextError(
            f"{path}: larger than the limit of {max_bytes / 2**20:g} MB; split it or shorten it",
            Code.TOO_LONG,
            path,
        )
    return decode_text(data, path)


def decode_text(data: bytes, source: str | Path) -> str:
    """Decode UTF-8, UTF-16, Windows-1251 or KOI8-R; `source` names the data in a TextError."""
    try:
        text = data.decode(_encoding(data))
    except UnicodeDecodeError as error:
        line = data.count(b"\n", 0, error.start) + 1
        raise TextError(
            f"{source}, line {line}: damaged or in mixed encodings; save it as UTF-8",
            Code.BAD_ENCODING,
            source,
        ) from None
    text = text.removesuffix("\x1a").replace("\ufeff", "")
    if _CONTROL.search(text):
        raise TextError(f"{source}: not a text file; save it as plain text in UTF-8", Code.NOT_TEXT, source)
    return _LINE_END.sub("\n", text)


def _encoding(data: bytes) -> str:
    for mark, encoding in _BYTE_ORDER_MARKS:
        if data.startswith(mark):
            return encoding
    sample = data[:_SAMPLE_BYTES]
    for high_bytes, encoding in ((sample[1::2], "utf-16-le"), (sample[::2], "utf-16-be")):
        # Latin and Cyrillic letters have the high bytes 0 and 4, which no 8-bit text holds.
        if 2 * (high_bytes.count(0) + high_bytes.count(4)) > len(high_bytes):
            return encoding
    as_utf8 = data.decode("utf-8", "replace")
    damaged = as_utf8.count("\ufffd")
    intact = len(as_utf8) - len(as_utf8.encode("ascii", "ignore")) - damaged
    if intact >= damaged:
        return "utf-8"
    sample = data.translate(None, bytes(range(128)))[:_SAMPLE_BYTES]
    return max((_WINDOWS, "koi8-r"), key=lambda encoding: _likelihood(sample.decode(encoding, "replace")))


def _likelihood(text: str) -> float:
    """The log of how much like Russian the letters are."""
    score = sum(_LETTER_SCORES.get(letter, _RARE_SCORE) for letter in text.lower())
    return score + _SMALL_LETTERS_SCORE * (2 * sum(map(str.islower, text)) > len(text))


def not_unicode(text: str) -> TextError:
    """For a string with a lone surrogate, as Python makes of bytes in an encoding that it did not expect."""
    shown = text.encode(errors="backslashreplace").decode()
    return TextError(f"«{shown}» is not valid Unicode; give it in UTF-8", Code.BAD_ENCODING, shown)
