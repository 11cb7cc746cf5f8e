"""The graphs and roots that have no trees to speak of, refused as NetworkX does."""

from typing import Any

import networkx as nx

from ..convert import GraphTable, refuse_directed
from ..core.base import show


def _require_nodes(table: GraphTable) -> None:
    if not table.nodes:
        raise nx.NetworkXPointlessConcept("a graph without nodes has no spanning tree")


def require_undirected(table: GraphTable) -> GraphTable:
    refuse_directed(table.directed)
    _require_nodes(table)
    return table


def root_of(table: GraphTable, root: Any) -> int | None:
    """Return the root's position, or None if the graph is undirected and needs none."""
    _require_nodes(table)
    if not table.directed:
        return None
    if root is None:
        raise nx.NetworkXError(
            "a directed graph needs root=, from which its trees lead"
        )
    position = {node: i for i, node in enumerate(table.nodes)}
    try:
        return position[root]
    except (KeyError, TypeError):
        raise nx.NetworkXError(
            f"root={show(root)} is not a node of the graph"
        ) from None
