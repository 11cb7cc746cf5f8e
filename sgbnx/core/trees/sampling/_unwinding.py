"""The way out of a walk that stalls: a block's tree, drawn from its elimination."""

from functools import cached_property

import numpy as np

from ...base import STEPS, Indexes, fast_full
from ...graph import NULL
from .._blocks import RootedArcs
from .._weights import WideWeights
from ..counting import eliminate, plan_elimination
from . import _unwinding_kernel as kernel

# Walks take one step in about the time of so many:
_PRODUCTS, _ENTRIES = 16, 4


class BlockSampler:
    """Draws the trees of one block, in a time that does not depend on the weights.

    Attributes
    ----------
    vertices : array of int
        The heads of the arcs in each row that `draw` gives.
    first_cost, cost : int
        About how many steps walks would take in the time of the elimination,
        which waits for the first draw, and in that of one tree.
    """

    def __init__(
        self, arcs: RootedArcs, chosen: Indexes, weights: WideWeights, seed: int
    ) -> None:
        """The block is the `chosen` arcs, and has a tree."""
        vertices, heads = np.unique(arcs.heads[chosen], return_inverse=True)
        tails, root = arcs.tails[chosen], len(vertices)
        tails = np.where(tails == arcs.root, root, vertices.searchsorted(tails))
        self._arcs = RootedArcs(
            root + 1,
            root,
            arcs.directed,
            tails.astype(np.int32),
            heads.astype(np.int32),
            arcs.edges[chosen],
            np.append(np.ones_like(vertices), np.int32(0)),
        )
        self._weights, self._seed = weights, seed
        self._plan = plan_elimination(self._arcs)
        self.vertices: Indexes = vertices[self._plan.place[:-1].argsort()]
        heights = self._plan.heights().astype(float)
        self.first_cost = int((1 + arcs.directed) * (heights @ heights) / 2 / _PRODUCTS)
        self.cost = int(heights.sum() / _ENTRIES)

    def draw(self, count: int) -> Indexes:
        """Return so many trees, as rows of edges."""
        run, edges = self._unwinding
        rows, done = np.empty((count, len(self.vertices)), np.int32), 0
        while done < count:
            done += run.fill(rows[done:], 4 * STEPS)
        return edges[rows]

    @cached_property
    def _unwinding(self) -> tuple[kernel.Unwinding, Indexes]:
        done, n = eliminate(self._arcs, self._weights, self._plan), self._arcs.n
        assert done is not None
        places = fast_full((2, n), NULL, np.int64)
        room = fast_full(n, NULL, np.int32), *np.zeros((2, n)), *places
        return kernel.Unwinding(done, room, self._seed), done.edges
