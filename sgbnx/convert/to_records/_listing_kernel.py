# cython: boundscheck=True
"""Loops that read the edges out of dicts of dicts. They must keep the GIL.

A node's ``__hash__`` may run any code, and another thread with it, so these loops check
their own indexes.
"""

import cython
from cython.cimports.cpython.dict import PyDict_Next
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
