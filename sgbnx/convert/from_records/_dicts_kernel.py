# cython: boundscheck=True
"""Loops that fill dicts of dicts. They must keep the GIL.

A node's ``__hash__`` may run any code, and another thread with it, so these loops check
their own indexes.
"""

from typing import Any

import cython
import numpy as np
from cython.cimports.cpython.exc import PyErr_CheckSignals
from cython.cimports.cpython.list import PyList_GET_ITEM
from cython.cimports.libc.stdint import int32_t
from cython.cimports.sgbnx.convert._adjacency_kernel import Adjacency
from cython.cimports.sgbnx.core.base.collector import pause_collector, resume_collector
from cython.cimports.sgbnx.core.base.prefetch import prefetch

from ...core.columns import rows_of

AHEAD = cython.declare(cython.const[cython.int], 8)  # arcs, for prefetching
AT_ONCE = cython.declare(cython.const[cython.int], 8192)  # before Ctrl-C is heard
CACHED = cython.declare(cython.const[cython.int], 1000)  # edges, whose dicts stay near


def fill_dicts(G: Any, table: Any, shuffled: cython.bint) -> None:
    """Fill an empty graph. The collector waits, since no new dict is garbage."""
    was_on: cython.bint = pause_collector()
    try:
        enter_table(G, table, shuffled)
    finally:
        if was_on:
            resume_collector()


@cython.cfunc
def enter_table(G: Any, table: Any, shuffled: cython.bint) -> cython.void:
    nodes: list = list(table.nodes)
    sources, targets, n = table.sources, table.targets, len(nodes)
    directed: cython.bint = table.directed
    multigraph: cython.bint = G.is_multigraph()
    ahead: Adjacency = Adjacency(n, sources, targets, directed, True)
    behind: Adjacency = None
    renumbers: cython.bint = shuffled and len(sources) > CACHED
    if directed or renumbers:
        behind = Adjacency(n, targets, sources, True)
    if renumbers:
        table = table.with_edges(renumber_edges(behind, ahead))

    rows: list = rows_of(table.columns["edge"], len(sources))
    is_keyed: cython.bint = multigraph and (table.keys is not None or not table.simple)
    values: list = rows
    if multigraph:
        values = rows_of({}, len(rows)) if is_keyed else under_key_zero(rows)
    enter_nodes(G._node, nodes, rows_of(table.columns["node"], n))
    enter_arcs(G._adj, nodes, ahead, values)
    if directed:
        enter_arcs(G._pred, nodes, behind, values)
    if is_keyed:
        enter_keys(values, None if table.keys is None else table.keys.tolist(), rows)


@cython.cfunc
def under_key_zero(rows: list) -> list:
    values: list = []
    for row in rows:
        if len(values) % AT_ONCE == 0:
            PyErr_CheckSignals()
        values.append({0: row})
    return values


@cython.cfunc
def enter_keys(values: list, keys: list | None, rows: list) -> cython.void:
    """Without `keys`, parallel edges get 0, 1, 2."""
    parallel: dict
    i: cython.Py_ssize_t
    for i in range(len(rows)):
        if i % AT_ONCE == 0:
            PyErr_CheckSignals()
        parallel = values[i]
        parallel[len(parallel) if keys is None else keys[i]] = rows[i]


@cython.cfunc
def renumber_edges(leader: Adjacency, other: Adjacency) -> Any:
    """Number the edges as `leader` lists them, and return their old numbers."""
    ours, theirs = np.asarray(leader.slots)[:, 1], np.asarray(other.slots)[:, 1]
    order, places = ours.copy(), np.empty_like(ours)
    ours[:] = places[order] = np.arange(len(order))
    theirs[:] = places.take(theirs, mode="clip")  # a loop leaves a slot unset
    return order


@cython.cfunc
def enter_nodes(target: dict, nodes: list, values: list) -> cython.void:
    i: cython.Py_ssize_t
    for i, node in enumerate(nodes):
        if i % AT_ONCE == 0:
            PyErr_CheckSignals()
        target[node] = values[i]


@cython.cfunc
def enter_arcs(target: dict, nodes: list, arcs: Adjacency, values: list) -> cython.void:
    """Give each node a dict, with each of its tips and that edge's value.

    One dict is filled at a time, so that it stays in the cache. An edge that finds the
    tip there already takes over the value that it finds.
    """
    v: cython.Py_ssize_t
    at: cython.Py_ssize_t
    for v, node in enumerate(nodes):
        PyErr_CheckSignals()
        neighbours: dict = {}
        target[node] = neighbours
        for at in range(arcs.first[v], arcs.first[v + 1]):
            if at + AHEAD < arcs.first[len(nodes)]:
                prefetch(PyList_GET_ITEM(nodes, arcs.slots[at + AHEAD, 0]))
                prefetch(PyList_GET_ITEM(values, arcs.slots[at + AHEAD, 1]))
            edge: int32_t = arcs.slots[at, 1]
            values[edge] = neighbours.setdefault(nodes[arcs.slots[at, 0]], values[edge])
