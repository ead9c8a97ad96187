"""A document on the disk, and what must be remembered to write it back as its owner expects."""

import os
import shutil
from dataclasses import dataclass, field, replace
from itertools import count
from pathlib import Path
from typing import Self

from difon.app.settings import write_atomically
from difon.core.language.language import language_codes, load_language
from difon.core.support.textfiles import read_text, unicode_encoding

# The text widget lays a longer file out too slowly to keep up with dictation.
MAX_DOCUMENT_BYTES = 4 * 2**20


@dataclass(frozen=True)
class TextFile:
    """Always written as UTF-8, which can hold whatever was dictated."""

    path: Path
    line_end: str = os.linesep
    marked: bool = False  # starts with a byte order mark, by which older programs know UTF-8
    stamp: tuple[int, int] | None = None  # time and size when last read or written
    original: Path | None = field(default=None, compare=False)  # a copy that the last writing made

    @classmethod
    def read(cls, path: Path) -> tuple[Self, str]:
        text = read_text(path, max_bytes=MAX_DOCUMENT_BYTES, is_word=_is_word)
        data = path.read_bytes()
        line_end = "\r\n" if b"\r" in data else "\n" if b"\n" in data else os.linesep
        plain_utf8 = data.replace(b"\r\n", b"\n") == text.encode()
        return cls(path, line_end, not plain_utf8, _stamp(path)), text

    def write(self, text: str) -> Self:
        data = text.replace("\n", self.line_end).encode("utf-8-sig" if self.marked else "utf-8", "replace")
        self.path.parent.mkdir(parents=True, exist_ok=True)
        original = _keep_original(self.path)
        write_atomically(self.path, data)
        return replace(self, stamp=_stamp(self.path), original=original)

    def would_overwrite(self) -> bool:
        """Whether the disk holds something other than what was last read or written here."""
        return _stamp(self.path) not in (None, self.stamp)


def _is_word(word: str) -> bool:
    return any(load_language(code).look_up(word) for code in language_codes())


def _keep_original(path: Path) -> Path | None:
    """An 8-bit file's encoding was only guessed, so its bytes are copied aside before UTF-8 replaces them."""
    if not path.is_file() or path.stat().st_size > MAX_DOCUMENT_BYTES:
        return None
    if unicode_encoding(original := path.read_bytes()):
        return None
    copies = (path.with_stem(f"{path.stem}.original{number if number > 1 else ''}") for number in count(1))
    copy = next(copy for copy in copies if not copy.exists() or copy.read_bytes() == original)
    if not copy.exists():
        write_atomically(copy, original)
        shutil.copymode(path, copy)
    return copy


def _stamp(path: Path) -> tuple[int, int] | None:
    try:
        status = path.stat()
    except OSError:
        return None
    return status.st_mtime_ns, status.st_size
