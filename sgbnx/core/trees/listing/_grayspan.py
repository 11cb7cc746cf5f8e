"""GRAYSPAN: every spanning tree of a graph, each one swap from the last."""

from collections.abc import Iterator, Sequence

import numpy as np

from ...base import LONG_MAX, STEPS, Indexes
from ...graph import NULL, Edges, check_room
from .._blocks import find_bridges, group_by_vertex
from .._reduction import ReducedGraph
from .._rows import Label
from .._rows_kernel import after_swaps
from . import _grayspan_kernel as kernel

EVENT_NAMES: dict[int, str] = kernel.EVENT_NAMES

_MEMS_AT_ONCE = 16 * STEPS
_EVENTS_AT_ONCE = 4096
_CELLS = 4  # of each of the kernel's records
# Finding all bridges takes about as long as so many mems, and so many for each record.
_BRIDGES_MEMS, _BRIDGES_MEMS_EACH = 50_000, 30


class GrayEnumeration:
    """One run of Smith's method over the spanning trees of an undirected graph.

    Parameters
    ----------
    graph : ReducedGraph
    edges : Edges
        The records of its edges, each of which must have a mate.
    order : array of int
        The arc records in the order of the lists, which decides that of the trees.
    knuths_mems : bool
        Whether to search for every bridge as he does, so that `mems` are his.

    Attributes
    ----------
    graph : ReducedGraph
    connected : bool
    numbering : array of int
        The positions in `edges` of the edges 0, 1, ... of this run: Knuth numbers
        them as the lists meet them. Events speak of edges by these numbers.
    start : list of (edge, tip, tail)
        The tree that a search found. The first one listed lacks its first edge.
    start_mems : int
        What that search cost.
    """

    def __init__(
        self,
        graph: ReducedGraph,
        edges: Edges,
        order: Indexes,
        *,
        knuths_mems: bool = False,
    ) -> None:
        self.graph, n = graph, graph.n
        self.numbering, arcs, tips = _renumber(graph, edges, order)
        check_room(_CELLS * (len(tips) + n), "cells for arcs and vertices")
        by_level = np.full((2, n), NULL, np.int32)
        patience = _BRIDGES_MEMS + _BRIDGES_MEMS_EACH * (len(tips) + n)
        limit = LONG_MAX if knuths_mems else patience
        self._search = kernel.GraySearch(_linked_cells(arcs, tips, n), by_level, limit)
        self._ends = tips.reshape(-1, 2)
        self.connected: bool = n == 1 or self._search.start()
        self.start_mems: int = self._search.start_mems
        chosen = by_level[0, 1 : n if self.connected else 0] // _CELLS
        self.start: list[list[int]] = np.column_stack(
            [chosen >> 1, tips[chosen], tips[chosen ^ 1]]
        ).tolist()

    @property
    def count(self) -> int:
        """The number of trees that the kernel has found so far."""
        return int(self._search.trees)

    @property
    def mems(self) -> int:
        return int(self._search.mems)

    def events(self, *, trees: bool, steps: bool = False) -> Iterator[Indexes]:
        """Run to the end, and yield what is asked for in arrays of rows.

        The kernel describes the rows. Each array is overwritten by the next, and they
        start small, so that the first tree does not wait for many others.
        """
        rows = np.empty((_EVENTS_AT_ONCE + len(self.numbering) + 3, 5), np.int32)
        enough = 1
        while not self._search.finished:
            if self._search.stalled:
                self._find_bridges()
            filled = self._search.advance(rows, enough, _MEMS_AT_ONCE, trees, steps)
            enough = min(enough + filled, _EVENTS_AT_ONCE)
            yield rows[:filled]

    def _find_bridges(self) -> None:
        edges = np.ones(len(self._ends), bool)
        self._search.strike_deleted(edges.view(np.int8))
        edges[edges] = find_bridges(self.graph.n, *self._ends[edges].T)
        self._search.learn(edges.view(np.int8))

    def trees(self, labels: Sequence[Label]) -> Iterator[tuple[Label, ...]]:
        """Yield the trees; `labels` has what stands for each of the graph's edges."""
        fixed = [labels[i] for i in self.graph.included.tolist()]
        if self.graph.n == 1:
            yield tuple(fixed)
        named = [labels[i] for i in self.numbering.tolist()]
        # The first event has the level 0, and removes the last entry: a dummy.
        tree = fixed + [named[edge] for edge, _, _ in self.start[1:] + self.start[:1]]
        for rows in self.events(trees=True):
            yield from after_swaps(tree, len(fixed), named, rows[:, 1:3])

    def changes(
        self, labels: Sequence[Label]
    ) -> tuple[tuple[Label, ...] | None, Iterator[tuple[Label, Label]]]:
        """Return the first tree, and the (removed, added) edges of each later one."""
        fixed = tuple(labels[i] for i in self.graph.included.tolist())
        if self.graph.n == 1 or not self.connected:
            return fixed if self.connected else None, iter(())
        named = [labels[i] for i in self.numbering.tolist()]
        swaps = (
            (named[removed], named[added])
            for rows in self.events(trees=True)
            for added, removed in zip(*rows[:, 2:4].T.tolist(), strict=True)
        )
        _, last = next(swaps)
        return (*fixed, *(named[edge] for edge, _, _ in self.start[1:]), last), swaps


def _renumber(
    graph: ReducedGraph, edges: Edges, order: Indexes
) -> tuple[Indexes, Indexes, Indexes]:
    """Return the edges as Knuth numbers them, the arcs in order, and their tips.

    The arcs of the k-th edge are now called 2k and 2k + 1, and loops are left out.
    """
    proper = graph.choices
    edge_of = np.full(order.max(initial=0) + 1, NULL, np.int32)
    edge_of[edges.arcs[proper]] = proper
    numbering = edge_of[order][edge_of[order] != NULL]

    new_name = np.full_like(edge_of, NULL)
    new_name[edges.arcs[numbering]] = 2 * np.arange(len(numbering))
    new_name[edges.mates[numbering]] = 2 * np.arange(len(numbering)) + 1
    tips = np.column_stack([graph.targets[numbering], graph.sources[numbering]]).ravel()
    arcs = new_name[order][new_name[order] != NULL]
    _, by_tail = group_by_vertex(graph.n, tips[arcs ^ 1])  # a contraction joins lists
    return numbering, arcs[by_tail], tips


def _linked_cells(arcs: Indexes, tips: Indexes, n: int) -> Indexes:
    """Return the kernel's records, with each vertex and its arcs in a ring."""
    degrees = np.bincount(tips, minlength=n)
    ends, vertices = np.cumsum(degrees), len(arcs) + np.arange(n)
    records = np.insert(arcs, ends - degrees, vertices)
    successors = np.insert(arcs, ends, vertices)
    cells = np.full((len(records), _CELLS), NULL, np.int32)
    following, preceding, tip_or_degree, _ = cells.T
    following[records], preceding[successors] = _CELLS * successors, _CELLS * records
    tip_or_degree[:] = np.concatenate([_CELLS * vertices[tips], degrees])
    return cells.ravel()
