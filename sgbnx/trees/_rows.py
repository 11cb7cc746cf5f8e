"""What the rows of a batch come to: their weights, and their trees hung from roots."""

from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from ..convert import AnyGraph, table_in_edge_order
from ..core.base import Array, show
from ..core.errors import SGBError, WrongTypeError
from ..core.trees import hang_trees, weigh_rows
from ._checks import find_roots
from ._constraints import Roots
from ._weights import check_real


class RootedTrees(NamedTuple):
    """In tree t, node v hangs from ``parents[t, v]`` by the edge ``edges[t, v]``."""

    parents: Array
    edges: Array
    order: Array


def batch_weights(batch: Array, weights: ArrayLike) -> Array:
    """Return the total weight of each tree of a batch.

    This is ``batch @ weights``, but several times as fast, most of all on packed rows.

    Parameters
    ----------
    batch : numpy.ndarray
        From `spanning_tree_batches` or `random_spanning_tree_batches`, packed or not.
    weights : sequence, array or Series of numbers
        One for each edge of ``G.edges``, in that order. An index is ignored.

    Returns
    -------
    numpy.ndarray
        Floats of 64 bits, or exact integers. Fractions, and ints whose sum could pass
        64 bits, are added as Python objects, which is slow.

    See Also
    --------
    spanning_tree_batches : Makes the batches.
    spanning_trees_by_weight : The lightest trees, without going through all.

    Notes
    -----
    A tree takes one addition for every 8 edges of the graph.

    Examples
    --------
    >>> G = nx.Graph([(0, 1, {"km": 3}), (0, 2, {"km": 4}), (1, 2, {"km": 5.5})])
    >>> lengths = [km for _, _, km in G.edges(data="km")]
    >>> for batch in sgbnx.spanning_tree_batches(G, packed=True):
    ...     print(np.sort(sgbnx.batch_weights(batch, lengths)))
    [7.  8.5 9.5]
    """
    numbers = _check_numbers(weights)
    m = len(numbers)
    return weigh_rows(_pack_rows(batch, m, f"there are {m} weights"), numbers)


def batch_parents(
    batch: Array, G: AnyGraph, *, root: Any = None, roots: Roots = None
) -> RootedTrees:
    """Hang each tree of a batch from a root, and return every node's parent.

    Depths, flows and other sums along the trees are then a few lines of NumPy.

    Parameters
    ----------
    batch : numpy.ndarray
        From `spanning_tree_batches` or `random_spanning_tree_batches`, packed or not,
        or other rows of that form.
    G : graph
        If it is directed, the edges must lead away from the roots.
    root : node, optional
        By default, the first node of an undirected graph.
    roots : iterable of nodes, optional
        In place of `root`, for a batch of forests.

    Returns
    -------
    parents : array of int32
        Each node's parent, as a place in ``list(G)``, or -1 for a root. Like the other
        two in the named tuple, it has a row for each tree and a column for each node.
    edges : array of int32
        Each node's edge to its parent, as a place in ``list(G.edges)``, or -1.
    order : array of int32
        The places of the nodes: the roots first, and each other after its parent.

    Raises
    ------
    SGBError
        If a row is not a spanning tree of `G`, or not a forest for the `roots`.
    NetworkXError
        If a root is not in `G`.

    See Also
    --------
    batch_weights : The weight of each tree.
    networkx.bfs_predecessors : The parents in one tree.

    Notes
    -----
    A tree takes O(n + m / 8) time, and 12 bytes for each node.

    Examples
    --------
    >>> G = nx.Graph(["ab", "ac", "bc"])
    >>> sgbnx.batch_parents(np.array([[True, False, True]]), G, root="c").parents
    array([[ 1,  2, -1]], dtype=int32)
    """
    table = table_in_edge_order(G)
    tops, m = find_roots(table, root, roots, strict=True) or [0], len(table.sources)
    rows = _pack_rows(batch, m, f"G has {m} edges")
    return RootedTrees(*hang_trees(rows, table.links, tops, table.directed))


def _pack_rows(batch: Any, m: int, expected: str) -> Array:
    """Check that a batch has room for just m edges, and return it packed."""
    is_matrix = isinstance(batch, np.ndarray) and batch.ndim == 2
    if not is_matrix or batch.dtype not in (bool, np.uint8):
        raise WrongTypeError(
            f"batch={show(batch)} must be a 2-D array of bool or uint8"
        )
    (rows, width), is_plain = batch.shape, batch.dtype == bool
    if width != (m if is_plain else -(-m // 8)):
        edges = width if is_plain else f"{max(8 * width - 7, 0)} to {8 * width}"
        raise SGBError(f"{expected}, but the batch has {edges} edges")
    if not is_plain:
        return np.asarray(batch)
    # NumPy packs one long row far faster than many short ones.
    padded = np.zeros((rows, m + -m % 8), bool)
    padded[:, :m] = batch
    return np.packbits(padded, bitorder="little").reshape(rows, -(-m // 8))


def _check_numbers(weights: Any) -> Array:
    """Return an array of floats or else of exact numbers, as objects."""
    if hasattr(weights, "__array__"):
        weights = np.asanyarray(weights).tolist()
    if not isinstance(weights, Sequence):
        raise WrongTypeError(f"weights={show(weights)} must be a sequence of numbers")
    values = [check_real(f"weights[{i}]", each) for i, each in enumerate(weights)]
    return np.array(values, float if float in set(map(type, values)) else object)
