# cython: boundscheck=True
"""The attributes of a view, read from their columns. The .pxd file has the fields."""

from typing import Any

import cython
import numpy as np
from cython.cimports.libc.stdint import int32_t, int64_t, uint32_t

from ...core.columns import SparseColumn, attribute_name

NONE = cython.declare(cython.const[int32_t], -1)
ALL_BITS = cython.declare(cython.const[uint32_t], 0xFFFFFFFF)
SCANNED = cython.declare(cython.const[int32_t], 16)  # columns; more get an index


class ColumnReader:
    """Reads a SparseColumn one value at a time."""

    def __init__(self, column: Any, count: int) -> None:
        self.values = values = column.values
        if values.dtype == np.int64:
            self.kind, self.longs = ord("l"), values
        elif values.dtype == np.int32:
            self.kind, self.ints = ord("i"), values
        elif values.dtype == np.float64:
            self.kind, self.floats = ord("f"), values
        self.is_full = column.covers(count)
        self.is_rare = 16 * len(values) < count  # so that its rows are the smaller form
        if self.is_rare:
            self.rows = column.at
        elif not self.is_full:
            bits = np.zeros(count + 32 - count % 32, bool)
            bits[column.index] = True
            words = np.packbits(bits, bitorder="little").view("<u4").astype(np.uint32)
            sizes = np.bitwise_count(words)
            self.words, self.before = words, sizes.cumsum(dtype=np.uint32) - sizes

    def column(self) -> SparseColumn:
        if self.is_full:
            return SparseColumn.full(self.values)
        if self.is_rare:
            return SparseColumn(np.array(self.rows), self.values)
        words = np.asarray(self.words).astype("<u4")
        bits = np.unpackbits(words.view(np.uint8), bitorder="little")
        return SparseColumn(bits.nonzero()[0].astype(np.int32), self.values)

    def has(self, row: int64_t) -> cython.bint:
        if self.is_rare:
            at: int64_t = first_from(self.rows, 0, self.rows.shape[0], row)
            return at < self.rows.shape[0] and self.rows[at] == row
        return self.is_full or (self.words[row // 32] >> row % 32) & 1

    def value_of(self, row: int64_t) -> Any:
        at: int64_t = row
        if self.is_rare:
            at = first_from(self.rows, 0, self.rows.shape[0], row)
        elif not self.is_full:
            at = self.before[row // 32]
            earlier: uint32_t = self.words[row // 32] & ~(ALL_BITS << row % 32)
            while earlier:
                earlier, at = earlier & (earlier - 1), at + 1
        if self.kind == ord("l"):
            return self.longs[at]
        if self.kind == ord("i"):
            return self.ints[at]
        return self.floats[at] if self.kind == ord("f") else self.values.item(at)


class RowReader:
    """Reads all the columns of the nodes or of the edges, which have a place each."""

    def __init__(self, columns: dict, count: int) -> None:
        self.count, self.keys = count, list(columns)
        self.names = [attribute_name(key) for key in columns]
        self.readers = [ColumnReader(column, count) for column in columns.values()]
        by_name: dict = {}
        for place, name in enumerate(self.names):
            by_name.setdefault(name, []).append(place)
        self.by_name = by_name

    def columns(self) -> dict:
        columns = [reader.column() for reader in self.readers]
        return dict(zip(self.keys, columns, strict=True))

    def find(self, row: int64_t, name: Any) -> int64_t:
        """Return the place of a row's attribute, or -1."""
        places: list | None = self.by_name.get(name)
        if places is not None:
            for place in places:
                if cython.cast(ColumnReader, self.readers[place]).has(row):
                    return place
        return NONE

    def after(self, row: int64_t, place: int64_t) -> int64_t:
        """Return the next place at which a row has a value, or the number of places."""
        total: int64_t = len(self.readers)
        at: int64_t
        if total <= SCANNED:
            for at in range(place + 1, total):
                if cython.cast(ColumnReader, self.readers[at]).has(row):
                    return at
            return total
        if not self.is_indexed:
            self.index_rows()
        at = first_from(self.places, self.first[row], self.first[row + 1], place + 1)
        return self.places[at] if at < self.first[row + 1] else total

    def index_rows(self) -> None:
        parts = [column.at for column in self.columns().values()]
        rows, places = np.concatenate(parts), np.arange(len(parts), dtype=np.int32)
        self.places = places.repeat([*map(len, parts)])[rows.argsort(kind="stable")]
        sizes = np.bincount(rows, minlength=self.count)
        self.first, self.is_indexed = np.append(0, sizes.cumsum(dtype=np.int64)), True


@cython.cfunc
def first_from(
    ascending: cython.const[int32_t][:], low: int64_t, high: int64_t, least: int64_t
) -> int64_t:
    """Return where the first of a stretch is at least so large, or else `high`."""
    while low < high:
        middle: int64_t = (low + high) // 2
        if ascending[middle] < least:
            low = middle + 1
        else:
            high = middle
    return low
