"""The forms in JSON of values that hold no others; docs/formats.md lists them."""

import base64
import datetime as dt
import functools
import math
import re
import sys
import zoneinfo
from collections.abc import Callable
from decimal import Decimal
from fractions import Fraction
from typing import Any
from uuid import UUID

import numpy as np

from ..base import LONG_MAX, LONG_MIN, Array

Form = dict[str, Any]

# Wider floats are laid out differently on each kind of processor.
_RAW_DTYPE = re.compile(r"[<>|](b1|[iu][1248]|f[248]|c8|c16|U[1-9][0-9]{0,8})")
_MICROSECOND = dt.timedelta(microseconds=1)


class UnfitError(Exception):
    """A value has no form in JSON, or some JSON stands for no value."""


def to_json_form(value: Any) -> Any:
    """Return the form of a value that JSON would change, or None if it has none."""
    if write := _WRITERS.get(type(value)):
        return write(value)
    for name in ("NA", "NaT") if (pandas := sys.modules.get("pandas")) else ():
        if value is getattr(pandas, name):
            return {"missing": name}
    return None


def without_pandas(value: Any) -> Any:
    """Return a Timestamp or a Timedelta as Python's equal one, and others as they are.

    Raise ValueError if there is none.
    """
    pandas = sys.modules.get("pandas")  # without it, there are no such values
    if not pandas or type(value) not in (pandas.Timestamp, pandas.Timedelta):
        return value
    is_span = isinstance(value, dt.timedelta)
    if value.nanoseconds if is_span else value.nanosecond:
        raise ValueError("whose nanoseconds would be lost")
    try:
        equal = value.to_pytimedelta() if is_span else value.to_pydatetime()
    except (OverflowError, ValueError):
        raise ValueError("which is beyond the range of Python's times") from None
    if is_span or _clock_form(equal):
        return equal
    # The zone is one of pytz or dateutil, and only pytz knows its name.
    offset, zone = equal.utcoffset(), _find_zone(getattr(equal.tzinfo, "zone", None))
    zoned = zone and equal.astimezone(zone)
    if zoned and zoned.utcoffset() == offset:
        return zoned
    return equal.replace(tzinfo=dt.timezone(offset))


def from_json_form(form: Any) -> Any:
    """Undo `to_json_form`, or return None. A bad part may raise an error."""
    match form:
        case {"int": str(digits)}:
            return int(digits, 16)
        case {"float": "nan" | "inf" | "-inf" as name}:
            return math.nan if name == "nan" else float(name)
        case {"missing": "NA" | "NaT" as name}:
            return _missing_value(name)
        case {"str": list(codes)}:
            return "".join(map(chr, codes))
        case {"bytes": str(text)}:
            return from_base64(text)
        case {"complex": [str(real), str(imaginary)]}:
            return complex(float(real), float(imaginary))
        case {"fraction": [numerator, denominator]}:
            return Fraction(_parse_int_form(numerator), _parse_int_form(denominator))
        case {"decimal": str(text)}:
            return Decimal(text)
        case {"uuid": str(text)}:
            return UUID(text)
        case {"date": str(text)}:
            return dt.date.fromisoformat(text)
        case {"time": str(text)}:
            return _in_its_zone(dt.time.fromisoformat(text), form)
        case {"datetime": str(text)}:
            return _in_its_zone(dt.datetime.fromisoformat(text), form)
        case {"timedelta": microseconds}:
            return _parse_int_form(microseconds) * _MICROSECOND
        case {"array": str(text), "dtype": str(dtype), "shape": list(shape)}:
            return _parse_array_form(from_base64(text), dtype, shape)
    return None


def to_base64(data: bytes) -> str:
    return base64.b64encode(data).decode()


def from_base64(text: str) -> bytes:
    return base64.b64decode(text, validate=True)


def reshape_checked(flat: Array, shape: Any) -> Array:
    if not all(type(size) is int and size >= 0 for size in shape):
        raise ValueError("the shape is not made of sizes")
    return flat.reshape(shape)


def _missing_value(name: str) -> Any:
    try:
        import pandas as pd
    except ImportError:
        return math.nan
    return getattr(pd, name)


def _int_form(number: int) -> Any:
    return number if LONG_MIN <= number <= LONG_MAX else {"int": hex(number)}


def _parse_int_form(form: Any) -> int:
    number = from_json_form(form) if isinstance(form, dict) and "int" in form else form
    if type(number) is not int:
        raise ValueError("a part is no integer")
    return number


def _clock_form(value: dt.time | dt.datetime) -> Form | None:
    form: Form = {type(value).__name__: value.isoformat()}
    if value.fold:
        form["fold"] = 1
    if type(zone := value.tzinfo) is zoneinfo.ZoneInfo and zone is _find_zone(zone.key):
        form["zone"] = zone.key
    elif type(zone) is dt.timezone and not zone.utcoffset(None).microseconds:
        if zone.tzname(None) != dt.timezone(zone.utcoffset(None)).tzname(None):
            form["tzname"] = zone.tzname(None)
    elif zone is not None:
        return None
    return form


def _in_its_zone(value: dt.time | dt.datetime, form: Form) -> dt.time | dt.datetime:
    zone: Any = value.tzinfo
    if "tzname" in form and (offset := value.utcoffset()) is not None:
        zone = dt.timezone(offset, form["tzname"])
    elif "zone" in form and not (zone := _find_zone(form["zone"])):
        raise UnfitError(
            f"the time zone {form['zone']!r:.80} is unknown here; "
            "pip install -U tzdata may add it"
        )
    return value.replace(tzinfo=zone, fold=form.get("fold", 0))


def _find_zone(key: str | None) -> zoneinfo.ZoneInfo | None:
    """ZoneInfo turns a key into a path or a module, so it gets only known ones."""
    return zoneinfo.ZoneInfo(key) if key and key in _zone_keys() else None


_zone_keys = functools.cache(zoneinfo.available_timezones)


def _array_form(array: Array) -> Form | None:
    dtype = array.dtype.str
    if not _RAW_DTYPE.fullmatch(dtype) or not _has_valid_bytes(array):
        return None
    data = to_base64(array.tobytes())
    return {"array": data, "dtype": dtype, "shape": list(array.shape)}


def _parse_array_form(data: bytes, dtype: str, shape: list[Any]) -> Array | None:
    """The shape only arranges the bytes that are there, so it claims no memory."""
    if not _RAW_DTYPE.fullmatch(dtype):
        return None
    array = reshape_checked(np.frombuffer(data, dtype), shape).copy()
    return array if _has_valid_bytes(array) else None


def _has_valid_bytes(array: Array) -> bool:
    """Say whether the bytes of text or of bools all stand for some."""
    if array.dtype.kind not in "bU":
        return True
    unit, most = ("u1", 1) if array.dtype == bool else ("u4", sys.maxunicode)
    codes = np.frombuffer(array.tobytes(), array.dtype.str[0] + unit)
    return bool(codes.max(initial=0) <= most)


_WRITERS: dict[type, Callable[[Any], Any]] = {
    int: _int_form,
    float: lambda x: {"float": repr(x)},
    str: lambda text: {"str": list(map(ord, text))},
    bytes: lambda data: {"bytes": to_base64(data)},
    complex: lambda z: {"complex": [repr(z.real), repr(z.imag)]},
    Fraction: lambda q: {"fraction": [_int_form(int(x)) for x in q.as_integer_ratio()]},
    Decimal: lambda x: {"decimal": str(x)},
    UUID: lambda uuid: {"uuid": str(uuid)},
    dt.date: lambda day: {"date": day.isoformat()},
    dt.time: _clock_form,
    dt.datetime: _clock_form,
    dt.timedelta: lambda span: {"timedelta": _int_form(span // _MICROSECOND)},
    np.ndarray: _array_form,
}
