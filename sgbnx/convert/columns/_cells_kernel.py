# cython: boundscheck=True
"""Loops over users' values. They keep the GIL, and check their own indexes."""

import re
from collections.abc import Callable
from typing import Any

import cython
import numpy as np
from cython.cimports.cpython.long import PyLong_AsLongLongAndOverflow
from cython.cimports.cpython.object import PyObject_TypeCheck, PyTypeObject
from cython.cimports.libc.math import floor, isfinite, isnan
from cython.cimports.libc.stdint import int32_t, int64_t
from cython.cimports.sgbnx.convert.columns.read_ahead import read_ahead

SCALAR = cython.declare(type, np.generic)
SURROGATE = re.compile("[\ud800-\udfff]")
LONG_BOUND = cython.declare(cython.const[cython.double], 9223372036854775808.0)


@cython.ccall
def plain(value: Any) -> Any:
    """Return a NumPy number, bool or string as Python's own; all else as it is."""
    if not PyObject_TypeCheck(value, cython.cast(cython.pointer[PyTypeObject], SCALAR)):
        return value
    if isinstance(value, float):
        return float(value)
    kind: str = value.dtype.kind
    if kind in "US":  # `item` would drop null characters at the end
        return str.__str__(value) if kind == "U" else bytes(value)
    if kind in "fc" and value.real.itemsize > 8:
        narrow = float(value) if kind == "f" else complex(value)
        return narrow if narrow == value else value
    return value.item() if kind in "biufc" else value


@cython.ccall
@cython.exceptval(check=True)
def is_bare(value: Any) -> cython.bint:
    """Say whether this is a single value that JSON gives back as it is."""
    overflow: cython.int = 0
    if type(value) is str:
        return not has_surrogate(value)
    if type(value) is int:
        PyLong_AsLongLongAndOverflow(value, cython.address(overflow))
        return not overflow
    if type(value) is float:
        return isfinite(value)
    return value is None or type(value) is bool


@cython.cfunc
@cython.exceptval(check=True)
def has_surrogate(text: str) -> cython.bint:
    """JSON would join two lone surrogates into one character."""
    return not text.isascii() and bool(SURROGATE.search(text))


def not_bare(values: list) -> list:
    """Return the positions of the other values."""
    return [i for i, value in enumerate(values) if not is_bare(value)]


def nested(data: list) -> list:
    """Return the positions of the lists and dicts."""
    return [i for i, x in enumerate(data) if type(x) is list or type(x) is dict]


def gather(rows: list, key_of: Callable) -> dict:
    """Return the rows and the plain values of each attribute, as a pair of lists."""
    columns: dict = {}
    column: tuple | None
    i: cython.Py_ssize_t
    for i, row in enumerate(rows):
        read_ahead(rows, i, 8, False)
        number: object = i  # one int for all the lists
        for name, value in row.items():
            key = name if type(name) is str else key_of(name)
            if (column := columns.get(key)) is None:
                column = columns[key] = [], []
            cython.cast(list, column[0]).append(number)
            cython.cast(list, column[1]).append(plain(value))
    return columns


def pack_ints(values: list, numbers: int64_t[::1]) -> bool:
    """Store the values, and say whether all are ints of 64 bits."""
    overflow: cython.int = 0
    i: cython.Py_ssize_t
    for i, value in enumerate(values):
        if type(value) is not int:
            return False
        numbers[i] = PyLong_AsLongLongAndOverflow(value, cython.address(overflow))
        if overflow:
            return False
    return True


def pack_floats(values: list, numbers: cython.double[::1]) -> bool:
    """The same for floats. A NaN equals only itself, so it must stay that object."""
    i: cython.Py_ssize_t
    for i, value in enumerate(values):
        if type(value) is not float or isnan(value):
            return False
        numbers[i] = value
    return True


def blank(count: cython.Py_ssize_t) -> list:
    return [{} for _ in range(count)]


def scatter(
    rows: list, name: object, at: cython.const[int32_t][:], values: list
) -> None:
    i: cython.Py_ssize_t
    for i in range(at.shape[0]):
        row: dict = rows[at[i]]
        row[name] = values[i]


def find_whole(values: list, numbers: int64_t[::1], fits: cython.char[::1]) -> None:
    """Mark the ints and floats that are whole numbers of 64 bits, and store those."""
    overflow: cython.int = 0
    i: cython.Py_ssize_t
    for i, value in enumerate(values):
        if isinstance(value, int):
            numbers[i] = PyLong_AsLongLongAndOverflow(value, cython.address(overflow))
            fits[i] = not overflow
        elif isinstance(value, float):
            real: cython.double = value
            if real == floor(real) and -LONG_BOUND <= real < LONG_BOUND:
                numbers[i], fits[i] = cython.cast(int64_t, real), True


def find_floats(values: list, found: cython.char[::1]) -> None:
    i: cython.Py_ssize_t
    for i, value in enumerate(values):
        found[i] = type(value) is float


def find_same(ours: list, theirs: list, same: cython.char[::1]) -> None:
    """Mark where both have one object, or equal ints, or equal strs."""
    i: cython.Py_ssize_t
    for i in range(same.shape[0]):
        a, b = ours[i], theirs[i]
        comparable = type(a) is type(b) and (type(a) is int or type(a) is str)
        same[i] = a is b or (comparable and a == b)
