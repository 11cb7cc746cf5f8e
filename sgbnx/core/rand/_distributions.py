"""Knuth's probability distributions: integers that sum to 2**30."""

import heapq
import math
from collections.abc import Iterable, Mapping
from fractions import Fraction
from functools import lru_cache
from typing import Any, Literal

import numpy as np

from ..base import Indexes, check_int, exact_number, over_common_denominator, show
from ..errors import SGBError, WrongTypeError
from ._alias_kernel import fill_alias_tables
from ._draw_kernel import Die
from ._seeds import seed_hint

TOTAL = 2**30

Distribution = Iterable[int] | Literal[0] | None


def distribution(weights: Iterable[float | Fraction]) -> list[int]:
    """Scale weights to a distribution that the generators accept.

    Parameters
    ----------
    weights : iterable of numbers
        Finite, not negative and not all zero.

    Returns
    -------
    list of int
        Proportional shares that sum to 2**30. A positive weight gets at least 1,
        and a zero weight gets 0.

    See Also
    --------
    random_graph : Takes distributions of the edges' ends.
    random_lengths : Takes one of the lengths.

    Notes
    -----
    The arithmetic is exact, so the result is the same on every machine.

    Examples
    --------
    >>> sgbnx.distribution([2, 1, 0, 1])
    [536870912, 268435456, 0, 268435456]
    >>> sgbnx.distribution([1, 1e-30])
    [1073741823, 1]
    """
    values = [
        exact_number(f"weights[{i}]", weight)
        for i, weight in enumerate(_list_entries("weights", weights))
    ]
    scaled, _ = over_common_denominator(values)
    for i, weight in enumerate(scaled):
        if weight < 0:
            raise SGBError(f"weights[{i}] is negative, but a probability cannot be")
    if not any(scaled):
        raise SGBError("weights must have a positive entry")

    # Weights too small for one unit get one, and the others share what is left.
    shares, units, total = [0] * len(scaled), TOTAL, sum(scaled)
    for i in sorted(range(len(scaled)), key=scaled.__getitem__):
        if 0 < scaled[i] * units < total:
            shares[i], units, total, scaled[i] = 1, units - 1, total - scaled[i], 0
    for i, weight in enumerate(scaled):
        shares[i] += weight * units // total
    spare, places = TOTAL - sum(shares), range(len(scaled))
    for i in heapq.nlargest(spare, places, key=lambda i: scaled[i] * units % total):
        shares[i] += 1
    return shares


def _list_entries(name: str, values: Any, *, beside_seed: bool = False) -> list[Any]:
    if isinstance(values, Mapping | str) or not isinstance(values, Iterable):
        hint = seed_hint(values) if beside_seed else ""
        message = f"{name}={show(values)} must be a sequence of numbers{hint}"
        raise WrongTypeError(message)
    return list(values)


def check_distribution(
    name: str, dist: Distribution, size: int, codes: tuple[int, int, int]
) -> Indexes | None:
    """Return a distribution over `size` outcomes as an array; None and 0 are none.

    `codes` are the panic codes for a negative entry, too much and too little.
    """
    if dist is None or (isinstance(dist, int | np.integer) and dist == 0):
        return None
    entries = _list_entries(name, dist, beside_seed=True)
    if len(entries) != size:
        raise SGBError(f"{name} has {len(entries)} entries, but it needs {size}")
    remedy = "sgbnx.distribution(weights) makes a valid one"
    total = 0
    for i, entry in enumerate(entries):
        if not isinstance(entry, int | np.integer):
            raise WrongTypeError(f"{name}[{i}]={show(entry)} is no integer; {remedy}")
        entries[i] = check_int(f"{name}[{i}]", entry, 0, math.inf, codes[0])
        total += entries[i]
        if total > TOTAL:
            message = f"{name} passes 2**30 at entry {i}, but must sum to it; {remedy}"
            raise SGBError(message, code=codes[1])
    if total < TOTAL:
        message = f"{name} sums to {total}, but must sum to 2**30; {remedy}"
        raise SGBError(message, code=codes[2])
    return np.array(entries, np.int32)


def uniform_distribution(size: int) -> Indexes:
    """Return the distribution that Knuth takes for uniform: the larger shares last."""
    return ((TOTAL + np.arange(size)) // size).astype(np.int32)


def make_die(sides: int, dist: Indexes | None = None) -> Die:
    """Return a kernel that picks among `sides` outcomes, by `dist` if there is one."""
    if dist is None:
        return _even_die(sides)
    check_int("the length of a distribution", sides, 1, TOTAL)
    size = 1 << (sides - 1).bit_length()
    limits, aliases = np.zeros((2, size), np.int32)
    shares, rich, poor = np.zeros((3, size), np.int32)
    shares[:sides] = dist
    fill_alias_tables(shares, rich, poor, limits, aliases)
    return Die(sides, limits, aliases)


@lru_cache(64)
def _even_die(sides: int) -> Die:
    """A die never changes, so that calls can share one."""
    return Die(sides, *np.zeros((2, 0), np.int32))
