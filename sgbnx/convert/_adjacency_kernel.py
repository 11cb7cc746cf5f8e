"""Each node's arcs in arrays, in the order in which NetworkX would keep them."""

from typing import Any

import cython
import numpy as np
from cython.cimports.libc.stdint import int32_t
from cython.cimports.sgbnx.core.base.prefetch import prefetch

NONE = cython.declare(cython.const[int32_t], -1)
AHEAD = cython.declare(cython.const[cython.int], 16)  # edges, for prefetching


class Adjacency:
    """Node v has ``slots[first[v] : first[v + 1]]``, each a neighbour and an edge.

    An undirected edge is at its earlier end and, with `both_ways`, at its later one.
    The attributes are declared in the .pxd file, for other kernels to read.
    """

    def __init__(
        self,
        n: int32_t,
        sources: cython.const[int32_t][:],
        targets: cython.const[int32_t][:],
        directed: cython.bint,
        both_ways: cython.bint = False,
    ) -> None:
        """Sort the arcs by counting."""
        both_ways = both_ways and not directed
        first: int32_t[::1] = np.zeros(n + 1, np.int32)
        slots: int32_t[:, ::1] = np.empty((len(sources) << both_ways, 2), np.int32)
        m: int32_t = cython.cast(int32_t, sources.shape[0])
        most: int32_t = 0
        total: int32_t = 0
        u: int32_t
        v: int32_t
        i: int32_t
        with cython.nogil:
            for i in range(m):
                u, v = sources[i], targets[i]
                first[u if directed else min(u, v)] += 1
                if both_ways and u != v:
                    first[max(u, v)] += 1
            for i in range(first.shape[0]):
                most, total = max(most, first[i]), total + first[i]
                first[i] = total
            for i in range(m - 1, -1, -1):
                if i >= 2 * AHEAD:
                    prefetch(cython.address(first[sources[i - 2 * AHEAD]]))
                    prefetch(cython.address(slots[first[sources[i - AHEAD]] - 1, 0]))
                    if both_ways:
                        prefetch(cython.address(first[targets[i - 2 * AHEAD]]))
                        prefetch(
                            cython.address(slots[first[targets[i - AHEAD]] - 1, 0])
                        )
                u, v = sources[i], targets[i]
                if not directed:
                    u, v = min(u, v), max(u, v)
                first[u] -= 1
                slots[first[u], 0], slots[first[u], 1] = v, i
                if both_ways and u != v:
                    first[v] -= 1
                    slots[first[v], 0], slots[first[v], 1] = u, i
        self.first, self.slots, self.both_ways = first, slots, both_ways
        self.edges, self.most = m, most

    def join_parallels(self) -> Any:
        """Put parallel edges side by side. If there are any, return all edges' keys."""
        first: int32_t[::1] = self.first
        slots: int32_t[:, ::1] = self.slots
        keys: int32_t[::1] = (all_keys := np.zeros(self.edges, np.int32))
        latest: int32_t[::1] = np.empty(len(first) - 1, np.int32)  # slot, by tip
        held: int32_t[:, ::1] = np.empty((self.most, 3), np.int32)  # one node's arcs
        found: cython.bint = False
        v: int32_t
        at: int32_t
        with cython.nogil:
            latest[:] = NONE
            for v in range(latest.shape[0]):
                start: int32_t = first[v]
                repeats: cython.bint = False
                for at in range(start, first[v + 1]):
                    if at + AHEAD < first[latest.shape[0]]:
                        prefetch(cython.address(latest[slots[at + AHEAD, 0]]))
                    tip: int32_t = slots[at, 0]
                    held[at - start, 0], held[at - start, 1] = tip, slots[at, 1]
                    held[at - start, 2] = NONE  # the next with this tip
                    if latest[tip] >= start:
                        held[latest[tip] - start, 2] = at - start
                        held[at - start, 0] = NONE
                        repeats = found = True
                    latest[tip] = at
                if repeats:
                    put_back(held, first[v + 1] - start, slots, start, keys)
        return all_keys if found else None

    def listed_edges(self) -> tuple[Any, Any, Any]:
        """Return the ends and the numbers of the edges, in the order of ``G.edges``.

        Parallel edges must have been joined.
        """
        out: int32_t[:, ::1] = (listed := np.empty((3, self.edges), np.int32))
        count: int32_t = 0
        v: int32_t
        at: int32_t
        with cython.nogil:
            for v in range(self.first.shape[0] - 1):
                for at in range(self.first[v], self.first[v + 1]):
                    if v <= self.slots[at, 0] or not self.both_ways:
                        out[0, count], out[1, count] = v, self.slots[at, 0]
                        out[2, count] = self.slots[at, 1]
                        count += 1
        return listed[0], listed[1], listed[2]


@cython.cfunc
@cython.nogil
@cython.exceptval(check=False)
def put_back(
    held: int32_t[:, ::1],
    count: int32_t,
    slots: int32_t[:, ::1],
    at: int32_t,
    keys: int32_t[::1],
) -> cython.void:
    """Write out each arc that still has its tip, and then those that it leads to."""
    leader: int32_t
    for leader in range(count):
        arc: int32_t = leader if held[leader, 0] != NONE else NONE
        key: int32_t = 0
        while arc != NONE:
            slots[at, 0], slots[at, 1] = held[leader, 0], held[arc, 1]
            keys[held[arc, 1]] = key
            arc, at, key = held[arc, 2], at + 1, key + 1
