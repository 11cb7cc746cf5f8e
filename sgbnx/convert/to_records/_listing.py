"""The edges of a NetworkX graph, a batch at a time, in the order of ``G.edges``."""

from collections.abc import Iterator
from itertools import islice, pairwise
from typing import Any, NamedTuple

import networkx as nx
import numpy as np

from ...core.base import Array, Indexes
from ...core.gad import HashedIndex
from .._table import GraphTable, NetworkXGraph, check_networkx, has_arcs
from ..columns import ColumnGatherer, GrowingArray, columns_of, packed, plain
from . import _listing_kernel as dicts

_ARCS_AT_ONCE = 1 << 13  # so that their objects stay in the cache
_OWN_VIEWS = [c.edges for c in (nx.Graph, nx.DiGraph, nx.MultiGraph, nx.MultiDiGraph)]


class EdgeBatch(NamedTuple):
    """Edges between positions among the nodes."""

    sources: Indexes
    targets: Indexes
    keys: list[Any]  # in a multigraph
    rows: list[Any]  # the graph's own dicts of attributes
    share: float  # of all edges, about how many have come with these


def list_graph(G: NetworkXGraph, *, whole: bool = False) -> GraphTable:
    """List a graph in its own order, in one pass.

    An edge of a PlanarEmbedding is listed once or, with `whole`, as its two arcs.
    """
    check_networkx(G)
    directed, nodes = has_arcs(G) if whole else G.is_directed(), list(G)
    sources, targets = GrowingArray(np.int32), GrowingArray(np.int32)
    keys, edges = GrowingArray(), ColumnGatherer()
    for batch in edge_batches(G, nodes, directed):
        sources.extend(batch.sources, batch.share)
        targets.extend(batch.targets, batch.share)
        keys.extend(packed(list(map(plain, batch.keys))), batch.share)
        edges.add(batch.rows, batch.share)
    columns = {
        "graph": columns_of([G.graph]),
        "node": columns_of([row for _, row in G.nodes(data=True)]),
        "edge": edges.columns(),
    }
    ends, multi = (sources.finish(), targets.finish()), G.is_multigraph()
    return GraphTable(
        directed, multi, nodes, *ends, keys.finish() if multi else None, columns
    )


def edge_batches(
    G: Any, nodes: list[Any], directed: bool, *, data: bool = True
) -> Iterator[EdgeBatch]:
    """Yield the edges. Without `data`, only the ends of the first between two nodes."""
    is_usual = type(G).edges in _OWN_VIEWS and type(G._adj) is dict
    adjacency = list(G._adj.values()) if is_usual and list(G._adj) == nodes else []
    degrees = np.empty(len(adjacency), np.int64)
    if not adjacency or not dicts.count_neighbours(adjacency, degrees):
        yield from _through_the_view(G, nodes, directed)
        return
    finder = _NodeFinder(nodes)
    starts = np.flatnonzero(np.diff(degrees.cumsum() // _ARCS_AT_ONCE, prepend=-1))
    done, total = 0, max(int(degrees.sum()) // (1 if directed else 2), 1)
    for start, stop in pairwise([*starts.tolist(), len(nodes)]):
        some = adjacency[start:stop]
        tails = np.arange(start, stop, dtype=np.int32).repeat(degrees[start:stop])
        tips = finder.neighbours(some, len(tails))
        chosen = (tails <= tips) | directed
        rows = dicts.chosen_values(some, chosen.view(np.int8)) if data else []
        done += int(np.count_nonzero(chosen))
        batch = EdgeBatch(tails[chosen], tips[chosen], [], rows, min(done / total, 1))
        yield _parallel_edges(batch) if data and G.is_multigraph() else batch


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


def _parallel_edges(keyed: EdgeBatch) -> EdgeBatch:
    """Open a multigraph's dicts of keys, which `keyed` has in place of rows."""
    counts = np.zeros(len(keyed.rows), np.int32)
    keys, rows = dicts.open_parallels(keyed.rows, counts)
    ends = keyed.sources.repeat(counts), keyed.targets.repeat(counts)
    return EdgeBatch(*ends, keys, rows, keyed.share)


def _through_the_view(G: Any, nodes: list[Any], directed: bool) -> Iterator[EdgeBatch]:
    """List the edges of a view, or of a subclass that keeps them in its own way."""
    multi, position = G.is_multigraph(), _positions(nodes)
    edges = iter(G.edges(keys=True, data=True) if multi else G.edges(data=True))
    if isinstance(G, nx.DiGraph) and not directed:
        edges = (edge for edge in edges if position[edge[0]] <= position[edge[1]])
    while batch := list(islice(edges, _ARCS_AT_ONCE)):
        sources, targets = (
            np.array([position[edge[end]] for edge in batch], np.int32)
            for end in (0, 1)
        )
        keys = [edge[2] for edge in batch] if multi else []
        yield EdgeBatch(sources, targets, keys, [edge[-1] for edge in batch], share=1)
