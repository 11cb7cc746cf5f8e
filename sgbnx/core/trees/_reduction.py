"""The one form in which the algorithms take a graph, with its constraints built in."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ..base import Indexes
from . import _reduction_kernel as kernel


class ReducedGraph(NamedTuple):
    """A graph on n >= 1 vertices whose trees, with the edges `included`, are wanted.

    Edges keep their numbers. One that is no longer a choice, since every tree has it or
    none does, is a loop. With a `root` the edges are arcs, and trees lead away from it.
    """

    n: int
    sources: Indexes
    targets: Indexes
    root: int | None = None
    included: Indexes = np.empty(0, np.int32)
    constrained: bool = False

    @property
    def choices(self) -> Indexes:
        """The edges that are not loops."""
        return np.flatnonzero(self.sources != self.targets).astype(np.int32)


def apply_constraints(
    graph: ReducedGraph,
    roots: Sequence[int],
    include: Sequence[int],
    exclude: Sequence[int],
) -> ReducedGraph:
    """Merge the roots and contract the included edges. No list has a repeat.

    `graph` has no constraints yet. If it is directed, its root is among the `roots`.
    """
    n, sources, targets, root, _, _ = graph
    tops, included = np.array(roots, np.int32), np.array(include, np.int32)
    merged = np.empty(n, np.int32)
    size = kernel.contract(tops, sources[included], targets[included], merged)
    possible = size == n - max(len(tops) - 1, 0) - len(included)
    struck = np.zeros(len(sources), bool)
    struck[np.array(exclude, np.int32)] = True
    if root is not None:
        # A root takes no arc, and the head of an included arc no other.
        ways_in = np.bincount(np.concatenate([tops, targets[included]]), minlength=n)
        possible &= ways_in.max() == 1
        struck |= ways_in[targets] > 0
    if not possible:  # like two vertices that no edge joins
        loops = np.zeros_like(sources)
        return ReducedGraph(
            2, loops, loops, None if root is None else 0, included, True
        )
    sources, targets = merged[sources], merged[targets]
    targets[struck] = sources[struck]
    root = None if root is None else int(merged[root])
    return ReducedGraph(size, sources, targets, root, included, True)
