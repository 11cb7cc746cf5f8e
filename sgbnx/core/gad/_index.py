"""Ways to give each vertex a slot in the arrays of a decomposition.

Each is slower than the one before it, and takes more kinds of id. EncodedIndex, which
has its own module, comes before the last.
"""

import operator
import secrets
from collections.abc import Hashable, Iterable
from contextlib import suppress
from functools import cached_property
from itertools import count, islice
from numbers import Number
from typing import Any, Protocol

import numpy as np

from ..base import LONG_MAX, LONG_MIN, Array, Indexes, cut_range, exact_number
from ..errors import WrongTypeError
from ..graph import NULL
from ..ids import MOST_DIRECT, Ids, as_list
from . import _index_kernel as kernel

_SLOTS_PER_ID = 8  # that direct addressing may spend; twice that in a new chunk
_FREE_SLOTS = 1024


class VertexIndex(Protocol):
    def __len__(self) -> int:
        """Return a bound on the slots given so far."""

    def assign(self, ids: Ids, known: int) -> Indexes | None:
        """Return the slots of `ids`, or None if they need a more general way."""

    def find(self, vertex: Any) -> int:
        """Return a vertex's slot, which may be unused, or NULL."""

    def find_all(self, ids: Ids) -> Indexes:
        """Do the same for many."""

    def ids(self, slots: Indexes) -> Array:
        """Return the ids in these slots."""

    def in_order(self, slots: Indexes) -> Indexes:
        """Put ascending slots into the order in which results list their ids."""

    def least(self, slots: Indexes, sizes: Indexes) -> Indexes:
        """Return the slot of the least id in each stretch, which has one of `sizes`.

        Numbers come before texts, and those before tuples.
        """


def plain_key(vertex: Any) -> Any:
    """Return the str, int or tuple that a dict would take for the same key."""
    if isinstance(vertex, str):
        return str.__str__(vertex)
    if isinstance(vertex, tuple):
        return tuple(map(plain_key, vertex))
    if isinstance(vertex, Number):
        with suppress(TypeError, ValueError, ArithmeticError):
            exact = exact_number("a vertex", vertex)
            return int(exact) if exact.denominator == 1 else vertex
    return vertex


def _as_long(vertex: Any) -> int | None:
    try:
        number = vertex if type(vertex) is int else operator.index(plain_key(vertex))
    except TypeError:
        return None
    return number if LONG_MIN <= number <= LONG_MAX else None


def find_each(index: VertexIndex, ids: Ids) -> Indexes:
    return np.fromiter(map(index.find, as_list(ids)), np.int32, len(ids))


def _least_numbers(numbers: Array, sizes: Indexes) -> Array:
    least: Array = np.minimum.reduceat(numbers, sizes.cumsum() - sizes)
    return least


def _sort_key(label: Any) -> tuple[int, Any]:
    if isinstance(label, tuple):
        return 2, tuple(map(_sort_key, label))
    return 0 if isinstance(label, Number) else 1 if isinstance(label, str) else 3, label


class DirectIndex:
    """Small non-negative integers are their own slots, as in the article."""

    def __init__(self, size: int = 0) -> None:
        self._size = size

    def __len__(self) -> int:
        return self._size

    def assign(self, ids: Ids, known: int) -> Indexes | None:
        if not isinstance(ids, np.ndarray):
            return None
        slots = np.empty(len(ids), np.int32)
        greatest = kernel.copy_to_int32(np.ascontiguousarray(ids, np.int64), slots)
        if greatest < 0:
            return None
        size = max(self._size, greatest + 1)
        affordable = _FREE_SLOTS + _SLOTS_PER_ID * (known + 2 * len(ids))
        if size > max(self._size, min(affordable, MOST_DIRECT)):
            return None
        self._size = size
        return slots

    def find(self, vertex: Any) -> int:
        number = _as_long(vertex)
        return number if number is not None and 0 <= number < self._size else NULL

    def find_all(self, ids: Ids) -> Indexes:
        if not isinstance(ids, np.ndarray):
            return find_each(self, ids)
        is_slot = (ids >= 0) & (ids < self._size)
        return np.where(is_slot, ids.astype(np.int32), NULL)

    def ids(self, slots: Indexes) -> Array:
        return slots.astype(np.int64)

    def in_order(self, slots: Indexes) -> Indexes:
        return slots

    def least(self, slots: Indexes, sizes: Indexes) -> Indexes:
        return _least_numbers(slots, sizes)


class HashedIndex:
    """Any 64-bit integers, through a compiled hash table."""

    def __init__(self) -> None:
        self._table = np.full(1, NULL, np.int32)
        self._ids = np.zeros(0, np.int64)
        self._count = 0
        self.bound = 0  # above all ids, of which a negative one counts as huge
        self._salt = secrets.randbits(64) | 1  # so that no file can aim at one bucket

    def __len__(self) -> int:
        return self._count

    def assign(self, ids: Ids, known: int) -> Indexes | None:
        if not isinstance(ids, np.ndarray):
            return None
        ids = ids.astype(np.int64)  # a copy, for which the bound will hold
        if self._count + len(ids) > len(self._ids):
            self._grow(self._count + len(ids))
        self.bound = max(self.bound, int(ids.view(np.uint64).max()) + 1)
        return self._look_up(ids, enter=True)

    def are_dense(self, more: int) -> bool:
        """Say whether direct slots would do now, with a margin against moving back."""
        affordable = _SLOTS_PER_ID * (self._count // 2 + 2 * more)
        return self.bound <= min(affordable, MOST_DIRECT)

    def _grow(self, room: int) -> None:
        larger, size = HashedIndex(), 1 << room.bit_length()
        larger._table = np.full(2 * size, NULL, np.int32)
        larger._ids = np.zeros(size, np.int64)
        larger._look_up(self._ids[: self._count], enter=True)
        vars(self).update(vars(larger), bound=self.bound)

    def _look_up(self, ids: Array, *, enter: bool) -> Indexes:
        ids, slots = np.ascontiguousarray(ids, np.int64), np.empty(len(ids), np.int32)
        table, known, salt = self._table, self._ids, self._salt
        for piece in cut_range(len(ids)):
            self._count = kernel.look_up(
                ids[piece], slots[piece], table, known, self._count, salt, enter
            )
        return slots

    def find(self, vertex: Any) -> int:
        if (number := _as_long(vertex)) is None:
            return NULL
        return int(self.find_all(np.array([number]))[0])

    def find_all(self, ids: Ids) -> Indexes:
        if not isinstance(ids, np.ndarray):
            return find_each(self, ids)
        return self._look_up(ids, enter=False)

    def ids(self, slots: Indexes) -> Array:
        return self._ids[slots]

    def in_order(self, slots: Indexes) -> Indexes:
        return slots[np.argsort(self._ids[slots])]

    def least(self, slots: Indexes, sizes: Indexes) -> Indexes:
        return self.find_all(_least_numbers(self._ids[slots], sizes))


class LabelIndex:
    """Any hashable labels, through a dict."""

    def __init__(self, distinct: Iterable[Hashable] = ()) -> None:
        self._labels = list(distinct)

    @cached_property
    def _slots(self) -> dict[Hashable, int]:
        """Listing a graph's components needs no dict, so it is made on demand."""
        return dict(zip(self._labels, count()))

    def __len__(self) -> int:
        return len(self._labels)

    def assign(self, ids: Ids, known: int) -> Indexes:
        slots, labels = self._slots, as_list(ids)
        try:
            found = [slots.setdefault(label, len(slots)) for label in labels]
        except TypeError as error:
            raise WrongTypeError(f"a vertex must be hashable ({error})") from None
        new = islice(reversed(slots), len(slots) - len(self._labels))
        self._labels += reversed(list(new))
        return np.array(found, np.int32)

    def find(self, vertex: Any) -> int:
        try:
            return self._slots.get(vertex, NULL)
        except TypeError:
            return NULL

    def find_all(self, ids: Ids) -> Indexes:
        return find_each(self, ids)

    def ids(self, slots: Indexes) -> Array:
        labels = map(self._labels.__getitem__, slots.tolist())
        return np.fromiter(labels, object, len(slots))

    def in_order(self, slots: Indexes) -> Indexes:
        return slots

    def least(self, slots: Indexes, sizes: Indexes) -> Indexes:
        def key(slot: int) -> tuple[int, Any]:
            return _sort_key(self._labels[slot])

        members = iter(slots.tolist())
        try:  # sorted, so that the cycle cannot decide among ids such as frozensets
            least = [min(sorted(islice(members, k)), key=key) for k in sizes.tolist()]
        except TypeError as error:
            raise unordered_error(error) from None
        return np.array(least, np.int32)


def unordered_error(error: TypeError) -> WrongTypeError:
    return WrongTypeError(f"the vertices of a component have no order: {error}")
