"""The edges of a NetworkX graph, a batch at a time, in the order of ``G.edges``."""

from collections.abc import Iterator
from itertools import islice
from typing import Any, NamedTuple

import networkx as nx
import numpy as np

from ...core.base import Indexes
from ...core.columns import (
    ColumnGatherer,
    GrowingArray,
    columns_of,
    to_builtin,
    to_lossless_array,
)
from .._hints import NetworkXGraph
from .._positions_kernel import NodePositions
from .._table import CLASSES, GraphTable, check_networkx, has_arcs
from ..from_records import view_source
from . import _listing_kernel as kernel

_ARCS_AT_ONCE = 1 << 13  # so that their objects stay in the cache
_CLASSES = tuple(CLASSES.values())
_OWN_VIEWS = [each.edges for each in _CLASSES]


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
    if source := view_source(G):
        return source.listed()
    directed, multi = has_arcs(G) if whole else G.is_directed(), G.is_multigraph()
    nodes, node_rows, adjacency = _dicts_of(G)
    sources, targets, keys = GrowingArray(), GrowingArray(), GrowingArray()
    edges = ColumnGatherer()
    for batch in _edge_batches(G, nodes, adjacency, directed, data=True):
        sources.extend(batch.sources, batch.share)
        targets.extend(batch.targets, batch.share)
        if multi:
            plain = list(map(to_builtin, batch.keys))
            keys.extend(to_lossless_array(plain), batch.share)
        edges.add(batch.rows, batch.share)
    columns = {
        "graph": columns_of([G.graph]),
        "node": columns_of(node_rows),
        "edge": edges.columns(),
    }
    table = GraphTable(
        directed, multi, nodes, sources.finish(), targets.finish(), None, columns
    )
    table.keys = keys.finish() if multi else None
    table.simple = bool(adjacency) and not multi
    return table


def nodes_and_ends(G: Any) -> tuple[list[Any], Iterator[EdgeBatch]]:
    """Return the nodes, and batches of edges that join each two neighbours."""
    if source := view_source(G):
        table = source.listed(only=())
        return list(G), iter([EdgeBatch(table.sources, table.targets, [], [], 1)])
    nodes, _, adjacency = _dicts_of(G)
    return nodes, _edge_batches(G, nodes, adjacency, has_arcs(G), data=False)


def _dicts_of(G: Any) -> tuple[list[Any], list[Any], list[Any]]:
    """Return the nodes, their attributes and, if in plain dicts, their neighbours."""
    if type(G) in _CLASSES and type(G._node) is dict:
        nodes, rows = list(G._node), list(G._node.values())
    else:
        nodes, rows = list(G), [row for _, row in G.nodes(data=True)]
    is_usual = type(G).edges in _OWN_VIEWS and type(adjacency := G._adj) is dict
    neighbours = (
        list(adjacency.values()) if is_usual and list(adjacency) == nodes else []
    )
    return nodes, rows, neighbours if {dict}.issuperset(map(type, neighbours)) else []


def _edge_batches(
    G: Any, nodes: list[Any], adjacency: list[Any], directed: bool, *, data: bool
) -> Iterator[EdgeBatch]:
    if not adjacency:
        yield from _through_the_view(G, nodes, directed)
        return
    total = sum(map(len, adjacency))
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
    """List the edges of NetworkX's views, or of a subclass with ways of its own."""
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
