"""Names for the array types that pass between modules."""

from typing import Any

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.floating[Any]]
Ints = NDArray[np.integer[Any]]
Bools = NDArray[np.bool_]
Records = NDArray[Any]  # of a structured type
Arrays = dict[str, NDArray[Any]]


def nested(name: str, arrays: Arrays) -> Arrays:
    """The arrays renamed so that they can share a file with others."""
    return {f"{name}/{key}": array for key, array in arrays.items()}


def section(name: str, arrays: Arrays) -> Arrays:
    """The reverse of `nested`."""
    return {
        key.removeprefix(f"{name}/"): array for key, array in arrays.items() if key.startswith(f"{name}/")
    }
