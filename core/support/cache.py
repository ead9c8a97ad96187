"""Files of named arrays: safetensors, with a checksum, memory-mapped and replaced atomically."""

import hashlib
import json
import mmap
import os
import tempfile
import zlib
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path

import numpy as np
import safetensors.numpy

from difon.core.support.arrays import Arrays
from difon.core.support.folders import cache_folder
from difon.core.support.held_files import once_released

_BLOCK_BYTES = 2**18
_MOST_HEADER_BYTES = 2**24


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
    # Safetensors has no strings, no order and no checksum, so the metadata holds them.
    index = json.dumps([(name, array.dtype.str, array.shape) for name, array in arrays.items()])
    checksum, tensors = zlib.crc32(index.encode()), {}
    for name, array in arrays.items():
        tensors[name] = (
            array.ravel().view(np.uint32) if array.dtype.kind == "U" else np.asarray(array, order="C")
        )
        checksum = zlib.crc32(tensors[name].data, checksum)
    path.parent.mkdir(parents=True, exist_ok=True)
    handle, draft = tempfile.mkstemp(dir=path.parent, prefix=path.name, suffix=".part")
    try:
        with os.fdopen(handle, "wb") as file:
            file.write(safetensors.numpy.save(tensors, {"index": index, "crc32": str(checksum)}))
        once_released(lambda: Path(draft).replace(path))
    finally:
        Path(draft).unlink(missing_ok=True)


def read_arrays(path: Path, *, mapped: bool = True) -> Arrays | None:
    """The file's read-only arrays, or None if it is missing or damaged.

    Windows cannot replace or delete a mapped file, so read one that will change with `mapped=False`.
    """
    # The library's own reader copies every array, which would keep whole dictionaries in memory.
    with suppress(OSError, ValueError, LookupError, TypeError, SyntaxError), path.open("rb") as file:
        data = mmap.mmap(file.fileno(), 0, access=mmap.ACCESS_READ) if mapped else file.read()
        start = 8 + int.from_bytes(data[:8], "little")
        header = json.loads(data[8 : min(start, _MOST_HEADER_BYTES)])
        index = header["__metadata__"]["index"]
        checksum, arrays = zlib.crc32(index.encode()), {}
        for name, dtype, shape in json.loads(index):
            first, end = (start + offset for offset in header[name]["data_offsets"])
            arrays[name] = np.frombuffer(memoryview(data)[first:end], dtype).reshape(shape)
            file.seek(first)  # not through the map, whose pages would stay in memory
            while block := file.read(min(_BLOCK_BYTES, end - file.tell())):
                checksum = zlib.crc32(block, checksum)
        if str(checksum) == header["__metadata__"]["crc32"]:
            return arrays
    return None


def write_cache(path: Path, arrays: Arrays) -> None:
    """A full or read-only disk costs only a rebuild."""
    with suppress(OSError):
        write_arrays(path, arrays)


def cached_arrays(name: str, build: Callable[[], Arrays]) -> Arrays:
    """The arrays cached under `name`, built and stored first if need be."""
    path = cache_folder() / f"{name}.arrays"
    if (arrays := read_arrays(path)) is not None:
        return arrays
    arrays = build()
    write_cache(path, arrays)
    return read_arrays(path) or arrays
