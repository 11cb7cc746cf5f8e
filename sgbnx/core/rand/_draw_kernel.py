"""Knuth's random numbers, and the edges and lengths that he draws with them."""

import cython
from cython.cimports.libc.stdint import int32_t, int64_t, uint32_t, uint64_t
from cython.cimports.sgbnx.core.base.prefetch import prefetch
from cython.cimports.sgbnx.core.graph.pushing import push_new_edge

LOW_31_BITS = cython.declare(cython.const[uint32_t], 0x7FFFFFFF)
SCOUTED = cython.declare(cython.const[cython.int], 64)
CACHED = cython.declare(cython.const[cython.int], 1 << 16)  # entries of a table
GOLDEN_RATIO = cython.declare(uint64_t, 0x9E3779B97F4A7C15)  # of 2**64, for hashing


@cython.final
@cython.cclass
class FlipKernel:
    """GB_FLIP: a subtractive generator with lags 24 and 55, modulo 2**31."""

    state: uint32_t[56]  # entry 0 is not used
    left: cython.int  # state[1..left] have not been handed out

    def __init__(self, seed: uint32_t) -> None:
        before: uint32_t = seed
        value: uint32_t = 1
        i: cython.int = 21
        self.state[55] = seed
        while i:
            self.state[i] = value
            seed = (seed >> 1) | ((seed & 1) << 30)
            before, value = value, (before - value - seed) & LOW_31_BITS
            i = (i + 21) % 55
        for _ in range(5):
            self.refill()
        self.left = 54

    def position(self) -> tuple[list[int], int]:
        """Return the 55 numbers, and how many of them have not been handed out."""
        return [self.state[i] for i in range(1, 56)], self.left

    def resume(self, numbers: list[int], left: cython.int) -> None:
        self.state, self.left = [0, *numbers], left

    def fill_uniform(
        self, bounds: cython.const[uint32_t][::1], out: int64_t[:, ::1]
    ) -> None:
        """Put in each row a number below each of `bounds`."""
        row: cython.Py_ssize_t
        i: cython.Py_ssize_t
        with cython.nogil:
            for row in range(out.shape[0]):
                for i in range(bounds.shape[0]):
                    out[row, i] = self.uniform(bounds[i])

    @cython.cfunc
    @cython.nogil
    @cython.exceptval(check=False)
    def refill(self) -> cython.void:
        i: cython.int
        for i in range(1, 25):
            self.state[i] = (self.state[i] - self.state[i + 31]) & LOW_31_BITS
        for i in range(25, 56):
            self.state[i] = (self.state[i] - self.state[i - 24]) & LOW_31_BITS
        self.left = 55

    @cython.ccall
    @cython.inline
    @cython.nogil
    @cython.exceptval(check=False)
    def next(self) -> uint32_t:
        if self.left == 0:
            self.refill()
        self.left -= 1
        return self.state[self.left + 1]

    @cython.ccall
    @cython.inline
    @cython.nogil
    @cython.exceptval(check=False)
    def uniform(self, bound: uint32_t) -> uint32_t:
        """Draw below `bound`, rejecting the last, incomplete run of remainders."""
        number: uint32_t = self.next()
        while number - number % bound > LOW_31_BITS - (bound - 1):
            number = self.next()
        return number % bound


@cython.final
@cython.cclass
class Die:
    """Picks among `sides` numbers: evenly, or by alias tables if they are not empty."""

    sides: uint32_t
    limit: cython.const[int32_t][::1]
    alias: cython.const[int32_t][::1]
    shift: cython.int  # from a 31-bit number to its slot in the tables

    def __init__(
        self,
        sides: uint32_t,
        limit: cython.const[int32_t][::1],
        alias: cython.const[int32_t][::1],
    ) -> None:
        self.sides, self.limit, self.alias = sides, limit, alias
        self.shift = 32 - cython.cast(object, len(limit)).bit_length()

    @cython.cfunc
    @cython.inline
    @cython.nogil
    @cython.exceptval(check=False)
    def roll(self, flip: FlipKernel) -> int32_t:
        if self.limit.shape[0] == 0:
            return flip.uniform(self.sides)
        number: int32_t = flip.next()
        slot: int32_t = number >> self.shift
        return slot if number <= self.limit[slot] else self.alias[slot]

    @cython.cfunc
    @cython.inline
    @cython.nogil
    @cython.exceptval(check=False)
    def roll_length(self, flip: FlipKernel, shortest: int64_t) -> int64_t:
        """A length that cannot vary uses up no number, unless it has tables."""
        if self.sides == 1 and self.limit.shape[0] == 0:
            return shortest
        return shortest + self.roll(flip)


def draw_lengths(
    flip: FlipKernel, die: Die, shortest: int64_t, out: int64_t[::1]
) -> None:
    """Fill `out` with random lengths."""
    i: cython.Py_ssize_t
    with cython.nogil:
        for i in range(out.shape[0]):
            out[i] = die.roll_length(flip, shortest)


@cython.final
@cython.cclass
class EdgeDraw:
    """Draws edges straight into the columns of their arc records.

    Until `link`, an edge's first record has its source in `following`.

    Unless repeats are allowed outright (``multi > 0``), `table` finds them. It starts
    as zeros. If `matrix_side` is not 0, it is an adjacency matrix of bits. Otherwise it
    is a hash table whose size is a power of two above the number of edges. An entry's
    low bits are an edge's number plus one, and its high bits are more of its hash.
    """

    flip: FlipKernel
    scout: FlipKernel
    source_die: Die
    target_die: Die
    length_die: Die
    shortest: int64_t
    multi: cython.int
    loops: cython.bint
    directed: cython.bint
    step: int32_t  # records for each edge
    following: int32_t[::1]
    tip: int32_t[::1]
    lengths: int64_t[::1]
    table: uint32_t[::1]
    matrix_side: uint64_t
    count = cython.declare(int32_t, visibility="readonly")

    def __init__(
        self,
        flip: FlipKernel,
        source_die: Die,
        target_die: Die,
        length_die: Die,
        shortest: int64_t,
        multi: cython.int,
        loops: cython.bint,
        directed: cython.bint,
        step: int32_t,
        following: int32_t[::1],
        tip: int32_t[::1],
        lengths: int64_t[::1],
        table: uint32_t[::1],
        matrix_side: uint64_t,
    ) -> None:
        self.flip, self.shortest = flip, shortest
        self.scout = FlipKernel.__new__(FlipKernel)
        self.source_die, self.target_die = source_die, target_die
        self.length_die, self.step = length_die, step
        self.multi, self.loops, self.directed = multi, loops, directed
        self.following, self.tip, self.lengths = following, tip, lengths
        self.table, self.matrix_side = table, matrix_side

    def advance(self, wanted: int64_t, attempts: cython.Py_ssize_t) -> int64_t:
        """Make so many attempts at most; return how many edges are still wanted."""
        scouts: cython.bint = self.table.shape[0] > CACHED and not self.matrix_side
        with cython.nogil:
            while wanted and attempts:
                if scouts and attempts % SCOUTED == 0:
                    self.scout_ahead()
                wanted -= self.attempt()
                attempts -= 1
        return wanted

    def link(self, first: int32_t[::1], start: int32_t, stop: int32_t) -> None:
        """Put some edges in the lists that begin at `first`. Each arc has a record."""
        following: int32_t[::1] = self.following
        tip: int32_t[::1] = self.tip
        edge: int32_t
        with cython.nogil:
            for edge in range(start, stop):
                arc: int32_t = self.step * edge
                u: int32_t = following[arc]
                push_new_edge(arc, u, tip[arc], self.directed, first, following, tip)

    @cython.cfunc
    @cython.inline
    @cython.nogil
    @cython.exceptval(check=False)
    def attempt(self) -> cython.bint:
        """Draw two ends, and say whether they count as one of the m edges."""
        u: int32_t = self.source_die.roll(self.flip)
        v: int32_t = self.target_die.roll(self.flip)
        if u == v and not self.loops:
            return False
        if u > v and not self.directed:
            u, v = v, u
        edge: int32_t = self.count
        if self.matrix_side:
            if not self.mark_new(u, v):
                return False
        elif self.multi <= 0:
            edge = self.find_or_enter(u, v)
            if edge < self.count and self.multi == 0:
                return False
        length: int64_t = self.length_die.roll_length(self.flip, self.shortest)
        arc: int32_t = self.step * edge
        if edge < self.count:
            length = min(self.lengths[arc], length)
        else:
            self.following[arc], self.tip[arc] = u, v
            self.count += 1
        self.lengths[arc] = self.lengths[arc + self.step - 1] = length
        return True

    @cython.cfunc
    @cython.inline
    @cython.nogil
    @cython.exceptval(check=False)
    def mark_new(self, u: int32_t, v: int32_t) -> cython.bint:
        """Set the edge's bit in the matrix, and say whether it was clear."""
        at: uint64_t = u * self.matrix_side + v
        word: uint32_t = self.table[at // 32]
        self.table[at // 32] = word | cython.cast(uint32_t, 1) << at % 32
        return self.table[at // 32] != word

    @cython.cfunc
    @cython.inline
    @cython.nogil
    @cython.exceptval(check=False)
    def find_or_enter(self, u: int32_t, v: int32_t) -> int32_t:
        """Return the number of the edge from u to v, which is `count` if it is new."""
        low: uint32_t = cython.cast(uint32_t, self.table.shape[0] - 1)
        key: uint64_t = hash_ends(u, v)
        at: uint32_t = (key >> 32) & low
        high: uint32_t = cython.cast(uint32_t, key) & ~low
        while self.table[at]:
            if self.table[at] & ~low == high:
                edge: int32_t = (self.table[at] & low) - 1
                arc: int32_t = self.step * edge
                if self.following[arc] == u and self.tip[arc] == v:
                    return edge
            at = (at + 1) & low
        self.table[at] = high | (self.count + 1)
        return self.count

    @cython.cfunc
    @cython.nogil
    @cython.exceptval(check=False)
    def scout_ahead(self) -> cython.void:
        """Prefetch the entries that the next attempts will need if all succeed."""
        self.scout.state, self.scout.left = self.flip.state, self.flip.left
        for _ in range(SCOUTED):
            u: int32_t = self.source_die.roll(self.scout)
            v: int32_t = self.target_die.roll(self.scout)
            self.length_die.roll_length(self.scout, 0)
            if u > v and not self.directed:
                u, v = v, u
            at: uint64_t = (hash_ends(u, v) >> 32) & (self.table.shape[0] - 1)
            prefetch(cython.address(self.table[at]))


@cython.cfunc
@cython.inline
@cython.nogil
@cython.exceptval(check=False)
def hash_ends(u: int32_t, v: int32_t) -> uint64_t:
    key: uint64_t = ((cython.cast(uint64_t, u) << 32) + v) * GOLDEN_RATIO
    return (key ^ (key >> 32)) * GOLDEN_RATIO
