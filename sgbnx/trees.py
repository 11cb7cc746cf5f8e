"""All spanning trees of a graph, and their exact number."""

import math
from collections.abc import Iterator
from fractions import Fraction
from typing import Any

import networkx as nx
import numpy as np

from .convert import AnyGraph, table_of
from .convert._skeleton import Skeleton
from .convert._table import Table
from .core._arguments import show
from .core._edges import list_arcs
from .core._exact import exact
from .core.errors import SGBError
from .core.gad import Decomposition
from .core.grayspan import Enumeration
from .core.kirchhoff import count_trees

__all__ = ["number_of_spanning_trees", "spanning_tree_changes", "spanning_trees"]

Edge = tuple[Any, ...]
Tree = tuple[Edge, ...]


def spanning_trees(G: AnyGraph) -> Iterator[Tree]:
    """Generate every spanning tree, each one swap of edges from the one before.

    This is the order of Knuth's GRAYSPAN. Unlike that of ``nx.SpanningTreeIterator``,
    it is **not** the order of weight: the first tree is no minimum spanning tree.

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
    enumeration, edges = _enumeration(G)
    return enumeration.trees(edges)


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
    enumeration, edges = _enumeration(G)
    return enumeration.changes(edges)


def number_of_spanning_trees(
    G: AnyGraph, *, root: Any = None, weight: str | None = None
) -> int | Fraction | float:
    """Return the exact number of spanning trees, by Kirchhoff's theorem.

    Parameters
    ----------
    G : graph
    root : node, optional
        Needed for a directed graph, whose trees lead away from it.
    weight : str, optional
        If given, each tree counts as the product of this edge attribute, which is 1
        where it is missing.

    Returns
    -------
    int, Fraction or float
        An int for integer weights. Float weights give the float nearest to the exact
        sum, and other weights give a Fraction.

    Raises
    ------
    NetworkXPointlessConcept
        If `G` has no nodes.
    NetworkXError
        If `G` is directed, and `root` is not one of its nodes.

    Notes
    -----
    The elimination uses sparsity, but takes O(n**3) operations on large integers for
    a dense or well-mixed graph.

    Examples
    --------
    >>> sgbnx.number_of_spanning_trees(nx.complete_graph(20))
    262144000000000000000000
    """
    table = table_of(G)
    _need_nodes(table)
    if table.directed and root is None:
        raise nx.NetworkXError(
            "a directed graph needs root=, from which its trees lead"
        )
    if table.directed and root not in table.nodes:
        raise nx.NetworkXError(f"root={show(root)} is not a node of the graph")

    rows = table.rows["edge"]
    given = [1] * len(rows) if weight is None else [row.get(weight, 1) for row in rows]
    weights = _exact_weights(table, given, weight)
    n, ends = len(table.nodes), np.column_stack([table.sources, table.targets])
    components = Decomposition()
    components._add_graph(range(n), ends)
    total = Fraction(0)
    if components.is_connected():
        start = table.nodes.index(root) if table.directed else None
        total = count_trees(n, ends.tolist(), weights, start)

    if any(isinstance(value, float | np.floating) for value in given):
        try:
            return float(total)
        except OverflowError:
            return math.inf if total > 0 else -math.inf
    return total if any(isinstance(w, Fraction) for w in weights) else int(total)


def _exact_weights(
    table: Table, given: list[Any], name: object
) -> list[int | Fraction]:
    weights = []
    try:
        for value in given:
            weights.append(exact(f"its attribute {name!r}", value))
    except SGBError as error:
        edge = table.edges()[len(weights)]
        raise type(error)(f"edge {show(edge)}: {error}") from None
    return weights


def _need_nodes(table: Table) -> None:
    if not table.nodes:
        raise nx.NetworkXPointlessConcept("a graph without nodes has no spanning tree")


def _enumeration(G: AnyGraph) -> tuple[Enumeration, list[Edge]]:
    table = table_of(G)
    if table.directed:
        raise nx.NetworkXNotImplemented("not implemented for directed type")
    _need_nodes(table)
    skeleton = Skeleton.paired(table)
    order = list_arcs(skeleton.records).order
    return Enumeration(len(table.nodes), skeleton.edges, order), skeleton.table.edges()
