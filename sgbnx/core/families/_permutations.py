"""The orders of a multiset, joined by swaps of neighbours."""

import math
from itertools import accumulate

import numpy as np

from ..base import Array, Flag, check_int, check_unsigned
from ..errors import BAD_SPECS, VERY_BAD_SPECS, SGBError
from ..graph import Graph, GraphBuilder, call_id
from ._counting import gaussian_step
from ._sequences import Prefixes, connect_by_moves, rows_as_names
from ._sizes import check_billion, expand_sizes

_MAX_ELEMENTS = 4095
_LETTERS = (
    b"0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz"
    b"_^~&@,;.:?!%#$+-*/|<=>()[]{}`'"
)


def perms(
    n0: int = 0,
    n1: int = 0,
    n2: int = 0,
    n3: int = 0,
    n4: int = 0,
    max_inv: int = 0,
    directed: Flag = False,
) -> Graph:
    """Return the orders of some digits, joined by swaps of neighbours, as records.

    Parameters
    ----------
    n0, n1, n2, n3, n4 : int
        How many 0s, 1s and so on there are, up to the first count that is 0.
    max_inv : int
        If given, keep only the orders that are at most so many swaps from sorted.
    directed : bool
        Whether each edge leads away from the sorted order.

    Returns
    -------
    Graph
        A vertex is named by its digits. The table of `Graph.hash_lookup` is set up.

    See Also
    --------
    sgbnx.perms : The same graph for NetworkX, with more on each argument.

    References
    ----------
    .. [1] D. E. Knuth, "The Stanford GraphBase", ACM Press (1993), GB_BASIC.

    Examples
    --------
    >>> sgbnx.core.perms(-3)
    <Graph 'perms(1,-3,0,0,0,6,0)': 24 vertices, 72 arcs>
    """
    given = [check_int(f"n{k}", size) for k, size in enumerate([n0, n1, n2, n3, n4])]
    shown, copies = expand_sizes(given if given[0] > 0 else [1, given[0], 0, 0, 0], 1)
    if (size := sum(copies)) > _MAX_ELEMENTS:
        raise SGBError(
            f"{size} elements are too many: a permutation has at most {_MAX_ELEMENTS}",
            code=BAD_SPECS if max(copies) > _MAX_ELEMENTS else BAD_SPECS + 1,
        )
    unlike_pairs = (size**2 - sum(count**2 for count in copies)) // 2
    max_inv = min(check_unsigned("max_inv", max_inv) or unlike_pairs, unlike_pairs)
    id = call_id("perms", *shown, max_inv, directed := bool(directed))

    # Each edge is a descent of one permutation. Without max_inv, the bound is exact.
    count = _count_permutations(id, copies, max_inv)
    every = math.factorial(size) // math.prod(map(math.factorial, copies))
    descents = min(max_inv, size - max(copies))
    edges = min(every * unlike_pairs // size, count * descents)
    builder = GraphBuilder(id, count, edges, directed)
    rows = _permutations(np.repeat(np.arange(len(copies)), copies), max_inv)
    names = rows_as_names(rows, _LETTERS)
    return connect_by_moves(builder, rows, names, _swap_a_descent, backward=True)


def _count_permutations(id: str, copies: list[int], max_inv: int) -> int:
    by_inversions = np.ones(1, np.int64)
    for smaller, count in zip(accumulate(copies), copies[1:], strict=False):
        for k in range(1, count + 1):
            by_inversions = gaussian_step(by_inversions, smaller, k, max_inv)
            check_billion(id, int(by_inversions.max()), VERY_BAD_SPECS + 1)
    check_billion(id, total := int(by_inversions.sum()))
    return total


def _permutations(elements: Array, max_inv: int) -> Array:
    """Order them by how many places each element in turn has jumped to the left."""
    prefixes = Prefixes(len(elements))
    spare, last = np.array([max_inv]), np.zeros(1, np.int64)
    for k, element in enumerate(elements):
        is_repeat = k > 0 and element == elements[k - 1]  # it cannot pass its twin
        parents, last = prefixes.extend(0, np.minimum(spare, last if is_repeat else k))
        spare = spare[parents] - last

    jumps = prefixes.rows()
    rows = np.tile(elements.astype(np.uint8), (len(jumps), 1))
    for k, element in enumerate(elements):
        moving = np.flatnonzero(jumps[:, k])
        for step in range(k):
            if not len(moving := moving[jumps[moving, k] > step]):
                break
            rows[moving, k - step] = rows[moving, k - step - 1]
            rows[moving, k - step - 1] = element
    return rows


def _swap_a_descent(rows: Array) -> tuple[Array, Array]:
    which, at = np.nonzero(rows[:, :-1] > rows[:, 1:])
    moved, every = rows[which], np.arange(len(which))
    moved[every, at], moved[every, at + 1] = moved[every, at + 1], moved[every, at]
    return which, moved
