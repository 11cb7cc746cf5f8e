"""The arrays of a decomposition: they grow, and move to other slots."""

from collections.abc import Iterator, Mapping
from typing import Any

import numpy as np

from ..base import STEPS, Array, Indexes, pieces, show
from ..edgefile import Ids
from ..errors import SGBError, UnknownVertexError
from ..graph import NULL, check_room
from . import _rings_kernel as kernel
from ._index import DirectIndex, HashedIndex, LabelIndex, VertexIndex


class Rings:
    """The article's array over the slots of the vertices, and its kernel."""

    def __init__(self, *, union_find: bool) -> None:
        self.index: VertexIndex = DirectIndex()
        self.kernel = kernel.RingKernel()
        self._union_find = union_find
        self._use(np.zeros(0, np.int32), np.zeros(0, np.int32))

    def __setstate__(self, state: dict[str, Any]) -> None:
        state.setdefault("index", state.pop("slots", None))
        vars(self).update(state)
        self._use(self.ring, self._parent)

    def _use(self, ring: Indexes, parent: Indexes) -> None:
        self.kernel.use(ring, parent)
        self.ring, self._parent = ring, parent

    def reserve(self, size: int) -> None:
        """Make room at once for the ids below `size`, if none has come yet."""
        if not self.index:
            check_room(size, "vertices")
            self.index = DirectIndex(size)

    def add_vertices(self, ids: Ids) -> Indexes:
        """Add vertices, and return their slots."""
        slots = self._assign(ids)
        self.kernel.add_vertices(slots)
        return slots

    def add_edges(self, ids: Ids) -> Array:
        """Add edges, u and v in turn, and say of each whether it changed anything."""
        return self.join(self._assign(ids))

    def join(self, ends: Indexes) -> Array:
        """Do the same with slots that have been assigned."""
        mattered, done = np.zeros(len(ends) // 2, np.int8), 0
        while done < len(mattered):
            done += self.kernel.add_edges(ends[2 * done :], mattered[done:], STEPS)
        return mattered.view(bool)

    def _assign(self, ids: Ids) -> Indexes:
        check_room(self.kernel.vertices + len(ids), "vertices")
        if isinstance(self.index, HashedIndex) and self.index.are_dense(len(ids)):
            self._move_to(DirectIndex(self.index.bound))
        while (slots := self.index.assign(ids, self.kernel.vertices)) is None:
            self._move_to(LabelIndex() if isinstance(ids, list) else HashedIndex())
        if len(self.index) > len(self.ring):
            more = max(len(self.index) - len(self.ring), len(self.ring) // 4)
            self._use(
                _extended(self.ring, more),
                _extended(self._parent, more if self._union_find else 0),
            )
        return slots

    def _move_to(self, index: VertexIndex) -> None:
        """Give the vertices other slots, and keep the cycles and the trees."""
        old = self.used()
        new = np.full(len(self.ring), NULL, np.int32)
        if len(old):
            new[old] = np.asarray(index.assign(self.index.ids(old), 0), np.int32)
        ring = np.full(len(index), NULL, np.int32)
        parent = np.full(len(index) if self._union_find else 0, NULL, np.int32)
        ring[new[old]] = new[self.ring[old]]
        if self._union_find:
            above = self._parent[old]
            parent[new[old]] = np.where(above < 0, above, new[above.clip(0)])
        self._use(ring, parent)
        self.index = index

    def used(self) -> Indexes:
        """Return the slots of all vertices, in the order in which results list them."""
        return self.index.in_order(np.flatnonzero(self.ring != NULL).astype(np.int32))

    def slot(self, vertex: Any) -> int:
        slot = self.index.find(vertex)
        if not 0 <= slot < len(self.ring) or self.ring[slot] == NULL:
            raise UnknownVertexError(
                f"vertex {show(vertex)} is in no edge so far, nor among the nodes"
            )
        return slot

    def cycle(self, slot: int) -> Array:
        """Return the ids on one cycle."""
        members = np.empty(self.kernel.size(slot), np.int32)
        self.kernel.list_cycle(slot, members)
        return self.index.ids(members)

    def cycles(self) -> tuple[Indexes, Indexes]:
        """Return the slots of all cycles, one after another, and the cycles' sizes."""
        starts, listed = self.used(), np.zeros(len(self.ring), np.int8)
        members, sizes = np.empty((2, len(starts)), np.int32)
        filled = cycles = 0
        for piece in pieces(len(starts)):
            more = self.kernel.list_cycles(
                starts[piece], listed, members[filled:], sizes[cycles:]
            )
            filled, cycles = filled + more[0], cycles + more[1]
        return members, sizes[:cycles]


def _extended(array: Indexes, more: int) -> Indexes:
    return np.pad(array, (0, more), constant_values=NULL)


class RingView(Mapping[Any, Any]):
    """From each vertex to the next one on its component's cycle."""

    def __init__(self, rings: Rings) -> None:
        self._rings = rings

    def __getitem__(self, vertex: Any) -> Any:
        slot = self._rings.slot(vertex)
        return self._rings.index.ids(self._rings.ring[slot : slot + 1]).item()

    def __iter__(self) -> Iterator[Any]:
        yield from self._rings.index.ids(self._rings.used()).tolist()

    def __len__(self) -> int:
        return int(self._rings.kernel.vertices)

    def __array__(self, dtype: Any = None, copy: bool | None = None) -> Array:
        """Return the article's array, with -1 at the ids that are no vertex."""
        rings = self._rings
        used = rings.used()
        ids, successors = rings.index.ids(used), rings.index.ids(rings.ring[used])
        if not all(type(v) is int and 0 <= v < 2**31 for v in ids.tolist()):
            raise SGBError("only ids from 0 to 2**31 - 1 make an array; use dict(ring)")
        array = np.full(ids.max(initial=-1) + 1, NULL, dtype or np.int32)
        array[ids.astype(np.int64)] = successors
        return array

    def __repr__(self) -> str:
        return f"<ring of {len(self)} vertices>"
