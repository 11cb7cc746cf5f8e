"""The number of spanning trees, its logarithm, and each edge's share of it."""

import math
import sys
from fractions import Fraction
from typing import Any, overload

import networkx as nx

from ..convert import AnyGraph, table_in_edge_order, table_of
from ..core.errors import Message, SGBError
from ..core.trees import count_trees, edge_probabilities, log_count_trees
from ._constraints import Edge, Roots, SomeEdges, reduce_graph
from ._weights import weights_of, wide_weights_of


# fmt: off
@overload
def number_of_spanning_trees(
    G: AnyGraph, *, root: Any = ..., weight: None = ..., include: SomeEdges = ...,
    exclude: SomeEdges = ..., roots: Roots = ...
) -> int: ...
@overload
def number_of_spanning_trees(
    G: AnyGraph, *, root: Any = ..., weight: str | None, include: SomeEdges = ...,
    exclude: SomeEdges = ..., roots: Roots = ...
) -> int | Fraction | float: ...
# fmt: on
def number_of_spanning_trees(
    G: AnyGraph,
    *,
    root: Any = None,
    weight: str | None = None,
    include: SomeEdges = (),
    exclude: SomeEdges = (),
    roots: Roots = None,
) -> int | Fraction | float:
    """Return the exact number of spanning trees, by Kirchhoff's theorem.

    Parameters
    ----------
    G : graph
        A NetworkX graph of any class, or a `sgbnx.core.Graph`.
    root : node, optional
        Needed for a directed graph, whose trees lead away from it.
    weight : str, optional
        If given, each tree counts as the product of this edge attribute, which is 1
        where it is missing.
    include, exclude : iterable of edges
        Edges that every tree has, and edges that none has, as in `spanning_trees`.
    roots : iterable of nodes, optional
        If given, take the forests in which each tree has exactly one of these.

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
        If `root` is not a node, or is missing although `G` is directed.
    SGBError
        If a sum of float weights is beyond the range of floats.

    See Also
    --------
    log_number_of_spanning_trees : For large graphs and float weights.
    networkx.number_of_spanning_trees : The same count, rounded to a float.

    Notes
    -----
    The determinant is found by an elimination that keeps a sparse graph sparse. A
    well-mixed graph takes about n**3 operations, and a dense one up to n**4. For a
    large graph or float weights, `log_number_of_spanning_trees` is far faster.

    References
    ----------
    .. [1] J. D. Dixon, "Exact solution of linear equations using p-adic expansions",
       Numerische Mathematik 40 (1982), 137-141.

    Examples
    --------
    >>> sgbnx.number_of_spanning_trees(nx.complete_graph(20))
    262144000000000000000000
    """
    table = table_of(G)
    graph = reduce_graph(table, root, roots, include, exclude)
    weights, kind = weights_of(table, weight)
    top, bottom = count_trees(graph, weights)
    if kind is float:
        return _nearest_float(top, bottom)
    return top if kind is int else Fraction(top, bottom)


def log_number_of_spanning_trees(
    G: AnyGraph,
    *,
    root: Any = None,
    weight: str | None = None,
    log_weight: str | None = None,
    include: SomeEdges = (),
    exclude: SomeEdges = (),
    roots: Roots = None,
) -> float:
    """Return the natural logarithm of `number_of_spanning_trees`.

    It serves for large graphs, and for weights whose product no float can hold.

    Parameters
    ----------
    G : graph
        A NetworkX graph of any class, or a `sgbnx.core.Graph`.
    root : node, optional
        Needed for a directed graph, whose trees lead away from it.
    weight : str, optional
        If given, each tree counts as the product of this edge attribute, which is 1
        where it is missing. It must not be negative.
    log_weight : str, optional
        In place of `weight`, an attribute that has its natural logarithm: 0 where it is
        missing, and ``-inf`` for no edge.
    include, exclude : iterable of edges
        Edges that every tree has, and edges that none has, as in `spanning_trees`.
    roots : iterable of nodes, optional
        If given, take the forests in which each tree has exactly one of these.

    Returns
    -------
    float
        Within 1e-9, relative once it passes 1, however far apart the weights are. It is
        ``-inf`` if there is no tree.

    Raises
    ------
    NetworkXPointlessConcept
        If `G` has no nodes.
    NetworkXError
        If `G` is directed, and `root` is not one of its nodes.

    See Also
    --------
    number_of_spanning_trees : The exact count.
    spanning_edge_probabilities : The derivatives of this by the log weights.

    Notes
    -----
    A planar graph takes about n**1.5 operations. A well-mixed one takes n**3, and n**2
    memory.

    Examples
    --------
    >>> G = nx.grid_2d_graph(30, 30)
    >>> nx.set_edge_attributes(G, 0.1, "p")
    >>> round(sgbnx.log_number_of_spanning_trees(G, weight="p"), 6)
    -1074.385031
    """
    table = table_of(G)
    graph = reduce_graph(table, root, roots, include, exclude)
    return log_count_trees(graph, wide_weights_of(table, weight, log_weight))


def spanning_edge_probabilities(
    G: AnyGraph,
    *,
    weight: str | None = None,
    log_weight: str | None = None,
    root: Any = None,
    include: SomeEdges = (),
    exclude: SomeEdges = (),
    roots: Roots = None,
) -> dict[Edge, float]:
    """Return for each edge the chance that a random spanning tree has it.

    Without weights, this is the share of the trees that have it, which is also known as
    its effective resistance or spanning edge betweenness.

    Parameters
    ----------
    G : graph
        A NetworkX graph of any class, or a `sgbnx.core.Graph`.
    weight : str, optional
        If given, a tree's chance follows the product of this edge attribute, which is 1
        where it is missing and must not be negative. Otherwise all are equally likely.
    log_weight : str, optional
        In place of `weight`, an attribute that has its natural logarithm: 0 where it is
        missing, and ``-inf`` for no edge.
    root : node, optional
        Needed for a directed graph, whose trees lead away from it.
    include, exclude : iterable of edges
        Edges that every tree has, and edges that none has, as in `spanning_trees`.
    roots : iterable of nodes, optional
        If given, take the forests in which each tree has exactly one of these.

    Returns
    -------
    dict
        A float for each edge of ``G.edges``, in that order. Each is within 1e-9,
        however far apart the weights are.

    Raises
    ------
    NetworkXPointlessConcept
        If `G` has no nodes.
    NetworkXError
        If there is no tree, or if `G` is directed and `root` is not one of its nodes.

    See Also
    --------
    random_spanning_trees : Trees with these chances.
    networkx.resistance_distance : Without weights, the same number for any two nodes.

    Notes
    -----
    The chances are the derivatives of `log_number_of_spanning_trees` by the log
    weights. They all come from one pass back through its elimination, which takes a
    like number of operations and up to half as much memory again.

    Examples
    --------
    >>> G = nx.Graph([("a", "b"), ("a", "c"), ("b", "c", {"w": 2}), ("c", "d")])
    >>> chances = sgbnx.spanning_edge_probabilities(G, weight="w")
    >>> {edge: round(chance, 9) for edge, chance in chances.items()}
    {('a', 'b'): 0.6, ('a', 'c'): 0.6, ('b', 'c'): 0.8, ('c', 'd'): 1.0}
    """
    table = table_in_edge_order(G, weight, log_weight)
    graph = reduce_graph(table, root, roots, include, exclude)
    chances = edge_probabilities(graph, wide_weights_of(table, weight, log_weight))
    if chances is None:
        is_weighted = weight is not None or log_weight is not None
        raise nx.NetworkXError(
            "the graph has no spanning tree"
            + " of positive weight" * is_weighted
            + " from the root" * (table.directed and roots is None)
            + " that keeps the constraints" * graph.constrained
            + ", so its edges have no probabilities"
        )
    return dict(zip(table.edges(), chances.tolist(), strict=True))


def _nearest_float(top: int, bottom: int) -> float:
    try:
        result = top / bottom
    except OverflowError:
        result = math.inf if top > 0 else -math.inf
    is_tiny = abs(result) < sys.float_info.min
    if math.isinf(result) or (is_tiny and Fraction(result) * bottom != top):
        power = math.log(abs(top)) - math.log(bottom)
        logarithm = Message(("log_number_of_spanning_trees", "log", True))
        raise SGBError(
            f"the count, {'-' if top < 0 else ''}exp({power:.10g}), is too "
            f"{'small' if is_tiny else 'large'} for a float; "
            + logarithm
            + " gives the logarithm of a count"
        )
    return result
