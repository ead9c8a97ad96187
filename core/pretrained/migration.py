"""Version 0.1 kept a downloaded model in a container of its own. Such a file is rewritten when first read."""

import json
import math
import os
import shutil
import struct
import zlib
from contextlib import suppress
from pathlib import Path

import numpy as np
from filelock import FileLock

from difon.core.support.arrays import Arrays
from difon.core.support.cache import read_arrays, write_arrays
from difon.core.support.held_files import once_released

_MAGIC = b"DIFONARR"
_PREFIX = struct.Struct("<8sII")  # magic, CRC-32 of all that follows, length of the JSON index
_ALIGNMENT = 64


def read_model_file(path: Path, *, mapped: bool = True) -> Arrays | None:
    """The arrays in either container, or None if the file is missing or damaged."""
    if (arrays := _read_old(path)) is None:
        return read_arrays(path, mapped=mapped)
    # Where the folder is read-only or full, or another Difon is changing it, the old file serves as it is.
    with suppress(OSError), FileLock(path.parent.with_name(f".{path.parent.name}.lock"), timeout=0):
        if path.exists():
            _rewrite(path, arrays)
    return arrays


def _read_old(path: Path) -> Arrays | None:
    try:
        with path.open("rb") as file:
            magic, checksum, index_size = _PREFIX.unpack(file.read(_PREFIX.size))
            if magic != _MAGIC:
                return None
            file.seek(0)
            data = file.read()
        if zlib.crc32(memoryview(data)[_PREFIX.size :]) != checksum:
            return None
        offset, arrays = _PREFIX.size + index_size, {}
        for name, dtype, shape in json.loads(data[_PREFIX.size : offset]):
            offset += -offset % _ALIGNMENT
            arrays[name] = np.frombuffer(data, dtype, math.prod(shape), offset).reshape(shape)
            offset += arrays[name].nbytes
    except (OSError, ValueError, struct.error):
        return None
    return arrays


def _rewrite(path: Path, arrays: Arrays) -> None:
    """The old file goes only when the new one is on the disk, so a power cut costs no download."""
    draft = path.with_name(f"{path.name}.new")
    for left_by_a_crash in path.parent.glob(f"{draft.name}*"):
        left_by_a_crash.unlink()
    write_arrays(draft, arrays)
    with draft.open("r+b") as file:
        os.fsync(file.fileno())
    shutil.copystat(path, draft)  # who may read it, and when it was installed
    once_released(lambda: draft.replace(path))
