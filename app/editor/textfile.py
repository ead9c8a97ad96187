"""A text on the disk, and what must be remembered to write it back changed only where it was edited."""

import codecs
import os
import re
import shutil
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from difflib import SequenceMatcher
from itertools import count, takewhile
from operator import eq
from pathlib import Path
from typing import Self

from difon.app.settings import write_atomically
from difon.core.documents.reading import open_document

# The text widget lays a longer file out too slowly to keep up with dictation.
MAX_DOCUMENT_BYTES = 4 * 2**20

_BOM = "\ufeff"
_BYTE_ORDERS = ("utf-32-le", "utf-32-be", "utf-16-le", "utf-16-be")
_LINE_END = re.compile("(\r\n|[\r\n\u2029\ufdd0\ufdd1])")  # all that the widget turns into "\n"


@dataclass(frozen=True)
class TextFile:
    path: Path
    encoding: str = "utf-8"
    content: str = field(default="", repr=False)  # as last read or written, with its line ends and mark
    stamp: tuple[int, int] | None = None  # time and size then
    original: Path | None = field(default=None, compare=False)  # a copy that the last writing made

    @classmethod
    def read(cls, path: Path, encoding: str | None = None) -> tuple[Self | None, str]:
        """Of any other document than plain text there is only the text: it cannot be written back."""
        stamp = _stamp(path)
        content, found = open_document(path, MAX_DOCUMENT_BYTES, encoding, prose=True)
        if found is None:
            return None, content.removesuffix("\n")
        data, found = path.read_bytes(), codecs.lookup(found).name
        if found in ("utf-16", "utf-32"):  # which would be written in this machine's byte order
            found = next((name for name in _BYTE_ORDERS if data.startswith(_BOM.encode(name))), found)
            content = data.decode(found)
        elif found == "kz1048" and content == data.decode("cp1251", "replace"):
            found = "cp1251"  # other programs would misread a Kazakh letter added to it
        return cls(path, found, content, stamp), _LINE_END.sub("\n", content.removeprefix(_BOM))

    def write(self, text: str) -> Self:
        """In the file's own encoding or, if that cannot hold the text, in UTF-8."""
        mark = _BOM * self.content.startswith(_BOM)
        content = mark + _with_line_ends(text, self.content.removeprefix(mark))
        encoding, original = self.encoding, None
        self.path.parent.mkdir(parents=True, exist_ok=True)
        if not encoding.startswith("utf") and content.encode(encoding, "replace").decode(encoding) != content:
            encoding, content, original = "utf-8", _BOM + content, _keep_original(self.path)
        write_atomically(self.path, content.encode(encoding, "replace"))
        return replace(self, encoding=encoding, content=content, stamp=_stamp(self.path), original=original)

    def would_overwrite(self) -> bool:
        """Whether the disk holds something other than what was last read or written here."""
        return _stamp(self.path) not in (None, self.stamp)


def _with_line_ends(text: str, earlier: str) -> str:
    """Each line ends as it did in `earlier`, and a new one as most of them do."""
    pieces, lines = _LINE_END.split(earlier), text.split("\n")
    old_lines, old_ends = pieces[::2], pieces[1::2]
    usual = Counter(end for end in old_ends if end.isascii()).most_common(1)
    ends = [usual[0][0] if usual else os.linesep] * len(lines)
    if set(old_ends) - {ends[0]}:
        for old, old_stop, new, new_stop in _corresponding(old_lines, lines):
            kept = old_ends[old:old_stop][: new_stop - new]
            ends[new : new + len(kept)] = kept
    for number in range(1, len(lines)):
        if ends[number - 1] + lines[number] + ends[number] == "\r\n":  # would read as one line end
            ends[number] = "\r"
    return "".join(line + end for line, end in zip(lines, [*ends[:-1], ""], strict=True))


def _corresponding(old: list[str], new: list[str]) -> Iterator[tuple[int, ...]]:
    """Ranges of `old`, each with its range of `new`. difflib is slow on repeated lines, so it gets few."""
    head = sum(takewhile(bool, map(eq, old, new)))
    tail = sum(takewhile(bool, map(eq, reversed(old[head:]), reversed(new[head:]))))
    old_stop, new_stop = len(old) - tail, len(new) - tail
    yield 0, head, 0, head
    for _, *bounds in SequenceMatcher(None, old[head:old_stop], new[head:new_stop]).get_opcodes():
        yield tuple(head + bound for bound in bounds)
    yield old_stop, len(old), new_stop, len(new)


def _keep_original(path: Path) -> Path | None:
    """An 8-bit file does not state its encoding, so its bytes are copied aside before UTF-8 replaces them."""
    if not path.is_file() or path.stat().st_size > MAX_DOCUMENT_BYTES:
        return None
    original = path.read_bytes()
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
