"""The values that extras can hold, to JSON and back.

What JSON would change gets a tag: an object with one key, such as ``{"tuple": [1]}``.
"""

import math
import re
from typing import Any

import numpy as np

from ...core.base import LONG_MAX, LONG_MIN, show

MAX_DEPTH = 100

_SURROGATE = re.compile("[\ud800-\udfff]")
_TOO_DEEP = f"it is nested more than {MAX_DEPTH} deep"


class UnfitError(Exception):
    """A value has no form in JSON, or some JSON stands for no value."""


def plain(value: Any) -> Any:
    """Return a NumPy number, bool or string as Python's own; all else as it is."""
    if isinstance(value, np.generic) and value.dtype.kind in "biufU":
        is_wide = value.dtype.kind == "f" and value.itemsize > 8
        return float(value) if is_wide and float(value) == value else value.item()
    return value


def to_json(value: Any, depth: int = 0) -> Any:
    value = plain(value)
    kind = type(value)
    if value is None or kind is bool:
        return value
    if kind is int:
        return value if LONG_MIN <= value <= LONG_MAX else {"int": hex(value)}
    if kind is float:
        return value if math.isfinite(value) else {"float": repr(value)}
    if kind is str:  # JSON would join two lone surrogates into one character
        return {"str": list(map(ord, value))} if _SURROGATE.search(value) else value
    if kind not in (list, tuple, dict):
        raise UnfitError(f"it holds {show(value)}, of type {kind.__name__}")
    if depth == MAX_DEPTH:
        raise UnfitError(_TOO_DEEP)
    if kind is dict:
        items = value.items()
        return {"dict": [[to_json(x, depth + 1) for x in item] for item in items]}
    items = [to_json(item, depth + 1) for item in value]
    return items if kind is list else {"tuple": items}


def from_json(data: Any, depth: int = 0) -> Any:
    if not isinstance(data, list | dict):
        return data
    try:
        match data:
            case {"int": str(digits)}:
                return int(digits, 16)
            case {"float": "nan" | "inf" | "-inf" as name}:
                return math.nan if name == "nan" else float(name)
            case {"str": list(codes)}:
                return "".join(map(chr, codes))
            case _ if depth == MAX_DEPTH:
                raise UnfitError(_TOO_DEEP)
            case list(items):
                return [from_json(item, depth + 1) for item in items]
            case {"tuple": list(items)}:
                return tuple(from_json(item, depth + 1) for item in items)
            case {"dict": list(pairs)}:
                return {
                    from_json(k, depth + 1): from_json(v, depth + 1) for k, v in pairs
                }
    except (OverflowError, TypeError, ValueError):
        pass
    raise UnfitError(f"{show(data)} stands for no value")
