"""The exact determinant of a sparse integer matrix, from its residues."""

import heapq
from collections.abc import Iterator
from itertools import accumulate, islice

import numpy as np

from ..base import LONG_MAX, STEPS, report_progress
from ..errors import SGBError
from . import _elimination_kernel as kernel

Matrix = dict[int, dict[int, int]]  # by column and row, the entries that are not zero

_LANES: int = kernel.PRIMES_AT_ONCE


def determinant(matrix: Matrix, bits: int) -> int:
    """Return the determinant, which is known to be below ``2**bits`` in magnitude."""
    value, modulus = 0, 1
    report_progress("counting", 0, bits, " bits")
    for prime, residue in _residues(matrix):  # the Chinese remainder theorem
        digit = (residue - value) * pow(modulus % prime, -1, prime) % prime
        value, modulus = value + digit * modulus, modulus * prime
        report_progress("counting", min(modulus.bit_length(), bits), bits, " bits")
        if modulus.bit_length() > bits + 1:
            return value if 2 * value < modulus else value - modulus
    raise SGBError(f"the count may have {bits} bits, which is too many to compute")


def _primes() -> Iterator[int]:
    """Yield the primes 4k + 3 from 2**28 down to 2**27.

    For such numbers this is the Miller-Rabin test, which no composite below
    3,215,031,751 passes for all four bases.
    """
    for p in range(2**28 - 1, 2**27, -4):
        if all(pow(base, p // 2, p) in (1, p - 1) for base in (2, 3, 5, 7)):
            yield p


def _residues(matrix: Matrix) -> Iterator[tuple[int, int]]:
    """Yield primes, each with the determinant modulo it."""
    order = _minimum_degree_order(matrix)
    n, place = len(order), {v: i for i, v in enumerate(order)}
    first = np.array([0, *accumulate(len(matrix[v]) for v in order)], np.int64)
    rows = np.array([place[u] for v in order for u in matrix[v]], np.int32)
    entries = [entry for v in order for entry in matrix[v].values()]
    symmetric = all(matrix[u].get(v) == x for v in order for u, x in matrix[v].items())
    small = max(map(abs, entries), default=0) <= LONG_MAX
    distinct, which = np.unique(
        np.array(entries, np.int64 if small else object), return_inverse=True
    )

    multiples_rows, multiples = np.empty(n, np.int32), np.empty((n, _LANES), np.uint32)
    source = _primes()
    while len(primes := np.fromiter(islice(source, _LANES), np.uint32)) == _LANES:
        values = (distinct[:, np.newaxis] % primes).astype(np.uint32)[which]
        result = np.empty(_LANES, np.int64)
        work = (
            np.zeros(n + 1, np.int64),
            np.zeros((n, _LANES), np.uint64),
            np.zeros((6, n), np.int32),
        )
        columns = first, rows, values, symmetric
        run = kernel.Elimination(primes, columns, result, work)
        while run.column < n:
            if not run.advance(multiples_rows, multiples, STEPS):
                multiples_rows = np.concatenate([multiples_rows] * 2)
                multiples = np.concatenate([multiples] * 2)
        lucky = result >= 0
        yield from zip(primes[lucky].tolist(), result[lucky].tolist(), strict=True)


def _minimum_degree_order(matrix: Matrix) -> list[int]:
    """Order the columns so that elimination makes few new entries.

    Eliminating a column links all of its neighbours, so the one with the fewest comes
    next. Once that is half of those left, their order no longer matters.
    """
    neighbours = {v: set(column) - {v} for v, column in matrix.items()}
    for v, column in matrix.items():
        for u in column.keys() - {v}:
            neighbours[u].add(v)
    queue = [(len(others), v) for v, others in neighbours.items()]
    heapq.heapify(queue)
    order = []
    while queue and 2 * queue[0][0] < len(neighbours):
        degree, v = heapq.heappop(queue)
        if v in neighbours and len(neighbours[v]) == degree:
            order.append(v)
            clique = neighbours.pop(v)
            for u in clique:
                neighbours[u] |= clique
                neighbours[u] -= {u, v}
                heapq.heappush(queue, (len(neighbours[u]), u))
    return order + list(neighbours)
