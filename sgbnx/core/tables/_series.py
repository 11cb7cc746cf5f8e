"""A part of one column as ids. Each type has its own way, so that no id is rounded."""

from collections.abc import Iterator
from contextlib import suppress
from typing import Any

import numpy as np

from ..base import Array, pieces
from ..errors import SGBError
from ..ids import Cells, SpelledIds, cells_of
from ._frames import arrow_series

_NOT_FOR_ARROW = ImportError, TypeError, ValueError, OverflowError
_TEXT_TYPES = "string", "large_string", "string_view"


class BadCellError(SGBError):
    """The cell in this `row` of a series cannot be an id."""

    def __init__(self, row: int, problem: str) -> None:
        super().__init__(problem)
        self.row = row


def slices_of(series: Any, size: int) -> Iterator[Any]:
    """Cut a Narwhals series. Its categories go to Arrow once, not with each slice."""
    import narwhals.stable.v2 as nw

    if series.dtype in (nw.Categorical, nw.Enum) and len(series) > size:
        with suppress(*_NOT_FOR_ARROW):
            if str((array := series.to_arrow()).type.value_type) in _TEXT_TYPES:
                series = arrow_series(array)
    return (series[piece] for piece in pieces(len(series), size))


def cells_in(series: Any, *, allow_fractions: bool) -> Cells:
    """Take a Narwhals series."""
    import narwhals.stable.v2 as nw

    dtype = series.dtype
    if dtype in (nw.String, nw.Categorical, nw.Enum) and (cells := _texts(series)):
        return cells
    is_narrow = dtype not in (nw.Int128, nw.UInt128)
    if not (dtype.is_float() or (dtype.is_integer() and is_narrow)):
        return cells_of(series.to_list())
    absent = np.array(series.is_null().to_numpy(), bool)
    values = np.array((series.fill_null(0) if absent.any() else series).to_numpy())
    if values.dtype.kind == "f":
        return _floats(values, absent | np.isnan(values), allow_fractions)
    return cells_of(values if values.dtype.kind in "iu" else values.tolist(), absent)


def _floats(values: Array, absent: Array, allow_fractions: bool) -> Cells:
    """pandas turns a column of integers into floats as soon as one is missing."""
    values[absent] = 0
    if (inexact := abs(values) >= 2.0 ** (np.finfo(values.dtype).nmant + 1)).any():
        row = int(inexact.argmax())
        raise BadCellError(
            row,
            f"the float {values[row]} is so large that an id may have lost digits; "
            "load the column as text, or as integers that can be null",
        )
    if not (fractions := values != np.floor(values)).any():
        return cells_of(values.astype(np.int64), absent)
    if allow_fractions:
        return cells_of(values.tolist(), absent)
    row = int(fractions.argmax())
    raise BadCellError(
        row, f"{values[row]} is a score, not an id (columns= chooses others)"
    )


def _texts(series: Any) -> Cells | None:
    """Take the bytes from Arrow's buffers, if pyarrow is there and all are text."""
    with suppress(*_NOT_FOR_ARROW):
        import pyarrow

        is_arrow = series.implementation.is_pyarrow()
        array = series.to_native() if is_arrow else series.to_arrow()
        if isinstance(array, pyarrow.ChunkedArray):
            array = array.chunk(0) if array.num_chunks == 1 else array.combine_chunks()
        if pyarrow.types.is_dictionary(array.type):
            array = array.dictionary_decode()
        if pyarrow.types.is_string_view(array.type):
            array = array.cast(pyarrow.large_string())
        if width := {"string": 4, "large_string": 8}.get(str(array.type)):
            return _utf8_cells(array, width)
    return None


def _utf8_cells(array: Any, width: int) -> Cells:
    absent = np.zeros(len(array), bool)
    if array.null_count:
        absent = array.is_null().to_numpy(zero_copy_only=False)
    _, offsets, data = array.buffers()
    ids = SpelledIds.of_utf8(
        np.frombuffer(data or b"", np.uint8),
        np.frombuffer(offsets, f"i{width}", len(array) + 1, width * array.offset),
    )
    if ids.data.max() > 127:
        array.validate(full=True)
    return Cells(ids, absent)
