"""Users' values in arrays."""

from collections.abc import Sequence
from typing import Any

import numpy as np

from ...core.base import Array
from . import _cells_kernel as kernel

_LARGEST_STEP = 16


def objects(values: Sequence[Any]) -> Array:
    """Return an array of these very objects, even if they are tuples or arrays."""
    return np.fromiter(values, object, len(values))


def packed(values: list[Any]) -> Array:
    """Return an array of bools, int64 or float64 if that loses nothing, or objects."""
    numbers = np.empty(len(values), np.int64)
    if kernel.pack_ints(values, numbers):
        return numbers
    if type(values[0]) is bool and set(map(type, values)) == {bool}:
        return np.array(values, bool)
    floats = numbers.view(np.float64)
    return floats if kernel.pack_floats(values, floats) else objects(values)


def common_dtype(arrays: list[Array]) -> Any:
    """Return the one that holds them all. NumPy's would turn ints into floats."""
    dtype, *others = {array.dtype for array in arrays}
    return np.dtype(object) if others else dtype


def is_numbering(values: list[Any]) -> bool:
    """Say whether the values are the ints 0, 1, 2 and so on."""
    numbers = np.empty(len(values), np.int64)
    in_64_bits = kernel.pack_ints(values, numbers)
    return in_64_bits and np.array_equal(numbers, np.arange(len(values)))


def whole_numbers(values: Array) -> tuple[Array, Array]:
    """Return the values as new int64, and which of them that holds exactly."""
    if values.dtype.kind == "i":
        return values.astype(np.int64), np.ones(len(values), bool)
    numbers, fits = np.zeros(len(values), np.int64), np.zeros(len(values), np.int8)
    kernel.find_whole(values.tolist(), numbers, fits)
    return numbers, fits.view(bool)


class GrowingArray:
    """Moves as little as it can, since each move leaves a hole in the heap."""

    def __init__(self, dtype: Any = np.int64) -> None:
        self._array: Array = np.empty(0, dtype)
        self._size = 0

    def extend(self, values: Array, share: float) -> None:
        """Add values, after which the array has about this `share` of all."""
        if not len(values):
            return
        start, self._size = self._size, self._size + len(values)
        old, room = self._array, len(self._array)
        dtype = common_dtype([old[:start], values] if start else [values])
        if self._size > room:
            room = int(self._size * max(_growth(share), 1.25 if start else 1))
        if (room, dtype) != (len(old), old.dtype):
            self._array = np.empty(room, dtype)
            self._array[:start] = old[:start]
        self._array[start : self._size] = values

    def finish(self) -> Array:
        self._array.resize(self._size, refcheck=False)
        return self._array


def _growth(share: float) -> float:
    """Aim at the whole, in steps that do little harm if the rest turns out sparse."""
    factor = 1.02 / share
    while factor > _LARGEST_STEP:
        factor /= _LARGEST_STEP
    return factor
