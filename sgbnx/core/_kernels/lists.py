"""Build and follow the vertices' linked lists of arcs. A null pointer is negative."""

import cython
from cython.cimports.libc.stdint import int32_t


def push(
    arcs: cython.const[int32_t][::1],
    tails: cython.const[int32_t][::1],
    first: int32_t[::1],
    following: int32_t[::1],
) -> None:
    """Put each of `arcs`, in turn, at the front of its tail's list."""
    i: cython.Py_ssize_t
    with cython.nogil:
        for i in range(arcs.shape[0]):
            following[arcs[i]] = first[tails[i]]
            first[tails[i]] = arcs[i]


@cython.final
@cython.cclass
class Walk:
    """A walk through the lists of all vertices, in order.

    The arcs go into `order` as they are met, and each one's vertex into `tail`,
    which starts out negative. The walk ends early at an arc that it has met before:
    `vertex` and `arc` then say where.
    """

    first: cython.const[int32_t][::1]
    following: cython.const[int32_t][::1]
    order: int32_t[::1]
    tail: int32_t[::1]
    vertex = cython.declare(int32_t, visibility="readonly")
    arc = cython.declare(int32_t, visibility="readonly")
    count = cython.declare(int32_t, visibility="readonly")

    def __init__(
        self,
        first: cython.const[int32_t][::1],
        following: cython.const[int32_t][::1],
        order: int32_t[::1],
        tail: int32_t[::1],
    ) -> None:
        self.first, self.following = first, following
        self.order, self.tail = order, tail
        self.vertex = self.arc = -1

    def advance(self, steps: cython.Py_ssize_t) -> bool:
        """Take so many steps at most, and say whether there are more to take."""
        with cython.nogil:
            while steps > 0:
                if self.arc < 0:
                    if self.vertex + 1 == self.first.shape[0]:
                        break
                    self.vertex += 1
                    self.arc = self.first[self.vertex]
                elif self.tail[self.arc] >= 0:
                    break
                else:
                    self.tail[self.arc] = self.vertex
                    self.order[self.count] = self.arc
                    self.count += 1
                    self.arc = self.following[self.arc]
                steps -= 1
        return steps == 0
