# cython: boundscheck=True
"""Loops that fill dicts of dicts. They must keep the GIL.

A node's ``__hash__`` may run any code, and another thread with it, so these loops check
their own indexes.
"""

import cython
from cython.cimports.libc.stdint import int32_t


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
