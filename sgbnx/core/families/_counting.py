"""The sizes of graphs from generating functions, known before any vertex is made."""

from collections import Counter
from collections.abc import Sequence
from itertools import product
from math import comb

import numpy as np

from ..base import Array


def count_sums(total: int, bounds: Sequence[int]) -> int:
    """Count the ways to write `total` as a sum of one number up to each bound.

    The function is the product of (1 - z**(bound + 1)) / (1 - z).
    """
    numerator = Counter({0: 1})
    for bound in bounds:
        for power, coefficient in list(numerator.items()):
            if power + bound < total:
                numerator[power + bound + 1] -= coefficient
    return sum(
        coefficient * _unbounded(total - power, len(bounds))
        for power, coefficient in numerator.items()
    )


def _unbounded(total: int, terms: int) -> int:
    return comb(total + terms - 1, terms - 1) if total >= 0 else 0


def count_overlaps(total: int, bounds: Sequence[int], common: Sequence[int]) -> int:
    """Count the ordered pairs of such sums whose minimums add up to one of `common`.

    A term has some c in both sums and more in at most one. With t, a and b to mark
    those three amounts, its function is the sum over c of the numerators below, over
    (1 - a)(1 - b).
    """
    most, room = max(common), total - min(common)
    numerator = Counter({(0, 0, 0): 1})
    for bound in bounds:
        factor: list[tuple[int, int, int, int]] = []
        for c in range(min(bound, most) + 1):
            over = bound - c + 1
            factor += [(c, 0, 0, 1), (c, 1, 1, -1), (c, over, 0, -1), (c, over, 1, 1)]
            factor += [(c, 0, over, -1), (c, 1, over, 1)]
        before, numerator = numerator, Counter()
        pairs = product(before.items(), factor)
        for ((t, a, b), coefficient), (c, i, j, sign) in pairs:
            if t + c <= most and max(a + i, b + j) <= min(room, total - t - c):
                numerator[t + c, a + i, b + j] += sign * coefficient
    return sum(
        coefficient
        * _unbounded(total - t - a, len(bounds))
        * _unbounded(total - t - b, len(bounds))
        for (t, a, b), coefficient in numerator.items()
        if t in common
    )


def gaussian_step(series: Array, size: int, k: int, degree: int) -> Array:
    """Multiply by (1 - z**(size + k)) / (1 - z**k), and drop powers above `degree`.

    The steps k = 1 to m make the function of partitions into m parts of at most `size`.
    """
    length = min(len(series) + size, degree + 1)
    result = np.zeros(-(-length // k) * k, np.int64)
    result[: len(series)] = series
    result[size + k : length] -= result[: max(length - size - k, 0)].copy()
    return result.reshape(-1, k).cumsum(axis=0).ravel()[:length]
