"""All spanning trees of a graph: one swap apart, by weight, or away from a root."""

from collections.abc import Iterator
from typing import Any

import networkx as nx

from ..convert import AnyGraph, GraphTable, LinkedTable, table_of
from ..core.graph import arc_order
from ..core.trees import GrayEnumeration, arborescences, label_trees, trees_by_weight
from ._checks import require_undirected
from ._constraints import Edge, Roots, SomeEdges, Tree, reduce_graph
from ._weights import weights_of


def spanning_trees(
    G: AnyGraph,
    *,
    include: SomeEdges = (),
    exclude: SomeEdges = (),
    roots: Roots = None,
) -> Iterator[Tree]:
    """Generate every spanning tree. Each differs from the one before by one edge.

    They come in the order of Knuth's program GRAYSPAN. For the order of weight, see
    `spanning_trees_by_weight`.

    Parameters
    ----------
    G : undirected graph
        Parallel edges give different trees, and loops are in none.
    include : iterable of edges
        Edges that every tree has. If they close a cycle or join two roots, there is no
        tree. In a multigraph, one that has parallel edges needs its key.
    exclude : iterable of edges
        Edges that no tree has. In a multigraph, ``(u, v)`` is all between the two.
    roots : iterable of nodes, optional
        If given, the results are spanning forests, in which each tree has exactly one
        of these nodes.

    Returns
    -------
    iterator of tuples of edges
        ``(u, v, key)`` in a multigraph and ``(u, v)`` otherwise, as ``G.edge_subgraph``
        takes them. One node has one empty tree; a disconnected graph has none.

    Raises
    ------
    NetworkXNotImplemented
        If `G` is directed.
    NetworkXPointlessConcept
        If `G` has no nodes.
    NetworkXError
        If an edge or a root is not in `G`.

    See Also
    --------
    spanning_tree_changes : Only the swaps.
    spanning_tree_batches : The same trees in arrays, which is far faster.
    networkx.SpanningTreeIterator : Each tree as a graph, in order of weight.

    Notes
    -----
    The trees come lazily, in O(n + m) memory, from the graph as it was at the call.

    References
    ----------
    .. [1] D. E. Knuth, the program GRAYSPAN, after M. Smith, "Generating spanning
       trees", M.S. thesis, University of Victoria (1997).

    Examples
    --------
    >>> list(sgbnx.spanning_trees(nx.cycle_graph(3)))
    [((0, 2), (1, 2)), ((0, 2), (0, 1)), ((0, 1), (1, 2))]
    >>> list(sgbnx.spanning_trees(nx.path_graph(4), roots=[0, 3], include=[(1, 2)]))
    [((1, 2), (0, 1)), ((1, 2), (2, 3))]
    """
    enumeration, table = enumeration_of(G, roots, include, exclude)
    return enumeration.trees(table.edges())


def spanning_tree_changes(
    G: AnyGraph,
    *,
    include: SomeEdges = (),
    exclude: SomeEdges = (),
    roots: Roots = None,
) -> tuple[Tree | None, Iterator[tuple[Edge, Edge]]]:
    """Return the first of `spanning_trees`, and the swaps that give the others.

    Parameters
    ----------
    G : undirected graph
        A NetworkX graph of any class, or a `sgbnx.core.Graph`.
    include, exclude : iterable of edges
        Edges that every tree has, and edges that none has, as in `spanning_trees`.
    roots : iterable of nodes, optional
        If given, take the forests in which each tree has exactly one of these.

    Returns
    -------
    first : tuple of edges, or None
        None if the graph has no spanning tree.
    changes : iterator of (removed, added)
        The two edges in which each later tree differs from the one before.

    See Also
    --------
    spanning_trees : The whole trees, in the same order.

    Notes
    -----
    No tuple is made for a tree, so a running total needs no pass over its edges.

    References
    ----------
    .. [1] D. E. Knuth, the program GRAYSPAN, after M. Smith, "Generating spanning
       trees", M.S. thesis, University of Victoria (1997).

    Examples
    --------
    >>> first, changes = sgbnx.spanning_tree_changes(nx.cycle_graph(3))
    >>> first
    ((0, 2), (1, 2))
    >>> list(changes)
    [((1, 2), (0, 1)), ((0, 2), (1, 2))]
    """
    enumeration, table = enumeration_of(G, roots, include, exclude)
    return enumeration.changes(table.edges())


def spanning_trees_by_weight(
    G: AnyGraph,
    *,
    weight: str | None = "weight",
    minimum: bool = True,
    root: Any = None,
    include: SomeEdges = (),
    exclude: SomeEdges = (),
    roots: Roots = None,
) -> Iterator[Tree]:
    """Generate every spanning tree, from the lightest on.

    Parameters
    ----------
    G : graph
        A NetworkX graph of any class, or a `sgbnx.core.Graph`.
    weight : str
        The edge attribute, which is 1 where it is missing. Any finite real number will
        do, and the order is that of the exact sums. Ties come in a fixed order.
    minimum : bool
        If false, the heaviest tree comes first.
    root : node, optional
        Needed for a directed graph, whose trees lead away from it.
    include, exclude : iterable of edges
        Edges that every tree has, and edges that none has, as in `spanning_trees`.
    roots : iterable of nodes, optional
        If given, take the forests in which each tree has exactly one of these.

    Returns
    -------
    iterator of tuples of edges
        As in `spanning_trees`.

    Raises
    ------
    NetworkXPointlessConcept
        If `G` has no nodes.
    NetworkXError
        If `G` is directed, and `root` is not one of its nodes.

    See Also
    --------
    networkx.SpanningTreeIterator : The same order, with each tree as a graph.
    networkx.ArborescenceIterator : The same for a directed graph, from any root.
    networkx.minimum_spanning_tree : The first tree alone.

    Notes
    -----
    The trees come lazily, from the graph as it was at the call. The k-th takes
    O(m log n + log k) time, and leaves about a dozen words in memory. If `G` is
    directed, it takes O(m log n + n log**2 n + log k) time and leaves n words.

    References
    ----------
    .. [1] H. N. Gabow, "Two algorithms for generating weighted spanning trees in
       order", SIAM Journal on Computing 6 (1977), 139-150.
    .. [2] P. M. Camerini, L. Fratta and F. Maffioli, "The k best spanning arborescences
       of a network", Networks 10 (1980).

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
    table = table_of(G)
    graph = reduce_graph(table, root, roots, include, exclude)
    rows = trees_by_weight(graph, weights_of(table, weight).values, bool(minimum))
    return label_trees(rows, table.edges(), graph.included)


def spanning_arborescences(
    G: AnyGraph,
    root: Any = None,
    *,
    include: SomeEdges = (),
    exclude: SomeEdges = (),
    roots: Roots = None,
) -> Iterator[Tree]:
    """Generate every spanning tree of a directed graph that leads away from a root.

    Parameters
    ----------
    G : directed graph
        A NetworkX graph of any class, or a `sgbnx.core.Graph`.
    root : node
        Needed unless `roots` is given.
    include, exclude : iterable of edges
        Edges that every tree has, and edges that none has, as in `spanning_trees`.
    roots : iterable of nodes, optional
        If given, take the forests in which each tree has exactly one of these.

    Returns
    -------
    iterator of tuples of edges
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

    See Also
    --------
    spanning_trees_by_weight : With a root, these trees from the lightest on.
    networkx.ArborescenceIterator : The trees from all roots, in order of weight.

    Notes
    -----
    The trees come lazily, from the graph as it was at the call, and are not sorted by
    weight. Each takes O(n + m) time, and all together O(n + m) memory.

    References
    ----------
    .. [1] H. N. Gabow and E. W. Myers, "Finding all spanning trees of directed and
       undirected graphs", SIAM Journal on Computing 7 (1978), 280-287.

    Examples
    --------
    >>> list(sgbnx.spanning_arborescences(nx.complete_graph(3, nx.DiGraph), 0))
    [((0, 1), (1, 2)), ((0, 1), (0, 2)), ((0, 2), (2, 1))]
    """
    table = table_of(G)
    if table.nodes and not table.directed:
        raise nx.NetworkXNotImplemented("not implemented for undirected type")
    graph = reduce_graph(table, root, roots, include, exclude)
    return label_trees(arborescences(graph), table.edges(), graph.included)


def enumeration_of(
    G: AnyGraph, roots: Roots = None, include: SomeEdges = (), exclude: SomeEdges = ()
) -> tuple[GrayEnumeration, GraphTable]:
    """Return a run of GRAYSPAN, and a table of the edges in the order of its labels."""
    linked = LinkedTable.paired(require_undirected(table_of(G)))
    graph = reduce_graph(linked.table, None, roots, include, exclude)
    return GrayEnumeration(graph, linked.edges, arc_order(linked.records)), linked.table
