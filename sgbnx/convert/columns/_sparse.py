"""The values that some rows have."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any, Self

import numpy as np

from ...core.base import Array, Indexes, pieces
from . import _cells_kernel as kernel
from ._arrays import common_dtype, objects

AT_ONCE = 1 << 13  # rows, so that their objects stay in the cache


def _among(rows: Indexes, others: Indexes) -> Array:
    marked = np.zeros(max(rows.max(initial=0), others.max(initial=0)) + 1, bool)
    marked[others] = True
    found: Array = marked[rows]
    return found


def _same(ours: Array, theirs: Array) -> Array:
    kinds = {ours.dtype.kind, theirs.dtype.kind}
    if "O" not in kinds:
        return np.asarray((ours == theirs) & (kinds == {"i"}))
    same = np.zeros(len(ours), np.int8)
    kernel.find_same(ours.tolist(), theirs.tolist(), same)
    return same.view(bool)


@dataclass(frozen=True, eq=False)
class SparseColumn:
    """Ascending rows, and what ``values.tolist()`` gives for them. Neither changes."""

    at: Indexes
    values: Array

    @classmethod
    def of(cls, at: Any = (), values: Sequence[Any] = ()) -> Self:
        return cls(np.array(at, np.int32), objects(values))

    @classmethod
    def full(cls, values: Array) -> Self:
        return cls(np.arange(len(values), dtype=np.int32), values)

    @classmethod
    def joined(cls, parts: Sequence[Self]) -> Self:
        """Return all of the parts' values. A row that two have is there twice."""
        if len(parts := [part for part in parts if part]) < 2:
            return parts[0] if parts else cls.of()
        at = np.concatenate([part.at for part in parts])
        values = [part.values for part in parts]
        return cls(at, np.concatenate(values, dtype=common_dtype(values))).sorted()

    def __len__(self) -> int:
        return len(self.at)

    def __getitem__(self, chosen: Array | slice) -> Self:
        return type(self)(self.at[chosen], self.values[chosen])

    def first_repeat(self) -> int | None:
        """Return the first row that is not greater than the one before it."""
        repeats = self.at[1:][self.at[:-1] >= self.at[1:]]
        return int(repeats[0]) if len(repeats) else None

    def sorted(self) -> Self:
        in_order = self.first_repeat() is None
        return self if in_order else self[np.argsort(self.at, kind="stable")]

    def pieces(self) -> Iterator[Self]:
        return (self[piece] for piece in pieces(len(self), AT_ONCE))

    def types(self) -> set[type]:
        if self and self.values.dtype != object:
            return {type(self.values.item(0))}
        return {t for p in self.pieces() for t in set(map(type, p.values.tolist()))}

    def is_float(self) -> Array:
        """Say of each value whether it is a float."""
        found = np.full(len(self), self.values.dtype.kind == "f", np.int8)
        for piece in pieces(len(self) if self.values.dtype == object else 0, AT_ONCE):
            kernel.find_floats(self.values[piece].tolist(), found[piece])
        return found.view(bool)

    def filled(self, blanks: Array) -> Array:
        """Return an object for every row: its value, or else the one in `blanks`."""
        values = blanks.astype(object)
        values[self.at] = self.values
        return values

    def where(self, keep: Array) -> Self:
        return self if keep.all() else self[keep]

    def has(self, rows: Indexes) -> Array:
        """Say of each of `rows` whether it has a value."""
        return _among(rows, self.at)

    def without(self, rows: Indexes) -> Self:
        return self.where(~_among(self.at, rows))

    def updated(self, other: Self) -> Self:
        return self.joined([self.without(other.at), other])

    def moved(self, order: Array, place: Indexes) -> Self:
        """Return the column of the rows in `order`. `place` has each one's, or -1."""
        if len(self) == len(place):
            return type(self)(self.at[: len(order)], self.values[order])
        column = type(self)(place[self.at], self.values)
        return column.where(column.at >= 0).sorted()

    def beyond(self, other: Self) -> Self:
        """Return the values that `other` lacks or differs in.

        Only ints and strs are compared, and 1 is neither 1.0 nor True.
        """
        if not other:
            return self
        aligned, same = np.array_equal(self.at, other.at), np.zeros(len(self), bool)
        for piece in pieces(len(self), AT_ONCE):
            ours, last = self[piece], len(other) - 1
            near = (
                piece if aligned else np.searchsorted(other.at, ours.at).clip(0, last)
            )
            theirs = other[near]
            same[piece] = (ours.at == theirs.at) & _same(ours.values, theirs.values)
        return self.where(~same)
