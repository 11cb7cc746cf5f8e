"""From a dict of attributes for each row to columns, and back."""

from typing import Any

import numpy as np

from ...core.base import pieces
from . import _cells_kernel as kernel
from ._arrays import GrowingArray, packed
from ._sparse import AT_ONCE, SparseColumn
from ._spelling import spelled

Attributes = dict[Any, Any]
Columns = dict[Any, SparseColumn]  # by `key_of` the attribute; none is empty


def key_of(name: Any) -> Any:
    """Return a str as it is. Other names get a key that tells 1 from 1.0 and True."""
    name = kernel.plain(name)
    return name if type(name) is str else (name, spelled((name,)))


def name_at(key: Any) -> Any:
    return key if type(key) is str else key[0]


class ColumnGatherer:
    """Reads each row once. NumPy's scalars become Python's own."""

    def __init__(self) -> None:
        self._found: dict[Any, tuple[GrowingArray, GrowingArray]] = {}
        self._rows = 0

    def add(self, rows: list[Any], share: float) -> None:
        """Take more rows, after which about this `share` of all have come."""
        every = np.arange(self._rows, self._rows + len(rows), dtype=np.int32)
        self._rows += len(rows)
        for key, (at, values) in kernel.gather(rows, key_of).items():
            column = self._found.setdefault(key, (GrowingArray(), GrowingArray()))
            column[0].extend(
                every if len(at) == len(rows) else every[packed(at)], share
            )
            column[1].extend(packed(values), share)

    def columns(self) -> Columns:
        return {
            key: SparseColumn(at.finish(), values.finish())
            for key, (at, values) in self._found.items()
        }


def columns_of(rows: list[Any]) -> Columns:
    gatherer = ColumnGatherer()
    for piece in pieces(len(rows), AT_ONCE):
        gatherer.add(rows[piece], piece.stop / len(rows))
    return gatherer.columns()


def rows_of(columns: Columns, count: int) -> list[Attributes]:
    rows: list[Attributes] = kernel.blank(count)
    for key, column in columns.items():
        for piece in column.pieces():
            kernel.scatter(rows, name_at(key), piece.at, piece.values.tolist())
    return rows
