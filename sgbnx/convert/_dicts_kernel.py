# cython: boundscheck=True
"""Loops over graphs that are dicts of dicts. They alone must keep the GIL.

A node's ``__hash__`` may run any code, and another thread with it, so these loops check
their own indexes.
"""

from collections.abc import Iterator, Mapping

import cython
from cython.cimports.cpython.exc import PyErr_CheckSignals
from cython.cimports.libc.stdint import int32_t


def blank(count: cython.Py_ssize_t) -> list:
    return [{} for _ in range(count)]


def set_in_each(rows: list, name: object, values: list) -> None:
    row: dict
    for row, value in zip(rows, values, strict=True):
        row[name] = value


def append_to_each(keyed: list, rows: list) -> None:
    """Put each row into its dict, under the next of the keys 0, 1, 2."""
    parallel: dict
    for parallel, row in zip(keyed, rows, strict=True):
        parallel[len(parallel)] = row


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
