"""The decorator of every inner loop."""

import os
from collections.abc import Callable
from typing import TypeVar, cast

import numba

from difon.core.folders import cache_folder

_Function = TypeVar("_Function", bound=Callable[..., object])

# The installation may be read-only, so machine code goes where the other caches do.
if "NUMBA_CACHE_DIR" not in os.environ:
    numba.config.CACHE_DIR = str(cache_folder() / "compiled")


def compiled(function: _Function) -> _Function:
    """Compile on first use, keep the result on disk, and let other threads run meanwhile."""
    # Reordering lets minima vectorise; infinities keep their meaning.
    options = {"nogil": True, "fastmath": {"nnan", "nsz", "reassoc"}, "error_model": "numpy"}
    try:
        return cast(_Function, numba.njit(cache=True, **options)(function))
    except RuntimeError:  # no folder at all can be written
        return cast(_Function, numba.njit(**options)(function))
