"""Random spanning trees: by walks, for as long as those keep within a budget.

Wilson's tree is independent of the number of steps that it took. So is the tree of each
block. To drop all the walks of a tree or of a block, because they have taken too many
steps, therefore favours no tree. To keep some of them would.
"""

from collections.abc import Iterator
from functools import cached_property

import numpy as np

from ...base import LONG_MAX, STEPS, Array, Indexes
from ...errors import warn
from ...graph import NULL
from .._blocks import RootedArcs, group_by_vertex, rooted_arcs
from .._reduction import ReducedGraph
from .._rows import growing_rows
from .._weights import WideWeights
from ..listing import arborescences
from . import _walks_kernel as kernel
from ._unwinding import BlockSampler

# Budgets are in steps of a walk. What a seed gives depends on them, and on the costs of
# a `BlockSampler`. Planning a block's elimination takes about as long as so many:
_PLANNING, _PLANNING_AN_ARC = 1 << 14, 64
_AN_ARC = 16  # in each tree: several times what walks on a grid need
_VERY_LONG = 1024 * STEPS


def random_trees(
    graph: ReducedGraph, weights: WideWeights | None, seed: int
) -> Iterator[Indexes]:
    """Yield arrays of random trees for ever, if there is any."""
    sizes = np.ones(len(graph.sources))
    if weights:
        sizes = _scale_by_group(weights, np.zeros(len(sizes), np.int32))
    if not (arcs := rooted_arcs(graph, sizes)):
        return
    if arcs.directed:
        listing = arborescences(ReducedGraph(arcs.n, arcs.tails, arcs.heads, arcs.root))
        if next(listing, None) is None:
            return
    sampler = _TreeSampler(arcs, weights, seed)
    yield from map(sampler.draw, growing_rows(arcs.n, len(arcs.edges)))


class _TreeSampler:
    """Walks all blocks but those that have ever stalled."""

    def __init__(
        self, arcs: RootedArcs, weights: WideWeights | None, seed: int
    ) -> None:
        self._arcs, self._weights = arcs, weights
        first, order = group_by_vertex(arcs.n, arcs.heads)
        self._edges, limits = arcs.edges[order], np.empty(0)
        if weights:
            limits = _scale_by_group(weights.of(self._edges), arcs.heads[order])
            kernel.share_out(first, limits)
        sizes = np.bincount(arcs.blocks[arcs.heads], minlength=arcs.n).astype(np.int64)
        self._budget = _PLANNING + _PLANNING_AN_ARC * sizes
        self._allowance = _AN_ARC * sizes
        self._walks = kernel.Walks(
            (first, arcs.tails[order], limits),
            arcs.root,
            (arcs.blocks, self._budget, self._allowance),
            (np.zeros(arcs.n, np.int32), *np.zeros((2, arcs.n), np.int8)),
            seed % 2**64,
        )
        self._planned: dict[int, BlockSampler] = {}
        self._stalled: list[BlockSampler] = []

    def draw(self, rows: Indexes) -> Indexes:
        """Return the edges of some trees, at least one and no more than `rows` has."""
        spent = 0
        while not (filled := self._walks.fill(rows, STEPS)):
            if self._walks.overdrawn != NULL:
                self._relieve(self._walks.overdrawn)
            elif (spent := spent + STEPS) == _VERY_LONG:
                warn(
                    "a random tree is taking very long: walks are slow in this graph, "
                    "and the elimination that is to replace them is large"
                )
        trees: Indexes = self._edges.take(rows[:filled])
        for block in self._stalled:
            columns = block.vertices - (block.vertices > self._arcs.root)
            trees[:, columns] = block.draw(filled)
        return trees

    def _relieve(self, number: int) -> None:
        """Give a block what its elimination would cost, or drop it if it had that."""
        if block := self._planned.pop(number, None):
            self._stalled.append(block)
            self._walks.give_up(block.vertices)
            return
        first, order = self._arcs_by_block
        chosen, seed = order[first[number] : first[number + 1]], self._walks.draw_seed()
        block = BlockSampler(self._arcs, chosen, self._wide_weights, seed)
        self._planned[number] = block
        self._budget[number] += min(block.first_cost, LONG_MAX // 2)
        self._allowance[number] += block.cost

    @cached_property
    def _arcs_by_block(self) -> tuple[Indexes, Indexes]:
        return group_by_vertex(self._arcs.n, self._arcs.blocks[self._arcs.heads])

    @cached_property
    def _wide_weights(self) -> WideWeights:
        m = self._edges.max() + 1
        return self._weights or WideWeights(np.ones(m), np.zeros(m, np.int64))


def _scale_by_group(weights: WideWeights, groups: Indexes) -> Array:
    """Scale each group of weights so that its largest is near 1. None becomes 0."""
    mantissas, exponents = weights
    largest = np.full(groups.max(initial=0) + 1, exponents.min(initial=0))
    np.maximum.at(largest, groups[mantissas > 0], exponents[mantissas > 0])
    below = (exponents - largest[groups]).clip(-1000, 0).astype(np.int32)
    scaled: Array = np.ldexp(mantissas, below)
    return scaled
