"""All spanning trees of a graph, as rows of arrays."""

from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import Executor
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from ..convert import AnyGraph, listed_table
from ..core.base import Array, Result, Workers, integer, show
from ..core.errors import SGBError, WrongTypeError
from ..core.trees import MAX_SHARES, BatchPlan, map_batches, weigh_rows
from ._checks import require_undirected
from ._weights import real_number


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
        Split the trees into k shares of similar size, and give only share i, from 0.
        Run all k parts on the same graph and release.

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
    >>> G = nx.cycle_graph(3)
    >>> for batch in sgbnx.spanning_tree_batches(G):
    ...     print(batch.shape, batch.sum(axis=0))
    (3, 3) [2 2 2]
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


def batch_weights(batch: Array, weights: ArrayLike) -> Array:
    """Return the total weight of each tree of a batch.

    This is ``batch @ weights``, but several times as fast, most of all on packed rows.

    Parameters
    ----------
    batch : numpy.ndarray
        From `spanning_tree_batches`, packed or not.
    weights : sequence of numbers
        One for each edge of ``G.edges``.

    Returns
    -------
    numpy.ndarray
        Floats of 64 bits, or exact integers. Fractions, and ints whose sum could pass
        64 bits, are added as Python objects, which is slow.

    Examples
    --------
    >>> G = nx.Graph([(0, 1, {"km": 3}), (0, 2, {"km": 4}), (1, 2, {"km": 5.5})])
    >>> lengths = [km for _, _, km in G.edges(data="km")]
    >>> for batch in sgbnx.spanning_tree_batches(G, packed=True):
    ...     print(np.sort(sgbnx.batch_weights(batch, lengths)))
    [7.  8.5 9.5]
    """
    is_matrix = isinstance(batch, np.ndarray) and batch.ndim == 2
    if not is_matrix or batch.dtype not in (bool, np.uint8):
        raise WrongTypeError(
            f"batch={show(batch)} must be a 2-D array of bool or uint8"
        )
    numbers, is_plain = _check_numbers(weights), batch.dtype == bool
    m, width = len(numbers), batch.shape[1]
    if width != (m if is_plain else -(-m // 8)):
        edges = width if is_plain else f"{max(8 * width - 7, 0)} to {8 * width}"
        raise SGBError(f"there are {m} weights, but the batch has {edges} edges")
    return weigh_rows(_pack_rows(batch) if is_plain else batch, numbers)


def _pack_rows(batch: Array) -> Array:
    """NumPy packs one long row far faster than many short ones."""
    rows, m = batch.shape
    padded = np.zeros((rows, m + -m % 8), bool)
    padded[:, :m] = batch
    return np.packbits(padded, bitorder="little").reshape(rows, -(-m // 8))


def _check_numbers(weights: Any) -> Array:
    """Return an array of floats or else of exact numbers, as objects."""
    if isinstance(weights, np.ndarray):
        weights = weights.tolist()
    if not isinstance(weights, Sequence):
        raise WrongTypeError(f"weights={show(weights)} must be a sequence of numbers")
    values = [real_number(f"weights[{i}]", each) for i, each in enumerate(weights)]
    return np.array(values, float if float in set(map(type, values)) else object)


def _plan(G: AnyGraph, size: int, packed: bool) -> BatchPlan:
    size = integer("size", size, 1)
    table = require_undirected(listed_table(G))
    return BatchPlan(*table.links, size, bool(packed))
