"""The edges of a NetworkX graph, a batch at a time, in the order of ``G.edges``."""

from collections.abc import Iterator
from itertools import islice, pairwise
from typing import Any, NamedTuple

import networkx as nx
import numpy as np

from ..core.base import Array, Indexes
from ..core.gad import HashedIndex
from . import _dicts_kernel as dicts

_ARCS_AT_ONCE = 1 << 13  # so that their objects stay in the cache
_OWN_VIEWS = [c.edges for c in (nx.Graph, nx.DiGraph, nx.MultiGraph, nx.MultiDiGraph)]


class EdgeBatch(NamedTuple):
    """Edges between positions among the nodes."""

    sources: Indexes
    targets: Indexes
    keys: list[Any]  # in a multigraph
    rows: list[Any]  # the graph's own dicts of attributes


def edge_batches(
    G: Any, nodes: list[Any], directed: bool, *, data: bool = True
) -> Iterator[EdgeBatch]:
    """Yield the edges. Without `data`, only the ends of the first between two nodes."""
    if type(G).edges not in _OWN_VIEWS or list(G._adj) != nodes:
        yield from _through_the_view(G, nodes)
        return
    adjacency, finder = list(G._adj.values()), _NodeFinder(nodes)
    degrees = np.fromiter(map(len, adjacency), np.int64, len(nodes))
    starts = np.flatnonzero(np.diff(degrees.cumsum() // _ARCS_AT_ONCE, prepend=-1))
    for start, stop in pairwise([*starts.tolist(), len(nodes)]):
        tails = np.arange(start, stop, dtype=np.int32).repeat(degrees[start:stop])
        tips = finder.neighbours(adjacency[start:stop], len(tails))
        chosen = (tails <= tips) | directed
        tails, tips = tails[chosen], tips[chosen]
        rows = (
            dicts.chosen_values(adjacency[start:stop], chosen.view("i1"))
            if data
            else []
        )
        if data and G.is_multigraph():
            yield _parallel_edges(tails, tips, rows)
        else:
            yield EdgeBatch(tails, tips, [], rows)


class _NodeFinder:
    """Finds the positions of neighbours.

    Each is one of the nodes, so where those all differ in their hashes, the hash tells
    which. That is several times as fast as a dict, which would go on to compare them.
    """

    def __init__(self, nodes: list[Any]) -> None:
        self._count, self._hashes = len(nodes), HashedIndex()
        self._positions = None
        hashes = np.fromiter(map(hash, nodes), np.int64, len(nodes))
        if not np.array_equal(hashes, np.arange(len(nodes))):
            self._hashes.assign(hashes, 0)
            if len(self._hashes) < len(nodes):
                self._hashes, self._positions = HashedIndex(), _positions(nodes)

    def neighbours(self, adjacency: list[Any], degrees: int) -> Indexes:
        codes: Array = np.empty(degrees, np.int64)
        count = dicts.code_neighbours(adjacency, self._positions, codes)
        tips = self._hashes.find_all(codes) if self._hashes else codes
        if count < degrees or ((tips < 0) | (tips >= self._count)).any():
            raise RuntimeError("the graph changed while its edges were being read")
        return tips.astype(np.int32, copy=False)


def _positions(nodes: list[Any]) -> dict[Any, int]:
    return {node: i for i, node in enumerate(nodes)}


def _parallel_edges(tails: Indexes, tips: Indexes, keyed: list[Any]) -> EdgeBatch:
    counts = np.zeros(len(keyed), np.int32)
    keys: list[Any] = []
    rows: list[Any] = []
    dicts.open_parallels(keyed, counts, keys, rows)
    return EdgeBatch(tails.repeat(counts), tips.repeat(counts), keys, rows)


def _through_the_view(G: Any, nodes: list[Any]) -> Iterator[EdgeBatch]:
    """List the edges of a subclass that has its own idea of them."""
    multi, position = G.is_multigraph(), _positions(nodes)
    edges = iter(G.edges(keys=True, data=True) if multi else G.edges(data=True))
    while batch := list(islice(edges, _ARCS_AT_ONCE)):
        us, vs, *keys, rows = map(list, zip(*batch, strict=True))
        sources, targets = (
            np.array([position[v] for v in ends], np.int32) for ends in (us, vs)
        )
        yield EdgeBatch(sources, targets, keys[0] if multi else [], rows)
