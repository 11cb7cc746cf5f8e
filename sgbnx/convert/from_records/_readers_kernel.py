# cython: boundscheck=True
"""The attributes of a view, read from their columns. The .pxd file has the fields."""

from typing import Any

import cython
import numpy as np
from cython.cimports.libc.stdint import int64_t, uint32_t

from ...core.columns import SparseColumn

ALL_BITS = cython.declare(cython.const[uint32_t], 0xFFFFFFFF)


class ColumnReader:
    """Reads a SparseColumn one value at a time."""

    def __init__(self, name: Any, column: Any, count: int) -> None:
        self.name, self.name_hash = name, hash(name)
        self.values = values = column.values
        if values.dtype == np.int64:
            self.kind, self.longs = ord("l"), values
        elif values.dtype == np.int32:
            self.kind, self.ints = ord("i"), values
        elif values.dtype == np.float64:
            self.kind, self.floats = ord("f"), values
        self.is_full = column.covers(count)
        if not self.is_full:
            bits = np.zeros(count + 32 - count % 32, bool)
            bits[column.index] = True
            words = np.packbits(bits, bitorder="little").view("<u4").astype(np.uint32)
            sizes = np.bitwise_count(words)
            self.words, self.before = words, sizes.cumsum(dtype=np.uint32) - sizes

    def column(self) -> SparseColumn:
        if self.is_full:
            return SparseColumn.full(self.values)
        words = np.asarray(self.words).astype("<u4")
        bits = np.unpackbits(words.view(np.uint8), bitorder="little")
        return SparseColumn(bits.nonzero()[0].astype(np.int32), self.values)

    def has(self, row: int64_t) -> cython.bint:
        return self.is_full or (self.words[row // 32] >> row % 32) & 1

    def value_of(self, row: int64_t) -> Any:
        at: int64_t = row
        if not self.is_full:
            at = self.before[row // 32]
            earlier: uint32_t = self.words[row // 32] & ~(ALL_BITS << row % 32)
            while earlier:
                earlier, at = earlier & (earlier - 1), at + 1
        if self.kind == ord("l"):
            return self.longs[at]
        if self.kind == ord("i"):
            return self.ints[at]
        return self.floats[at] if self.kind == ord("f") else self.values.item(at)
