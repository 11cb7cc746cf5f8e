"""Slots for text ids, which stay bytes until a result needs them."""

import secrets
from contextlib import suppress
from numbers import Number
from typing import Any

import numpy as np

from ..base import STEPS, Array, Indexes, pieces
from ..graph import NULL
from ..ids import Ids, SpelledIds, labels_at, spelled, spelling_of
from . import _interning_kernel as kernel
from ._buffers import Buffer, grown
from ._index import find_each

_MOST_CELLS = 2**32 - 1  # that half a hash can choose among


class SpelledIndex:
    """Texts, integers of any size, and (0, id) or (1, id) of those.

    Beside its bytes, an id takes 9 for its offset and kind, and 11 to 16 for the table.
    """

    def __init__(self) -> None:
        self._data: Buffer = bytearray(1)
        self._offsets: Buffer = bytearray(8)
        self._kinds: Buffer = bytearray()
        self._table = kernel.InternTable(secrets.randbits(64) | 1)
        self._table.use_ids(*self._arrays())
        self._use_cells(1)

    def __len__(self) -> int:
        return int(self._table.count)

    def assign(self, ids: Ids, known: int) -> Indexes | None:
        if (spellings := spelled(ids)) is None:
            return None
        self._make_room(len(self) + len(spellings), int(spellings.offsets[-1]))
        return self._look_up(spellings, admit=True)

    def _arrays(self) -> tuple[Buffer, memoryview, Buffer]:
        """The view must not outlive its use, or its buffer could not grow."""
        return self._data, memoryview(self._offsets).cast("q"), self._kinds

    def _make_room(self, count: int, more_bytes: int) -> None:
        size = self._arrays()[1][len(self)] + more_bytes + 1
        try:
            self._table.release_ids()
            self._data = grown(self._data, size)
            self._offsets = grown(self._offsets, 8 * (count + 1))
            self._kinds = grown(self._kinds, count)
        finally:
            self._table.use_ids(*self._arrays())
        if 4 * count > 3 * self._cells:
            self._use_cells(min(2 * count, _MOST_CELLS))

    def _use_cells(self, count: int) -> None:
        self._table.use_cells(memoryview(grown(bytearray(), 8 * count)).cast("Q"))
        self._cells = count

    def _filled_table(self) -> kernel.InternTable:
        while not self._table.catch_up(STEPS):
            pass
        return self._table

    def _look_up(self, ids: SpelledIds, *, admit: bool) -> Indexes:
        table, slots = self._filled_table(), np.empty(len(ids), np.int32)
        for piece in pieces(len(ids)):
            offsets, kinds = ids.offsets[piece.start :], ids.kinds[piece]
            table.look_up(ids.data, offsets, kinds, slots[piece], admit)
        return slots

    def find(self, vertex: Any) -> int:
        try:
            return int(self._filled_table().find(*spelling_of(_plain(vertex))))
        except ValueError:
            return NULL

    def find_all(self, ids: Ids) -> Indexes:
        if (spellings := spelled(ids)) is None:
            return find_each(self, ids)
        return self._look_up(spellings, admit=False)

    def ids(self, slots: Indexes) -> Array:
        labels = np.empty(len(slots), object)
        for piece in pieces(len(slots)):
            made = labels_at(*self._arrays(), slots[piece].astype(np.int64))
            labels[piece] = np.fromiter(made, object, len(made))
        return labels

    def in_order(self, slots: Indexes) -> Indexes:
        return slots


def _plain(vertex: Any) -> Any:
    """Return the str, int or tuple that a dict would take for the same key."""
    if isinstance(vertex, str):
        return str.__str__(vertex)
    if isinstance(vertex, tuple):
        return tuple(map(_plain, vertex))
    if isinstance(vertex, Number):
        with suppress(TypeError, ValueError, ArithmeticError):
            whole = int(vertex)  # type: ignore[call-overload]
            return whole if whole == vertex else vertex
    return vertex
