"""The values that extras can hold, to JSON and back.

What JSON would change gets a form: an object that names its type, such as
``{"tuple": [1]}``. This module has the containers, and `_forms` the rest.
"""

import json
import math
from collections.abc import Callable, Iterable
from itertools import chain
from typing import Any

import numpy as np

from ..base import show
from ..columns import (
    find_containers,
    find_non_scalars,
    is_json_scalar,
    object_array,
    to_builtin,
)
from ._forms import (
    UnfitError,
    from_json_form,
    reshape_checked,
    to_json_form,
    without_pandas,
)

MAX_DEPTH = 100

Default = Callable[[Any], Any]

_TOO_DEEP = f"it is nested more than {MAX_DEPTH} deep"
_ARRAYS_OF_VALUES: dict[str, Any] = {
    "O": np.dtype(object),
    "T": np.dtypes.StringDType(),
}


def to_json(value: Any, default: Default | None = None, depth: int = 0) -> Any:
    if is_json_scalar(value := to_builtin(value)):
        return value
    kind = type(value)
    if kind is tuple:
        return {"tuple": _each_to_json(value, default, depth)}
    if kind is list:
        return _each_to_json(value, default, depth)
    if kind is set or kind is frozenset:
        members = _each_to_json(value, default, depth)
        return {kind.__name__: sorted(members, key=_member_sort_key)}
    if kind is dict:
        flat = _each_to_json(chain.from_iterable(value.items()), default, depth)
        return {"dict": list(map(list, zip(flat[::2], flat[1::2], strict=True)))}
    if kind is np.ndarray and value.dtype in _ARRAYS_OF_VALUES.values():
        items = _each_to_json(value.ravel().tolist(), default, depth)
        return {"array": items, "dtype": value.dtype.kind, "shape": list(value.shape)}
    if (form := to_json_form(value)) is not None:
        return form
    try:
        equal = without_pandas(value)
    except ValueError as error:
        return _apply_default(value, default, depth, f"{error}, and ")
    if equal is not value:
        return to_json(equal, default, depth)
    return _apply_default(value, default, depth)


def _each_to_json(values: Iterable[Any], default: Default | None, depth: int) -> Any:
    if depth >= MAX_DEPTH:
        raise UnfitError(_TOO_DEEP)
    items = list(values)
    for i in find_non_scalars(items):
        items[i] = to_json(items[i], default, depth + 1)
    return items


def _member_sort_key(data: Any) -> tuple[int, str]:
    """Order the members of a set by their text, which no hash seed changes."""
    text = str(data) if type(data) is int else json.dumps(data)
    return len(text), text


def _apply_default(
    value: Any, default: Default | None, depth: int, fault: str = ""
) -> Any:
    def unfit(why: str) -> UnfitError:
        return UnfitError(
            f"it holds {show(value)}, of type {type(value).__name__}, {fault}{why}"
        )

    if default is None:
        raise unfit("which needs a replacement from write_gb's default=")
    try:
        replacement = default(value)
    except TypeError as error:
        raise unfit(f"which default= refused: {error}") from error
    if replacement is value or depth > MAX_DEPTH:
        raise unfit("for which default= gives nothing that a file holds")
    return to_json(replacement, default, depth + 1)


def from_json(data: Any, depth: int = 0) -> Any:
    if type(data) is not dict:
        return each_from_json(data, depth) if type(data) is list else data
    try:
        if (value := _container_from_json(data, depth)) is None:
            value = from_json_form(data)
    except (ArithmeticError, TypeError, ValueError):
        value = None
    if value is None:
        raise UnfitError(f"{show(data)} stands for no value")
    return value


def each_from_json(data: list[Any], depth: int) -> list[Any]:
    """Turn the items of a list into values, in place."""
    if depth >= MAX_DEPTH:
        raise UnfitError(_TOO_DEEP)
    for i in find_containers(data):
        data[i] = from_json(data[i], depth + 1)
    return data


def _container_from_json(data: dict[str, Any], depth: int) -> Any:
    kind, items = next(iter(data.items()), ("", None))
    if type(items) is not list:
        return None
    if kind == "tuple":
        return tuple(each_from_json(items, depth))
    if kind in ("set", "frozenset"):
        members = _require_distinct(each_from_json(items, depth))
        return set(members) if kind == "set" else frozenset(members)
    if kind == "dict":
        keys = _require_distinct(each_from_json([key for key, _ in items], depth))
        values = each_from_json([value for _, value in items], depth)
        return dict(zip(keys, values, strict=True))
    if kind == "array" and (dtype := _ARRAYS_OF_VALUES.get(data.get("dtype", ""))):
        flat = object_array(each_from_json(items, depth))
        if dtype.kind == "O" or all(type(item) is str for item in flat):
            return reshape_checked(flat.astype(dtype), data.get("shape"))
    return None


def _require_distinct(members: list[Any]) -> list[Any]:
    try:
        members, twin = find_clash(members)
    except TypeError as error:
        raise UnfitError(f"a set or a dict has an {error}") from None
    if twin is not None:
        raise UnfitError(f"a set or a dict has {show(members[twin])} twice")
    return members


def find_clash(values: list[Any]) -> tuple[list[Any], int | None]:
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


def find_label_clash(labels: list[Any]) -> tuple[list[Any], int | None]:
    """As `find_clash`, but None is a fault too."""
    labels, twin = find_clash(labels)
    return labels, first_none(labels) if twin is None else twin


def first_none(labels: list[Any]) -> int | None:
    return next((i for i, label in enumerate(labels) if label is None), None)


def _with_new_nans(value: Any) -> Any:
    if type(value) is tuple or type(value) is frozenset:
        return type(value)(map(_with_new_nans, value))
    return float("nan") if value is math.nan else value
