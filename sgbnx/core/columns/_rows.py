"""From a dict of attributes for each row to columns, and back."""

from typing import Any

import numpy as np

from ..base import cut_range
from . import _cells_kernel as kernel
from ._arrays import GrowingArray
from ._sparse import AT_ONCE, SparseColumn

Attributes = dict[Any, Any]
Columns = dict[Any, SparseColumn]  # by `column_key` the attribute; none is empty


def column_key(name: Any) -> Any:
    """Return a str as it is. Other names get a key that tells 1 from 1.0 and True."""
    name = kernel.to_builtin(name)
    return name if type(name) is str else (name, stable_str((name,)))


def attribute_name(key: Any) -> Any:
    return key if type(key) is str else key[0]


class ColumnGatherer:
    """Reads each row once. NumPy's scalars become Python's own."""

    def __init__(self) -> None:
        self._values: dict[Any, GrowingArray] = {}
        self._at: dict[Any, GrowingArray] = {}  # once a row has lacked the attribute
        self._rows = 0

    def add(self, rows: list[Any], share: float) -> None:
        """Take more rows, after which about this `share` of all have come."""
        for key, (values, at) in kernel.gather_columns(rows, column_key).items():
            column = self._values.get(key) or self._values.setdefault(
                key, GrowingArray()
            )
            if at or column.size < self._rows:
                self._note_rows(key, at or list(range(len(values))), share)
            column.extend(kernel.to_lossless_array(values), share)
        self._rows += len(rows)

    def _note_rows(self, key: Any, at: list[int], share: float) -> None:
        rows = kernel.to_lossless_array(at).astype(np.int32) + self._rows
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
    for piece in cut_range(len(rows), AT_ONCE):
        gatherer.add(rows[piece], piece.stop / len(rows))
    return gatherer.columns()


def stable_str(value: object) -> str:
    """Return ``str(value)``, but with the members of each frozenset in order."""
    try:
        text = str(value)
        is_nested = type(value) in (tuple, frozenset) and "frozenset({" in text
        return _ordered_repr(value) if is_nested else text
    except (RecursionError, ValueError):  # such as an int too long for Python to print
        return "?"


def _ordered_repr(value: object) -> str:
    if type(value) is tuple:
        items = ", ".join(map(_ordered_repr, value))
        return f"({items},)" if len(value) == 1 else f"({items})"
    if type(value) is frozenset and value:
        members = sorted(map(_ordered_repr, value), key=lambda text: (len(text), text))
        return f"frozenset({{{', '.join(members)}}})"
    return repr(value)
