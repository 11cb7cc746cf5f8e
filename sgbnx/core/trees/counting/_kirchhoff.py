"""The matrix-tree theorem, in exact arithmetic."""

import math

import numpy as np

from ...base import Array, over_common_denominator, run_starts
from .._blocks import RootedArcs, rooted_arcs
from .._reduction import ReducedGraph
from .._weights import Weights
from ._determinant import determinant
from ._elimination import SparseMatrix
from ._ordering import plan_elimination

_ANY_ORDER = 32  # vertices, which are eliminated sooner than an order is found


def count_trees(graph: ReducedGraph, weights: Weights) -> tuple[int, int]:
    """Sum, over the spanning trees, the product of the weights.

    The result is a numerator and a denominator, which are not in lowest terms.
    """
    numerators, denominator = over_common_denominator(weights)
    unit = math.gcd(*numerators) or 1
    whole = np.array(numerators, object) // unit
    if not (arcs := rooted_arcs(graph, whole != 0)):
        return 0, 1
    fixed = whole[graph.included]
    count = _multiply_all([_cofactor(arcs, whole), *fixed[fixed != 1].tolist()])
    edges = graph.n - 1 + len(graph.included)
    return count * unit**edges, denominator**edges


def _cofactor(arcs: RootedArcs, weights: Array) -> int:
    """Return the determinant of the Laplacian without the root's row and column.

    A vertex with no neighbour but the root is a factor by itself, as is every vertex of
    a tree that hangs from the graph.
    """
    n, tails, heads, weights = arcs.n, arcs.tails, arcs.heads, weights[arcs.edges]
    if np.count_nonzero(np.bincount(heads)) < n - 1:
        return 0
    incoming, inner = np.zeros(n, object), tails != arcs.root
    np.add.at(incoming, heads, weights)
    tails, heads, linked = tails[inner], heads[inner], np.zeros(n, bool)
    linked[tails] = linked[heads] = True
    incoming[arcs.root] = 1
    factor = _multiply_all(incoming[~linked].tolist())
    if not (factor and len(tails)):
        return factor

    order = np.arange(n) if n <= _ANY_ORDER else plan_elimination(arcs).place.argsort()
    order = order[linked[order]]
    number = np.empty(n, np.int32)
    number[order] = np.arange(len(order))
    laplacian = SparseMatrix.of(
        number[np.concatenate([order, tails])],
        number[np.concatenate([order, heads])],
        np.concatenate([incoming[order], -weights[inner]]),
    )
    if not (bits := _bound_in_bits(laplacian)):
        return 0
    symmetric = not arcs.directed or laplacian.is_symmetric()
    return factor * determinant(laplacian, symmetric, bits)


def _multiply_all(numbers: list[int]) -> int:
    """Multiply in pairs, which for a long list is far faster than one by one."""
    while len(numbers) > 1:
        numbers = [math.prod(numbers[i : i + 2]) for i in range(0, len(numbers), 2)]
    return numbers[0]


def _bound_in_bits(laplacian: SparseMatrix) -> int:
    """Bound the sum over the trees by the better of two arguments; 0 if none exists.

    A tree picks one arc into each vertex but the root. It also picks n of the edges,
    which says more if the graph has few cycles. A minor of the matrix is a like sum,
    with one arc less, so it is within n times the bound.
    """
    first, rows, columns, values = laplacian
    sizes = abs(values)
    sizes[rows == columns] = abs(laplacian.column_sums(values))  # the root's arcs
    pairs = np.minimum(rows, columns).astype(np.int64) << 32 | np.maximum(rows, columns)
    (pairs := pairs[sizes.nonzero()]).sort()
    edges, n = len(run_starts(pairs)), len(first) - 1
    heaviest = np.maximum.reduceat(sizes, first[:-1]).tolist()
    if edges < n or not all(heaviest):
        return 0
    by_arcs = math.fsum(map(math.log2, laplacian.column_sums(sizes).tolist()))
    choices = math.lgamma(edges + 1) - math.lgamma(n + 1) - math.lgamma(edges - n + 1)
    by_edges = math.fsum(map(math.log2, heaviest)) + choices / math.log(2)
    return math.ceil(min(by_arcs, by_edges)) + 1  # the last bit covers rounding
