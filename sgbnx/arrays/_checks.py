"""Users' arrays as checked copies. An error names the entry."""

from collections.abc import Callable, Iterable, Sequence
from contextlib import suppress
from decimal import Decimal
from numbers import Real
from typing import Any

import numpy as np

from ..core.base import Array, Indexes, check_int, show
from ..core.columns import is_numbering, to_builtin, to_lossless_array, with_one_nan
from ..core.errors import SGBError, WrongTypeError
from ..core.graph import MAX_VERTICES

Entry = Callable[[int], str]  # from a place in an array to what a message calls it


def missing_entries(values: Any) -> Array | None:
    """Return the mask of a masked array, or the nulls of pandas, Polars or Arrow."""
    if isinstance(values, np.ma.MaskedArray):
        return np.ma.getmaskarray(values)
    find = getattr(values, "is_null", None) or getattr(values, "isna", None)
    return np.asarray(find()) if find else None


def as_vector(name: str, values: Any) -> Array:
    """Return an array of one dimension, in which no int has become a float."""
    if isinstance(values, list | tuple):
        vector: Array = to_lossless_array(list(map(to_builtin, values)))
        return vector
    if (vector := np.asarray(values)).ndim != 1:
        found = f"has the shape {vector.shape}" if vector.ndim else f"is {show(values)}"
        raise WrongTypeError(f"{name} must be a list or a 1-D array, but {found}")
    if (missing := missing_entries(values)) is not None and missing.any():
        raise SGBError(f"{name}[{missing.argmax()}] is masked or missing")
    return vector


def check_places(name: str, values: Array, n: int | None) -> Indexes:
    """Return places among n nodes, or among as many as a graph can have."""
    if values.dtype.kind not in "iu" and len(values):
        entries = values.tolist()
        wrong = [i for i, x in enumerate(entries) if type(to_builtin(x)) is not int]
        if wrong:
            is_float = values.dtype.kind == "f"
            i = int((values != np.floor(values)).argmax()) if is_float else wrong[0]
            raise WrongTypeError(
                f"{name}[{i}] is {show(entries[i])}, but must be an int: a place in "
                "nodes. For other ids, np.unique(ids, return_inverse=True) gives nodes "
                "and places"
            )
    limit = MAX_VERTICES if n is None else n
    is_wide = values.dtype == object
    places = (values.clip(-1, limit) if is_wide else values).astype(np.int32)
    if (outside := (places < 0) | (places >= limit) | (places != values)).any():
        i = int(outside.argmax())
        raise SGBError(
            f"{name}[{i}] is {show(values.item(i))}, but must be a place in nodes: at "
            f"least 0, and less than {limit}"
        )
    return places


def check_weights(values: Array, entry: Entry) -> Array:
    """Return new int64 or float64 if that changes no number, or else exact objects."""
    if np.can_cast(values.dtype, np.int64):
        return values.astype(np.int64)
    if values.dtype.kind == "u" and values.max(initial=0) < 2**63:
        return values.astype(np.int64)
    if values.dtype.kind == "f" and values.dtype.itemsize <= 8:
        return with_one_nan(values)
    items = values if values.dtype.kind in "mM" else values.tolist()
    numbers = list(map(to_builtin, items))
    if wrong := {kind for kind in set(map(type, numbers)) if not _is_real(kind)}:
        i = next(i for i, number in enumerate(numbers) if type(number) in wrong)
        raise WrongTypeError(f"{entry(i)} is {show(numbers[i])}, not a real number")
    numbers = [int(x) if type(x) is bool else x for x in numbers]
    exact: Array = to_lossless_array(numbers)
    return exact


def _is_real(kind: type) -> bool:
    return kind is not np.timedelta64 and issubclass(kind, Real | Decimal)


def check_nodes(nodes: Any, name: str = "nodes") -> Sequence[Any]:
    """Return distinct labels, for themselves or for their number."""
    if not isinstance(nodes, Iterable) or getattr(nodes, "ndim", 1) == 0:
        return range(check_int("nodes", nodes, 0, MAX_VERTICES))
    if isinstance(nodes, str | set | frozenset):
        wanted = "a number, or labels that have an order"
        raise WrongTypeError(f"nodes={show(nodes)} must be {wanted}")
    if hasattr(nodes, "to_pylist"):  # Arrow would give scalars of its own
        nodes = nodes.to_pylist()
    elif hasattr(nodes, "tolist") and not isinstance(nodes, np.ndarray):
        nodes = nodes.tolist()  # and so would PyTorch
    labels = list(map(to_builtin, nodes))
    if is_numbering(labels):
        return range(len(labels))
    with suppress(TypeError):
        if len({None, *labels}) > len(labels):
            return labels
    places: dict[Any, int] = {}
    for i, label in enumerate(labels):
        try:
            first = places.setdefault(label, i)
        except TypeError:
            first = -1
        if first < 0 or label is None:
            raise WrongTypeError(
                f"{name}[{i}] is {show(label)}, which cannot be a node"
            )
        if first < i:
            raise SGBError(f"{name}[{i}] is {show(label)}, and so is {name}[{first}]")
    return labels
