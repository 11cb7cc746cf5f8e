"""The weights of a graph's edges, checked and as Python's own numbers."""

import math
from fractions import Fraction
from typing import Any, NamedTuple

import numpy as np

from ..convert import GraphTable
from ..core.base import exact, show
from ..core.errors import SGBError, WrongTypeError
from ..core.trees import Weights

_FITS_A_FLOAT = float, np.float32, np.float16


class EdgeWeights(NamedTuple):
    """The exact `values`, and the `kind` of number that arithmetic on them gives."""

    values: Weights
    kind: type[int | float | Fraction]


def weights_of(table: GraphTable, name: Any, *, signed: bool = True) -> EdgeWeights:
    """Return an attribute, which is 1 where it is missing or the `name` is None."""
    if name is None:
        return EdgeWeights([1] * len(table.sources), int)
    if callable(name):
        raise WrongTypeError(
            f"weight={show(name)} must be the name of an edge attribute"
        )
    given, what = table.edge_array(name).tolist(), f"its attribute {name!r}"
    values: list[int | float | Fraction] = []
    try:
        for value in given:
            number = real_number(what, value)
            if not signed and number < 0:
                raise SGBError(f"{what} is {show(value)}, but must not be negative")
            values.append(number)
    except SGBError as error:
        raise type(error)(f"{table.place('edge', len(values))}: {error}") from None
    if any(issubclass(kind, float | np.floating) for kind in set(map(type, given))):
        return EdgeWeights(values, float)
    return EdgeWeights(values, Fraction if Fraction in set(map(type, values)) else int)


def real_number(name: str, value: Any) -> int | float | Fraction:
    """Return the exact value of a finite number, as a float if it was one."""
    if isinstance(value, _FITS_A_FLOAT) and math.isfinite(value):
        return float(value)
    return value if type(value) is int else exact(name, value)
