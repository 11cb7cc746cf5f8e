"""Spanning trees drawn at random."""

from collections.abc import Iterator
from typing import Any

from ..convert import AnyGraph, GraphTable, table_of
from ..core.base import Array, Indexes, check_int
from ..core.graph import Graph
from ..core.rand import Seed, check_seed
from ..core.trees import ReducedGraph, batch_trees, label_trees, random_trees
from ._constraints import Roots, SomeEdges, Tree, reduce_graph
from ._weights import wide_weights_of


def random_spanning_trees(
    G: AnyGraph,
    *,
    weight: str | None = None,
    log_weight: str | None = None,
    root: Any = None,
    seed: Seed = None,
    include: SomeEdges = (),
    exclude: SomeEdges = (),
    roots: Roots = None,
) -> Iterator[Tree]:
    """Generate random spanning trees without end, each independent of the others.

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
    seed : int, None, random.Random or NumPy generator
        With the same graph, in the same order, an int gives the same trees on every
        machine, and different ints give independent trees. By default one is drawn from
        the global `random`.
    include, exclude : iterable of edges
        Edges that every tree has, and edges that none has, as in `spanning_trees`.
    roots : iterable of nodes, optional
        If given, take the forests in which each tree has exactly one of these.

    Returns
    -------
    iterator of tuples of edges
        As in `spanning_trees`. An edge of weight 0 is in none. If the graph has no
        tree, nothing comes.

    Raises
    ------
    NetworkXPointlessConcept
        If `G` has no nodes.
    NetworkXError
        If `G` is directed, and `root` is not one of its nodes.

    Warns
    -----
    SGBWarning
        If a large graph is slow both to walk and to eliminate.

    See Also
    --------
    random_spanning_tree_batches : The same trees, as rows of arrays.
    spanning_edge_probabilities : Each edge's chance to be in such a tree.
    networkx.random_spanning_tree : One tree, as a graph.

    Notes
    -----
    This is Wilson's method of random walks, which takes O(n log n) steps a tree on a
    grid. Where walks are slow, as between groups of heavy edges, the trees come from
    the elimination of `log_number_of_spanning_trees`.

    For many trees, take them from one iterator, which prepares the graph once.

    References
    ----------
    .. [1] D. B. Wilson, "Generating random spanning trees more quickly than the cover
       time", Proceedings of STOC 28 (1996), 296-303.

    Examples
    --------
    >>> trees = sgbnx.random_spanning_trees(nx.complete_graph(4), seed=1)
    >>> next(trees), next(trees)
    (((1, 2), (2, 3), (0, 3)), ((0, 1), (0, 2), (2, 3)))
    """
    table = table_of(G)
    graph = reduce_graph(table, root, roots, include, exclude)
    rows = draw_rows(table, graph, weight, log_weight, seed)
    return label_trees(rows, table.edges(), graph.included)


def random_spanning_tree_batches(
    G: AnyGraph,
    *,
    size: int = 1024,
    packed: bool = False,
    weight: str | None = None,
    log_weight: str | None = None,
    root: Any = None,
    seed: Seed = None,
    include: SomeEdges = (),
    exclude: SomeEdges = (),
    roots: Roots = None,
) -> Iterator[Array]:
    """Generate random spanning trees without end, as rows of arrays.

    Parameters
    ----------
    G : graph
        A NetworkX graph of any class, or a `sgbnx.core.Graph`.
    size : int
        The number of trees in a batch. A batch also stays within 64 MiB, if a row does.
    packed : bool
        Whether the rows have 8 edges to a byte, as in `spanning_tree_batches`.
    weight, log_weight : str, optional
        An edge attribute whose product a tree's chance follows, or one that has its
        logarithm, as in `random_spanning_trees`. By default all are equally likely.
    root : node, optional
        Needed for a directed graph, whose trees lead away from it.
    seed : int, None, random.Random or NumPy generator
        It gives the trees that it gives in `random_spanning_trees`, whatever `size` is.
    include, exclude : iterable of edges
        Edges that every tree has, and edges that none has, as in `spanning_trees`.
    roots : iterable of nodes, optional
        If given, take the forests in which each tree has exactly one of these.

    Returns
    -------
    iterator of numpy.ndarray
        Booleans, with a row for each tree and a column for each edge of ``G.edges``.
        If the graph has no tree, nothing comes.

    Raises
    ------
    NetworkXPointlessConcept
        If `G` has no nodes.
    NetworkXError
        If `G` is directed, and `root` is not one of its nodes.

    See Also
    --------
    random_spanning_trees : The same trees, as tuples of edges.
    batch_parents : The trees of a batch, hung from a root.
    batch_weights : The weight of each.

    Notes
    -----
    A batch is drawn whole when it is asked for, so choose a small `size` if you need
    few trees of each graph.

    Examples
    --------
    >>> G = nx.complete_graph(4)
    >>> batch = next(sgbnx.random_spanning_tree_batches(G, size=2, seed=1))
    >>> sgbnx.batch_parents(batch, G).parents
    array([[-1,  2,  3,  0],
           [-1,  0,  0,  2]], dtype=int32)
    """
    size, table = check_int("size", size, 1), table_of(G)
    graph = reduce_graph(table, root, roots, include, exclude)
    rows, included = draw_rows(table, graph, weight, log_weight, seed), graph.included
    if isinstance(G, Graph):  # whose edges are drawn in the order of their records
        places = table.listed_places()
        rows, included = map(places.take, rows), places[included]
    return batch_trees(rows, len(table.sources), included, size, bool(packed))


def draw_rows(
    table: GraphTable, graph: ReducedGraph, weight: Any, log_weight: Any, seed: Seed
) -> Iterator[Indexes]:
    is_even = weight is None and log_weight is None
    weights = None if is_even else wide_weights_of(table, weight, log_weight)
    return random_trees(graph, weights, check_seed(seed, bound=2**63))
