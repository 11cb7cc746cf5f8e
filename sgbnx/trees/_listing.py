"""All spanning trees of a graph: one swap apart, by weight, or away from a root."""

from collections.abc import Iterator
from typing import Any

import networkx as nx

from ..convert import AnyGraph, GraphTable, LinkedTable, table_of
from ..core.graph import arc_order
from ..core.trees import GrayEnumeration, arborescences, label_trees, trees_by_weight
from ._checks import require_undirected, root_of
from ._weights import weights_of

Edge = tuple[Any, ...]
Tree = tuple[Edge, ...]


def spanning_trees(G: AnyGraph) -> Iterator[Tree]:
    """Generate every spanning tree. Each differs from the one before by one edge.

    They come in the order of Knuth's program GRAYSPAN. For the order of weight, see
    `spanning_trees_by_weight`.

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


def spanning_trees_by_weight(
    G: AnyGraph, *, weight: str | None = "weight", minimum: bool = True
) -> Iterator[Tree]:
    """Generate every spanning tree, from the lightest on.

    Parameters
    ----------
    G : undirected graph
    weight : str
        The edge attribute, which is 1 where it is missing. Any finite real number will
        do, and the order is that of the exact sums. Ties come in a fixed order.
    minimum : bool
        If false, the heaviest tree comes first.

    Yields
    ------
    tuple of edges
        As in `spanning_trees`.

    Raises
    ------
    NetworkXNotImplemented
        If `G` is directed.
    NetworkXPointlessConcept
        If `G` has no nodes.

    Notes
    -----
    The trees come lazily, from the graph as it was at the call. The k-th takes
    O(m log n + log k) time, and leaves about a dozen words in memory.

    Examples
    --------
    >>> G = nx.Graph()
    >>> G.add_weighted_edges_from([("a", "b", 0.5), ("a", "c", 2), ("b", "c", -1)])
    >>> for tree in sgbnx.spanning_trees_by_weight(G):
    ...     print(tree, G.edge_subgraph(tree).size("weight"))
    (('b', 'c'), ('a', 'b')) -0.5
    (('b', 'c'), ('a', 'c')) 1.0
    (('a', 'b'), ('a', 'c')) 2.5
    """
    table = require_undirected(table_of(G))
    weights, _ = weights_of(table, weight)
    rows = trees_by_weight(*table.links, weights, bool(minimum))
    return label_trees(rows, table.edges())


def spanning_arborescences(G: AnyGraph, root: Any) -> Iterator[Tree]:
    """Generate every spanning tree of a directed graph that leads away from a root.

    Parameters
    ----------
    G : directed graph
    root : node

    Yields
    ------
    tuple of edges
        As in `spanning_trees`, with one edge into each node but the root. There is none
        if the root does not reach every node.

    Raises
    ------
    NetworkXNotImplemented
        If `G` is undirected.
    NetworkXPointlessConcept
        If `G` has no nodes.
    NetworkXError
        If `root` is not one of its nodes.

    Notes
    -----
    The trees come lazily, from the graph as it was at the call, and are not sorted by
    weight. Each takes O(n + m) time, and all together O(n + m) memory.

    Examples
    --------
    >>> list(sgbnx.spanning_arborescences(nx.complete_graph(3, nx.DiGraph), 0))
    [((0, 1), (1, 2)), ((0, 1), (0, 2)), ((0, 2), (2, 1))]
    """
    table = table_of(G)
    if (start := root_of(table, root)) is None:
        raise nx.NetworkXNotImplemented("not implemented for undirected type")
    rows = arborescences(*table.links, start)
    return label_trees(rows, table.edges())


def enumeration_of(G: AnyGraph) -> tuple[GrayEnumeration, GraphTable]:
    """Return a run of GRAYSPAN, and a table of the edges in the order of its labels."""
    linked = LinkedTable.paired(require_undirected(table_of(G)))
    table, order = linked.table, arc_order(linked.records)
    return GrayEnumeration(len(table.nodes), linked.edges, order), table
