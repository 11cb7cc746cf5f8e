"""Arcs grouped by their tails. A row of `slots` is an arc's tip and its edge."""

import cython
from cython.cimports.libc.stdint import int32_t
from cython.cimports.sgbnx.core.base.prefetch import prefetch

NONE = cython.declare(cython.const[int32_t], -1)
AHEAD = cython.declare(cython.const[cython.int], 16)  # edges, for prefetching


def group_arcs(
    sources: cython.const[int32_t][:],
    targets: cython.const[int32_t][:],
    directed: cython.bint,
    both_ways: cython.bint,
    first: int32_t[::1],
    slots: int32_t[:, ::1],
) -> int:
    """Sort by counting, so that v's arcs begin at ``first[v]``, which starts as 0.

    An undirected edge leaves its earlier end and, if it goes `both_ways` and is no
    loop, its later end too. Return the most arcs that a node has.
    """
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
                    prefetch(cython.address(slots[first[targets[i - AHEAD]] - 1, 0]))
            u, v = sources[i], targets[i]
            if not directed:
                u, v = min(u, v), max(u, v)
            first[u] -= 1
            slots[first[u], 0], slots[first[u], 1] = v, i
            if both_ways and u != v:
                first[v] -= 1
                slots[first[v], 0], slots[first[v], 1] = u, i
    return most


def join_parallels(
    first: cython.const[int32_t][::1],
    slots: int32_t[:, ::1],
    keys: int32_t[::1],
    latest: int32_t[::1],
    held: int32_t[:, ::1],
) -> bool:
    """Move each arc up behind those with the same ends, and say whether any has such.

    `keys` starts as 0, and gets for each edge the number of those before it. `latest`
    is room for a slot for each node, and `held` for three numbers for each of its arcs.
    """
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
                    held[latest[tip] - start, 2], held[at - start, 0] = at - start, NONE
                    repeats = found = True
                latest[tip] = at
            if repeats:
                put_back(held, first[v + 1] - start, slots, start, keys)
    return found


@cython.cfunc
@cython.nogil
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
