"""Files of named arrays: checked, memory-mapped, replaced atomically, and never pickled."""

import hashlib
import json
import math
import mmap
import os
import struct
import tempfile
import zlib
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path

import numpy as np

from difon.core.support.arrays import Arrays
from difon.core.support.folders import cache_folder
from difon.core.support.held_files import once_released

_MAGIC = b"DIFONARR"
_PREFIX = struct.Struct("<8sII")  # magic, CRC-32 of all that follows, length of the JSON index
_ALIGNMENT = 64
_BLOCK_BYTES = 2**18


def fingerprint(*parts: str | bytes) -> str:
    """A short name that changes whenever any part does."""
    digest = hashlib.sha256()
    for part in parts:
        data = part.encode() if isinstance(part, str) else part
        digest.update(len(data).to_bytes(8, "little"))
        digest.update(data)
    return digest.hexdigest()[:24]


def write_arrays(path: Path, arrays: Arrays) -> None:
    """Write a file that only its owner can read; a reader sees the old one or the new, never a part."""
    index = json.dumps([(name, array.dtype.str, array.shape) for name, array in arrays.items()]).encode()
    path.parent.mkdir(parents=True, exist_ok=True)
    handle, draft = tempfile.mkstemp(dir=path.parent, prefix=path.name, suffix=".part")
    try:
        with os.fdopen(handle, "wb") as file:
            file.seek(_PREFIX.size)
            file.write(index)
            checksum = zlib.crc32(index)
            for array in arrays.values():
                chunk = bytes(-file.tell() % _ALIGNMENT) + array.tobytes()
                file.write(chunk)
                checksum = zlib.crc32(chunk, checksum)
            file.seek(0)
            file.write(_PREFIX.pack(_MAGIC, checksum, len(index)))
        once_released(lambda: Path(draft).replace(path))
    finally:
        Path(draft).unlink(missing_ok=True)


def read_arrays(path: Path, *, mapped: bool = True) -> Arrays | None:
    """The file's read-only arrays, or None if it is missing or damaged.

    Windows cannot replace or delete a mapped file, so read one that will change with `mapped=False`.
    """
    try:
        with path.open("rb") as file:
            magic, checksum, index_size = _PREFIX.unpack(file.read(_PREFIX.size))
            found = 0
            while block := file.read(_BLOCK_BYTES):  # not through the map, whose pages would stay in memory
                found = zlib.crc32(block, found)
            file.seek(0)
            data = mmap.mmap(file.fileno(), 0, access=mmap.ACCESS_READ) if mapped else file.read()
    except (OSError, ValueError, struct.error):
        return None
    if magic != _MAGIC or found != checksum:
        return None
    offset = _PREFIX.size + index_size
    arrays: Arrays = {}
    try:
        for name, dtype, shape in json.loads(data[_PREFIX.size : offset]):
            offset += -offset % _ALIGNMENT
            arrays[name] = np.frombuffer(data, dtype, math.prod(shape), offset).reshape(shape)
            offset += arrays[name].nbytes
    except ValueError:
        return None
    return arrays


def cached_arrays(name: str, build: Callable[[], Arrays]) -> Arrays:
    """The arrays cached under `name`, built and stored first if need be.

    Where the cache cannot be written they are simply built each time.
    """
    path = cache_folder() / f"{name}.arrays"
    if (arrays := read_arrays(path)) is not None:
        return arrays
    arrays = build()
    with suppress(OSError):
        write_arrays(path, arrays)
    return read_arrays(path) or arrays
