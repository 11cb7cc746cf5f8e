"""Build and follow the vertices' linked lists of arcs. A null pointer is negative."""

import cython
from cython.cimports.libc.stdint import int32_t
from cython.cimports.sgbnx.core.base.prefetch import prefetch

AHEAD = cython.declare(cython.const[cython.int], 16)  # lists, for prefetching


def push_edges(
    sources: cython.const[int32_t][:],
    targets: cython.const[int32_t][:],
    arcs: cython.const[int32_t][::1],
    mates: cython.const[int32_t][::1],
    first: int32_t[::1],
    following: int32_t[::1],
    tip: int32_t[::1],
) -> None:
    """Put each edge's arcs at the fronts of their lists: the mate, if any, first.

    An edge's source and target may stand in its own cells of `following` and `tip`.
    """
    i: cython.Py_ssize_t
    with cython.nogil:
        for i in range(arcs.shape[0]):
            u: int32_t = sources[i]
            v: int32_t = targets[i]
            if mates[i] >= 0:
                tip[mates[i]], following[mates[i]] = u, first[v]
                first[v] = mates[i]
            tip[arcs[i]], following[arcs[i]] = v, first[u]
            first[u] = arcs[i]


def mark_new(pointers: cython.const[int32_t][::1], marked: cython.char[::1]) -> bool:
    """Mark the arcs that are pointed at, and say whether none was marked before."""
    again: cython.char = False
    i: cython.Py_ssize_t
    with cython.nogil:
        for i in range(pointers.shape[0]):
            if pointers[i] >= 0:
                again |= marked[pointers[i]]
                marked[pointers[i]] = True
    return not again


def pass_on_tails(
    arcs: int32_t[::1],
    following: cython.const[int32_t][::1],
    tail: int32_t[::1],
    steps: cython.Py_ssize_t,
) -> int:
    """Move along many lists in turn, so that their reads of memory overlap.

    Each of `arcs` gives its tail to the next arc, which takes its place. After about
    so many steps, return how many lists have not ended; their arcs are the first.
    """
    count: cython.Py_ssize_t = arcs.shape[0]
    i: cython.Py_ssize_t
    with cython.nogil:
        while count and steps > 0:
            steps -= count
            left: cython.Py_ssize_t = 0
            for i in range(count):
                if i + AHEAD < count:
                    prefetch(cython.address(following[arcs[i + AHEAD]]))
                    prefetch(cython.address(tail[arcs[i + AHEAD]]))
                arc: int32_t = following[arcs[i]]
                if arc >= 0:
                    tail[arc], arcs[left] = tail[arcs[i]], arc
                    left += 1
            count = left
    return count


@cython.final
@cython.cclass
class ArcWalk:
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
