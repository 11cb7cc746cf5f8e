# cython: boundscheck=True
"""Loops that fill dicts of dicts. They must keep the GIL.

A node's ``__hash__`` may run any code, and another thread with it, so these loops check
their own indexes.
"""

from typing import Any

import cython
from cython.cimports.cpython.exc import PyErr_CheckSignals
from cython.cimports.cpython.list import PyList_GET_ITEM
from cython.cimports.libc.stdint import int32_t
from cython.cimports.sgbnx.core.base.prefetch import prefetch

AHEAD = cython.declare(cython.const[cython.int], 8)  # arcs, for prefetching


def fill(
    G: Any,
    nodes: list,
    node_rows: list,
    sides: list,
    multigraph: cython.bint,
    keys: list | None,
    rows: list,
) -> None:
    """Fill an empty graph, with the rows as its own dicts of attributes.

    Each of `sides` is one of its dicts of neighbours, and the Adjacency for that.
    Without `keys`, parallel edges get 0, 1, 2.
    """
    # The dicts are all made while empty, when the garbage collector passes them over.
    values: list = blank(len(rows)) if multigraph else rows
    neighbours: list = [blank(len(nodes)) for _ in sides]
    enter_nodes(G._node, nodes, node_rows)
    parallel: dict
    i: cython.Py_ssize_t
    for i, (adjacency, arcs) in enumerate(sides):
        enter_nodes(adjacency, nodes, neighbours[i])
        enter_arcs(neighbours[i], nodes, arcs.first, arcs.slots, values)
    for i in range(len(rows) if multigraph else 0):
        parallel = values[i]
        parallel[len(parallel) if keys is None else keys[i]] = rows[i]


@cython.cfunc
def blank(count: cython.Py_ssize_t) -> list:
    return [{} for _ in range(count)]


@cython.cfunc
@cython.exceptval(check=True)
def enter_nodes(target: dict, nodes: list, values: list) -> cython.void:
    i: cython.Py_ssize_t
    for i, node in enumerate(nodes):
        target[node] = values[i]


@cython.cfunc
@cython.exceptval(check=True)
def enter_arcs(
    adjacency: list,
    nodes: list,
    first: cython.const[int32_t][::1],
    slots: cython.const[int32_t][:, ::1],
    values: list,
) -> cython.void:
    """Enter each tip in its tail's dict, with its edge's value.

    An edge that finds the tip there already takes over the value that it finds.
    """
    neighbours: dict
    v: cython.Py_ssize_t
    at: cython.Py_ssize_t
    for v, neighbours in enumerate(adjacency):
        PyErr_CheckSignals()
        for at in range(first[v], first[v + 1]):
            if at + AHEAD < first[len(adjacency)]:
                prefetch(PyList_GET_ITEM(nodes, slots[at + AHEAD, 0]))
                prefetch(PyList_GET_ITEM(values, slots[at + AHEAD, 1]))
            edge: int32_t = slots[at, 1]
            values[edge] = neighbours.setdefault(nodes[slots[at, 0]], values[edge])
