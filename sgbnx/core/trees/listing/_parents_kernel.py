"""Rooted trees from rows of bits, by taking off one leaf after another.

A vertex needs no list of its edges, only their number and the XOR of their names. When
one is left, that is its name, and it leads to the parent.
"""

import cython
from cython.cimports.libc.stdint import int8_t, int32_t, uint8_t

NONE = cython.declare(cython.const[int32_t], -1)
LOWEST_BIT = cython.declare(int8_t[256])
LOWEST_BIT = [(byte & -byte).bit_length() - 1 for byte in range(256)]


@cython.final
@cython.cclass
class LeafPeeling:
    """The two `ends` of each edge, and the results, with a row for each tree."""

    ends: cython.const[int32_t][:, ::1]
    roots: cython.const[int32_t][::1]
    directed: cython.bint
    parents: int32_t[:, ::1]
    edges: int32_t[:, ::1]
    order: int32_t[:, ::1]
    degree: int32_t[::1]

    def __init__(
        self,
        ends: cython.const[int32_t][:, ::1],
        roots: cython.const[int32_t][::1],
        directed: cython.bint,
        results: tuple,
    ) -> None:
        self.ends, self.roots, self.directed = ends, roots, directed
        self.parents, self.edges, self.order = results

    def hang(
        self,
        rows: cython.const[uint8_t][:, ::1],
        row: cython.Py_ssize_t,
        stop: cython.Py_ssize_t,
        degree: int32_t[::1],
    ) -> int:
        """Do the rows from `row` on. Return the first that is no tree, or `stop`."""
        self.degree = degree
        with cython.nogil:
            while row < stop and self.read_edges(rows, row) and self.peel(row):
                row += 1
        return row

    @cython.cfunc
    @cython.inline
    @cython.nogil
    @cython.exceptval(check=False)
    def read_edges(
        self, rows: cython.const[uint8_t][:, ::1], row: cython.Py_ssize_t
    ) -> cython.bint:
        """Say whether the bits are of edges, and as many as a tree has."""
        missing: cython.Py_ssize_t = self.degree.shape[0] - self.roots.shape[0]
        i: cython.Py_ssize_t
        for i in range(self.degree.shape[0]):
            self.degree[i] = self.edges[row, i] = 0
        for i in range(rows.shape[1]):
            bits: cython.uint = rows[row, i]
            while bits:
                e: cython.Py_ssize_t = 8 * i + LOWEST_BIT[bits]
                if e >= self.ends.shape[0]:
                    return False
                self.touch(row, self.ends[e, 0], cython.cast(int32_t, e), 1)
                self.touch(row, self.ends[e, 1], cython.cast(int32_t, e), 1)
                bits &= bits - 1
                missing -= 1
        return missing == 0

    @cython.cfunc
    @cython.inline
    @cython.nogil
    @cython.exceptval(check=False)
    def peel(self, row: cython.Py_ssize_t) -> cython.bint:
        """Fill the order from its end, and say whether only the roots were left."""
        left: cython.Py_ssize_t = self.degree.shape[0]
        i: int32_t
        for i in range(self.roots.shape[0]):
            self.degree[self.roots[i]] = NONE  # and falling, so never a leaf's
        for i in range(self.degree.shape[0]):
            v: int32_t = i
            while self.degree[v] == 1:
                e: int32_t = self.edges[row, v]
                if self.directed and self.ends[e, 1] != v:
                    return False
                parent: int32_t = self.ends[e, 0] ^ self.ends[e, 1] ^ v
                left -= 1
                self.degree[v], self.parents[row, v] = 0, parent
                self.order[row, left] = v
                self.touch(row, parent, e, -1)
                v = parent
        for i in range(self.roots.shape[0]):
            v = self.order[row, i] = self.roots[i]
            self.parents[row, v] = self.edges[row, v] = NONE
        return left == self.roots.shape[0]

    @cython.cfunc
    @cython.inline
    @cython.nogil
    @cython.exceptval(check=False)
    def touch(
        self, row: cython.Py_ssize_t, v: int32_t, e: int32_t, change: int32_t
    ) -> cython.void:
        """Give a vertex an edge, or take it away."""
        self.degree[v] += change
        self.edges[row, v] ^= e
