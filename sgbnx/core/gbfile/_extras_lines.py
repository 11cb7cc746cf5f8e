"""The lines between the first and the last of the extras, in each version."""

import math
from collections import defaultdict
from typing import Any

import numpy as np

from ..base import show
from ..columns import SparseColumn, column_key, object_array, to_lossless_array
from ..extras import (
    LABELS,
    SCOPES,
    Extras,
    Patches,
    UnfitError,
    each_from_json,
    from_base64,
    from_json,
)
from ..graph import MAX_RECORDS


def attribute_names(data: Any) -> list[str]:
    names = from_json(data)
    if not isinstance(names, list) or not {str}.issuperset(map(type, names)):
        raise UnfitError(f"{show(data)} is no list of attributes")
    return names


def _pop_scope(data: dict[str, Any]) -> tuple[str, Any]:
    """Take out a line's first key, which is its scope, and the positions there."""
    if (scope := next(iter(data), None)) not in SCOPES:
        raise UnfitError("it does not begin with graph, node or edge")
    return scope, data.pop(scope)


def _check_position_list(scope: str, positions: list[Any]) -> None:
    if set(map(type, positions)) != {int}:
        raise UnfitError("its positions are not integers")
    for position in min(positions), max(positions):
        if not 0 <= position < MAX_RECORDS:
            raise UnfitError(f"there is no {scope} {show(position)}")


def _check_nothing_left(data: dict[str, Any]) -> None:
    if data:
        raise UnfitError(f"it has the unknown key {show(next(iter(data)))}")


class ChangesByRow:
    """Version 1: a line for each node or edge."""

    def __init__(self) -> None:
        self._labels: Patches = defaultdict(dict)
        self._values: Patches = defaultdict(dict)
        self._unset: Patches = defaultdict(dict)

    def add(self, data: dict[str, Any]) -> None:
        scope, i = _pop_scope(data)
        _check_position_list(scope, [i])
        if i in self._values[scope]:
            raise UnfitError("its position is repeated")
        if (key := LABELS.get(scope, "")) and key in data:
            self._labels[scope][i] = from_json(data.pop(key))
            hash(self._labels[scope][i])
        self._values[scope][i] = from_json({"dict": data.pop("set", [])}, depth=-1)
        if "unset" in data:
            self._unset[scope][i] = attribute_names(data.pop("unset"))
        _check_nothing_left(data)

    def added_to(self, extras: Extras) -> Extras:
        return extras.with_patches(self._labels, self._values, self._unset)


class ChangesByColumn:
    """Version 2: a line for a chunk of one attribute, or of the labels or keys."""

    def __init__(self) -> None:
        # By scope, kind of change and attribute.
        self._chunks: dict[tuple[str, str, Any], list[SparseColumn]] = defaultdict(list)

    def add(self, data: dict[str, Any]) -> None:
        scope, at = _pop_scope(data)
        at = _parse_positions(scope, at, data)
        if "unset" in data:
            change, (key,) = "unset", attribute_names([data.pop("unset")])
            values = np.zeros(len(at), bool)
        elif "set" in data:
            change, key = "set", column_key(from_json(data.pop("set")))
            values = _pop_values(data, "values")
        else:
            change, key = "label", None
            values = _pop_values(data, LABELS[scope] + "s")
            hash(tuple(values.tolist()))
        _check_nothing_left(data)
        if type(at) is int:  # the first of a run
            _check_position_list(scope, [at + len(values) - 1])
            at = range(at, at + len(values))
        chunk = SparseColumn(at, values)
        if not 0 < len(at) == len(values) or chunk.first_repeat() is not None:
            raise UnfitError("it needs ascending positions, one for each value")
        self._chunks[scope, change, key].append(chunk)

    def added_to(self, extras: Extras) -> Extras:
        for scope, change, key in list(self._chunks):
            column = SparseColumn.concatenate(self._chunks.pop((scope, change, key)))
            if (i := column.first_repeat()) is not None:
                raise UnfitError(f"two of them make the same change to {scope} {i}")
            if change == "label":
                extras.labels[scope] = column
            elif change == "set":
                extras.values[scope][key] = column
            else:
                extras.unset[scope][key] = column.at
        return extras


def _parse_positions(scope: str, at: Any, data: dict[str, Any]) -> Any:
    """Return an array of them, or one by itself. Any bits are taken out of `data`."""
    _check_position_list(scope, at if isinstance(at, list) else [at])
    if isinstance(at, list):
        return np.array(at, np.int32)
    if "bits" not in data:
        return at
    bits = np.unpackbits(np.frombuffer(from_base64(data.pop("bits")), np.uint8))
    marked = at + np.flatnonzero(bits)
    _check_position_list(scope, marked[-1:].tolist())
    return marked.astype(np.int32)


def _pop_values(data: dict[str, Any], key: str) -> Any:
    """Take out a chunk's values: a list, or floats as their bytes."""
    if isinstance(found := data.pop(key), str):
        floats = np.frombuffer(from_base64(found), "<f8")
        if np.count_nonzero(missing := np.isnan(floats)):
            floats = floats.astype(object)
            floats[missing] = object_array([math.nan])  # the one object, as in a list
        return floats
    if not isinstance(found, list):
        raise UnfitError(f"its {key} are no list")
    return to_lossless_array(each_from_json(found, depth=-1))
