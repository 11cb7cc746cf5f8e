"""Weights in the forms that kernels take."""

import math
from collections.abc import Sequence
from contextlib import suppress
from fractions import Fraction

import numpy as np

from ..base import Array

Weights = Sequence[int | float | Fraction]  # finite, and of just these types


def split_exponents(weights: Weights) -> tuple[Array, Array]:
    """Return what ``np.frexp`` would, also for numbers beyond the range of floats."""
    if Fraction not in set(map(type, weights)):
        with suppress(OverflowError):
            return np.frexp(np.array(weights, np.float64))
    mantissas, exponents = np.array([*map(_frexp, weights)]).reshape(-1, 2).T
    return mantissas, exponents.astype(np.int32)


def _frexp(weight: int | float | Fraction) -> tuple[float, int]:
    top, bottom = weight.as_integer_ratio()
    shift = top.bit_length() - bottom.bit_length()
    mantissa, exponent = math.frexp((top << max(-shift, 0)) / (bottom << max(shift, 0)))
    return mantissa, exponent + shift
