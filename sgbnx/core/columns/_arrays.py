"""Users' values in arrays."""

from collections.abc import Sequence
from typing import Any

import numpy as np

from ..base import Array
from . import _cells_kernel as kernel

_LARGEST_STEP = 16


def object_array(values: Sequence[Any]) -> Array:
    """Return an array of these very objects, even if they are tuples or arrays."""
    return np.fromiter(values, object, len(values))


def common_dtype(arrays: list[Array]) -> Any:
    """Return the one that holds them all. NumPy's would turn ints into floats."""
    dtype, *others = {array.dtype for array in arrays}
    return np.dtype(object) if others else dtype


def with_one_nan(floats: Array) -> Array:
    """Return new float64 for a column. A NaN's sign would depend on the processor."""
    floats = floats.astype(np.float64)
    floats[np.isnan(floats)] = np.nan
    return floats


def whole_numbers(values: Array, blank: int) -> Array:
    """Return the values as new int64, with `blank` for any that this would change."""
    if values.dtype.kind == "i":
        return values.astype(np.int64)
    numbers = np.empty(len(values), np.int64)
    if values.dtype == np.float64:
        kernel.find_whole_floats(values, blank, numbers)
    else:
        kernel.find_whole(values.tolist(), blank, numbers)
    return numbers


class GrowingArray:
    """Moves as little as it can, since each move leaves a hole in the heap."""

    _array: Array = np.empty(0, np.int32)
    size = 0

    def extend(self, values: Array, share: float) -> None:
        """Add values, after which the array has about this `share` of all.

        They become the array's own.
        """
        if not len(values):
            return
        if not self.size and share == 1:
            self._array, self.size = values, len(values)
            return
        start, self.size = self.size, self.size + len(values)
        old, room = self._array, len(self._array)
        dtype = common_dtype([old[:start], values] if start else [values])
        if self.size > room:
            room = int(self.size * max(_growth(share), 1.25 if start else 1))
        if (room, dtype) != (len(old), old.dtype):
            self._array = np.empty(room, dtype)
            self._array[:start] = old[:start]
        self._array[start : self.size] = values

    def finish(self) -> Array:
        if len(self._array) > self.size:
            self._array.resize(self.size, refcheck=False)
        return self._array


def _growth(share: float) -> float:
    """Aim at the whole, in steps that do little harm if the rest turns out sparse."""
    factor = 1.02 / share
    while factor > _LARGEST_STEP:
        factor /= _LARGEST_STEP
    return factor
