"""Slots for text ids, which stay bytes until a result needs them."""

import secrets
from typing import Any

import numpy as np

from ..base import STEPS, Array, Indexes, cut_range
from ..graph import NULL
from ..ids import (
    IDS_AT_ONCE,
    EncodedIds,
    Ids,
    decode_labels,
    encode_ids,
    encode_label,
    find_least,
)
from . import _interning_kernel as kernel
from ._buffers import Buffer, grow_buffer
from ._index import find_each, plain_key

_MOST_CELLS = 2**32 - 1  # that half a hash can choose among
_SIZES: dict[str, int] = kernel.SIZES


class EncodedIndex:
    """Texts, integers of any size, and tuples of those.

    Beside its bytes, an id takes 9 for its header and signpost, and 11 to 16 in cells.
    """

    def __init__(self) -> None:
        self._data: Buffer = bytearray(1)
        self._signposts: Buffer = bytearray(8)
        self._table = kernel.InternTable(secrets.randbits(64) | 1)
        self._use_ids()
        self._use_cells(1)

    def __len__(self) -> int:
        return int(self._table.count)

    def assign(self, ids: Ids, known: int) -> Indexes | None:
        if (encoded := encode_ids(ids)) is None:
            return None
        more_bytes = int(encoded.offsets[-1])
        size = self._table.used + more_bytes + _SIZES["header"] * len(encoded) + 1
        if size > _SIZES["data"] or (
            more_bytes > _SIZES["id"] and np.diff(encoded.offsets).max() > _SIZES["id"]
        ):
            return None
        self._make_room(len(self) + len(encoded), size)
        return self._look_up(encoded, admit=True)

    def _use_ids(self) -> None:
        self._table.use_ids(self._data, memoryview(self._signposts).cast("q"))

    def _make_room(self, count: int, size: int) -> None:
        try:
            self._table.release_ids()
            self._data = grow_buffer(self._data, size)
            self._signposts = grow_buffer(
                self._signposts, 8 * (count // _SIZES["stride"] + 1)
            )
        finally:
            self._use_ids()
        if 4 * count > 3 * self._cells:
            self._use_cells(min(2 * count, _MOST_CELLS))

    def _use_cells(self, count: int) -> None:
        cells = memoryview(grow_buffer(bytearray(), 8 * count)).cast("Q")[:_MOST_CELLS]
        self._table.use_cells(cells)
        self._cells = len(cells)

    def _filled_table(self) -> kernel.InternTable:
        while not self._table.catch_up(STEPS):
            pass
        return self._table

    def _look_up(self, ids: EncodedIds, *, admit: bool) -> Indexes:
        table, slots = self._filled_table(), np.empty(len(ids), np.int32)
        for piece in cut_range(len(ids)):
            offsets, kinds = ids.offsets[piece.start :], ids.kinds[piece]
            table.look_up(ids.data, offsets, kinds, slots[piece], admit)
        return slots

    def find(self, vertex: Any) -> int:
        try:
            return int(self._filled_table().find(*encode_label(plain_key(vertex))))
        except ValueError:
            return NULL

    def find_all(self, ids: Ids) -> Indexes:
        if (encoded := encode_ids(ids)) is None:
            return find_each(self, ids)
        return self._look_up(encoded, admit=False)

    def ids(self, slots: Indexes) -> Array:
        labels = np.empty(len(slots), object)
        for piece in cut_range(len(slots), IDS_AT_ONCE):
            decode_labels(self._data, *self._locate(slots[piece]), labels[piece])
        return labels

    def _locate(self, slots: Indexes) -> tuple[Array, Array, Array]:
        """Return where the ids start and stop in the data, and their kinds."""
        numbers = slots.astype(np.int32)
        if len(numbers) and (numbers.min() < 0 or numbers.max() >= len(self)):
            raise IndexError("a slot has no id")
        starts, stops = np.empty((2, len(numbers)), np.int64)
        kinds = np.empty(len(numbers), np.uint8)
        for piece in cut_range(len(numbers)):
            self._table.locate(
                numbers[piece], starts[piece], stops[piece], kinds[piece]
            )
        return starts, stops, kinds

    def least(self, slots: Indexes, sizes: Indexes) -> Indexes:
        least, places = np.full(len(sizes), NULL, np.int32), self._locate(slots)
        groups = np.arange(len(sizes), dtype=np.int32).repeat(sizes)
        for piece in cut_range(len(slots)):
            find_least(self._data, *places, groups, least, piece.start, piece.stop)
        return slots[least]

    def in_order(self, slots: Indexes) -> Indexes:
        return slots
