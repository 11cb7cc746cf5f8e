"""Two graphs on the ways to write n as a sum of bounded numbers."""

from collections import Counter
from itertools import combinations

import numpy as np

from ..base import LONG_MAX, Array, Flag, check_int, check_unsigned
from ..errors import BAD_SPECS
from ..graph import MAX_RECORDS, Graph, GraphBuilder, call_id
from ._counting import count_overlaps, count_sums
from ._sequences import Prefixes, connect_by_moves, cut_rows
from ._sizes import check_billion, expand_sizes


def simplex(
    n: int,
    n0: int = 0,
    n1: int = 0,
    n2: int = 0,
    n3: int = 0,
    n4: int = 0,
    directed: Flag = False,
) -> Graph:
    """Return a triangular grid, or its like in more dimensions, as records.

    Parameters
    ----------
    n : int
        The number that each vertex writes as an ordered sum.
    n0, n1, n2, n3, n4 : int
        The most that each term may be, up to the first 0.
    directed : bool
        Whether each edge leads to the later sum.

    Returns
    -------
    Graph
        A vertex has its first three terms in ``x``, ``y`` and ``z``. The table of
        `Graph.hash_lookup` is set up.

    See Also
    --------
    sgbnx.simplex : The same graph for NetworkX, with more on each argument.

    References
    ----------
    .. [1] D. E. Knuth, "The Stanford GraphBase", ACM Press (1993), GB_BASIC.

    Examples
    --------
    >>> sgbnx.core.simplex(3)
    <Graph 'simplex(3,-2,0,0,0,0,0)': 10 vertices, 36 arcs>
    """
    n, shown, bounds = _check_bounds(n, n0, n1, n2, n3, n4)
    id = call_id("simplex", n, *shown, directed := bool(directed))
    sizes = _count_vertices(id, n, bounds), _count_edges(n, bounds)
    builder = GraphBuilder(id, *sizes, directed)
    limits = np.array(bounds, np.min_scalar_type(n))
    giver, taker = np.triu_indices(len(bounds), 1)

    def shift_one_unit(rows: Array) -> tuple[Array, Array]:
        which, pair = np.nonzero((rows > 0)[:, giver] & (rows < limits)[:, taker])
        moved, every = rows[which], np.arange(len(which))
        moved[every, giver[pair]] -= 1
        moved[every, taker[pair]] += 1
        return which, moved

    rows = _list_sums(n, bounds)
    names, xyz = _dotted_names(rows), _first_three(rows)
    return connect_by_moves(builder, rows, names, shift_one_unit, backward=True, **xyz)


def subsets(
    n: int,
    n0: int = 0,
    n1: int = 0,
    n2: int = 0,
    n3: int = 0,
    n4: int = 0,
    size_bits: int = 0,
    directed: Flag = False,
) -> Graph:
    """Return the ways to choose `n` things, joined by their overlaps, as records.

    Parameters
    ----------
    n : int
        How many things are chosen.
    n0, n1, n2, n3, n4 : int
        How many there are of each kind, written as the bounds of `simplex`.
    size_bits : int
        If bit k is set, choices with exactly k things in common are joined.
    directed : bool
        Whether each edge leads to the later choice.

    Returns
    -------
    Graph
        A vertex has its numbers of the first three kinds in ``x``, ``y`` and ``z``.

    See Also
    --------
    sgbnx.subsets : The same graph for NetworkX, with more on each argument.

    References
    ----------
    .. [1] D. E. Knuth, "The Stanford GraphBase", ACM Press (1993), GB_BASIC.

    Examples
    --------
    >>> sgbnx.core.subsets(2, 1, -4, size_bits=1)
    <Graph 'subsets(2,1,-4,0,0,0,0x1,0)': 10 vertices, 30 arcs>
    """
    n, shown, bounds = _check_bounds(n, n0, n1, n2, n3, n4)
    size_bits, directed = check_unsigned("size_bits", size_bits), bool(directed)
    id = call_id("subsets", n, *shown, hex(size_bits), directed)
    common = [size for size in range(min(n, 63) + 1) if size_bits >> size & 1]
    count = _count_vertices(id, n, bounds)
    edges = count * (count + 1) // 2 if common else 0
    if edges > MAX_RECORDS // 4:  # only then is the exact number worth its cost
        edges = (count_overlaps(n, bounds, common) + count * (n in common)) // 2
    builder = GraphBuilder(id, count, edges, directed)

    rows = _list_sums(n, bounds)
    joins, columns = np.isin(np.arange(65), common), rows.T.copy()
    for piece in cut_rows(rows, count) if edges else ():
        overlaps = np.zeros((piece.stop - piece.start, piece.stop), rows.dtype)
        for column in columns:
            overlaps += np.minimum.outer(column[piece], column[: piece.stop])
        later, earlier = np.nonzero(np.tril(joins[overlaps.clip(0, 64)], piece.start))
        builder.add(earlier, later + piece.start)
    return builder.finish(_dotted_names(rows), "ZZZIIIZZZZZZZZ", **_first_three(rows))


def _check_bounds(n: int, *given: int) -> tuple[int, list[int], list[int]]:
    """Return n, the bounds as the id shows them, and a bound for each term."""
    n = check_int("n", n, 0, LONG_MAX, BAD_SPECS)
    sizes = [check_int(f"n{k}", size) for k, size in enumerate(given)]
    if sizes[0] <= 0:
        shown = [sizes[0] or -2, 0, 0, 0, 0]
        _, bounds = expand_sizes([LONG_MAX, shown[0]], extra=1)
    else:
        shown, bounds = expand_sizes(sizes, extra=1)
    return n, [min(size, n) for size in shown], [min(size, n) for size in bounds]


def _count_vertices(id: str, n: int, bounds: list[int]) -> int:
    """Knuth also refuses if the first few terms give some smaller sum too often."""
    for terms in range(2, len(bounds) + 1):
        commonest = min(n, sum(bounds[:terms]) // 2)
        check_billion(id, count_sums(commonest, bounds[:terms]))
    return count_sums(n, bounds)


def _count_edges(n: int, bounds: list[int]) -> int:
    """Count the edges: each is a sum of n - 1 that two of its terms can add to."""
    total = 0
    for pair, times in Counter(combinations(sorted(bounds), 2)).items():
        others = Counter(bounds) - Counter(pair)
        total += times * count_sums(n - 1, [*others.elements(), *(b - 1 for b in pair)])
    return total


def _list_sums(n: int, bounds: list[int]) -> Array:
    prefixes, rest = Prefixes(n), np.array([n] if n <= sum(bounds) else [], np.int64)
    for k, bound in enumerate(bounds):
        later = min(sum(bounds[k + 1 :]), n)
        parents, terms = prefixes.extend((rest - later).clip(0), rest.clip(0, bound))
        rest = rest[parents] - terms
    return prefixes.rows()


def _dotted_names(rows: Array) -> list[str]:
    name = ".".join(["%d"] * rows.shape[1])
    return [
        name % row
        for piece in cut_rows(rows, rows.shape[1])
        for row in zip(*rows[piece].T.tolist(), strict=True)
    ]


def _first_three(rows: Array) -> dict[str, Array]:
    return dict(zip("xyz", rows.T, strict=False))
