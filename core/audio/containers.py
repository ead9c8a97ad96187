"""What a decoder would silently get wrong: files joined end to end, and headers that misstate the length."""

import io
import re
from collections.abc import Iterator
from itertools import pairwise
from typing import BinaryIO

# How a file starts, in the formats whose decoders stop at the first one's end.
_OPENINGS = (
    re.compile(rb"RIFF....WAVE(?:fmt |JUNK|bext|LIST)", re.DOTALL),
    re.compile(rb"fLaC[\x00\x80]\x00\x00\x22"),
    re.compile(rb"OggS\x00\x02\x00{8}"),
    re.compile(rb"#!AMR(?:-WB)?\n"),
)
_OPENING_BYTES = 16
_BLOCK_BYTES = 2**18
_OGG_HEADER_BYTES = 27
_CHUNK_NAME = re.compile(rb"[ -~]{4}")
_MOST_CHUNKS = 100
_MP3_LENGTH_TAG = re.compile(rb"(?:Xing|Info)\x00\x00\x00[\x03\x07\x0b\x0f]....(....)", re.DOTALL)
_ID3V1_BYTES = 128


class Part(io.RawIOBase):
    """A range of a file's bytes, as a file of its own."""

    def __init__(self, file: BinaryIO, start: int, end: int) -> None:
        self._file, self._start, self._position = file, start, 0
        self.size = end - start

    def readable(self) -> bool:
        return True

    def seekable(self) -> bool:
        return True

    def seek(self, offset: int, whence: int = io.SEEK_SET) -> int:
        self._position = max(0, offset + (0, self._position, self.size)[whence])
        return self._position

    def readinto(self, buffer: memoryview) -> int:  # type: ignore[override]
        data = self.at(self._position, len(buffer))
        buffer[: len(data)] = data
        self._position += len(data)
        return len(data)

    def at(self, offset: int, count: int) -> bytes:
        if offset >= self.size:
            return b""
        self._file.seek(self._start + offset)
        return self._file.read(min(count, self.size - offset))


def parts_of(file: BinaryIO, size: int) -> Iterator[Part]:
    """The recordings that were joined into this file; usually just one."""
    whole = Part(file, 0, size)
    head = whole.at(0, _OPENING_BYTES)
    opening = next((opening for opening in _OPENINGS if opening.match(head)), None)
    starts = _starts(whole, opening) if opening else [0]
    return (Part(file, start, end) for start, end in pairwise([*starts, size]))


def _starts(whole: Part, opening: re.Pattern[bytes]) -> list[int]:
    starts, header_end = [], -1
    for offset in range(0, whole.size, _BLOCK_BYTES):
        for found in opening.finditer(whole.at(offset, _BLOCK_BYTES + _OPENING_BYTES)):
            start = offset + found.start()
            if found.start() < _BLOCK_BYTES and start != header_end:
                starts.append(start)
            if found[0].startswith(b"OggS"):  # a film's sound and picture each open with such a page
                page = whole.at(start + _OGG_HEADER_BYTES - 1, 256) or b"\0"
                header_end = start + _OGG_HEADER_BYTES + page[0] + sum(page[1 : 1 + page[0]])
    return starts


def is_unfinished_wav(part: Part) -> bool:
    """Whether sound goes on past the header's length, as when a recorder stopped before it could set it."""
    if part.at(0, 4) != b"RIFF":
        return False
    offset = 12
    for _ in range(_MOST_CHUNKS):
        header = part.at(offset, 8)
        length = int.from_bytes(header[4:], "little")
        offset += 8 + length + length % 2
        if header.startswith(b"data"):
            after = part.at(offset, 8)
            if len(after) < 8 or after.startswith((b"ID3", b"TAG")):
                return False
            fits = offset + 8 + int.from_bytes(after[4:], "little") <= part.size
            return not (_CHUNK_NAME.match(after) and fits)
    return False


def mp3_states_its_length(part: Part) -> bool:
    """Whether it has a tag that counts its frames, all of them. Without one, libsndfile only estimates."""
    id3, start = part.at(0, 10), 0
    if id3.startswith(b"ID3"):
        start = 10 + sum(byte << 7 * place for place, byte in enumerate(reversed(id3[6:])))
    tag = _MP3_LENGTH_TAG.search(part.at(start, 64))
    return bool(tag and 0 <= part.size - start - int.from_bytes(tag[1]) <= _ID3V1_BYTES)
