# cython: boundscheck=True
"""Loops that read the edges out of dicts of dicts. They must keep the GIL.

A node's ``__hash__`` may run any code, and another thread with it, so these loops check
their own indexes.
"""

from typing import Any

import cython
import numpy as np
from cython.cimports.cpython.dict import PyDict_Next
from cython.cimports.cpython.object import PyObject
from cython.cimports.libc.stdint import int32_t, int64_t
from cython.cimports.sgbnx.core.columns.read_ahead import read_ahead

CHANGED = "the graph changed while its edges were being read"


def find_tips(
    adjacency: list,
    start: cython.Py_ssize_t,
    enough: cython.Py_ssize_t,
    positions: Any,
) -> tuple[list, Any]:
    """Return the dicts from `start` on that have `enough` arcs, and those arcs' tips.

    Each tip is one of the nodes, so where those all differ in their hashes, the hash
    tells which. That is several times as fast as going on to compare them.
    """
    count: cython.Py_ssize_t = 0
    stop: cython.Py_ssize_t = start
    while stop < len(adjacency) and count < enough:
        count += len(adjacency[stop])
        stop += 1
    some: list = adjacency[start:stop]
    codes: int64_t[::1] = (tips := np.empty(count, np.int64))
    by_hash: cython.bint = positions.hashes_differ
    neighbours: dict
    i: cython.Py_ssize_t
    count = 0
    for i, neighbours in enumerate(some):
        read_ahead(some, i, 2, True)
        for node in neighbours:
            codes[count] = hash(node) if by_hash else positions[node]
            count += 1
    if count < codes.shape[0]:
        raise RuntimeError(CHANGED)
    if by_hash:
        positions.replace_hashes(tips)
    return some, tips


def choose_edges(
    adjacency: list,
    tail: int32_t,
    tips: cython.const[int64_t][::1],
    directed: cython.bint,
    data: cython.bint,
) -> tuple[Any, Any, list]:
    """Return the ends of the edges and, with `data`, what their tips lead to.

    An undirected one is taken at its earlier end, and is not touched at the other.
    """
    ends: int32_t[:, ::1] = (both := np.empty((2, tips.shape[0]), np.int32))
    values: list = []
    arc: cython.Py_ssize_t = 0
    count: cython.Py_ssize_t = 0
    value = cython.declare(cython.pointer[PyObject])
    neighbours: dict
    for neighbours in adjacency:
        at: cython.Py_ssize_t = 0
        for _ in range(len(neighbours)):
            found: cython.bint = not data or PyDict_Next(
                neighbours, cython.address(at), cython.NULL, cython.address(value)
            )
            if not found or tips[arc] < 0:
                raise RuntimeError(CHANGED)
            if directed or tail <= tips[arc]:
                ends[0, count], ends[1, count] = tail, tips[arc]
                count += 1
                if data:
                    values.append(cython.cast(object, value))
            arc += 1
        tail += 1
    return both[0, :count], both[1, :count], values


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
