"""Each node's arcs in arrays, in the order in which NetworkX would keep them."""

import numpy as np

from ..core.base import Indexes
from . import _adjacency_kernel as kernel


class Adjacency:
    """Node v has ``slots[first[v] : first[v + 1]]``, each a neighbour and an edge.

    An undirected edge is at its earlier end and, with `both_ways`, at its later one.
    """

    def __init__(
        self,
        n: int,
        sources: Indexes,
        targets: Indexes,
        directed: bool,
        both_ways: bool = False,
    ) -> None:
        self._edges, self._both_ways = len(sources), both_ways and not directed
        self.first: Indexes = np.zeros(n + 1, np.int32)
        self.slots: Indexes = np.empty(
            (self._edges * (1 + self._both_ways), 2), np.int32
        )
        self._most: int = kernel.group_arcs(
            sources, targets, directed, self._both_ways, self.first, self.slots
        )

    def join_parallels(self) -> Indexes | None:
        """Put parallel edges side by side. If there are any, return all edges' keys."""
        keys = np.zeros(self._edges, np.int32)
        latest = np.empty(len(self.first) - 1, np.int32)
        held = np.empty((self._most, 3), np.int32)
        found = kernel.join_parallels(self.first, self.slots, keys, latest, held)
        return keys if found else None

    def listed_edges(self) -> tuple[Indexes, Indexes, Indexes]:
        """Return the ends and the numbers of the edges, in the order of ``G.edges``.

        Parallel edges must have been joined.
        """
        nodes = np.arange(len(self.first) - 1, dtype=np.int32)
        tails = nodes.repeat(self.first[1:] - self.first[:-1])
        tips, edges = self.slots[: len(tails)].T
        if not self._both_ways:
            return tails, tips.copy(), edges.copy()
        listed = tails <= tips
        return tails[listed], tips[listed], edges[listed]
