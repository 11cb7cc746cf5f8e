"""From a dict of attributes for each row to columns, and back."""

from collections.abc import Iterable
from itertools import islice
from typing import Any

import numpy as np

from . import _cells_kernel as kernel
from ._sparse import AT_ONCE, SparseColumn, packed
from ._spelling import spelled

Attributes = dict[Any, Any]
Columns = dict[Any, SparseColumn]  # by `key_of` the attribute; none is empty


def key_of(name: Any) -> Any:
    """Return a str as it is. Other names get a key that tells 1 from 1.0 and True."""
    name = kernel.plain(name)
    return name if type(name) is str else (name, spelled((name,)))


def name_at(key: Any) -> Any:
    return key if type(key) is str else key[0]


def columns_of(rows: Iterable[Any]) -> Columns:
    """Read each row once. NumPy's scalars become Python's own."""
    rows = iter(rows)
    return columns_of_batches(iter(lambda: list(islice(rows, AT_ONCE)), []))


def columns_of_batches(batches: Iterable[list[Any]]) -> Columns:
    parts: dict[Any, list[SparseColumn]] = {}
    done = 0
    for batch in batches:
        every = np.arange(done, done + len(batch), dtype=np.int32)
        for key, (at, values) in kernel.gather(batch, key_of).items():
            at = every if len(at) == len(every) else every[packed(at)]
            parts.setdefault(key, []).append(SparseColumn(at, packed(values)))
        done += len(batch)
    return {key: SparseColumn.joined(parts.pop(key)) for key in list(parts)}


def rows_of(columns: Columns, count: int) -> list[Attributes]:
    rows: list[Attributes] = kernel.blank(count)
    for key, column in columns.items():
        for piece in column.pieces():
            kernel.scatter(rows, name_at(key), piece.at, piece.values.tolist())
    return rows
