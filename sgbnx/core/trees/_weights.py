"""Weights in the forms that kernels take."""

import math
from collections.abc import Sequence
from contextlib import suppress
from fractions import Fraction
from typing import NamedTuple

import numpy as np

from ..base import Array

Weights = Sequence[int | float | Fraction]  # finite, and of just these types

MAX_LOG_WEIGHT = 1e12  # so that the exponents of any tree add up within 64 bits

_LN_2, _REST_OF_LN_2 = 0.6931471805599453, 2.3190468138462996e-17


class WideWeights(NamedTuple):
    """Weights of any size, as ``np.frexp`` splits them. None is negative."""

    mantissas: Array
    exponents: Array

    def of(self, edges: Array) -> "WideWeights":
        return WideWeights(self.mantissas[edges], self.exponents[edges])


def split_exponents(weights: Array) -> WideWeights:
    """Take plain numbers, or objects that are `Weights`."""
    if weights.dtype != object or Fraction not in set(map(type, weights)):
        with suppress(OverflowError):
            mantissas, exponents = np.frexp(weights.astype(np.float64))
            return WideWeights(mantissas, exponents.astype(np.int64))
    mantissas, exponents = np.array([*map(_frexp, weights)]).reshape(-1, 2).T
    return WideWeights(mantissas, exponents.astype(np.int64))


def _frexp(weight: int | float | Fraction) -> tuple[float, int]:
    top, bottom = weight.as_integer_ratio()
    shift = top.bit_length() - bottom.bit_length()
    mantissa, exponent = math.frexp((top << max(-shift, 0)) / (bottom << max(shift, 0)))
    return mantissa, exponent + shift


def exponentiate(logs: Array) -> WideWeights:
    """Take floats within `MAX_LOG_WEIGHT`, or ``-inf``. No digit of theirs is lost."""
    finite = logs > -math.inf
    twos, rest = np.divmod(np.where(finite, logs, 0), _LN_2)
    mantissas, exponents = np.frexp(np.exp(rest - twos * _REST_OF_LN_2) * finite)
    return WideWeights(mantissas, twos.astype(np.int64) + exponents)
