"""Random spanning trees, by Wilson's loop-erased walks.

From each vertex in turn, a walk goes backward along random arcs until it meets the
tree. Every vertex remembers only the arc by which the walk last left it, which erases
the loops. What remains joins the tree.

No step depends on how a machine rounds beyond what IEEE 754 prescribes: there are only
sums and quotients, which a compiler cannot fuse.
"""

import cython
from cython.cimports.libc.stdint import int8_t, int32_t, int64_t, uint64_t
from cython.cimports.sgbnx.core.rand.splitmix import mix, next_bits

NONE = cython.declare(cython.const[int32_t], -1)
RANGE = cython.declare(cython.const[int64_t], 1 << 31)  # of an even choice


def share_out(first: cython.const[int32_t][::1], weights: cython.double[::1]) -> None:
    """Turn the weights of each vertex's arcs into limits that rise to exactly 1."""
    v: int32_t
    arc: int32_t
    with cython.nogil:
        for v in range(first.shape[0] - 1):
            for arc in range(first[v] + 1, first[v + 1]):
                weights[arc] += weights[arc - 1]
            for arc in range(first[v], first[v + 1]):
                weights[arc] /= weights[first[v + 1] - 1]


@cython.final
@cython.cclass
class Walks:
    """The arcs into v are ``first[v]`` to ``first[v + 1]``; the root reaches all.

    `limits` is from `share_out`, or empty if all arcs are equally likely.

    No walk leaves its block but to end. A block may take its `budget` of steps, and its
    `allowance` more for each tree that is done. Then it is `overdrawn`.
    """

    first: cython.const[int32_t][::1]
    tails: cython.const[int32_t][::1]
    limits: cython.const[cython.double][::1]
    root: int32_t
    # By vertex:
    block: cython.const[int32_t][::1]
    way_in: int32_t[::1]
    in_tree: int8_t[::1]
    is_spared: int8_t[::1]  # from walks: the root, and those that were given up
    # By block:
    budget: int64_t[::1]  # less the steps taken
    allowance: cython.const[int64_t][::1]
    trees: int64_t
    start: int32_t  # of the current walk
    walker: int32_t
    state: uint64_t
    left: int64_t  # of the steps that the current call may take
    overdrawn = cython.declare(int32_t, visibility="readonly")  # or NONE

    def __init__(
        self, arcs: tuple, root: int32_t, blocks: tuple, room: tuple, seed: uint64_t
    ) -> None:
        """`room` is all 0."""
        self.first, self.tails, self.limits = arcs
        self.block, self.budget, self.allowance = blocks
        self.way_in, self.in_tree, self.is_spared = room
        self.root, self.is_spared[root] = root, True
        self.state = mix(seed)
        self.begin_tree()

    def draw_seed(self) -> int:
        """Return 64 random bits that no walk uses."""
        return next_bits(cython.address(self.state))

    def give_up(self, vertices: cython.const[int32_t][::1]) -> None:
        """Walk a block no more. Rows then have any arcs for its vertices."""
        i: cython.Py_ssize_t
        for i in range(vertices.shape[0]):
            self.is_spared[vertices[i]] = self.in_tree[vertices[i]] = True

    def fill(self, rows: int32_t[:, ::1], steps: int64_t) -> int:
        """Write trees until the rows, steps or a budget run out; return how many."""
        filled: cython.Py_ssize_t = 0
        v: int32_t
        self.left = steps
        with cython.nogil:
            while filled < rows.shape[0] and self.finish_tree():
                for v in range(rows.shape[1]):
                    rows[filled, v] = self.way_in[v + (v >= self.root)]
                filled += 1
                self.trees += 1
                self.begin_tree()
        return filled

    @cython.cfunc
    @cython.inline
    @cython.nogil
    @cython.exceptval(check=False)
    def begin_tree(self) -> cython.void:
        v: cython.Py_ssize_t
        for v in range(self.in_tree.shape[0]):
            self.in_tree[v] = self.is_spared[v]
        self.start = self.walker = 0

    @cython.cfunc
    @cython.inline
    @cython.nogil
    @cython.exceptval(check=False)
    def finish_tree(self) -> cython.bint:
        """Walk on, and say whether the steps and budgets sufficed."""
        v: int32_t = self.walker
        while self.start < self.in_tree.shape[0]:
            if not self.in_tree[v]:
                v = self.walk(v)
            if not self.in_tree[v]:
                self.walker, self.overdrawn = v, self.block[v] if self.left else NONE
                return False
            v = self.start
            while not self.in_tree[v]:
                self.in_tree[v] = True
                v = self.tails[self.way_in[v]]
            v = self.start = self.start + 1
        return True

    @cython.cfunc
    @cython.inline
    @cython.nogil
    @cython.exceptval(check=False)
    def walk(self, v: int32_t) -> int32_t:
        """Go toward the tree as far as the block can afford, and return where."""
        block: int32_t = self.block[v]
        before: int64_t = self.left
        credit: int64_t = self.budget[block] + self.trees * self.allowance[block]
        floor: int64_t = max(before - credit, 0)
        left: int64_t = before
        state: uint64_t = self.state  # local, so that it stays in a register
        while not self.in_tree[v] and left > floor:
            left -= 1
            bits: uint64_t = next_bits(cython.address(state))
            arc: int32_t = (
                self.by_weight(v, bits) if len(self.limits) else self.evenly(v, bits)
            )
            if arc != NONE:
                self.way_in[v], v = arc, self.tails[arc]
        self.budget[block] -= before - left
        self.left, self.state = left, state
        return v

    @cython.cfunc
    @cython.inline
    @cython.nogil
    @cython.exceptval(check=False)
    def evenly(self, v: int32_t, bits: uint64_t) -> int32_t:
        """Draw an arc into v. A few numbers give NONE, so that no arc is favoured."""
        degree: int64_t = self.first[v + 1] - self.first[v]
        number: int64_t = bits >> 33
        scaled: int64_t = number * degree
        rest: int64_t = scaled & (RANGE - 1)
        if rest < degree and rest < RANGE % degree:
            return NONE
        return self.first[v] + cython.cast(int32_t, scaled >> 31)

    @cython.cfunc
    @cython.inline
    @cython.nogil
    @cython.exceptval(check=False)
    def by_weight(self, v: int32_t, bits: uint64_t) -> int32_t:
        """Draw a fraction of 53 bits, and find the first arc whose limit is above."""
        fraction: cython.double = cython.cast(int64_t, bits >> 11) / 2.0**53
        arc: int32_t = self.first[v]
        count: int32_t = self.first[v + 1] - arc
        while count > 1:
            half: int32_t = count >> 1
            arc += half * (self.limits[arc + half - 1] <= fraction)
            count -= half
        return arc
