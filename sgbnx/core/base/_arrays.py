"""The types of arrays, and how one is made and grows."""

from typing import Any

import numpy as np
from numpy.typing import NDArray

from ..errors import NO_ROOM, SGBError

Array = NDArray[Any]
Indexes = NDArray[np.int32]

_FILLED_AT_ONCE = 1 << 22


def fast_full(shape: int | tuple[int, ...], value: Any, dtype: Any) -> Array:
    """Return what ``np.full`` would, at a third of its fixed cost.

    A large array is filled in pieces, since the first touch of memory is slow.
    """
    array = np.empty(shape, dtype)
    if array.size <= _FILLED_AT_ONCE:
        array.fill(value)
    else:
        for piece in np.array_split(array.ravel(), array.size // _FILLED_AT_ONCE):
            piece.fill(value)
    return array


def run_starts(values: Array) -> Array:
    """Return the places of the values that differ from the one before, and 0."""
    differs = np.empty(len(values), bool)
    differs[:1] = True
    np.not_equal(values[1:], values[:-1], out=differs[1:])
    return differs.nonzero()[0]


def double_rows(array: Array) -> Array:
    """Return a copy with as many rows again, which are not initialised."""
    larger = np.empty_like(array, shape=(2 * len(array), *array.shape[1:]))
    larger[: len(array)] = array
    return larger


def check_memory(count: int, bytes_each: int, what: str) -> None:
    """Refuse what cannot fit, by asking for its bytes without touching any."""
    try:
        np.empty(count * bytes_each, np.uint8)
    except MemoryError:
        size = f"at least {count * bytes_each / 1e9:.1f} GB"
        message = f"{count} {what} are too many for this machine: they need {size}"
        raise SGBError(message, code=NO_ROOM) from None
