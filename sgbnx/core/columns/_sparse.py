"""The values that some rows have."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any, Self

import numpy as np

from ..base import Array, Indexes, cut_range, fast_full
from . import _cells_kernel as kernel
from ._arrays import common_dtype, object_array

AT_ONCE = 1 << 13  # rows, so that their objects stay in the cache


def _is_among(rows: Indexes, others: Indexes) -> Array:
    marked = np.zeros(max(rows.max(initial=0), others.max(initial=0)) + 1, bool)
    marked[others] = True
    found: Array = marked[rows]
    return found


def _which_differ(ours: Array, theirs: Array) -> Array:
    if ours.dtype.kind == theirs.dtype.kind == "i":
        return np.asarray(ours != theirs)
    differs = np.zeros(len(ours), bool)
    differs[kernel.find_differences(ours.tolist(), theirs.tolist())] = True
    return differs


@dataclass(eq=False)
class RowOrder:
    """Some of `count` rows in a new order, each at most once."""

    rows: Array
    count: int

    @cached_property
    def places(self) -> Indexes:
        """Where each of the old rows now stands, or -1."""
        places = fast_full(self.count, -1, np.int32)
        places[self.rows] = np.arange(len(self.rows), dtype=np.int32)
        return places


@dataclass(eq=False, slots=True)
class SparseColumn:
    """Ascending rows, and what ``values.tolist()`` gives for them. Neither changes.

    Rows without a gap may be a range, which takes no memory and spares most searches.
    """

    rows: Indexes | range
    values: Array

    @classmethod
    def of(cls, at: Any = (), values: Sequence[Any] = ()) -> Self:
        rows = np.array(at, np.int32) if len(at) else range(0)
        return cls(rows, object_array(values))

    @classmethod
    def full(cls, values: Array) -> Self:
        return cls(range(len(values)), values)

    @classmethod
    def concatenate(cls, parts: Sequence[Self]) -> Self:
        """Return all of the parts' values. A row that two have is there twice."""
        if len(parts := [part for part in parts if part]) < 2:
            return parts[0] if parts else cls.of()
        arrays = [part.values for part in parts]
        values = np.concatenate(arrays, dtype=common_dtype(arrays))
        done = 0
        for part in parts:
            run = range(done, done := done + len(part))
            if not isinstance(part.rows, range) or part.rows != run:
                return cls(np.concatenate([part.at for part in parts]), values).sorted()
        return cls.full(values)

    @property
    def at(self) -> Indexes:
        """The rows as an array."""
        if isinstance(rows := self.rows, range):
            return np.arange(rows.start, rows.stop, dtype=np.int32)
        return rows

    @property
    def index(self) -> Indexes | slice:
        """What picks the rows from an array."""
        rows = self.rows
        return slice(rows.start, rows.stop) if isinstance(rows, range) else rows

    def covers(self, count: int) -> bool:
        """Say whether it is known, at no cost, that the first rows all have values."""
        rows = self.rows
        return isinstance(rows, range) and rows.start == 0 and rows.stop >= count

    def __len__(self) -> int:
        return len(self.values)

    def __getitem__(self, chosen: Array | slice) -> Self:
        rows = self.rows[chosen] if isinstance(chosen, slice) else self.at[chosen]
        return type(self)(rows, self.values[chosen])

    def first_repeat(self) -> int | None:
        """Return the first row that is not greater than the one before it."""
        if isinstance(at := self.rows, range):
            return None
        repeats = at[1:][at[:-1] >= at[1:]]
        return int(repeats[0]) if len(repeats) else None

    def sorted(self) -> Self:
        in_order = self.first_repeat() is None
        return self if in_order else self[np.argsort(self.at, kind="stable")]

    def pieces(self) -> Iterable[Self]:
        if 0 < len(self.values) <= AT_ONCE:
            return [self]
        return (self[piece] for piece in cut_range(len(self), AT_ONCE))

    def types(self) -> set[type]:
        if len(self.values) and self.values.dtype != object:
            return {type(self.values.item(0))}
        return {t for p in self.pieces() for t in set(map(type, p.values.tolist()))}

    def is_float(self) -> Array:
        """Say of each value whether it is a float."""
        found = fast_full(len(self), self.values.dtype.kind == "f", bool)
        objects = len(self) if self.values.dtype == object else 0
        for piece in cut_range(objects, AT_ONCE):
            kernel.find_floats(self.values[piece].tolist(), found[piece].view(np.int8))
        return found

    def filled(self, blanks: Array) -> Array:
        """Return an object for every row: its value, or else the one in `blanks`."""
        if self.covers(len(blanks)):
            return self.values.astype(object)
        values = blanks.astype(object)
        values[self.index] = self.values
        return values

    def where(self, keep: Array) -> Self:
        return self if np.count_nonzero(keep) == len(keep) else self[keep]

    def without(self, rows: Indexes) -> Self:
        return self.where(~_is_among(self.at, rows))

    def apart_from(self, other: Self) -> "SparseColumn":
        """Return the values of those rows that `other` lacks."""
        if not len(self.rows) or other.covers(self.rows[-1] + 1):
            return NO_VALUES
        return self.without(other.at)

    def updated(self, other: Self) -> "SparseColumn":
        kept = self.apart_from(other)
        return other if kept is NO_VALUES else SparseColumn.concatenate([kept, other])

    def moved(self, order: RowOrder) -> Self:
        """Return the column of the rows in `order`."""
        if len(self) == order.count:
            return self.full(self.values[order.rows])
        if 16 * len(self) < order.count:  # so that many short columns cost no square
            places = order.places[self.index]
            return type(self)(places, self.values).where(places >= 0).sorted()
        which = RowOrder(self.at, order.count).places[order.rows]
        rows = (which >= 0).nonzero()[0]
        return type(self)(rows.astype(np.int32), self.values[which[rows]])

    def beyond(self, other: Self) -> Self:
        """Return the values that `other` lacks or differs in.

        Only ints and strs are compared, and 1 is neither 1.0 nor True.
        """
        kinds = self.values.dtype.kind + other.values.dtype.kind
        if kinds.strip("iO") or not self or not other:
            return self
        differs = np.empty(len(self), bool)
        others = None if other.covers(self.rows[-1] + 1) else other.at
        for piece in cut_range(len(self), AT_ONCE):
            ours = self[piece]
            if others is None:
                differs[piece] = _which_differ(ours.values, other.values[ours.index])
                continue
            near = np.searchsorted(others, ours.at).clip(0, len(others) - 1)
            differs[piece] = _which_differ(ours.values, other.values[near])
            differs[piece] |= ours.at != others[near]
        return self.where(differs)


NO_VALUES = SparseColumn.of()
