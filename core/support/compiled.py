"""The decorator of every inner loop."""

import os
import pickle
import zlib
from collections.abc import Callable
from contextlib import suppress
from typing import TypeVar, cast

import numba
from numba.core.caching import CompileResultCacheImpl, FunctionCache
from numba.core.serialize import dumps

from difon.core.support.folders import cache_folder

_Function = TypeVar("_Function", bound=Callable[..., object])

# The installation may be read-only, so machine code goes where the other caches do.
if "NUMBA_CACHE_DIR" not in os.environ:
    numba.config.CACHE_DIR = str(cache_folder() / "compiled")


class _CheckedCode(CompileResultCacheImpl):  # type: ignore[misc]
    """With a checksum, since loading damaged machine code would crash the program."""

    def reduce(self, result: object) -> tuple[int, bytes]:
        data = dumps(super().reduce(result))
        return zlib.crc32(data), data

    def rebuild(self, context: object, payload: tuple[int, bytes]) -> object:
        checksum, data = payload
        if zlib.crc32(data) != checksum:
            raise ValueError("damaged code")
        return super().rebuild(context, pickle.loads(data))


class _Cache(FunctionCache):  # type: ignore[misc]
    """Numba's own raises on a damaged file or a full disk. Here either costs only a compilation."""

    _impl_class = _CheckedCode

    def load_overload(self, signature: object, context: object) -> object:
        try:
            return super().load_overload(signature, context)
        except Exception:  # unpickling can raise anything
            with suppress(OSError):
                self.flush()
            return None

    def save_overload(self, signature: object, result: object) -> None:
        with suppress(Exception):
            super().save_overload(signature, result)


def compiled(function: _Function) -> _Function:
    """Compile on first use, keep the result on disk, and let other threads run meanwhile."""
    # Reordering lets minima vectorise; infinities keep their meaning.
    dispatcher = numba.njit(nogil=True, fastmath={"nnan", "nsz", "reassoc"}, error_model="numpy")(function)
    with suppress(RuntimeError):  # no folder at all can be written
        dispatcher._cache = _Cache(function)
    return cast(_Function, dispatcher)
