"""The edges of a NetworkX graph, a batch at a time, in the order of ``G.edges``."""

from collections.abc import Iterator
from itertools import islice
from typing import Any, NamedTuple

import networkx as nx
import numpy as np

from ...core.base import Indexes
from .._positions_kernel import NodePositions
from .._table import GraphTable, NetworkXGraph, check_networkx, has_arcs
from ..columns import ColumnGatherer, GrowingArray, columns_of, packed, plain
from . import _listing_kernel as kernel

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
    keys, edges, multi = GrowingArray(), ColumnGatherer(), G.is_multigraph()
    for batch in edge_batches(G, nodes, directed):
        sources.extend(batch.sources, batch.share)
        targets.extend(batch.targets, batch.share)
        if multi:
            keys.extend(packed(list(map(plain, batch.keys))), batch.share)
        edges.add(batch.rows, batch.share)
    columns = {
        "graph": columns_of([G.graph]),
        "node": columns_of([row for _, row in G.nodes(data=True)]),
        "edge": edges.columns(),
    }
    ends = sources.finish(), targets.finish()
    return GraphTable(
        directed, multi, nodes, *ends, keys.finish() if multi else None, columns
    )


def edge_batches(
    G: Any, nodes: list[Any], directed: bool, *, data: bool = True
) -> Iterator[EdgeBatch]:
    """Yield the edges. Without `data`, only the ends of the first between two nodes."""
    is_usual = type(G).edges in _OWN_VIEWS and type(G._adj) is dict
    adjacency = list(G._adj.values()) if is_usual and list(G._adj) == nodes else []
    if not adjacency or (total := kernel.count_arcs(adjacency)) < 0:
        yield from _through_the_view(G, nodes, directed)
        return
    positions, start, done = NodePositions(nodes), 0, 0
    while start < len(nodes):
        some, tips = kernel.find_tips(adjacency, start, _ARCS_AT_ONCE, positions)
        sources, targets, rows = kernel.choose_edges(some, start, tips, directed, data)
        start, done = start + len(some), done + len(sources)
        share = min(done * (1 if directed else 2) / (total or 1), 1)
        batch = EdgeBatch(sources, targets, [], rows, share)
        yield _parallel_edges(batch) if data and G.is_multigraph() else batch


def _parallel_edges(keyed: EdgeBatch) -> EdgeBatch:
    """Open a multigraph's dicts of keys, which `keyed` has in place of rows."""
    counts = np.zeros(len(keyed.rows), np.int32)
    keys, rows = kernel.open_parallels(keyed.rows, counts)
    ends = keyed.sources.repeat(counts), keyed.targets.repeat(counts)
    return EdgeBatch(*ends, keys, rows, keyed.share)


def _through_the_view(G: Any, nodes: list[Any], directed: bool) -> Iterator[EdgeBatch]:
    """List the edges of a view, or of a subclass that keeps them in its own way."""
    multi, position = G.is_multigraph(), {node: i for i, node in enumerate(nodes)}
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
