"""NetworkX's dicts of dicts, filled without its methods in between."""

from typing import Any

import networkx as nx
import numpy as np

from ...core.base import Array, Indexes, pieces
from .._table import CLASSES, GraphTable, NetworkXGraph
from ..columns import rows_of
from . import _dicts_kernel as dicts

_AT_ONCE = 1 << 16
_STORED_AS_USUAL = (*CLASSES.values(), nx.PlanarEmbedding)


def fill_graph(table: GraphTable, G: "NetworkXGraph | None" = None) -> NetworkXGraph:
    """Fill the empty graph `G`, by default one of the table's own class.

    A simple one must get no parallel edges.
    """
    if G is None:
        G = CLASSES[table.directed, table.multigraph]()
    G.graph.update(table.graph)
    keys = table.keys if G.is_multigraph() else None
    if type(G) in _STORED_AS_USUAL:
        add_nodes(G, table.nodes, table.rows("node"))
        add_edges(G, table.sources, table.targets, keys, table.rows("edge"))
    else:
        G.add_nodes_from(zip(table.nodes, table.rows("node"), strict=True))
        own = [] if keys is None else [keys.tolist()]
        edges: Any = zip(*table.ends(), *own, table.rows("edge"), strict=True)
        G.add_edges_from(edges)
    return G


def add_nodes(G: Any, nodes: list[Any], rows: list[Any]) -> None:
    """Add distinct nodes to an empty graph, with `rows` as their own dicts."""
    G._node.update(zip(nodes, rows, strict=True))
    for adjacency in [G._adj, G._pred] if hasattr(G, "_pred") else [G._adj]:
        adjacency.update(zip(nodes, rows_of({}, len(nodes)), strict=True))


def add_edges(
    G: Any, sources: Indexes, targets: Indexes, keys: Array | None, rows: list[Any]
) -> None:
    """Add edges between the positions of G's nodes, with `rows` as their own dicts.

    `G` has no edges yet. Without `keys`, parallel edges get 0, 1, 2.
    """
    # The dicts are all made while empty, when the garbage collector passes them over.
    values = rows_of({}, len(rows)) if G.is_multigraph() else list(rows)
    if hasattr(G, "_pred"):
        _enter_arcs(G._succ, sources, targets, values, 1)
        _enter_arcs(G._pred, targets, sources, values, 1)
    else:
        ends = np.column_stack([sources, targets])
        _enter_arcs(G._adj, ends.ravel(), ends[:, ::-1].ravel(), values, 2)
    for piece in pieces(len(rows), _AT_ONCE) if G.is_multigraph() else ():
        own = None if keys is None else keys[piece].tolist()
        dicts.append_to_each(values[piece], own, rows[piece])


def _enter_arcs(
    adjacency: dict[Any, Any],
    tails: Indexes,
    tips: Indexes,
    values: list[Any],
    arcs_per_edge: int,
) -> None:
    """Fill a few nodes' dicts at a time, so that they stay in the cache."""
    nodes, neighbours = list(adjacency), list(adjacency.values())
    groups = tails >> (len(nodes) >> 16).bit_length()
    order = np.argsort(groups.astype(np.uint16), kind="stable")  # in linear time
    for piece in pieces(len(order), _AT_ONCE):
        arcs = order[piece]
        edges = (arcs // arcs_per_edge).astype(np.int32)
        dicts.enter_arcs(neighbours, nodes, tails[arcs], tips[arcs], edges, values)
