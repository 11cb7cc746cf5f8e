"""The weights of a graph's edges, checked and in the forms that the core takes."""

import math
from collections.abc import Callable
from fractions import Fraction
from typing import Any, NamedTuple

import numpy as np

from ..convert import GraphTable
from ..core.base import Array, exact_number, show
from ..core.errors import SGBError
from ..core.trees import (
    MAX_LOG_WEIGHT,
    Weights,
    WideWeights,
    exponentiate,
    split_exponents,
)

Number = int | float | Fraction

_FITS_A_FLOAT = float, np.float32, np.float16


class EdgeWeights(NamedTuple):
    """The exact `values`, and the `kind` of number that arithmetic on them gives."""

    values: Weights
    kind: type[Number]


def weights_of(table: GraphTable, name: Any, *, signed: bool = True) -> EdgeWeights:
    """Return an attribute, which is 1 where it is missing or the `name` is None."""
    values, kind = _read_weights(table, name, signed)
    return EdgeWeights(values.tolist(), kind)


def _read_weights(
    table: GraphTable, name: Any, signed: bool
) -> tuple[Array, type[Number]]:
    if name is None:
        return np.ones(len(table.sources), int), int
    table.check_attribute("weight", name)
    given = table.edge_array(name)
    if _all_within(given, -math.inf if signed else -math.ulp(0), math.inf):
        return given, float if given.dtype.kind == "f" else int
    check = check_real if signed else _check_nonnegative
    values = _check_each(table, name, given, check)
    if any(issubclass(kind, float | np.floating) for kind in set(map(type, given))):
        return values, float
    return values, Fraction if Fraction in set(map(type, values)) else int


def wide_weights_of(table: GraphTable, weight: Any, log_weight: Any) -> WideWeights:
    """Return weights that are not negative, from themselves or their logarithms."""
    if log_weight is None:
        return split_exponents(_read_weights(table, weight, signed=False)[0])
    if weight is not None:
        both = f"weight={show(weight)} and log_weight={show(log_weight)}"
        raise SGBError(f"{both} exclude each other")
    table.check_attribute("log_weight", log_weight)
    logs = table.edge_array(log_weight, missing=0)
    if not _all_within(logs, -MAX_LOG_WEIGHT, MAX_LOG_WEIGHT):
        logs = _check_each(table, log_weight, logs, _check_log_weight)
    return exponentiate(logs.astype(float))


def _all_within(values: Array, low: float, high: float) -> bool:
    """Say whether these are plain numbers strictly between the bounds."""
    if values.dtype.kind not in "if":
        return False
    return not np.count_nonzero(~((low < values) & (values < high)))


def _check_each(
    table: GraphTable, name: Any, given: Array, check: Callable[[str, Any], Number]
) -> Array:
    values: list[Number] = []
    what = f"its attribute {name!r}"
    try:
        for value in given.tolist():
            values.append(check(what, value))
    except SGBError as error:
        raise type(error)(f"{table.place('edge', len(values))}: {error}") from None
    return np.array(values, object)


def check_real(name: str, value: Any) -> Number:
    """Return the exact value of a finite number, as a float if it was one."""
    if isinstance(value, _FITS_A_FLOAT) and math.isfinite(value):
        return float(value)
    return value if type(value) is int else exact_number(name, value)


def _check_nonnegative(name: str, value: Any) -> Number:
    if (number := check_real(name, value)) < 0:
        raise SGBError(f"{name} is {show(value)}, but must not be negative")
    return number


def _check_log_weight(name: str, value: Any) -> float:
    if isinstance(value, float | np.floating) and value == -math.inf:
        return -math.inf
    if not -MAX_LOG_WEIGHT <= (number := check_real(name, value)) <= MAX_LOG_WEIGHT:
        raise SGBError(
            f"{name} is {show(value)}, but a log weight must be between "
            f"{-MAX_LOG_WEIGHT:g} and {MAX_LOG_WEIGHT:g}, or -inf for no edge"
        )
    return float(number)
