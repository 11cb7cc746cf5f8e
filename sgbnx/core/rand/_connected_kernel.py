"""A uniformly random tree with further edges, in integer arithmetic alone."""

import cython
from cython.cimports.libc.stdint import int32_t, int64_t, uint32_t, uint64_t
from cython.cimports.sgbnx.core.base.prefetch import prefetch
from cython.cimports.sgbnx.core.rand.splitmix import mix, next_bits

AHEAD = cython.declare(cython.const[cython.int], 16)  # edges, for the prefetch


@cython.final
@cython.cclass
class ConnectedDraw:
    """Fills `sources` and `targets` with different edges among n nodes, a tree first.

    `table` has the first `count` edges, and starts as zeros. With n * n bits or more it
    is an adjacency matrix. Otherwise it is a hash table, whose size is a power of two
    above the number of edges.
    """

    state: uint64_t
    n: uint64_t
    sources: int32_t[::1]
    targets: int32_t[::1]
    table: uint64_t[::1]
    is_matrix: cython.bint
    count: cython.Py_ssize_t
    untried: uint64_t  # pairs that are no edge of the tree

    def __init__(
        self,
        seed: uint64_t,
        n: uint64_t,
        sources: int32_t[::1],
        targets: int32_t[::1],
        table: uint64_t[::1],
    ) -> None:
        self.state, self.n, self.untried = mix(seed), n, (n - 1) * (n - 2) // 2
        self.sources, self.targets, self.table = sources, targets, table
        self.is_matrix = 64 * cython.cast(uint64_t, table.shape[0]) >= n * n

    def permute(self, order: int32_t[::1], start: int32_t, stop: int32_t) -> None:
        """Deal more nodes into `order`, whose first `start` are in random order."""
        i: int32_t
        with cython.nogil:
            for i in range(start, stop):
                j: int32_t = self.below(i + 1)
                order[i] = order[j]
                order[j] = i

    def grow_tree(self, order: int32_t[::1], stop: int32_t) -> None:
        """Go on to `stop` edges by Aldous's method.

        Each node joins a random one or, if that has not come yet, the one before it.
        """
        i: int32_t
        with cython.nogil:
            for i in range(self.count, stop):
                j: int32_t = self.below(self.n)
                self.put(i, order[i + 1], order[min(j, i)])
            self.keep_new(stop)

    def draw_sparse(self, stop: int32_t) -> None:
        """Draw pairs until `stop` edges differ, which is soon if half stay free."""
        i: cython.Py_ssize_t
        with cython.nogil:
            while self.count < stop:
                for i in range(self.count, stop):
                    u: int32_t = self.below(self.n)
                    v: int32_t = self.below(self.n - 1)
                    self.put(i, u, v + (v >= u))
                self.keep_new(stop)

    def draw_dense(self, start: int32_t, stop: int32_t) -> None:
        """Take each free pair of these nodes by the share that is still wanted."""
        m: cython.Py_ssize_t = self.sources.shape[0]
        u: int32_t
        v: int32_t
        with cython.nogil:
            for u in range(start, stop):
                for v in range(u + 1, cython.cast(int32_t, self.n)):
                    if self.count < m and self.enter(u, v):
                        self.put(self.count, u, v)
                        self.count += self.below(self.untried) < m - self.count
                        self.untried -= 1

    def shuffle(self, start: int32_t, stop: int32_t) -> None:
        """Deal these edges among the later ones, which are in random order."""
        sources: int32_t[::1] = self.sources
        targets: int32_t[::1] = self.targets
        i: cython.Py_ssize_t
        with cython.nogil:
            for i in range(stop - 1, start - 1, -1):
                j: cython.Py_ssize_t = i + self.below(sources.shape[0] - i)
                sources[i], sources[j] = sources[j], sources[i]
                targets[i], targets[j] = targets[j], targets[i]

    def draw_lengths(
        self, shortest: int64_t, sides: uint64_t, out: int64_t[:, ::1]
    ) -> None:
        """Give the two arcs of each edge one of `sides` lengths."""
        i: cython.Py_ssize_t
        with cython.nogil:
            for i in range(out.shape[0]):
                more: int64_t = self.below(sides)
                out[i, 0] = out[i, 1] = shortest + more

    @cython.cfunc
    @cython.inline
    @cython.nogil
    @cython.exceptval(check=False)
    def put(self, edge: cython.Py_ssize_t, u: int32_t, v: int32_t) -> cython.void:
        self.sources[edge], self.targets[edge] = min(u, v), max(u, v)

    @cython.cfunc
    @cython.nogil
    @cython.exceptval(check=False)
    def keep_new(self, stop: cython.Py_ssize_t) -> cython.void:
        """Count the edges before `stop` that repeat no other, and close the gaps."""
        i: cython.Py_ssize_t
        for i in range(self.count, stop):
            if not self.is_matrix and i + AHEAD < stop:
                key: uint64_t = self.key(
                    self.sources[i + AHEAD], self.targets[i + AHEAD]
                )
                prefetch(cython.address(self.table[self.slot(key)]))
            u: int32_t = self.sources[i]
            v: int32_t = self.targets[i]
            self.put(self.count, u, v)
            self.count += self.enter(u, v)

    @cython.cfunc
    @cython.inline
    @cython.nogil
    @cython.exceptval(check=False)
    def enter(self, u: int32_t, v: int32_t) -> cython.bint:
        """Put the edge in the table, and say whether it is new."""
        key: uint64_t = self.key(u, v)
        at: uint64_t = key // 64 if self.is_matrix else self.slot(key)
        before: uint64_t = self.table[at]
        if self.is_matrix:
            self.table[at] = before | cython.cast(uint64_t, 1) << key % 64
            return self.table[at] != before
        while before and before != key:
            at = (at + 1) & (self.table.shape[0] - 1)
            before = self.table[at]
        self.table[at] = key
        return before == 0

    @cython.cfunc
    @cython.inline
    @cython.nogil
    @cython.exceptval(check=False)
    def key(self, u: int32_t, v: int32_t) -> uint64_t:
        """Return the edge's place in the matrix. It is not 0, since u < v."""
        return u * self.n + v

    @cython.cfunc
    @cython.inline
    @cython.nogil
    @cython.exceptval(check=False)
    def slot(self, key: uint64_t) -> uint64_t:
        return mix(key) & (self.table.shape[0] - 1)

    @cython.cfunc
    @cython.inline
    @cython.nogil
    @cython.exceptval(check=False)
    def below(self, bound: uint64_t) -> uint32_t:
        """Scale 32 random bits to a `bound` below 2**32, without bias (Lemire)."""
        while True:
            scaled: uint64_t = (next_bits(cython.address(self.state)) >> 32) * bound
            fraction: uint32_t = cython.cast(uint32_t, scaled)
            if (
                fraction >= bound
                or fraction >= (cython.cast(uint64_t, 1) << 32) % bound
            ):
                return scaled >> 32
