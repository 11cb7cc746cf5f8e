"""The arrays of a decomposition: they grow, and move to other slots."""

import threading
from typing import Any, Self

import numpy as np

from ..base import STEPS, Array, Indexes, cut_range, show
from ..errors import SGBError, UnknownVertexError
from ..graph import NULL, check_room
from ..ids import IDS_AT_ONCE, EncodedIds, Ids, check_vertices
from . import _rings_kernel as kernel
from ._buffers import grow_buffer
from ._encoded_index import EncodedIndex
from ._index import DirectIndex, HashedIndex, LabelIndex, VertexIndex
from ._numerals import NumeralGuard


class Rings:
    """The article's array over the slots of the vertices, and its kernel.

    Even a question changes the arrays, and a new vertex may change every slot. So all
    use is within ``with rings``, which lets in one thread at a time.
    """

    def __init__(self, *, union_find: bool) -> None:
        self.index: VertexIndex = DirectIndex()
        self.kernel = kernel.RingKernel()
        self.union_find = union_find
        self._lock = threading.RLock()
        self._guard: NumeralGuard | None = None
        self._use(np.zeros(0, np.int32), np.zeros(0, np.int32))

    def __enter__(self) -> Self:
        self._lock.acquire()
        return self

    def __exit__(self, *error: object) -> None:
        self._lock.release()

    def _use(self, ring: Indexes, parent: Indexes) -> None:
        self.kernel.use(ring, parent)
        self.ring, self._parent = ring, parent
        self.answers: dict[str, Array] = {}  # for lookups, until anything changes

    def reserve(self, size: int) -> None:
        """Make room at once for the ids below `size`, if none has come yet."""
        if not self.index:
            check_vertices(size)
            self.index = DirectIndex(size)

    def check_numerals(self, ids: Ids, *, admit: bool, path: str = "") -> None:
        """Refuse 2 beside "2". With `admit`, the ids are about to be added."""
        self._guard = self._guard or NumeralGuard(self._all_ids())
        if clash := self._guard.find_clash(ids, self._all_ids, admit):
            raise SGBError(
                f"{path}{': ' if path else ''}the ids {show(clash[0])} and "
                f"{show(clash[1])} differ only in type; give all as text, as by "
                "astype(str), or all as numbers, which a file's digits are"
            )

    def allow_numerals(self) -> None:
        """Take the ids that are about to be added as they are, as a graph's nodes."""
        self._guard = None

    def add_vertices(self, ids: Ids, *, distinct: bool = False) -> Indexes:
        """Add vertices, and return their slots. Some are known to be `distinct`."""
        if distinct and isinstance(ids, list) and not self.index:
            self.index, slots = LabelIndex(ids), np.arange(len(ids), dtype=np.int32)
            self._make_room()
        else:
            slots = self._assign(ids)
        self.answers = {}
        for piece in cut_range(len(slots)):
            self.kernel.add_vertices(slots[piece])
        return slots

    def add_edges(self, ids: Ids) -> Array:
        """Add edges, u and v in turn, and say of each whether it changed anything."""
        return self.join(self._assign(ids))

    def join(self, ends: Indexes) -> Array:
        """Do the same with slots that have been assigned."""
        mattered, done, self.answers = np.zeros(len(ends) // 2, np.int8), 0, {}
        add = (
            self.kernel.add_edges if self.union_find else self.kernel.add_edges_by_walks
        )
        while done < len(mattered):
            done += add(ends[2 * done :], mattered[done:], STEPS)
        return mattered.view(bool)

    def _assign(self, ids: Ids) -> Indexes:
        check_room(self.kernel.vertices + len(ids), "vertices")
        if isinstance(self.index, HashedIndex) and self.index.are_dense(len(ids)):
            self._move_to(DirectIndex(self.index.bound))
        while (slots := self.index.assign(ids, self.kernel.vertices)) is None:
            self._move_to(_index_after(self.index, ids))
        self._make_room()
        return slots

    def _make_room(self) -> None:
        if len(self.index) > len(self.ring):
            more = max(len(self.index) - len(self.ring), len(self.ring) // 4)
            if self.union_find:  # one at a time, since each is there twice meanwhile
                more_parents = max(len(self.ring) + more - len(self._parent), 0)
                self._use(self.ring, _extend_array(self._parent, more_parents))
            self._use(_extend_array(self.ring, more), self._parent)

    def _move_to(self, index: VertexIndex) -> None:
        """Give the vertices other slots, and keep the cycles and the trees."""
        old = self.used()
        new = np.full(len(self.ring), NULL, np.int32)
        if len(old):
            new[old] = np.asarray(index.assign(self._ids_in(old), 0), np.int32)
        ring = np.full(len(index), NULL, np.int32)
        parent = np.full(len(index) if self.union_find else 0, NULL, np.int32)
        ring[new[old]] = new[self.ring[old]]
        if self.union_find:
            above = self._parent[old]
            parent[new[old]] = np.where(above < 0, above, new[above.clip(0)])
        self._use(ring, parent)
        self.index = index

    def _ids_in(self, slots: Indexes) -> Ids:
        ids = self.index.ids(slots)
        return ids.tolist() if ids.dtype == object else ids

    def _all_ids(self) -> Ids:
        return self._ids_in(self._used_ascending())

    def used(self) -> Indexes:
        """Return the slots of all vertices, in the order in which results list them."""
        return self.index.in_order(self._used_ascending())

    def _used_ascending(self) -> Indexes:
        if self.kernel.vertices == len(self.ring):
            return np.arange(len(self.ring), dtype=np.int32)
        slots = np.empty(self.kernel.vertices, np.int32)
        filled = 0
        for piece in cut_range(len(self.ring), IDS_AT_ONCE):  # spares fresh memory
            found = np.flatnonzero(self.ring[piece] != NULL) + piece.start
            slots[filled : filled + len(found)], filled = found, filled + len(found)
        return slots

    def slot(self, vertex: Any) -> int:
        slot = self.index.find(vertex)
        if not 0 <= slot < len(self.ring) or self.ring[slot] == NULL:
            raise unknown_vertex_error(vertex)
        return slot

    def slots(self, ids: Ids) -> Indexes:
        """Return the slots of some ids, and NULL for those that are no vertex."""
        slots = self.index.find_all(ids)
        is_vertex = (slots >= 0) & (slots < len(self.ring))
        is_vertex[is_vertex] = self.ring[slots[is_vertex]] != NULL
        return np.where(is_vertex, slots, NULL)

    def cycle(self, slot: int) -> Array:
        """Return the ids on one cycle."""
        members = np.empty(self.kernel.size(slot), np.int32)
        self.kernel.list_cycle(slot, members)
        return self.index.ids(members)

    def cycles(self) -> tuple[Indexes, Indexes]:
        """Return the slots of all cycles, one after another, and the cycles' sizes."""
        return self.cycles_through(self.used(), np.zeros(len(self.ring), np.int8))

    def cycles_through(self, starts: Indexes, listed: Array) -> tuple[Indexes, Indexes]:
        """Do so for the cycles of some slots, unless `listed`, which they then are."""
        members = np.empty(self.kernel.vertices, np.int32)
        sizes = np.empty(len(starts), np.int32)
        filled = cycles = 0
        for piece in cut_range(len(starts)):
            more = self.kernel.list_cycles(
                starts[piece], listed, members[filled:], sizes[cycles:]
            )
            filled, cycles = filled + more[0], cycles + more[1]
        return members[:filled], sizes[:cycles]

    def component_numbers(self, used: Indexes) -> Indexes:
        """Number the components as they first appear among all `used` slots."""
        numbers = np.empty(len(used), np.int32)
        known = np.zeros(len(self.ring), np.int32)
        count = 0
        for piece in cut_range(len(used)):
            count = self.kernel.number(used[piece], numbers[piece], known, count)
        return numbers

    def successors(self) -> tuple[Ids, Indexes]:
        """Return the ids in order, and where among them each one's successor is."""
        used = self.used()
        place = np.empty(len(self.ring), np.int32)
        place[used] = np.arange(len(used))
        return self._ids_in(used), place[self.ring[used]]

    def restore(self, ids: Ids, successors: Array) -> bool:
        """Fill new rings with the result of `successors`; say whether it was sound."""
        if not np.array_equal(np.sort(successors), np.arange(len(ids))):
            return False
        if not len(ids):
            return True
        ids = EncodedIds.of_labels(ids) or ids if isinstance(ids, list) else ids
        slots, self._guard = self.add_vertices(ids), NumeralGuard(ids)
        if self.kernel.vertices < len(ids):
            return False
        ring = self.ring.copy()
        ring[slots] = slots[successors]
        # Joining each vertex to its successor makes the components, in other cycles.
        self._use(self.ring, np.full(len(ring), NULL, np.int32))
        self.join(np.column_stack([slots, ring[slots]]).ravel())
        self._use(ring, self._parent if self.union_find else np.zeros(0, np.int32))
        return True


def _index_after(present: VertexIndex, ids: Ids) -> VertexIndex:
    """Return an index for ids that the present one has refused."""
    if isinstance(ids, list) or isinstance(present, EncodedIndex):
        return LabelIndex()
    return EncodedIndex() if isinstance(ids, EncodedIds) else HashedIndex()


def unknown_vertex_error(vertex: Any, remedy: str = "") -> UnknownVertexError:
    return UnknownVertexError(
        f"vertex {show(vertex)} is in no edge so far, nor among the nodes{remedy}"
    )


def _extend_array(array: Indexes, more: int) -> Indexes:
    """The pages of a large one are huge, since it is read in random order."""
    size = len(array) + more
    longer = np.frombuffer(grow_buffer(bytearray(), 4 * size), np.int32, size)
    longer[: len(array)], longer[len(array) :] = array, NULL
    return longer
