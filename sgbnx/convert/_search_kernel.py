"""Breadth-first search in dicts of dicts. It must keep the GIL."""

from collections.abc import Iterator, Mapping

import cython
from cython.cimports.cpython.exc import PyErr_CheckSignals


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
