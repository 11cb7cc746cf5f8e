"""Weights as lengths. Knuth's programs know only integers, so all are scaled alike."""

import math
from bisect import bisect_left
from decimal import Decimal
from numbers import Real
from typing import Any

import numpy as np

from ..base import LONG_MAX, Array, cut_range
from ..columns import whole_numbers

MAX_LENGTH = 2**31 - 1  # a long has room for this wherever his programs run
MAX_SCALE = 340  # more than the least float needs

_EXACT_POWERS = range(23)  # of ten, in a float
_AT_ONCE = 1 << 13


def scale_weights(weights: Array) -> tuple[Array, int]:
    """Return int64 lengths for the weights, and the power of ten that they were given.

    Whole weights stay as they are. Others get the least power that makes them whole,
    or else the greatest that leaves the lengths within 32 bits.
    """
    if weights.dtype.kind == "i":
        return weights.astype(np.int64, copy=False), 0
    numbers = _as_floats(weights)
    finite = numbers[np.isfinite(numbers)] if np.isinf(numbers).any() else numbers
    largest = float(max(finite.max(initial=0), -finite.min(initial=0)))
    if not _are_exact(finite, 0):
        room = _greatest_scale(largest)
        least = bisect_left(range(room), True, key=lambda k: _are_exact(finite, k))
        scale = min(least, room)
    elif largest > 2.0**63 and _keeps_nonzero(finite, _greatest_scale(largest)):
        scale = _greatest_scale(largest)
    else:
        return _whole_lengths(weights, numbers, largest), 0
    lengths = np.empty(len(numbers), np.int64)
    for piece in cut_range(len(numbers), _AT_ONCE):
        lengths[piece] = _scaled(numbers[piece], scale).clip(-MAX_LENGTH, MAX_LENGTH)
    return lengths, scale


def to_length(weight: Any, scale: int) -> int | None:
    """Return the length that stands for exactly this weight, if there is one."""
    length = _scaled(np.array([_as_float(weight)]), scale)
    if abs(length[0]) <= MAX_LENGTH and to_weights(length, scale).item() == weight:
        return int(length[0])
    return None


def to_weights(lengths: Array, scale: int) -> Array:
    """Return the lengths in the unit of the weights: floats, unless the scale is 0."""
    if not scale:
        return lengths
    if scale in _EXACT_POWERS:
        return lengths / 10.0**scale
    return np.array([float(f"{int(x)}e{-scale}") for x in lengths.tolist()])


def are_whole(weights: Array) -> bool:
    """Say whether each weight is a number that a length holds as it is."""
    return np.array_equal(whole_numbers(weights, 0), whole_numbers(weights, 1))


def _as_floats(weights: Array) -> Array:
    """What is no number counts as missing, and so as 1."""
    if weights.dtype != np.float64:
        weights = np.fromiter(map(_as_float, weights), np.float64, len(weights))
    return (
        np.where(is_nan, 1, weights) if (is_nan := np.isnan(weights)).any() else weights
    )


def _as_float(weight: Any) -> float:
    try:
        return float(weight) if isinstance(weight, Real | Decimal) else math.nan
    except OverflowError:
        return math.inf if weight > 0 else -math.inf
    except ValueError:  # a signalling NaN
        return math.nan


def _whole_lengths(weights: Array, numbers: Array, largest: float) -> Array:
    extreme = MAX_LENGTH if largest <= MAX_LENGTH else LONG_MAX
    lengths = whole_numbers(weights, 0)  # exact, even where a float is not
    rest = np.flatnonzero((lengths == 0) & (numbers != 0))
    others = whole_numbers(numbers[rest], 0)
    extremes = np.where(numbers[rest] > 0, extreme, -extreme)
    lengths[rest] = np.where(others == 0, extremes, others)
    return lengths


def _scaled(numbers: Array, scale: int) -> Array:
    half = scale // 2  # the whole power may be beyond the floats
    with np.errstate(all="ignore"):
        scaled: Array = numbers * 10.0**half
        scaled *= 10.0 ** (scale - half)
    return np.rint(scaled, out=scaled)


def _greatest_scale(largest: float) -> int:
    scale = 9 - Decimal(largest).adjusted()
    return scale - int(_scaled(np.array([largest]), scale)[0] > MAX_LENGTH)


def _are_exact(numbers: Array, scale: int) -> bool:
    pieces = (numbers[piece] for piece in cut_range(len(numbers), _AT_ONCE))
    return all(np.array_equal(to_weights(_scaled(x, scale), scale), x) for x in pieces)


def _keeps_nonzero(numbers: Array, scale: int) -> bool:
    return np.array_equal(_scaled(numbers, scale) != 0, numbers != 0)
