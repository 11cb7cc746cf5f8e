"""The values that extras can hold, to JSON and back.

What JSON would change gets a form: an object that names its type, such as
``{"tuple": [1]}``. This module has the containers, and `_forms` the rest.
"""

import json
import math
from collections.abc import Callable
from typing import Any

import numpy as np

from ...core.base import show
from ..columns import is_bare, objects, plain
from ._forms import form_of, shaped, value_of

MAX_DEPTH = 100

Default = Callable[[Any], Any]

_TOO_DEEP = f"it is nested more than {MAX_DEPTH} deep"
_ARRAYS_OF_VALUES: dict[str, Any] = {
    "O": np.dtype(object),
    "T": np.dtypes.StringDType(),
}


class UnfitError(Exception):
    """A value has no form in JSON, or some JSON stands for no value."""


def to_json(value: Any, default: Default | None = None, depth: int = 0) -> Any:
    if is_bare(value := plain(value)):
        return value
    if (form := form_of(value)) is not None:
        return form
    if depth == MAX_DEPTH:
        raise UnfitError(_TOO_DEEP)

    def each(items: Any) -> list[Any]:
        return [x if is_bare(x) else to_json(x, default, depth + 1) for x in items]

    kind = type(value)
    if kind is list:
        return each(value)
    if kind is tuple:
        return {"tuple": each(value)}
    if kind is dict:
        return {"dict": list(map(each, value.items()))}
    if kind is set or kind is frozenset:
        return {kind.__name__: sorted(each(value), key=_rank)}
    if kind is np.ndarray and value.dtype == _ARRAYS_OF_VALUES.get(value.dtype.kind):
        items, shape = each(value.ravel().tolist()), list(value.shape)
        return {"array": items, "dtype": value.dtype.kind, "shape": shape}
    return to_json(_replacement(value, default), default, depth + 1)


def _rank(data: Any) -> tuple[int, str]:
    """Order the members of a set by their text, which no hash seed changes."""
    text = str(data) if type(data) is int else json.dumps(data)
    return len(text), text


def _replacement(value: Any, default: Default | None) -> Any:
    held = f"it holds {show(value)}, of type {type(value).__name__}"
    if default is None:
        raise UnfitError(f"{held}, which needs a replacement from default=")
    try:
        replacement = default(value)
    except TypeError as error:
        raise UnfitError(f"{held}, which default= refused: {error}") from error
    if replacement is value:
        raise UnfitError(f"{held}, which default= gave back as it was")
    return replacement


def from_json(data: Any, depth: int = 0) -> Any:
    if not isinstance(data, list | dict):
        return data
    try:
        value = _container(data, depth)
        value = value_of(data) if value is None else value
    except (ArithmeticError, TypeError, ValueError):
        value = None
    if value is None:
        raise UnfitError(f"{show(data)} stands for no value")
    return value


def _container(data: Any, depth: int) -> Any:
    def each(items: list[Any]) -> list[Any]:
        if depth == MAX_DEPTH:
            raise UnfitError(_TOO_DEEP)
        return [from_json(item, depth + 1) for item in items]

    match data:
        case list(items):
            return each(items)
        case {"tuple": list(items)}:
            return tuple(each(items))
        case {"dict": list(pairs)}:
            keys, values = each([k for k, _ in pairs]), each([v for _, v in pairs])
            return dict(zip(_distinct(keys), values, strict=True))
        case {"set": list(items)}:
            return set(_distinct(each(items)))
        case {"frozenset": list(items)}:
            return frozenset(_distinct(each(items)))
        case {"array": list(items), "dtype": "O" | "T" as kind, "shape": list(shape)}:
            flat = objects(each(items))
            if kind == "O" or all(type(item) is str for item in flat):
                return shaped(flat.astype(_ARRAYS_OF_VALUES[kind]), shape)
    return None


def _distinct(members: list[Any]) -> list[Any]:
    try:
        members, twin = kept_apart(members)
    except TypeError as error:
        raise UnfitError(f"a set or a dict has an {error}") from None
    if twin is not None:
        raise UnfitError(f"a set or a dict has {show(members[twin])} twice")
    return members


def kept_apart(values: list[Any]) -> tuple[list[Any], int | None]:
    """Return the values, and the position of one that equals an earlier one, if any.

    NaN equals only the very same object. Every NaN is read as ``math.nan``, so a value
    that is a repeat only for that reason gets a NaN of its own.
    """
    if len(set(values)) == len(values):
        return values, None
    seen: dict[Any, None] = {}
    for i, value in enumerate(values):
        seen[_with_new_nans(value) if value in seen else value] = None
        if len(seen) == i:
            return values, i
    return list(seen), None


def _with_new_nans(value: Any) -> Any:
    if type(value) is tuple or type(value) is frozenset:
        return type(value)(map(_with_new_nans, value))
    return float("nan") if value is math.nan else value
