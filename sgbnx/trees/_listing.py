"""All spanning trees of a graph, each one swap from the one before."""

from collections.abc import Iterator
from typing import Any

from ..convert import AnyGraph, GraphTable, LinkedTable, table_of
from ..core.graph import arc_order
from ..core.trees import GrayEnumeration
from ._checks import undirected

Edge = tuple[Any, ...]
Tree = tuple[Edge, ...]


def spanning_trees(G: AnyGraph) -> Iterator[Tree]:
    """Generate every spanning tree. Each differs from the one before by one edge.

    The trees are **not** sorted by weight, as those of ``nx.SpanningTreeIterator`` are.
    They come in the order of Knuth's program GRAYSPAN.

    Parameters
    ----------
    G : undirected graph
        Parallel edges give different trees, and loops are in none.

    Yields
    ------
    tuple of edges
        ``(u, v, key)`` in a multigraph and ``(u, v)`` otherwise, as ``G.edge_subgraph``
        takes them. One node has one empty tree; a disconnected graph has none.

    Raises
    ------
    NetworkXNotImplemented
        If `G` is directed.
    NetworkXPointlessConcept
        If `G` has no nodes.

    Notes
    -----
    The trees come lazily, in O(n + m) memory, from the graph as it was at the call.

    Examples
    --------
    >>> list(sgbnx.spanning_trees(nx.cycle_graph(3)))
    [((0, 2), (1, 2)), ((0, 2), (0, 1)), ((0, 1), (1, 2))]
    """
    enumeration, table = enumeration_of(G)
    return enumeration.trees(table.edges())


def spanning_tree_changes(
    G: AnyGraph,
) -> tuple[Tree | None, Iterator[tuple[Edge, Edge]]]:
    """Return the first of `spanning_trees`, and the swaps that give the others.

    Parameters
    ----------
    G : undirected graph

    Returns
    -------
    first : tuple of edges, or None
        None if the graph has no spanning tree.
    changes : iterator of (removed, added)

    Examples
    --------
    >>> first, changes = sgbnx.spanning_tree_changes(nx.cycle_graph(3))
    >>> first
    ((0, 2), (1, 2))
    >>> list(changes)
    [((1, 2), (0, 1)), ((0, 2), (1, 2))]
    """
    enumeration, table = enumeration_of(G)
    return enumeration.changes(table.edges())


def enumeration_of(G: AnyGraph) -> tuple[GrayEnumeration, GraphTable]:
    """Return a run of GRAYSPAN, and a table of the edges in the order of its labels."""
    linked = LinkedTable.paired(undirected(table_of(G)))
    table, order = linked.table, arc_order(linked.records)
    return GrayEnumeration(len(table.nodes), linked.edges, order), table
