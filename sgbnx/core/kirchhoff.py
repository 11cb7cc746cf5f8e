"""The matrix-tree theorem, in exact arithmetic."""

import heapq
from collections import defaultdict
from collections.abc import Iterable, Sequence
from fractions import Fraction

from ._exact import over_common_denominator

Row = dict[int, int]  # the entries that are not zero, by column


def count_trees(
    n: int,
    ends: Iterable[tuple[int, int]],
    weights: Sequence[int | Fraction],
    root: int | None = None,
) -> Fraction:
    """Sum, over the spanning trees on vertices 0..n-1, the product of the weights.

    With a `root`, the edges are arcs, and the trees are those that lead away from it.
    """
    numerators, denominator = over_common_denominator(weights)
    laplacian: dict[int, Row] = {v: defaultdict(int) for v in range(n)}
    for (u, v), weight in zip(ends, numerators, strict=True):
        for tail, tip in [(u, v), (v, u)] if root is None else [(u, v)]:
            laplacian[tip][tip] += weight
            laplacian[tip][tail] -= weight
    if root is None:  # any vertex will do, and the busiest would cause the most fill
        root = max(laplacian, key=lambda v: len(laplacian[v]))
    del laplacian[root]
    minor = {
        v: {u: entry for u, entry in row.items() if entry and u != root}
        for v, row in laplacian.items()
    }
    return Fraction(_determinant(minor), denominator ** (n - 1))


def _determinant(rows: dict[int, Row]) -> int:
    """Eliminate without fractions (Bareiss), the shortest row first. Uses up `rows`.

    After a step of Bareiss's method every entry is a minor, hence an integer. A step
    only rescales a row that lacks the pivot's column, so that is put off: `scale`
    keeps the pivot of the step that last touched each row.
    """
    rows_with: dict[int, set[int]] = defaultdict(set)
    for i, row in rows.items():
        for j in row:
            rows_with[j].add(i)
    scale = dict.fromkeys(rows, 1)
    queue = [(len(row), i) for i, row in rows.items()]
    heapq.heapify(queue)
    pivot, pivot_column = 1, {}
    while rows:
        length, k = heapq.heappop(queue)
        if k not in rows or len(rows[k]) != length:
            continue
        if not length:
            return 0
        lead = {j: entry * pivot // scale[k] for j, entry in rows.pop(k).items()}
        for j in lead:
            rows_with[j].remove(k)
        column = pivot_column[k] = k if k in lead else next(iter(lead))
        pivot = lead.pop(column)
        for i in rows_with.pop(column):
            rows[i] = _eliminate(rows[i], scale[i], lead, column, pivot)
            scale[i] = pivot
            for j in lead:
                (rows_with[j].add if j in rows[i] else rows_with[j].discard)(i)
            heapq.heappush(queue, (len(rows[i]), i))
    return pivot * _sign(pivot_column)


def _eliminate(row: Row, scale: int, lead: Row, column: int, pivot: int) -> Row:
    factor = row.pop(column)
    scaled = {j: entry * pivot for j, entry in row.items()}
    for j, entry in lead.items():
        scaled[j] = scaled.get(j, 0) - factor * entry
    return {j: entry // scale for j, entry in scaled.items() if entry}


def _sign(permutation: dict[int, int]) -> int:
    """Return 1 for an even permutation and -1 for an odd one. Uses it up."""
    sign = 1
    while permutation:
        start, i = permutation.popitem()
        while i != start:
            sign, i = -sign, permutation.pop(i)
    return sign
