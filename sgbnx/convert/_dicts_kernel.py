# cython: boundscheck=True
"""Loops over graphs that are dicts of dicts. They must keep the GIL.

A node's ``__hash__`` may run any code, and another thread with it, so these loops check
their own indexes.
"""

from collections.abc import Iterator, Mapping

import cython
from cython.cimports.cpython.dict import PyDict_Next
from cython.cimports.cpython.exc import PyErr_CheckSignals
from cython.cimports.cpython.object import PyObject
from cython.cimports.libc.stdint import int32_t, int64_t
from cython.cimports.sgbnx.convert.columns.read_ahead import read_ahead


def count_neighbours(adjacency: list, degrees: int64_t[::1]) -> bool:
    """Store the size of each dict, and say whether all of them are plain dicts."""
    i: cython.Py_ssize_t
    for i, neighbours in enumerate(adjacency):
        if type(neighbours) is not dict:
            return False
        degrees[i] = len(neighbours)
    return True


def code_neighbours(
    adjacency: list, positions: dict | None, codes: int64_t[::1]
) -> int:
    """Store each neighbour's hash, or else its position, and return their number."""
    count: cython.Py_ssize_t = 0
    neighbours: dict
    i: cython.Py_ssize_t
    for i, neighbours in enumerate(adjacency):
        read_ahead(adjacency, i, 2, True)
        for node in neighbours:
            codes[count] = hash(node) if positions is None else positions[node]
            count += 1
    return count


def chosen_values(adjacency: list, chosen: cython.const[cython.char][::1]) -> list:
    """Return what the chosen neighbours lead to. The others' values are not touched."""
    values: list = []
    count: cython.Py_ssize_t = 0
    value = cython.declare(cython.pointer[PyObject])
    neighbours: dict
    for neighbours in adjacency:
        at: cython.Py_ssize_t = 0
        while PyDict_Next(
            neighbours, cython.address(at), cython.NULL, cython.address(value)
        ):
            if chosen[count]:
                values.append(cython.cast(object, value))
            count += 1
    return values


def open_parallels(keyed: list, counts: int32_t[::1]) -> tuple[list, list]:
    """Return the keys and the rows in all the dicts, and count those of each."""
    keys: list = []
    rows: list = []
    i: cython.Py_ssize_t
    for i, parallel in enumerate(keyed):
        read_ahead(keyed, i, 8, False)
        for key, row in parallel.items():
            keys.append(key)
            rows.append(row)
            counts[i] += 1
    return keys, rows


def append_to_each(keyed: list, keys: list | None, rows: list) -> None:
    """Put each row into its dict, under its key or else the next of 0, 1, 2."""
    parallel: dict
    i: cython.Py_ssize_t
    for i, parallel in enumerate(keyed):
        parallel[len(parallel) if keys is None else keys[i]] = rows[i]


def enter_arcs(
    adjacency: list,
    nodes: list,
    tails: cython.const[int32_t][::1],
    tips: cython.const[int32_t][::1],
    edges: cython.const[int32_t][::1],
    values: list,
) -> None:
    """Enter each tip in its tail's dict, with its edge's value.

    An edge that finds the tip there already takes over the value that it finds.
    """
    i: cython.Py_ssize_t
    for i in range(edges.shape[0]):
        neighbours: dict = adjacency[tails[i]]
        values[edges[i]] = neighbours.setdefault(nodes[tips[i]], values[edges[i]])


def components(ahead: Mapping, behind: Mapping | None) -> Iterator[set]:
    """Yield the components in the order of the nodes. Only a digraph has `behind`."""
    seen: set = set()
    left: cython.Py_ssize_t = len(ahead)
    for node in ahead:
        if node not in seen:
            component: set = reach(ahead, behind, node, left)
            left -= len(component)
            if not left:
                yield component
                return
            seen |= component
            yield component


@cython.ccall
def reach(
    ahead: Mapping, behind: Mapping | None, start: object, most: cython.Py_ssize_t
) -> set:
    """Return the nodes that `start` is joined to, and stop early if they are `most`."""
    found: set = {start}
    queue: list = [start]
    for node in queue:
        enqueue(ahead[node], found, queue)
        if behind is not None:
            enqueue(behind[node], found, queue)
        if len(queue) == most:
            break
        PyErr_CheckSignals()
    return found


@cython.cfunc
@cython.inline
@cython.exceptval(check=True)
def enqueue(neighbours: Mapping, found: set, queue: list) -> cython.void:
    """Add the new ones to both `found` and `queue`, which hold the same nodes."""
    for neighbour in neighbours:
        found.add(neighbour)
        if len(found) > len(queue):
            queue.append(neighbour)
