"""Weights as lengths. Knuth's programs know only integers, so all are scaled alike."""

import math
from decimal import Decimal
from numbers import Real
from typing import Any

import numpy as np

from ..base import LONG_MAX, Array
from ..columns import whole_numbers
from . import _lengths_kernel as kernel

MAX_LENGTH = 2**31 - 1  # a long has room for this wherever his programs run
MAX_SCALE = 340  # more than the least float needs

_EXACT_POWERS = range(23)  # of ten, in a float


def scale_weights(weights: Array) -> tuple[Array, int]:
    """Return int64 lengths for the weights, and the power of ten that they were given.

    Whole weights stay as they are. Others get the least power that makes them whole,
    or else the greatest that leaves the lengths within 32 bits.
    """
    if weights.dtype.kind == "i":
        return weights.astype(np.int64, copy=False), 0
    numbers = weights if weights.dtype == np.float64 else _as_floats(weights)
    largest, room, places = kernel.measure(numbers)
    if places:
        return _scaled(numbers, scale := min(places, room)), scale
    if largest > 2.0**63:
        lengths = _scaled(numbers, room)
        if np.array_equal(lengths != 0, numbers != 0):
            return lengths, room
    return _whole_lengths(weights, numbers, largest), 0


def to_length(weight: Any, scale: int) -> int | None:
    """Return the length that stands for exactly this weight, if there is one."""
    length = _scaled(np.array([_as_float(weight)]), scale)
    return int(length[0]) if to_weights(length, scale).item() == weight else None


def to_weights(lengths: Array, scale: int) -> Array:
    """Return the lengths in the unit of the weights: floats, unless the scale is 0."""
    if not scale:
        return lengths
    if scale in _EXACT_POWERS:
        return lengths / 10.0**scale
    return np.array([float(f"{x}e{-scale}") for x in lengths.tolist()])


def are_whole(weights: Array) -> bool:
    """Say whether each weight is a number that a length holds as it is."""
    return np.array_equal(whole_numbers(weights, 0), whole_numbers(weights, 1))


def _as_floats(weights: Array) -> Array:
    """Return NaN for what is no number."""
    return np.fromiter(map(_as_float, weights), np.float64, len(weights))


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
    others = whole_numbers(np.where(np.isnan(numbers[rest]), 1, numbers[rest]), 0)
    extremes = np.where(numbers[rest] > 0, extreme, -extreme)
    lengths[rest] = np.where(others == 0, extremes, others)
    return lengths


def _scaled(numbers: Array, scale: int) -> Array:
    kernel.fill_lengths(numbers, scale, lengths := np.empty(len(numbers), np.int64))
    return lengths
