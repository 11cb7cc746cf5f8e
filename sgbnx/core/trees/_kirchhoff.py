"""The matrix-tree theorem, in exact arithmetic."""

import math
from collections.abc import Iterable, Sequence
from fractions import Fraction

from ..base import over_common_denominator
from ._determinant import determinant

# For each vertex, the total weight of the arcs from each neighbour, which may be 0.
Incoming = dict[int, dict[int, int]]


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
    incoming: Incoming = {v: {} for v in range(n)}
    for (u, v), weight in zip(ends, numerators, strict=True):
        if u != v:
            incoming[v][u] = incoming[v].get(u, 0) + weight
            incoming[u][v] = incoming[u].get(v, 0) + (weight if root is None else 0)
    if root is None:  # any vertex will do, and the busiest would cause the most fill
        root = max(incoming, key=lambda v: len(incoming[v]))
    total = _remove_leaves(incoming, root) * _cofactor(incoming, root)
    return Fraction(total, denominator ** (n - 1))


def _remove_leaves(incoming: Incoming, root: int) -> int:
    """Take off the trees that hang from the graph, and return their weight."""
    product = 1
    for v in list(incoming):
        while v != root and len(incoming.get(v, ())) == 1:
            parent, weight = incoming.pop(v).popitem()
            del incoming[parent][v]
            v, product = parent, product * weight
    return product


def _cofactor(incoming: Incoming, root: int) -> int:
    """Return the determinant of the Laplacian without the root's row and column."""
    columns = {v: arcs for v, arcs in incoming.items() if v != root}
    if not all(any(arcs.values()) for arcs in columns.values()):
        return 0
    laplacian = {
        v: {u: -weight for u, weight in arcs.items() if weight and u != root}
        | {v: sum(arcs.values())}
        for v, arcs in columns.items()
    }
    edges = sum(map(len, incoming.values())) // 2
    return determinant(laplacian, _bound_in_bits(columns, edges))


def _bound_in_bits(columns: Incoming, edges: int) -> int:
    """Bound the sum over the trees, by the better of two arguments.

    A tree picks one arc into each vertex but the root. It also picks n - 1 of the
    edges, which says more if the graph has few cycles.
    """
    sizes = [list(map(abs, arcs.values())) for arcs in columns.values()]
    by_arcs = math.fsum(map(math.log2, map(sum, sizes)))
    heaviest = math.fsum(map(math.log2, map(max, sizes)))
    by_edges = heaviest + math.comb(edges, len(columns)).bit_length()
    return math.ceil(min(by_arcs, by_edges)) + 1  # the last bit covers rounding
