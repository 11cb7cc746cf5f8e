"""All spanning trees of a graph, as rows of arrays."""

from collections.abc import Callable, Iterator
from concurrent.futures import Executor

from ..convert import AnyGraph, table_in_edge_order
from ..core.base import Array, Result, Workers, check_int, show
from ..core.errors import WrongTypeError
from ..core.trees import MAX_SHARES, BatchPlan, map_batches
from ._checks import require_undirected
from ._constraints import Roots, SomeEdges, reduce_graph


def spanning_tree_batches(
    G: AnyGraph,
    *,
    size: int = 65536,
    packed: bool = False,
    part: tuple[int, int] | None = None,
    include: SomeEdges = (),
    exclude: SomeEdges = (),
    roots: Roots = None,
) -> Iterator[Array]:
    """Generate every spanning tree as a row of an array, in no promised order.

    This is the fastest way to go through the trees.

    Parameters
    ----------
    G : undirected graph
        A NetworkX graph of any class, or a `sgbnx.core.Graph`.
    size : int
        The most trees in a batch. A batch also stays within 64 MiB, if a row does.
    packed : bool
        Whether to give uint8 rows with 8 edges to a byte, which
        ``np.unpackbits(batch, axis=1, count=m, bitorder="little")`` spreads out.
    part : (i, k), optional
        Split the trees into k shares of similar size, and give only share i, from 0.
        Run all k parts on the same graph and release.
    include, exclude : iterable of edges
        Edges that every tree has, and edges that none has, as in `spanning_trees`. An
        excluded edge keeps its column.
    roots : iterable of nodes, optional
        If given, take the forests in which each tree has exactly one of these.

    Returns
    -------
    iterator of numpy.ndarray
        Booleans, with a row for each tree and a column for each edge of ``G.edges``.
        For a `core.Graph`, those are the edges of ``to_networkx(G)``.

    Raises
    ------
    NetworkXNotImplemented
        If `G` is directed.
    NetworkXPointlessConcept
        If `G` has no nodes.

    See Also
    --------
    batch_weights : The weight of each tree of a batch.
    batch_parents : Its trees, hung from a root.
    random_spanning_tree_batches : Random trees in the same form.
    map_spanning_trees : The batches on several cores or machines.

    Notes
    -----
    The batches come lazily, from the graph as it was at the call. Beside them, the
    search takes O(n + m) memory and a table of 9 MB at most.

    Examples
    --------
    >>> G = nx.cycle_graph(3)
    >>> for batch in sgbnx.spanning_tree_batches(G):
    ...     print(batch.shape, batch.sum(axis=0))
    (3, 3) [2 2 2]
    """
    if part is None:
        part = 0, 1
    if not isinstance(part, tuple | list) or len(part) != 2:
        raise WrongTypeError(f"part={show(part)} must be a pair (i, k): share i of k")
    count = check_int("part[1]", part[1], 1, MAX_SHARES)
    index = check_int("part[0]", part[0], 0, count - 1)
    return _plan(G, size, packed, roots, include, exclude).share(index, count).batches()


def map_spanning_trees(
    func: Callable[[Array], Result],
    G: AnyGraph,
    *,
    executor: Executor | None = None,
    packed: bool = False,
    size: int = 65536,
    tasks: int | None = None,
    include: SomeEdges = (),
    exclude: SomeEdges = (),
    roots: Roots = None,
) -> Iterator[Result]:
    """Yield ``func(batch)`` for every batch of spanning trees, in no promised order.

    Parameters
    ----------
    func : callable
        It runs where the batch is made, so only its result travels.
    G : undirected graph
        A NetworkX graph of any class, or a `sgbnx.core.Graph`.
    executor : concurrent.futures.Executor, optional
        Threads, processes, or a Dask client's ``get_executor()``.
    packed : bool
        Whether the rows have 8 edges to a byte, as in `spanning_tree_batches`.
    size : int
        The most trees in a batch.
    tasks : int, optional
        The number of shares, each of which has one task in flight at a time. The
        default is twice this machine's cores, so a cluster needs a number of its own.
    include, exclude : iterable of edges
        Edges that every tree has, and edges that none has, as in `spanning_trees`.
    roots : iterable of nodes, optional
        If given, take the forests in which each tree has exactly one of these.

    Returns
    -------
    iterator
        What `func` returns for each batch.

    See Also
    --------
    spanning_tree_batches : The batches themselves.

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
    workers = Workers.of(executor, tasks)
    plan = _plan(G, size, packed, roots, include, exclude)
    if workers:
        return map_batches(func, plan, workers)
    return (func(batch) for batch in plan.share().batches())


def _plan(
    G: AnyGraph,
    size: int,
    packed: bool,
    roots: Roots,
    include: SomeEdges,
    exclude: SomeEdges,
) -> BatchPlan:
    size = check_int("size", size, 1)
    table = require_undirected(table_in_edge_order(G))
    return BatchPlan(
        reduce_graph(table, None, roots, include, exclude), size, bool(packed)
    )
