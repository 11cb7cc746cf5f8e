"""The p + 1 ways, up to units, to write an odd prime as a sum of four squares."""

import math
from collections.abc import Iterator

import numpy as np

from ..base import Array

Triple = tuple[int, int, int]


def quaternions_of_norm(p: int) -> tuple[Array, Array]:
    """Return them as rows, in Knuth's order, and the row of each one's conjugate.

    If the first number is 0, the conjugate is only the negative, and is not listed.
    """
    rows: list[tuple[int, ...]] = []
    conjugates: list[int] = []
    for a, *vector in _ascending_solutions(p):
        for b, c, d in dict.fromkeys(_arrangements(*vector)):
            at = len(rows)
            rows += [(a, b, c, d), (a, -b, -c, -d)] if a else [(a, b, c, d)]
            conjugates += [at + 1, at] if a else [at]
    return np.array(rows), np.array(conjugates)


def _ascending_solutions(p: int) -> Iterator[tuple[int, int, int, int]]:
    """Yield those with 0 <= b <= c <= d, where a alone has its parity."""
    parity = p // 2 % 2
    for a in range(1 - parity, math.isqrt(p) + 1, 2):
        for b in range(parity, math.isqrt((p - a * a) // 3) + 1, 2):
            rest = p - a * a - b * b
            c = np.arange(b, math.isqrt(rest // 2) + 1, 2)
            d = np.sqrt(rest - c * c).astype(np.int64)
            for i in np.flatnonzero(c * c + d * d == rest):
                yield a, b, int(c[i]), int(d[i])


def _arrangements(b: int, c: int, d: int) -> Iterator[Triple]:
    """Yield the orders and signs that keep d positive. A zero makes some alike."""
    yield from [(b, c, d), (-b, c, d), (-b, -c, d), (b, -c, d)]
    if b < c:
        for x in b, -b:
            yield from [(c, x, d), (-c, x, d), (c, d, x), (-c, d, x)]
    if c < d:
        yield from [(b, d, c), (d, b, c), (-b, d, c), (-b, d, -c)]
        yield from [(d, -b, c), (d, -b, -c), (b, d, -c), (d, b, -c)]
    if b < c < d:
        yield from [(d, c, b), (d, -c, b), (d, c, -b), (d, -c, -b)]
