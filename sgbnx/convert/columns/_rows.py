"""From a dict of attributes for each row to columns, and back."""

from typing import Any

import numpy as np

from ...core.base import pieces
from . import _cells_kernel as kernel
from ._arrays import GrowingArray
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
        self._values: dict[Any, GrowingArray] = {}
        self._at: dict[Any, GrowingArray] = {}  # once a row has lacked the attribute
        self._rows = 0

    def add(self, rows: list[Any], share: float) -> None:
        """Take more rows, after which about this `share` of all have come."""
        for key, (values, at) in kernel.gather(rows, key_of).items():
            column = self._values.get(key) or self._values.setdefault(
                key, GrowingArray()
            )
            if at or column.size < self._rows:
                self._note_rows(key, at or list(range(len(values))), share)
            column.extend(kernel.packed(values), share)
        self._rows += len(rows)

    def _note_rows(self, key: Any, at: list[int], share: float) -> None:
        rows = kernel.packed(at).astype(np.int32) + self._rows
        if key not in self._at:
            self._at[key] = GrowingArray()
            rows = np.append(np.arange(self._values[key].size, dtype=np.int32), rows)
        self._at[key].extend(rows, share)

    def columns(self) -> Columns:
        return {
            key: SparseColumn(
                self._at[key].finish() if key in self._at else range(values.size),
                values.finish(),
            )
            for key, values in self._values.items()
        }


def columns_of(rows: list[Any]) -> Columns:
    if not any(rows):
        return {}
    gatherer = ColumnGatherer()
    for piece in pieces(len(rows), AT_ONCE):
        gatherer.add(rows[piece], piece.stop / len(rows))
    return gatherer.columns()
