"""The decorator of every inner loop."""

import atexit
import tempfile
import zlib
from collections.abc import Callable
from contextlib import suppress
from typing import TypeVar, cast

import numba

from difon.core.support.folders import cache_folder

_Function = TypeVar("_Function", bound=Callable[..., object])
# Not beside the source, which may be read-only; nor "compiled", where earlier versions used another format.
_FOLDER = cache_folder() / "loops"
_ROOM_BYTES = 2**22  # twice what all the loops take


def _drop_damaged() -> None:
    """Numba runs damaged machine code unchecked, so each file that it writes gets a checksum here."""
    for path in _FOLDER.rglob("*.nb[ci]"):
        with suppress(OSError):
            data, record = path.read_bytes(), path.with_name(f"{path.name}.crc")
            inode, checksum = b"%d " % path.stat().st_ino, b"%d" % zlib.crc32(data)
            known = record.read_bytes() if record.exists() else b""
            is_new = not known.startswith(inode)  # Numba replaces files, and never edits them
            if is_new and data.endswith(b"."):  # as a whole pickle does
                record.write_bytes(inode + checksum)
            elif known != inode + checksum:
                path.unlink()
                record.unlink()


def _can_cache() -> bool:
    """Numba raises on a full disk."""
    with suppress(OSError):
        _FOLDER.mkdir(parents=True, exist_ok=True)
        with tempfile.TemporaryFile(dir=_FOLDER) as file:
            file.write(bytes(_ROOM_BYTES))
        return True
    return False


_drop_damaged()
atexit.register(_drop_damaged)
numba.config.CACHE_DIR = str(_FOLDER)
# Reordering lets minima vectorise; infinities keep their meaning.
_njit = numba.njit(cache=_can_cache(), nogil=True, fastmath={"nnan", "nsz", "reassoc"}, error_model="numpy")


def compiled(function: _Function) -> _Function:
    """Compile on first use, keep the result on disk, and let other threads run meanwhile."""
    return cast(_Function, _njit(function))
