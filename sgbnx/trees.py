"""All spanning trees of a graph, and their exact number."""

import math
from collections.abc import Callable, Iterator
from concurrent.futures import Executor
from fractions import Fraction
from typing import Any, TypeVar

import networkx as nx
import numpy as np

from . import core
from .convert import AnyGraph, table_of, to_networkx
from .convert._skeleton import Skeleton
from .convert._table import Table, refuse_directed
from .core._arguments import integer, show
from .core._edges import arc_order
from .core._exact import exact
from .core._executors import Workers
from .core._records import Array
from .core.batches import MAX_SHARES, Plan, map_batches
from .core.errors import SGBError, WrongTypeError
from .core.gad import Decomposition
from .core.grayspan import Enumeration
from .core.kirchhoff import count_trees

__all__ = [
    "map_spanning_trees",
    "number_of_spanning_trees",
    "spanning_tree_batches",
    "spanning_tree_changes",
    "spanning_trees",
]

Edge = tuple[Any, ...]
Tree = tuple[Edge, ...]
Result = TypeVar("Result")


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


def spanning_tree_batches(
    G: AnyGraph,
    *,
    size: int = 65536,
    packed: bool = False,
    part: tuple[int, int] | None = None,
) -> Iterator[Array]:
    """Generate every spanning tree as a row of an array, in no promised order.

    This is the fastest way to go through the trees.

    Parameters
    ----------
    G : undirected graph
    size : int
        The most trees in a batch. A batch also stays within 64 MiB, if a row does.
    packed : bool
        Whether to give uint8 rows with 8 edges to a byte, which
        ``np.unpackbits(batch, axis=1, count=m, bitorder="little")`` spreads out.
    part : (i, k), optional
        Give only share i, from 0, of k disjoint shares of similar size.

    Yields
    ------
    numpy.ndarray
        Booleans, with a row for each tree and a column for each edge of ``G.edges``.
        For a `core.Graph`, those are the edges of ``to_networkx(G)``.

    Raises
    ------
    NetworkXNotImplemented
        If `G` is directed.
    NetworkXPointlessConcept
        If `G` has no nodes.

    Notes
    -----
    The batches come lazily, from the graph as it was at the call. Beside them, the
    search takes O(n + m) memory and a table of 9 MB at most.

    Examples
    --------
    >>> G = nx.Graph([(0, 1, {"km": 3}), (0, 2, {"km": 4}), (1, 2, {"km": 5})])
    >>> lengths = np.array([km for _, _, km in G.edges(data="km")])
    >>> for batch in sgbnx.spanning_tree_batches(G):
    ...     print(np.sort(batch @ lengths))
    [7 8 9]
    """
    if part is None:
        part = 0, 1
    if not isinstance(part, tuple | list) or len(part) != 2:
        raise WrongTypeError(f"part={show(part)} must be a pair (i, k): share i of k")
    count = integer("part[1]", part[1], 1, MAX_SHARES)
    index = integer("part[0]", part[0], 0, count - 1)
    return _plan(G, size, packed).share(index, count).batches()


def map_spanning_trees(
    func: Callable[[Array], Result],
    G: AnyGraph,
    *,
    executor: Executor | None = None,
    packed: bool = False,
    size: int = 65536,
    tasks: int | None = None,
) -> Iterator[Result]:
    """Yield ``func(batch)`` for every batch of spanning trees, in no promised order.

    Parameters
    ----------
    func : callable
        It runs where the batch is made, so only its result travels.
    G : undirected graph
    executor : concurrent.futures.Executor, optional
        Threads, processes, or a Dask client's ``get_executor()``.
    packed, size
        As in `spanning_tree_batches`.
    tasks : int, optional
        The number of shares, each of which has one task in flight at a time. The
        default is twice this machine's cores, so a cluster needs a number of its own.

    Notes
    -----
    A task ends within four batches of half a second or 16 MiB of results, and the next
    one goes on from there. An error, or closing the iterator, cancels all that have not
    begun.

    Examples
    --------
    >>> from concurrent.futures import ThreadPoolExecutor
    >>> with ThreadPoolExecutor() as pool:
    ...     sum(sgbnx.map_spanning_trees(len, nx.complete_graph(8), executor=pool))
    262144
    """
    if not callable(func):
        raise WrongTypeError(f"func={show(func)} must be a function of one batch")
    workers, plan = Workers.of(executor, tasks), _plan(G, size, packed)
    if workers:
        return map_batches(func, plan, workers)
    return (func(batch) for batch in plan.share().batches())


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
    The determinant is found modulo many primes, by an elimination that keeps a sparse
    graph sparse. A dense or well-mixed graph takes about n**4 operations.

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
    total = Fraction(0)
    if Decomposition._of_graph(range(n), ends).is_connected():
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


def _undirected(table: Table) -> Table:
    refuse_directed(table.directed)
    _need_nodes(table)
    return table


def enumeration_of(G: AnyGraph) -> tuple[Enumeration, Table]:
    """Return a run of GRAYSPAN, and a table of the edges in the order of its labels."""
    skeleton = Skeleton.paired(_undirected(table_of(G)))
    table, order = skeleton.table, arc_order(skeleton.records)
    return Enumeration(len(table.nodes), skeleton.edges, order), table


def _plan(G: AnyGraph, size: int, packed: bool) -> Plan:
    size = integer("size", size, 1)
    table = _undirected(Table.of(to_networkx(G) if isinstance(G, core.Graph) else G))
    return Plan(len(table.nodes), table.sources, table.targets, size, bool(packed))
