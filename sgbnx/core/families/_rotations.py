"""Binary trees, joined by rotations. A row lists a tree's nodes in preorder."""

import numpy as np

from ..base import Array, Flag, check_int, check_unsigned
from ..errors import BAD_SPECS, VERY_BAD_SPECS, SGBError
from ..graph import Graph, GraphBuilder, call_id
from ._sequences import Prefixes, connect_by_moves, rows_as_names
from ._sizes import check_billion

_MAX_NODES = 2047
_MAX_HEIGHT = 30
_FORK = 1  # and a leaf is 0


def binary(n: int, max_height: int = 0, directed: Flag = False) -> Graph:
    """Return the binary trees with `n` forks, joined by rotations, as records.

    Parameters
    ----------
    n : int
        The number of forks, which is one less than that of the leaves.
    max_height : int
        If given, keep only the trees that have no leaf deeper than this.
    directed : bool
        Whether each edge leads from (ab)c to a(bc).

    Returns
    -------
    Graph
        A vertex is named by its tree, as in ".x.xx". The table of `Graph.hash_lookup`
        is set up.

    See Also
    --------
    sgbnx.binary : The same graph for NetworkX, with more on each argument.

    References
    ----------
    .. [1] D. E. Knuth, "The Stanford GraphBase", ACM Press (1993), GB_BASIC.

    Examples
    --------
    >>> sgbnx.core.binary(3)
    <Graph 'binary(3,3,0)': 5 vertices, 10 arcs>
    """
    n = check_int("n", n, 0, _MAX_NODES, BAD_SPECS)
    height = min(check_unsigned("max_height", max_height) or n, n)
    id = call_id("binary", n, height, directed := bool(directed))
    if height > _MAX_HEIGHT:
        message = f"{id} is too large: max_height may be {_MAX_HEIGHT} at most"
        raise SGBError(message, code=VERY_BAD_SPECS)
    is_large = n >= 20 and height >= 6
    if is_large and n < 2**height - 9:
        raise SGBError(
            f"{id} is too large: from n=20 and max_height=6 on, n must be at least "
            "2**max_height - 9",
            code=BAD_SPECS + 1,
        )
    count, edges = _count_binary_trees(n, height)
    if is_large:
        check_billion(id, count, VERY_BAD_SPECS + 1)
    builder = GraphBuilder(id, count, edges, directed)
    rows = _list_binary_trees(n, height)
    return connect_by_moves(builder, rows, rows_as_names(rows, b"x."), _rotate_right)


def _count_binary_trees(n: int, height: int) -> tuple[int, int]:
    """Count trees and rotations by their forks, for each greatest height in turn.

    A rotation at the root needs three subtrees that are two levels lower. Any other
    lies in one of the two subtrees.
    """
    if n >= 2**height:
        return 0, 0

    def fork(left: Array, right: Array) -> Array:
        return np.append(0, np.convolve(left, right))[: n + 1]

    def plus(one: Array, other: Array) -> Array:
        return np.polyadd(one[::-1], other[::-1])[::-1]

    leaf = np.ones(1, object)
    lower, trees, rotations = 0 * leaf, leaf, 0 * leaf
    for _ in range(height):
        rotations = plus(fork(fork(lower, lower), lower), 2 * fork(trees, rotations))
        lower, trees = trees, plus(leaf, fork(trees, trees))
    return int(trees[n]), int(rotations[n : n + 1].sum())


def _list_binary_trees(n: int, height: int) -> Array:
    """The next subtree has room for `room` leaves, and `leaves` are still to come.

    Each right subtree that waits for its turn has its own room as a bit in `waiting`.
    """
    prefixes = Prefixes(_FORK)
    room = np.array([2**height] if n < 2**height else [], np.int64)
    waiting, leaves = np.zeros_like(room), np.full_like(room, n + 1)
    for _ in range(2 * n + 1):
        must_fork = leaves - 1 > waiting
        may_fork = (room > 1) & (leaves - 1 > np.bitwise_count(waiting))
        parents, nodes = prefixes.extend(must_fork, may_fork.astype(np.int64))
        room, waiting, leaves = room[parents], waiting[parents], leaves[parents]
        is_fork = nodes == _FORK
        room = np.where(is_fork, room // 2, waiting & -waiting)
        waiting = np.where(is_fork, waiting + room, waiting - room)
        leaves = leaves - ~is_fork
    return prefixes.rows()


def _rotate_right(rows: Array) -> tuple[Array, Array]:
    """Where two forks are neighbours, move the second past the subtree after it."""
    which, at = np.nonzero(rows[:, :-1] & rows[:, 1:])
    unfinished = np.cumsum(2 * rows.astype(np.int16) - 1, axis=1, dtype=np.int16)
    after = np.arange(rows.shape[1]) > at[:, None]
    closes = unfinished[which] == unfinished[which, at][:, None]
    end = (after & closes).argmax(axis=1)
    moved = rows[which]
    shifts = after & (np.arange(rows.shape[1]) < end[:, None])
    moved = np.where(shifts, np.roll(moved, -1, axis=1), moved)
    moved[np.arange(len(which)), end] = _FORK
    return which, moved
