"""Equality for any values, among them those for which ``==`` gives no plain answer."""

from decimal import Decimal
from typing import Any

import numpy as np


def is_nan(value: Any) -> bool:
    if isinstance(value, Decimal):
        return value.is_nan()
    return isinstance(value, float | complex | np.inexact) and bool(value != value)


def same_value(a: Any, b: Any) -> bool:
    """Compare as Python does, except that NaN equals NaN and an array is one value."""
    if a is b:
        return True
    if isinstance(a, np.ndarray) or isinstance(b, np.ndarray):
        alike = type(a) is type(b) and a.shape == b.shape
        return alike and same_value(a.ravel().tolist(), b.ravel().tolist())
    if isinstance(a, dict) and isinstance(b, dict):
        shared = all(same_value(a[key], b[key]) for key in a if key in b)
        return shared and _pair_off(_items_beyond(a, b), _items_beyond(b, a))
    if isinstance(a, set | frozenset) and isinstance(b, set | frozenset):
        return _pair_off(list(a - b), list(b - a))
    if isinstance(a, list | tuple) and type(a) is type(b):
        return len(a) == len(b) and all(map(same_value, a, b))
    if is_nan(a) or is_nan(b):
        return is_nan(a) and is_nan(b)
    answer = a == b  # which pandas' NA leaves open
    return isinstance(answer, bool | np.bool_) and bool(answer)


def _items_beyond(a: dict[Any, Any], b: dict[Any, Any]) -> list[Any]:
    return [item for item in a.items() if item[0] not in b]


def _pair_off(ours: list[Any], theirs: list[Any]) -> bool:
    """Match members that hashing did not, as it cannot those that hold a NaN."""
    for member in ours:
        twins = (i for i, other in enumerate(theirs) if same_value(member, other))
        if (twin := next(twins, None)) is None:
            return False
        del theirs[twin]
    return not theirs
