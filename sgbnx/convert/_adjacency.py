"""NetworkX's dicts of dicts, filled and searched without its methods in between.

Only this module and `_listing` rely on how NetworkX's classes store their edges.
"""

from collections.abc import Iterator
from typing import Any

import numpy as np

from ..core.base import Array, Indexes, pieces
from . import _dicts_kernel as dicts
from .columns import rows_of

_AT_ONCE = 1 << 16


def search_components(G: Any) -> Iterator[set[Any]]:
    """Yield the components, weak ones in a digraph, in the order of the nodes."""
    yield from dicts.components(G._adj, G._pred if G.is_directed() else None)


def search_component(G: Any, node: Any) -> set[Any]:
    """Return the component of one node of an undirected graph."""
    component: set[Any] = dicts.reach(G._adj, None, node, len(G))
    return component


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
