"""Trees as rows of a batch, or as tuples, which needs the GIL.

Python's garbage collector goes over each new tuple, only to find that it holds nothing
that could be part of a cycle, and then stops watching it. That would be a third of the
time of listing. So where it has found this of every label, it is spared the trees.
"""

from collections.abc import Iterator

import cython
from cython.cimports.cpython.ref import Py_INCREF
from cython.cimports.cpython.tuple import PyTuple_New, PyTuple_SET_ITEM
from cython.cimports.libc.stdint import int32_t, uint8_t
from cython.cimports.sgbnx.core.base.collector import is_watched, stop_watching


def mark_edges(
    rows: cython.const[int32_t][:, ::1], packed: cython.bint, out: uint8_t[:, ::1]
) -> None:
    """Set the byte of each row's edges in that row of `out`, or else the bit."""
    row: cython.Py_ssize_t
    i: cython.Py_ssize_t
    with cython.nogil:
        for row in range(rows.shape[0]):
            for i in range(rows.shape[1]):
                edge: int32_t = rows[row, i]
                if packed:
                    out[row, edge >> 3] |= 1 << (edge & 7)
                else:
                    out[row, edge] = 1


def as_tuples(
    rows: cython.const[int32_t][:, ::1], labels: list, fixed: list
) -> Iterator[tuple]:
    """Yield the labels that are `fixed`, and those of each row's edges."""
    row: cython.Py_ssize_t
    i: cython.Py_ssize_t
    start: cython.Py_ssize_t = len(fixed)
    is_inert: cython.bint = are_inert(labels)
    for row in range(rows.shape[0]):
        tree = PyTuple_New(start + rows.shape[1])
        for i in range(start):
            put(tree, i, fixed[i])
        for i in range(rows.shape[1]):
            put(tree, start + i, labels[rows[row, i]])
        if is_inert:
            stop_watching(tree)
        yield tree


def after_swaps(
    tree: list,
    fixed: cython.Py_ssize_t,
    labels: list,
    swaps: cython.const[int32_t][:, :],
) -> Iterator[tuple]:
    """For each (level, edge), let the edge replace that level's, and yield the tree.

    Levels count from 1 after so many `fixed` edges, and 0 is the last.
    """
    row: cython.Py_ssize_t
    is_inert: cython.bint = are_inert(labels) and are_inert(tree)
    for row in range(swaps.shape[0]):
        tree.pop(fixed + swaps[row, 0] - 1 if swaps[row, 0] else -1)
        tree.append(labels[swaps[row, 1]])
        copy = tuple(tree)
        if is_inert:
            stop_watching(copy)
        yield copy


@cython.cfunc
@cython.inline
@cython.exceptval(check=False)
def put(tree: tuple, place: cython.Py_ssize_t, label: object) -> cython.void:
    Py_INCREF(label)
    PyTuple_SET_ITEM(tree, place, label)


@cython.cfunc
def are_inert(labels: list) -> cython.bint:
    """Say whether all are tuples that the collector no longer watches."""
    for label in labels:  # noqa: SIM110, since a generator would be slower
        if type(label) is not tuple or is_watched(label):
            return False
    return True
