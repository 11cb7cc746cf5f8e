# cython: boundscheck=True
"""Read-only mappings that stand in for NetworkX's dicts, and read arrays instead."""

from collections.abc import ItemsView, Mapping, Sequence, Set, ValuesView
from typing import Any

import cython
import networkx as nx
import numpy as np
from cython.cimports.libc.stdint import int32_t, int64_t
from cython.cimports.sgbnx.convert._adjacency_kernel import Adjacency
from cython.cimports.sgbnx.convert.from_records._readers_kernel import (
    ColumnReader,
    RowReader,
)

from .._positions_kernel import NodePositions

NONE = cython.declare(cython.const[int32_t], -1)
SCANNED = cython.declare(cython.const[int32_t], 64)  # arcs; more are bisected
FEW_KEYS = cython.declare(cython.const[int32_t], 8)  # that are scanned too
KEYS = cython.declare(cython.const[cython.int], 0)
VALUES = cython.declare(cython.const[cython.int], 1)
ITEMS = cython.declare(cython.const[cython.int], 2)


def refuse_edit(*arguments: Any, **keywords: Any) -> Any:
    raise nx.NetworkXError(
        "this graph is a frozen view of GraphBase records and cannot be changed; call "
        "its copy() for one that can"
    )


def pop_absent(mapping: Any, key: Any, *default: Any) -> Any:
    """This ``pop`` is no edit, and ``nx.write_graphml`` does it."""
    return refuse_edit() if key in mapping else {}.pop(key, *default)


def set_present(mapping: Any, key: Any, default: Any = None) -> Any:
    """Nor is this ``setdefault``."""
    return mapping[key] if key in mapping else refuse_edit()


@cython.cclass
class LazyMapping:
    """Has entries at places from `start` to `stop`, and makes each as it is read.

    A copy or a pickle of it is a dict.
    """

    start: int64_t
    stop: int64_t

    @cython.cfunc
    @cython.exceptval(-2)
    def find(self, key: Any) -> int64_t:
        """Return the place of a key, or -1."""
        raise NotImplementedError

    @cython.cfunc
    def key_at(self, at: int64_t) -> Any:
        raise NotImplementedError

    @cython.cfunc
    def value_at(self, at: int64_t) -> Any:
        raise NotImplementedError

    @cython.cfunc
    @cython.exceptval(-2)
    def after(self, at: int64_t) -> int64_t:
        return at + 1

    @cython.cfunc
    @cython.exceptval(-2)
    def first_place(self) -> int64_t:
        return self.start

    def __len__(self) -> int:
        return self.stop - self.start

    def __contains__(self, key: Any) -> bool:
        return self.find(key) != NONE

    def __getitem__(self, key: Any) -> Any:
        at: int64_t = self.find(key)
        if at == NONE:
            raise KeyError(key)
        return self.value_at(at)

    def get(self, key: Any, default: Any = None) -> Any:
        at: int64_t = self.find(key)
        return default if at == NONE else self.value_at(at)

    def __iter__(self) -> Any:
        return new_cursor(self, KEYS)

    def __reversed__(self) -> Any:
        return reversed(list(self))

    def keys(self) -> Any:
        return bind_entries(EntrySet.__new__(EntrySet), self, KEYS)

    def values(self) -> Any:
        return bind_entries(Entries.__new__(Entries), self, VALUES)

    def items(self) -> Any:
        return bind_entries(EntrySet.__new__(EntrySet), self, ITEMS)

    def copy(self) -> dict:
        return dict(new_cursor(self, ITEMS))

    def __eq__(self, other: Any) -> Any:
        return self.copy() == other

    def __or__(self, other: Any) -> Any:
        return self.copy() | other

    def __ror__(self, other: Any) -> Any:
        return other | self.copy()

    def __repr__(self) -> str:
        return repr(self.copy())

    def __reduce__(self) -> tuple:
        return dict, (self.copy(),)

    def __setitem__(self, key: Any, value: Any) -> None:
        refuse_edit()

    def __delitem__(self, key: Any) -> None:
        refuse_edit()

    def __ior__(self, other: Any) -> Any:
        refuse_edit()

    clear = popitem = update = refuse_edit
    pop, setdefault = pop_absent, set_present


@cython.final
@cython.cclass
class Cursor:
    """An iterator over a mapping's keys, values or items."""

    mapping: LazyMapping
    part: cython.int
    at: int64_t

    def __iter__(self) -> Any:
        return self

    def __next__(self) -> Any:
        mapping: LazyMapping = self.mapping
        at: int64_t = self.at
        if at == mapping.stop:
            raise StopIteration
        self.at = mapping.after(at)
        if self.part == ITEMS:
            return mapping.key_at(at), mapping.value_at(at)
        return mapping.key_at(at) if self.part == KEYS else mapping.value_at(at)


@cython.cfunc
def new_cursor(mapping: LazyMapping, part: cython.int) -> Cursor:
    made: Cursor = Cursor.__new__(Cursor)
    made.mapping, made.part, made.at = mapping, part, mapping.first_place()
    return made


@cython.cclass
class Entries:
    """What ``keys``, ``values`` and ``items`` return."""

    mapping: LazyMapping
    part: cython.int

    def __len__(self) -> int:
        return len(self.mapping)

    def __iter__(self) -> Any:
        return new_cursor(self.mapping, self.part)

    def __contains__(self, entry: Any) -> bool:
        if self.part == KEYS:
            return entry in self.mapping
        return entry in (ItemsView if self.part == ITEMS else ValuesView)(self.mapping)


class EntrySet(Entries, Set):
    __slots__ = ()
    _from_iterable = set


@cython.cfunc
def bind_entries(made: Entries, mapping: LazyMapping, part: cython.int) -> Entries:
    made.mapping, made.part = mapping, part
    return made


@cython.final
@cython.cclass
class Row(LazyMapping):
    """The attributes of a node or an edge. Each one's place is that of its column."""

    reader: RowReader
    row: int64_t

    @cython.cfunc
    @cython.exceptval(-2)
    def find(self, key: Any) -> int64_t:
        return self.reader.find(self.row, key)

    @cython.cfunc
    def key_at(self, at: int64_t) -> Any:
        return self.reader.names[at]

    @cython.cfunc
    def value_at(self, at: int64_t) -> Any:
        return cython.cast(ColumnReader, self.reader.readers[at]).value_of(self.row)

    @cython.cfunc
    @cython.exceptval(-2)
    def after(self, at: int64_t) -> int64_t:
        return self.reader.after(self.row, at)

    @cython.cfunc
    @cython.exceptval(-2)
    def first_place(self) -> int64_t:
        return self.after(NONE)

    def __len__(self) -> int:
        return len([None for _ in self])


@cython.cfunc
def attributes_of(reader: RowReader, row: int64_t) -> Row:
    made: Row = Row.__new__(Row)
    made.reader, made.row, made.stop = reader, row, len(reader.readers)
    return made


@cython.cclass
class ByNode(LazyMapping):
    """``G._node``. The `reader` is that of the attributes."""

    nodes: Any
    is_numbered: cython.bint
    positions: Any
    reader: RowReader
    home: tuple  # a weak reference to the graph, and the attribute that this is of it

    def __init__(
        self, nodes: Sequence, positions: Any, reader: RowReader, home: tuple
    ) -> None:
        self.nodes, self.is_numbered = nodes, type(nodes) is range
        self.positions, self.reader, self.home = positions, reader, home
        self.stop = len(nodes)

    @cython.cfunc
    @cython.exceptval(-2)
    def find(self, key: Any) -> int64_t:
        return self.positions[key]

    @cython.cfunc
    def key_at(self, at: int64_t) -> Any:
        return cython.cast(object, at) if self.is_numbered else self.nodes[at]

    @cython.cfunc
    def value_at(self, at: int64_t) -> Any:
        return attributes_of(self.reader, at)

    def __reduce__(self) -> tuple:
        G, name = self.home[0](), self.home[1]
        return LazyMapping.__reduce__(self) if G is None else (getattr, (G, name))


@cython.final
@cython.cclass
class ArcsByNode(ByNode):
    """``G._adj`` or ``G._pred``. The `reader` is that of the edges' attributes."""

    first: cython.const[int32_t][::1]
    slots: cython.const[int32_t][:, ::1]
    multigraph: cython.bint
    keys_reader: ColumnReader
    distinct: int32_t[::1]  # for each node its neighbours,
    loop: int32_t[::1]  # and the slot of its first loop, or -1
    by_tip: Any  # the slots of each node that has many, sorted once one is sought
    sorted_slots: cython.const[int32_t][::1]
    by_key: dict  # for many parallel edges, by their first slot: their keys' positions

    def take_arcs(
        self, adjacency: Adjacency, multigraph: cython.bint, keys: Any
    ) -> None:
        """Parallel edges must be side by side. Without `keys`, they have 0, 1, 2."""
        self.first, self.slots = adjacency.first, adjacency.slots
        self.multigraph, self.keys_reader, self.by_key = multigraph, keys, {}
        self.distinct = np.zeros(self.stop, np.int32)
        self.loop = np.full(self.stop, NONE, np.int32)
        v: int32_t
        at: int32_t
        for v in range(self.stop):
            for at in range(self.first[v], self.first[v + 1]):
                if at == self.first[v] or self.slots[at, 0] != self.slots[at - 1, 0]:
                    self.distinct[v] += 1
                    if self.slots[at, 0] == v:
                        self.loop[v] = at

    @cython.cfunc
    def value_at(self, at: int64_t) -> Any:
        made: Neighbours = Neighbours.__new__(Neighbours)
        made.arcs, made.node = self, at
        made.start, made.stop = self.first[at], self.first[at + 1]
        return made

    @cython.cfunc
    @cython.exceptval(-2)
    def bisect(self, start: int64_t, stop: int64_t, tip: int64_t) -> int64_t:
        """Return the first of one node's many slots that has this tip, or -1."""
        if self.by_tip is None:
            self.sorted_slots = self.by_tip = np.zeros(self.slots.shape[0], np.int32)
        if self.sorted_slots[start] == self.sorted_slots[start + 1]:  # not yet
            tips = np.asarray(self.slots[start:stop, 0])
            self.by_tip[start:stop] = (tips.argsort(kind="stable") + start).tolist()
        low: int64_t = start
        high: int64_t = stop - 1
        while low < high:
            middle: int64_t = (low + high) // 2
            if self.slots[self.sorted_slots[middle], 0] < tip:
                low = middle + 1
            else:
                high = middle
        at: int64_t = self.sorted_slots[low]
        return at if self.slots[at, 0] == tip else NONE


@cython.final
@cython.cclass
class Neighbours(LazyMapping):
    """``G._adj[node]``. A neighbour's place is the slot of its first edge."""

    arcs: ArcsByNode
    node: int64_t

    def __len__(self) -> int:
        return self.arcs.distinct[self.node]

    @cython.cfunc
    @cython.exceptval(-2)
    def find(self, key: Any) -> int64_t:
        tip: int64_t = self.arcs.find(key)
        if tip == self.node:  # which each degree asks for
            return self.arcs.loop[tip]
        if self.stop - self.start > SCANNED:
            return self.arcs.bisect(self.start, self.stop, tip)
        at: int64_t
        for at in range(self.start, self.stop):
            if self.arcs.slots[at, 0] == tip:
                return at
        return NONE

    @cython.cfunc
    def key_at(self, at: int64_t) -> Any:
        return self.arcs.key_at(self.arcs.slots[at, 0])

    @cython.cfunc
    def value_at(self, at: int64_t) -> Any:
        if not self.arcs.multigraph:
            return attributes_of(self.arcs.reader, self.arcs.slots[at, 1])
        made: Parallels = Parallels.__new__(Parallels)
        made.arcs, made.start, made.stop = self.arcs, at, self.after(at)
        return made

    @cython.cfunc
    @cython.exceptval(-2)
    def after(self, at: int64_t) -> int64_t:
        """Pass over parallel edges in steps that double, and then halve."""
        tip: int32_t = self.arcs.slots[at, 0]
        step: int64_t = 1
        while at + step < self.stop and self.arcs.slots[at + step, 0] == tip:
            at, step = at + step, 2 * step
        while step > 1:
            step //= 2
            if at + step < self.stop and self.arcs.slots[at + step, 0] == tip:
                at += step
        return at + 1


@cython.final
@cython.cclass
class Parallels(LazyMapping):
    """``G._adj[u][v]`` in a multigraph: the edges by their keys."""

    arcs: ArcsByNode

    @cython.cfunc
    @cython.exceptval(-2)
    def find(self, key: Any) -> int64_t:
        """A scan begins where the key would be if it were one of 0, 1, 2."""
        size: int64_t = self.stop - self.start
        if self.arcs.keys_reader is not None and size > FEW_KEYS:
            if self.start not in self.arcs.by_key:
                self.arcs.by_key[self.start] = NodePositions(list(self))
            position: int64_t = self.arcs.by_key[self.start][key]
            return NONE if position == NONE else self.start + position
        usual: int64_t = cython.cast(cython.size_t, hash(key)) % size
        i: int64_t
        for i in range(1 if self.arcs.keys_reader is None else size):
            at: int64_t = self.start + (usual + i) % size
            if (found := self.key_at(at)) is key or (
                hash(found) == hash(key) and found == key
            ):
                return at
        return NONE

    @cython.cfunc
    def key_at(self, at: int64_t) -> Any:
        if self.arcs.keys_reader is None:
            return at - self.start
        return self.arcs.keys_reader.value_of(self.arcs.slots[at, 1])

    @cython.cfunc
    def value_at(self, at: int64_t) -> Any:
        return attributes_of(self.arcs.reader, self.arcs.slots[at, 1])


Mapping.register(LazyMapping)
