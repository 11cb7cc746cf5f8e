"""The partitions of a number, joined where one part splits in two."""

import numpy as np

from ..base import Array, Flag, check_int, check_unsigned, ragged_pairs
from ..errors import BAD_SPECS, NO_ROOM, SGBError
from ..graph import Graph, GraphBuilder, call_id
from ._counting import gaussian_step
from ._sequences import Prefixes, connect_by_moves, cut_rows
from ._sizes import MAX_DIMENSIONS, check_billion

_MAX_NUMBER = 2**21  # counting takes an array of this length


def parts(
    n: int, max_parts: int = 0, max_size: int = 0, directed: Flag = False
) -> Graph:
    """Return the ways to write `n` as a sum, joined by splits, as records.

    Parameters
    ----------
    n : int
        The number to divide into parts.
    max_parts, max_size : int
        If given, the most parts that a sum may have, and the largest.
    directed : bool
        Whether each edge leads to the sum with more parts.

    Returns
    -------
    Graph
        A vertex is named by its sum, as in "2+1+1". The table of `Graph.hash_lookup` is
        set up.

    See Also
    --------
    sgbnx.parts : The same graph for NetworkX, with more on each argument.

    References
    ----------
    .. [1] D. E. Knuth, "The Stanford GraphBase", ACM Press (1993), GB_BASIC.

    Examples
    --------
    >>> sgbnx.core.parts(5)
    <Graph 'parts(5,5,5,0)': 7 vertices, 18 arcs>
    """
    n = check_unsigned("n", n)
    max_parts = min(check_unsigned("max_parts", max_parts) or n, n)
    max_size = min(check_unsigned("max_size", max_size) or n, n)
    if max_parts > MAX_DIMENSIONS:
        message = f"{max_parts} parts are too many: max_parts may be {MAX_DIMENSIONS}"
        raise SGBError(f"{message} at most", code=BAD_SPECS)
    check_int("n", n, 0, _MAX_NUMBER, NO_ROOM + 1)
    id = call_id("parts", n, max_parts, max_size, directed := bool(directed))
    builder = GraphBuilder(id, *_count_partitions(id, n, max_parts, max_size), directed)
    rows = _partitions(n, max(max_parts, 1), max_size)
    names = [
        "+".join(map(str, filter(None, row)))
        for piece in cut_rows(rows, rows.shape[1])
        for row in rows[piece].tolist()
    ]
    return connect_by_moves(builder, rows, names, _split_a_part)


def _count_partitions(
    id: str, n: int, max_parts: int, max_size: int
) -> tuple[int, int]:
    """An edge is a part that splits, and at most ``max_parts - 2`` others."""
    by_sum, edges = np.ones(1, np.int64), 0
    for k in range(1, max_parts + 1):
        if k == max_parts - 1:
            splitting = n - np.arange(len(by_sum))
            edges = sum((by_sum * (splitting // 2))[splitting <= max_size].tolist())
        by_sum = gaussian_step(by_sum, max_size, k, n)
        check_billion(id, int(by_sum.max()))
    return int(by_sum[n]) if n < len(by_sum) else 0, edges


def _partitions(n: int, width: int, max_size: int) -> Array:
    """Each row has the parts from the largest down, and then zeros."""
    prefixes = Prefixes(n)
    rest = np.array([n] if n <= width * max_size else [], np.int64)
    last = np.full_like(rest, max_size)
    for places in range(width, 0, -1):
        parents, last = prefixes.extend(-(-rest // places), np.minimum(rest, last))
        rest = rest[parents] - last
    return prefixes.rows()


def _split_a_part(rows: Array) -> tuple[Array, Array]:
    """Split the last of equal parts, the more even ways first, if there is room."""
    which, at = np.nonzero((rows[:, :-1] != rows[:, 1:]) & (rows[:, -1:] == 0))
    halves = (rows[which, at] // 2).astype(np.int64)
    part, uneven = ragged_pairs(halves)
    moved, smaller = rows[which[part]], (halves[part] - uneven).astype(rows.dtype)
    moved[np.arange(len(part)), at[part]] -= smaller
    moved[:, -1] = smaller
    return which[part], np.sort(moved, kind="stable")[:, ::-1]
